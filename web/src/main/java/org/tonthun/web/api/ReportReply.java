package org.tonthun.web.api;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.report.Cell;
import org.tonthun.domain.report.Report;
import org.tonthun.domain.report.Row;
import org.tonthun.domain.report.Table;
import org.tonthun.domain.text.Text;
import org.tonthun.web.machinery.access.Visitor;
import org.tonthun.web.machinery.export.Format;
import org.tonthun.web.machinery.export.Letterhead;
import org.tonthun.web.machinery.language.Language;

/** Any report as JSON. */
public record ReportReply(
        String title,
        String answer,

        @Schema(description = "Unrounded, rates in percent: a number, a list of numbers, or null")
        ObjectNode figures,

        @Schema(description = "For each figure that is null, why")
        Map<String, String> undefined,

        List<TableReply> tables,
        List<FindingReply> findings,

        @Schema(description = "Prose, which only papers have") @Nullable
        List<PassageReply> passages) {

    /** Each row is its label, then a number, a text or null for each further heading. */
    public record TableReply(
            String key,
            String title,
            List<String> headings,
            ArrayNode rows,
            @Nullable String note) {}

    public record PassageReply(String key, String title, List<String> parts) {}

    /** In the form that the request's Accept header asks for. */
    static Response respond(Report report, HttpHeaders headers, Visitor visitor) {
        return Format.preferred(headers.getAcceptableMediaTypes())
                .map(format -> format.download(report, Letterhead.of(visitor)))
                .orElseGet(() -> Response.ok(of(report, visitor.language()), MediaType.APPLICATION_JSON)
                        .build());
    }

    static ReportReply of(Report report, Language language) {
        ObjectNode figures = JsonNodeFactory.instance.objectNode();
        Map<String, String> undefined = new LinkedHashMap<>();
        report.figures().forEach((key, figure) -> {
            figures.put(key, plain(figure));
            Text reason = figure.reason();
            if (reason != null) {
                undefined.put(key, language.say(reason));
            }
        });
        report.series().forEach((key, series) -> {
            ArrayNode values = figures.putArray(key);
            series.forEach(figure -> values.add(plain(figure)));
        });
        List<TableReply> tables =
                report.tables().stream().map(table -> table(table, language)).toList();
        return new ReportReply(
                language.say(report.title()),
                language.say(report.answer()),
                figures,
                undefined,
                tables,
                FindingReply.of(report.findings(), language),
                report.passages().isEmpty()
                        ? null
                        : report.passages().stream()
                                .map(passage -> new PassageReply(
                                        passage.key(),
                                        language.say(passage.title()),
                                        passage.parts().stream()
                                                .map(language::say)
                                                .toList()))
                                .toList());
    }

    private static TableReply table(Table table, Language language) {
        ArrayNode rows = JsonNodeFactory.instance.arrayNode();
        for (Row row : table.rows()) {
            ArrayNode cells = rows.addArray().add(language.say(row.label()));
            for (Cell cell : row.cells()) {
                if (cell instanceof Cell.Value value) {
                    cells.add(plain(value.figure()));
                } else {
                    cells.add(language.say(((Cell.Words) cell).text()));
                }
            }
        }
        return new TableReply(
                table.key(),
                language.say(table.title()),
                table.headings().stream().map(language::say).toList(),
                rows,
                table.note() == null ? null : language.say(table.note()));
    }

    private static @Nullable BigDecimal plain(Figure figure) {
        BigDecimal value = figure.value();
        return value == null ? null : value.stripTrailingZeros();
    }
}
