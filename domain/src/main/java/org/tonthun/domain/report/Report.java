package org.tonthun.domain.report;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.check.Finding;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.figure.Figures;
import org.tonthun.domain.figure.Source;
import org.tonthun.domain.reading.AmountUnit;
import org.tonthun.domain.text.Text;

/** What an analysis found: its answer in a sentence, and its figures, charts, tables and findings. */
public final class Report {
    private final Text title;
    private final Text answer;
    private final List<Figure> keyFigures;
    private final Map<String, Figure> figures;
    private final List<Chart> charts;
    private final List<Table> tables;
    private final List<Finding> findings;
    private final Map<String, List<Figure>> series;
    private final List<Note> notes;
    private final List<Passage> passages;
    private final List<String> order;
    private final Text moneyUnit;

    /** A user's own prose, under a heading. */
    public record Note(Text title, String text) {}

    private Report(Builder builder, Text answer) {
        this.title = builder.title;
        this.answer = answer;
        this.keyFigures = List.copyOf(builder.keyFigures);
        this.figures = Collections.unmodifiableMap(new LinkedHashMap<>(builder.figures));
        this.charts = List.copyOf(builder.charts);
        this.tables = List.copyOf(builder.tables);
        this.findings = List.copyOf(builder.findings);
        this.series = Collections.unmodifiableMap(new LinkedHashMap<>(builder.series));
        this.notes = List.copyOf(builder.notes);
        this.passages = List.copyOf(builder.passages);
        this.order = builder.order;
        this.moneyUnit = builder.moneyUnit;
    }

    public static Builder titled(Text title) {
        return new Builder(title);
    }

    public Text title() {
        return title;
    }

    public Text answer() {
        return answer;
    }

    /** The few figures that a reader sees first. */
    public List<Figure> keyFigures() {
        return keyFigures;
    }

    /** Every named figure, by its key in the API. */
    public Map<String, Figure> figures() {
        return figures;
    }

    public Figure figure(String key) {
        return requireNonNull(figures.get(key), key);
    }

    /** Lists of figures, by their keys in the API. */
    public Map<String, List<Figure>> series() {
        return series;
    }

    public List<Note> notes() {
        return notes;
    }

    /** What its amounts are counted in, such as million baht. */
    public Text moneyUnit() {
        return moneyUnit;
    }

    public boolean isInBaht() {
        return moneyUnit.equals(Text.of("unit.baht"));
    }

    /** The same report under a study's name, with amounts said to be in its unit (baht if null). */
    public Report ofStudy(String name, @Nullable AmountUnit unit) {
        Builder copy = toBuilder();
        copy.title = Text.of("label.partOf", Text.literal(name), title);
        if (unit != null && unit != AmountUnit.BAHT) {
            copy.moneyUnit = Text.of("unit." + unit);
        }
        return copy.answering(answer);
    }

    /** The same report, with these findings before its own. */
    public Report precededBy(List<Finding> first) {
        return toBuilder().replacingFindings(first).findings(findings).answering(answer);
    }

    public Builder toBuilder() {
        Builder copy = new Builder(title).findings(findings);
        copy.keyFigures.addAll(keyFigures);
        copy.figures.putAll(figures);
        copy.charts.addAll(charts);
        copy.tables.addAll(tables);
        copy.series.putAll(series);
        copy.notes.addAll(notes);
        copy.passages.addAll(passages);
        copy.order = order;
        copy.moneyUnit = moneyUnit;
        return copy;
    }

    public List<Chart> charts() {
        return charts;
    }

    public List<Table> tables() {
        return tables;
    }

    public List<Passage> passages() {
        return passages;
    }

    /** In the order in which they are read: those that were arranged, and then charts, tables and passages. */
    public List<Exhibit> exhibits() {
        return Stream.<List<? extends Exhibit>>of(charts, tables, passages)
                .<Exhibit>flatMap(List::stream)
                .sorted(Comparator.comparingInt(this::placeOf))
                .toList();
    }

    private int placeOf(Exhibit exhibit) {
        String unnumbered = exhibit.key().replaceFirst("\\d+$", "");
        return order.contains(unnumbered) ? order.indexOf(unnumbered) : order.size();
    }

    /** The same answer and findings, with only the exhibits that are wanted. */
    public Report keeping(Predicate<Exhibit> wanted) {
        Builder copy = toBuilder();
        Stream.<List<? extends Exhibit>>of(copy.charts, copy.tables, copy.passages)
                .forEach(exhibits -> exhibits.removeIf(wanted.negate()));
        return copy.answering(answer);
    }

    public List<Finding> findings() {
        return findings;
    }

    /** The named figures, then those in the tables. */
    public List<Figure> shownFigures() {
        return Stream.concat(figures.values().stream(), tables.stream().flatMap(table -> table.figures().stream()))
                .toList();
    }

    /** The inputs that the named figures wait for. */
    public List<Source> missing() {
        return Figures.missingFrom(
                figures.values().stream().filter(figure -> !figure.isDefined()).toList());
    }

    public static final class Builder {
        private Text title;
        private Text moneyUnit = Text.of("unit.baht");
        private final Map<String, List<Figure>> series = new LinkedHashMap<>();
        private final List<Note> notes = new ArrayList<>();
        private final List<Passage> passages = new ArrayList<>();
        private List<String> order = List.of();
        private final List<Figure> keyFigures = new ArrayList<>();
        private final Map<String, Figure> figures = new LinkedHashMap<>();
        private final List<Chart> charts = new ArrayList<>();
        private final List<Table> tables = new ArrayList<>();
        private final List<Finding> findings = new ArrayList<>();

        private Builder(Text title) {
            this.title = title;
        }

        public Builder retitled(Text other) {
            title = other;
            return this;
        }

        public Builder keyFigures(Figure... named) {
            keyFigures.addAll(List.of(named));
            return figures(named);
        }

        public Builder figures(Figure... named) {
            return figures(List.of(named));
        }

        public Builder figures(List<Figure> named) {
            named.forEach(figure -> figures.put(requireNonNull(figure.key(), "a report's figure needs a key"), figure));
            return this;
        }

        public Builder series(String key, List<Figure> values) {
            series.put(key, List.copyOf(values));
            return this;
        }

        public Builder note(Note note) {
            notes.add(note);
            return this;
        }

        /** An empty passage is left out. */
        public Builder passage(Passage passage) {
            if (!passage.parts().isEmpty()) {
                passages.add(passage);
            }
            return this;
        }

        /** The keys of the exhibits that come first, in their order. A chart comes before the table with its key, and a number that ends a key is left off. */
        public Builder arranged(String... keys) {
            order = List.of(keys);
            return this;
        }

        /** One with nothing to draw is left out. */
        public Builder chart(Chart chart) {
            chart.drawable().ifPresent(charts::add);
            return this;
        }

        public Builder table(Table table) {
            tables.add(table);
            return this;
        }

        /** In the place of the one with its key. */
        public Builder replacingTable(Table table) {
            tables.replaceAll(other -> other.key().equals(table.key()) ? table : other);
            return this;
        }

        public Builder finding(Finding finding) {
            findings.add(finding);
            return this;
        }

        public Builder replacingFindings(List<Finding> others) {
            findings.clear();
            return findings(others);
        }

        public Builder findings(List<Finding> more) {
            findings.addAll(more);
            return this;
        }

        /** Where the figure that the answer rests on is undefined, the report says why instead. */
        public Report answering(Figure decisive, Text answer) {
            Text reason = decisive.reason();
            return answering(reason == null ? answer : Text.of("answer.undefined", reason));
        }

        public Report answering(Text answer) {
            return new Report(this, answer);
        }
    }
}
