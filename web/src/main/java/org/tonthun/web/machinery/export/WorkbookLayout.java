package org.tonthun.web.machinery.export;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.figure.Figures;
import org.tonthun.domain.figure.Origin;
import org.tonthun.domain.figure.Source;
import org.tonthun.domain.report.Cell;
import org.tonthun.domain.report.Chart;
import org.tonthun.domain.report.Exhibit;
import org.tonthun.domain.report.Passage;
import org.tonthun.domain.report.Report;
import org.tonthun.domain.report.Row;
import org.tonthun.domain.report.Table;
import org.tonthun.domain.text.Text;
import org.tonthun.web.machinery.export.SheetPlan.Address;
import org.tonthun.web.machinery.export.SheetPlan.Look;
import org.tonthun.web.machinery.export.SheetPlan.Value;
import org.tonthun.web.machinery.export.SheetPlan.Words;

/**
 * Gives each figure one home: an input or fixed value on the inputs sheet, a result where the report first shows it, and
 * any other labelled step among the workings. Every further appearance refers to that cell.
 */
final class WorkbookLayout {
    final SheetPlan results;
    final SheetPlan inputs;
    final SheetPlan workings;

    /** The numbers of the first chart, one row for each label; empty if the report has none. */
    final SheetPlan chart;

    final Map<Figure, Address> homes = new LinkedHashMap<>();

    private final Report report;
    private final Letterhead head;

    private record SameInput(
            Source source, @Nullable Text label, @Nullable BigDecimal value) {}

    WorkbookLayout(Report report, Letterhead head) {
        this.report = report;
        this.head = head;
        results = new SheetPlan(head.say("workbook.results"));
        inputs = new SheetPlan(head.say("workbook.inputs"));
        workings = new SheetPlan(head.say("workbook.workings"));
        chart = new SheetPlan(head.say("workbook.chart"));
        Stream<Figure> drawn = report.charts().stream()
                .limit(1)
                .flatMap(main -> main.series().stream())
                .flatMap(series -> series.points().stream());
        List<Figure> shown = Stream.concat(report.shownFigures().stream(), drawn)
                .filter(Figure::isDefined)
                .toList();
        List<Figure> all = Figures.reachableFrom(shown);
        placeInputs(all);
        placeResults();
        report.charts().stream().limit(1).forEach(this::placeChart);
        workings.add(heading("column.item"), new Words(head.say("trace.value"), Look.NUMBER_HEADING));
        for (Figure figure : all) {
            if (figure.label() != null && !homes.containsKey(figure)) {
                homes.put(
                        figure,
                        workings.add(label(figure, Look.PLAIN), new Value(figure, Look.PLAIN))
                                .moved(0, 1));
            }
        }
    }

    private void placeInputs(List<Figure> all) {
        inputs.add(
                heading("column.item"),
                new Words(head.say("trace.value"), Look.NUMBER_HEADING),
                heading("trace.source"));
        List<Figure> entered = all.stream()
                .filter(figure -> figure.origin() instanceof Origin.Entered)
                .map(figure -> Map.entry(sortKey(figure), figure))
                .sorted(Map.Entry.comparingByKey())
                .map(Map.Entry::getValue)
                .toList();
        // An analysis may make a figure of one input many times, as of a limit for each year. A change must reach them
        // all.
        Map<SameInput, Address> cells = new HashMap<>();
        for (Figure figure : entered) {
            Source source = ((Origin.Entered) figure.origin()).source();
            homes.put(
                    figure,
                    cells.computeIfAbsent(
                            new SameInput(source, figure.label(), figure.value()),
                            first -> inputs.add(
                                            label(figure, Look.PLAIN),
                                            new Value(figure, Look.INPUT),
                                            new Words(head.say(Sources.describe(source)), Look.NOTE))
                                    .moved(0, 1)));
        }
        List<Figure> fixed = all.stream()
                .filter(figure -> figure.origin() instanceof Origin.Fixed)
                .toList();
        if (!fixed.isEmpty()) {
            inputs.add();
            inputs.add(new Words(head.say("workbook.fixedValues"), Look.SECTION));
        }
        for (Figure figure : fixed) {
            Words why =
                    new Words(head.say("workbook.fixed", ((Origin.Fixed) figure.origin()).explanation()), Look.NOTE);
            homes.put(
                    figure,
                    inputs.add(label(figure, Look.PLAIN), new Value(figure, Look.PLAIN), why)
                            .moved(0, 1));
        }
    }

    /** Lines in the order of their statement, amounts before rates, so that a total is a SUM over a range. */
    private static String sortKey(Figure input) {
        Source source = ((Origin.Entered) input.origin()).source();
        if (source instanceof Source.StatementLine line) {
            return String.format(
                    Locale.ROOT, "%d %02d a %s %06d", line.year(), line.month(), input.unit(), line.index());
        }
        if (source instanceof Source.Field field) {
            return Pattern.compile("\\d+")
                    .matcher(field.path())
                    .replaceAll(number -> "0".repeat(6 - number.group().length()) + number.group());
        }
        return source instanceof Source.YearFact fact
                ? String.format(Locale.ROOT, "%d %02d b %s", fact.year(), fact.month(), fact.fact())
                : "";
    }

    private void placeResults() {
        results.add(new Words(head.say(report.title()), Look.TITLE));
        results.add(new Words(
                (head.organisation().isEmpty() ? "" : head.organisation() + " · ") + head.dateline() + " · "
                        + head.say("study.amountsIn", report.moneyUnit()),
                Look.NOTE));
        results.add(new Words(head.say(report.answer()), Look.BOLD));
        results.add(new Words(head.say("workbook.howTo"), Look.NOTE));
        report.findings().forEach(finding -> results.add(new Words(head.say(finding.message()), Look.NOTE)));
        results.add();
        List<Address> keyRows = report.keyFigures().stream()
                .map(figure -> results.add(label(figure, Look.BOLD), new Value(figure, Look.BOLD)))
                .toList();
        report.exhibits().forEach(this::place);
        // A table is the better home, as its rows and columns make ranges.
        keyRows.forEach(this::claim);
        List<Figure> others = report.figures().values().stream()
                .filter(figure -> figure.isDefined() && !homes.containsKey(figure))
                .toList();
        if (!others.isEmpty()) {
            section(Text.of("workbook.otherFigures"));
            others.forEach(figure -> claim(results.add(label(figure, Look.PLAIN), new Value(figure, Look.PLAIN))));
        }
        for (Report.Note note : report.notes()) {
            section(note.title());
            note.text().lines().forEach(line -> results.add(new Words(line, Look.PLAIN)));
        }
    }

    /** Only the first chart is drawn, on a sheet of its own, but every note is kept. */
    private void place(Exhibit exhibit) {
        if (exhibit instanceof Table table) {
            placeTable(table);
            note(table.note());
        } else if (exhibit instanceof Chart drawn) {
            note(drawn.note() == null ? null : Text.of("label.partOf", drawn.title(), drawn.note()));
        } else if (exhibit instanceof Passage passage) {
            section(passage.title());
            passage.parts()
                    .forEach(part -> head.say(part).lines().forEach(line -> results.add(new Words(line, Look.PLAIN))));
        }
    }

    private void note(@Nullable Text note) {
        if (note != null) {
            results.add(new Words(head.say(note), Look.NOTE));
        }
    }

    private void placeTable(Table table) {
        section(table.title());
        results.add(IntStream.range(0, table.headings().size())
                .mapToObj(column -> new Words(
                        head.say(table.headings().get(column)),
                        table.isNumeric(column) ? Look.NUMBER_HEADING : Look.HEADING))
                .toArray(SheetPlan.Entry[]::new));
        for (Row row : table.rows()) {
            Look look = row.style() == Row.Style.PLAIN ? Look.PLAIN : Look.BOLD;
            List<SheetPlan.Entry> entries = new ArrayList<>(List.of(new Words(head.say(row.label()), look)));
            List<Text> remarks = new ArrayList<>();
            for (Cell cell : row.cells()) {
                if (cell instanceof Cell.Value value) {
                    entries.add(new Value(value.figure(), look));
                    Optional.ofNullable(value.remark()).ifPresent(remarks::add);
                } else {
                    Text text = ((Cell.Words) cell).text();
                    entries.add(
                            text instanceof Text.Quantity quantity
                                    ? new SheetPlan.Plain(quantity, look)
                                    : new Words(head.say(text), look));
                }
            }
            if (!remarks.isEmpty()) {
                entries.add(new Words(head.say(Text.joined(remarks)), Look.NOTE));
            }
            claim(results.add(entries.toArray(SheetPlan.Entry[]::new)));
        }
    }

    /** A gap is left empty, since a spreadsheet would draw a word as 0. */
    private void placeChart(Chart main) {
        chart.add(Stream.concat(
                        Stream.of(heading("column.item")),
                        main.series().stream().map(series -> new Words(head.say(series.name()), Look.NUMBER_HEADING)))
                .toArray(SheetPlan.Entry[]::new));
        for (int at = 0; at < main.labels().size(); at++) {
            List<SheetPlan.Entry> entries =
                    new ArrayList<>(List.of(new Words(head.say(main.labels().get(at)), Look.PLAIN)));
            for (Chart.Series series : main.series()) {
                Figure point = series.points().get(at);
                entries.add(point.isDefined() ? new Value(point, Look.PLAIN) : new SheetPlan.Gap());
            }
            chart.add(entries.toArray(SheetPlan.Entry[]::new));
        }
    }

    private void claim(Address row) {
        List<SheetPlan.Entry> entries = results.rows.get(row.row());
        for (int column = 0; column < entries.size(); column++) {
            if (entries.get(column) instanceof Value value && value.figure().isDefined()) {
                homes.putIfAbsent(value.figure(), row.moved(0, column));
            }
        }
    }

    private void section(Text title) {
        results.add();
        results.add(new Words(head.say(title), Look.SECTION));
    }

    private Words heading(String key) {
        return new Words(head.say(key), Look.HEADING);
    }

    private Words label(Figure figure, Look look) {
        Text label = figure.label();
        return new Words(label == null ? "" : head.say(label), look);
    }
}
