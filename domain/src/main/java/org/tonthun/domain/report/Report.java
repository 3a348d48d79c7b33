package org.tonthun.domain.report;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.tonthun.domain.check.Finding;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.figure.Figures;
import org.tonthun.domain.figure.Source;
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

    private Report(Builder builder, Text answer) {
        this.title = builder.title;
        this.answer = answer;
        this.keyFigures = List.copyOf(builder.keyFigures);
        this.figures = Collections.unmodifiableMap(new LinkedHashMap<>(builder.figures));
        this.charts = List.copyOf(builder.charts);
        this.tables = List.copyOf(builder.tables);
        this.findings = List.copyOf(builder.findings);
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

    public List<Chart> charts() {
        return charts;
    }

    public List<Table> tables() {
        return tables;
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
        private final Text title;
        private final List<Figure> keyFigures = new ArrayList<>();
        private final Map<String, Figure> figures = new LinkedHashMap<>();
        private final List<Chart> charts = new ArrayList<>();
        private final List<Table> tables = new ArrayList<>();
        private final List<Finding> findings = new ArrayList<>();

        private Builder(Text title) {
            this.title = title;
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

        public Builder chart(Chart chart) {
            charts.add(chart);
            return this;
        }

        public Builder table(Table table) {
            tables.add(table);
            return this;
        }

        public Builder finding(Finding finding) {
            findings.add(finding);
            return this;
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
