package org.tonthun.web.machinery.export;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tonthun.domain.check.Finding;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.figure.Tone;
import org.tonthun.domain.report.Cell;
import org.tonthun.domain.report.Chart;
import org.tonthun.domain.report.Exhibit;
import org.tonthun.domain.report.Passage;
import org.tonthun.domain.report.Report;
import org.tonthun.domain.report.Row;
import org.tonthun.domain.report.Table;
import org.tonthun.domain.text.Text;
import org.tonthun.web.machinery.language.ChartWords;

/** What a document says, in its language and its order. The PDF and Word writers only draw it. */
record DocumentOutline(String title, boolean hasCover, List<Chapter> chapters) {
    /** The unit is empty where the chapter has no figures. */
    record Chapter(String title, String unit, List<Block> blocks) {}

    sealed interface Block {
        Stream<String> words();
    }

    record Answer(String text) implements Block {
        @Override
        public Stream<String> words() {
            return Stream.of(text);
        }
    }

    record KeyFigures(List<KeyFigure> figures) implements Block {
        @Override
        public Stream<String> words() {
            return figures.stream().map(KeyFigure::label);
        }
    }

    record KeyFigure(String value, String label, boolean bad) {}

    /** Paragraphs or the points of a list, under a heading unless that is empty. */
    record Prose(String heading, List<ProseParagraph> paragraphs, boolean listed) implements Block {
        @Override
        public Stream<String> words() {
            return Stream.concat(Stream.of(heading), paragraphs.stream().map(ProseParagraph::text));
        }
    }

    record ProseParagraph(String text, Voice voice) {}

    enum Voice {
        PLAIN,
        NOTE,
        ERROR
    }

    /** The first heading stands over the rows' labels. */
    record Tabulation(String title, List<String> headings, List<Boolean> numeric, List<TableRow> rows)
            implements Block {
        @Override
        public Stream<String> words() {
            return Stream.of(
                            Stream.of(title),
                            headings.stream(),
                            rows.stream().flatMap(row -> row.cells.stream()).map(TableCell::text))
                    .flatMap(part -> part);
        }
    }

    /** A row has a cell for every heading, its label first. */
    record TableRow(Row.Style style, List<TableCell> cells) {}

    record TableCell(String text, boolean bad) {}

    record Drawing(Chart chart, ChartWords numbers, String title, List<String> labels) implements Block {
        @Override
        public Stream<String> words() {
            return Stream.of(
                            Stream.of(title),
                            labels.stream(),
                            chart.series().stream()
                                    .map(series -> numbers.language().say(series.name())))
                    .flatMap(part -> part);
        }
    }

    static DocumentOutline of(Text title, List<Report> reports, boolean hasCover, Letterhead head) {
        return new DocumentOutline(
                head.say(title),
                hasCover,
                reports.stream().map(report -> chapter(report, head)).toList());
    }

    Stream<String> words() {
        return Stream.concat(
                Stream.of(title),
                chapters.stream()
                        .flatMap(chapter -> Stream.concat(
                                Stream.of(chapter.title),
                                chapter.blocks.stream().flatMap(Block::words))));
    }

    private static Chapter chapter(Report report, Letterhead head) {
        List<Block> blocks = new ArrayList<>(List.of(new Answer(head.speak(report.answer(), report))));
        List<KeyFigure> keys = report.keyFigures().stream()
                .filter(Figure::isDefined)
                .map(figure -> new KeyFigure(
                        head.speak(figure.text(), report),
                        head.say(requireNonNull(figure.label())),
                        figure.tone() == Tone.BAD))
                .toList();
        // More than four amounts in a row would wrap.
        int inARow = keys.size() > 4 ? 3 : 4;
        for (int first = 0; first < keys.size(); first += inARow) {
            blocks.add(new KeyFigures(keys.subList(first, Math.min(keys.size(), first + inARow))));
        }
        if (!report.findings().isEmpty()) {
            blocks.add(new Prose(
                    "",
                    report.findings().stream()
                            .map(finding -> paragraph(finding, head))
                            .toList(),
                    true));
        }
        report.exhibits().forEach(exhibit -> add(exhibit, report, head, blocks));
        report.notes()
                .forEach(note -> blocks.add(
                        new Prose(head.say(note.title()), plain(note.text().lines()), false)));
        return new Chapter(
                head.say(report.title()),
                report.shownFigures().isEmpty() ? "" : head.say("study.amountsIn", report.moneyUnit()),
                blocks);
    }

    private static ProseParagraph paragraph(Finding finding, Letterhead head) {
        return finding.severity() == Finding.Severity.NOTE
                ? new ProseParagraph(head.say(finding.message()), Voice.NOTE)
                : new ProseParagraph(
                        head.say("label.partOf", Text.of(finding.severity()), finding.message()),
                        finding.severity() == Finding.Severity.ERROR ? Voice.ERROR : Voice.PLAIN);
    }

    private static List<ProseParagraph> plain(Stream<String> paragraphs) {
        return paragraphs.map(text -> new ProseParagraph(text, Voice.PLAIN)).toList();
    }

    private static void add(Exhibit exhibit, Report report, Letterhead head, List<Block> blocks) {
        Text note = null;
        if (exhibit instanceof Table table) {
            blocks.add(tabulation(table, head));
            note = table.note();
        } else if (exhibit instanceof Chart chart) {
            ChartWords numbers = ChartWords.of(chart, report, head.language());
            blocks.add(new Drawing(
                    chart,
                    numbers,
                    head.say(chart.title()) + (numbers.moneyUnit().isEmpty() ? "" : " (" + numbers.moneyUnit() + ")"),
                    chart.labels().stream().map(head::say).toList()));
            note = chart.note();
        } else if (exhibit instanceof Passage passage) {
            // A list is read out, so it rounds as a sentence does. Paragraphs, such as a resolution, keep the satang.
            blocks.add(new Prose(
                    head.say(passage.title()),
                    plain(passage.parts().stream()
                            .flatMap(part -> passage.listed()
                                    ? Stream.of(head.speak(part, report))
                                    : head.say(part).lines())),
                    passage.listed()));
        }
        if (note != null) {
            blocks.add(new Prose("", List.of(new ProseParagraph(head.say(note), Voice.NOTE)), false));
        }
    }

    private static Tabulation tabulation(Table table, Letterhead head) {
        int columns = table.headings().size();
        return new Tabulation(
                head.say(table.title()),
                table.headings().stream().map(head::say).toList(),
                IntStream.range(0, columns).mapToObj(table::isNumeric).toList(),
                table.rows().stream()
                        .map(row -> new TableRow(
                                row.style(),
                                IntStream.range(0, columns)
                                        .mapToObj(column -> cell(
                                                column == 0
                                                        ? Cell.of(row.label())
                                                        : column <= row.cells().size()
                                                                ? row.cells().get(column - 1)
                                                                : Cell.EMPTY,
                                                head))
                                        .toList()))
                        .toList());
    }

    private static TableCell cell(Cell cell, Letterhead head) {
        if (!(cell instanceof Cell.Value value)) {
            return new TableCell(head.say(((Cell.Words) cell).text()), false);
        }
        String number = value.figure().isDefined() ? head.say(value.figure().text()) : "—";
        return new TableCell(
                value.remark() == null ? number : "(" + head.say(value.remark()) + ") " + number,
                value.figure().tone() == Tone.BAD);
    }
}
