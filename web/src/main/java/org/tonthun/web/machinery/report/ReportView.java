package org.tonthun.web.machinery.report;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.books.Troubles;
import org.tonthun.domain.check.Finding;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.figure.Tone;
import org.tonthun.domain.report.Cell;
import org.tonthun.domain.report.Passage;
import org.tonthun.domain.report.Report;
import org.tonthun.domain.report.Row;
import org.tonthun.domain.report.Table;
import org.tonthun.domain.text.Text;
import org.tonthun.domain.text.Unit;
import org.tonthun.web.machinery.access.Refusal;
import org.tonthun.web.machinery.access.Visitor;
import org.tonthun.web.machinery.access.Workspace;
import org.tonthun.web.machinery.language.Language;
import org.tonthun.web.machinery.page.Paged;
import org.tonthun.web.machinery.page.Pages;

/** A report as a page shows it: each figure with the address under which it opens, and the one that is open. */
public final class ReportView {
    private final Report report;
    private final Visitor visitor;
    private final Language language;
    private final @Nullable Workspace workspace;
    private final String query;
    private final Map<Figure, String> addresses = new HashMap<>();
    private final @Nullable Trace trace;

    /** A figure ready for the page. The reason is empty where it has a value. */
    public record Shown(String label, String text, String unit, String address, String url, Tone tone, String reason) {}

    public record ShownCell(@Nullable Shown figure, String words, boolean numeric) {}

    public record ShownRow(String style, String label, List<ShownCell> cells) {}

    public record ShownTable(
            String key,
            String title,
            List<Heading> headings,
            List<ShownRow> rows,
            @Nullable String note) {}

    public record TablePage(ShownTable table, Paged<Row> rows) {}

    public record Heading(String text, boolean numeric) {}

    public record ShownChart(
            String key,
            String title,
            String kind,
            String summary,
            String json,
            @Nullable String note) {}

    private ReportView(Report report, Visitor visitor) {
        this.report = report;
        this.visitor = visitor;
        this.language = visitor.language();
        this.workspace = visitor.workspace();
        this.query = Pages.queryWithout(visitor, "figure");
        report.figures().forEach((key, figure) -> addresses.putIfAbsent(figure, key));
        for (Table table : report.tables()) {
            List<Figure> figures = table.figures();
            for (int index = 0; index < figures.size(); index++) {
                addresses.putIfAbsent(figures.get(index), table.key() + "~" + index);
            }
        }
        String asked = visitor.parameter("figure");
        this.trace = asked == null
                ? null
                : Trace.follow(asked, this).orElseThrow(() -> new Refusal(404, Text.of("error.figureGone")));
    }

    public static ReportView of(Report report, Visitor visitor) {
        return new ReportView(report, visitor);
    }

    public Report report() {
        return report;
    }

    /** Lacks only the file's extension. */
    public String exportUrl() {
        return query + "format=";
    }

    public @Nullable Trace trace() {
        return trace;
    }

    /** A loss or negative equity, which is said before any figure that might look well. */
    public List<Finding> grave() {
        return report.findings().stream().filter(Troubles::isGrave).toList();
    }

    public List<Finding> otherFindings() {
        return report.findings().stream()
                .filter(finding -> !Troubles.isGrave(finding))
                .toList();
    }

    /** Less those that the page shows in a place of its own, whose codes are separated by spaces. */
    public List<Finding> findingsBut(String codes) {
        List<String> placed = List.of(codes.split(" "));
        return otherFindings().stream()
                .filter(finding -> !placed.contains(finding.code()))
                .toList();
    }

    public String answer() {
        return language.speak(report.answer(), report);
    }

    /** None, rather than a row of dashes. */
    public List<Shown> keyFigures() {
        return report.keyFigures().stream().anyMatch(Figure::isDefined)
                ? report.keyFigures().stream().map(this::rounded).toList()
                : List.of();
    }

    /** For a line of text. */
    public Shown spoken(Figure figure) {
        return spoken("", figure);
    }

    /** For a line of text, with its sign. */
    public Shown change(Figure figure) {
        return spoken(figure.shownSign() > 0 && figure.unit() != Unit.POINTS ? "+" : "", figure);
    }

    private Shown spoken(String sign, Figure figure) {
        Shown exact = show(figure);
        return new Shown(
                exact.label(),
                sign + language.speak(figure.text(), report),
                exact.unit(),
                exact.address(),
                exact.url(),
                exact.tone(),
                exact.reason());
    }

    /** The finding of this code as a sentence, or null. */
    public @Nullable String sentence(String code) {
        return report.findings().stream()
                .filter(finding -> finding.code().equals(code))
                .findFirst()
                .map(finding -> language.speak(finding.message(), report))
                .orElse(null);
    }

    /** For a card: "1,016.5" with the unit "million baht". */
    public Shown rounded(Figure figure) {
        Shown exact = show(figure);
        if (!figure.isDefined() || figure.unit() != Unit.MONEY) {
            return exact;
        }
        String spoken = language.speak(figure.text(), report);
        int space = spoken.indexOf(' ');
        return new Shown(
                exact.label(),
                space < 0 ? spoken : spoken.substring(0, space),
                space < 0 ? exact.unit() : language.say(Text.of("unit.MILLION")),
                exact.address(),
                exact.url(),
                exact.tone(),
                exact.reason());
    }

    public boolean has(String key) {
        return report.figures().containsKey(key);
    }

    public Shown figure(String key) {
        return show(report.figure(key));
    }

    public @Nullable ShownTable table(String key) {
        return report.tables().stream()
                .filter(table -> table.key().equals(key))
                .findFirst()
                .map(this::show)
                .orElse(null);
    }

    /** The rows of a long table that the query asks for. */
    public @Nullable TablePage page(String key) {
        return report.tables().stream()
                .filter(table -> table.key().equals(key))
                .findFirst()
                .map(table -> {
                    Paged<Row> rows = Paged.of(table.rows(), Paged.SIZE, visitor);
                    return new TablePage(show(table.withRows(rows.items())), rows);
                })
                .orElse(null);
    }

    /** The first rows of a long table, whose exports have them all. */
    public @Nullable ShownTable start(String key) {
        return report.tables().stream()
                .filter(table -> table.key().equals(key))
                .findFirst()
                .map(table -> show(table.firstRows(Paged.SIZE)))
                .orElse(null);
    }

    public @Nullable ShownChart chart(String key) {
        return report.charts().stream()
                .filter(chart -> chart.key().equals(key))
                .findFirst()
                .map(chart -> new ShownChart(
                        key,
                        language.say(chart.title()),
                        chart.kind().name(),
                        ChartData.summary(chart, report, language),
                        ChartData.json(chart, report, language),
                        note(chart.note())))
                .orElse(null);
    }

    public @Nullable Passage passage(String key) {
        return report.passages().stream()
                .filter(passage -> passage.key().equals(key))
                .findFirst()
                .orElse(null);
    }

    public Branch tree(String key, int depth) {
        return Branch.of(report.figure(key), key, depth, this);
    }

    /** For any figure that the report names or has in a table. */
    public Shown show(Figure figure) {
        return show(figure, requireNonNull(addresses.get(figure)));
    }

    Shown show(Figure figure, String address) {
        return show(figure, address, figure.label());
    }

    /** A table's cells go without their labels, which its headings give. */
    private Shown show(Figure figure, String address, @Nullable Text label) {
        Text reason = figure.reason();
        return new Shown(
                label == null ? "" : language.say(label),
                figure.isDefined() ? language.say(figure.text()) : "—",
                figure.unit() == Unit.MONEY && figure.isDefined() ? language.say(report.moneyUnit()) : "",
                address,
                query + "figure=" + Pages.encode(address),
                figure.tone(),
                reason == null ? "" : language.say(Text.of("trace.undefined", reason)));
    }

    Optional<Figure> at(String address) {
        return addresses.entrySet().stream()
                .filter(entry -> entry.getValue().equals(address))
                .map(Map.Entry::getKey)
                .findFirst();
    }

    String path() {
        return visitor.path();
    }

    Language language() {
        return language;
    }

    @Nullable
    Workspace workspace() {
        return workspace;
    }

    private ShownTable show(Table table) {
        List<Heading> headings = IntStream.range(0, table.headings().size())
                .mapToObj(index -> new Heading(language.say(table.headings().get(index)), table.isNumeric(index)))
                .toList();
        List<ShownRow> rows = table.rows().stream()
                .map(row -> new ShownRow(
                        row.style().name().toLowerCase(Locale.ROOT),
                        language.say(row.label()),
                        IntStream.range(0, row.cells().size())
                                .mapToObj(index -> show(
                                        row.cells().get(index),
                                        headings.get(index + 1).numeric()))
                                .toList()))
                .toList();
        return new ShownTable(table.key(), language.say(table.title()), headings, rows, note(table.note()));
    }

    private @Nullable String note(@Nullable Text note) {
        return note == null ? null : language.say(note);
    }

    private ShownCell show(Cell cell, boolean numeric) {
        if (cell instanceof Cell.Value value) {
            return new ShownCell(
                    show(value.figure(), requireNonNull(addresses.get(value.figure())), null),
                    value.remark() == null ? "" : language.say(value.remark()),
                    numeric);
        }
        return new ShownCell(null, language.say(((Cell.Words) cell).text()), numeric);
    }
}
