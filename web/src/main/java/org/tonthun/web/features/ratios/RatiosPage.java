package org.tonthun.web.features.ratios;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jboss.resteasy.reactive.RestPath;
import org.tonthun.domain.books.Statements;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.ratios.Ratio;
import org.tonthun.domain.ratios.RatiosAnalysis;
import org.tonthun.domain.ratios.RatiosRequest;
import org.tonthun.domain.report.Cell;
import org.tonthun.domain.report.Report;
import org.tonthun.domain.report.Row;
import org.tonthun.domain.report.Table;
import org.tonthun.domain.text.Text;
import org.tonthun.web.machinery.access.Access;
import org.tonthun.web.machinery.access.Page;
import org.tonthun.web.machinery.access.Permission;
import org.tonthun.web.machinery.access.Workspace;
import org.tonthun.web.machinery.report.MissingInputs;
import org.tonthun.web.machinery.report.OpenBooks;
import org.tonthun.web.machinery.report.ReportPages;
import org.tonthun.web.machinery.report.ReportView;

@Page
@Path("/organisations/{id}/years/{year}/ratios")
public class RatiosPage {
    private final Access access;
    private final OpenBooks books;
    private final ReportPages pages;

    /** The line is the points of an SVG polyline; empty with fewer than two values. */
    public record ShownRatio(Ratio ratio, Text formula, Text meaning, List<ReportView.Shown> values, String line) {}

    public record ShownFamily(Text title, List<Text> years, List<ShownRatio> ratios) {}

    @CheckedTemplate(basePath = "ratios")
    static class Templates {
        static native TemplateInstance ratios(ReportView view, MissingInputs missing, List<ShownFamily> families);
    }

    RatiosPage(Access access, OpenBooks books, ReportPages pages) {
        this.access = access;
        this.books = books;
        this.pages = pages;
    }

    @GET
    public Response show(@RestPath long id, @RestPath String year) {
        Workspace space = access.enter(id, year, Permission.READ);
        Report report = books.report(space, "ratios", () -> {
            Statements statements = books.of(space, RatiosAnalysis.YEARS_SHOWN);
            return RatiosAnalysis.report(new RatiosRequest(statements.years(), statements.monthEnds()));
        });
        return pages.show(
                report,
                view -> Templates.ratios(
                        view,
                        MissingInputs.of(report, space),
                        report.tables().stream()
                                .map(table -> family(table, view))
                                .toList()));
    }

    private static ShownFamily family(Table table, ReportView view) {

        List<ShownRatio> shown = new ArrayList<>();
        for (Row row : table.rows()) {
            Ratio ratio = Arrays.stream(Ratio.values())
                    .filter(each -> Text.of(each).equals(row.label()))
                    .findFirst()
                    .orElseThrow();
            List<Figure> values = row.cells().stream()
                    .map(cell -> ((Cell.Value) cell).figure())
                    .toList();
            shown.add(new ShownRatio(
                    ratio,
                    Text.of("Ratio." + ratio + ".formula"),
                    Text.of("Ratio." + ratio + ".meaning"),
                    values.stream().map(view::show).toList(),
                    sparkline(values)));
        }
        return new ShownFamily(
                table.title(), table.headings().subList(1, table.headings().size()), shown);
    }

    /** In a box of 80 by 24. Changes of under a tenth of the value are drawn small, so that noise doesn't look like a trend. */
    private static String sparkline(List<Figure> figures) {
        var range = figures.stream()
                .map(Figure::value)
                .filter(Objects::nonNull)
                .mapToDouble(BigDecimal::doubleValue)
                .summaryStatistics();
        double middle = (range.getMax() + range.getMin()) / 2;
        double span = Math.max(1e-9, Math.max(range.getMax() - range.getMin(), Math.abs(middle) / 10));
        StringBuilder points = new StringBuilder();
        for (int index = 0; range.getCount() > 1 && index < figures.size(); index++) {
            BigDecimal value = figures.get(index).value();
            if (value != null) {
                points.append(2 + 76 * index / (figures.size() - 1))
                        .append(',')
                        .append(Math.round(12 - 20 * (value.doubleValue() - middle) / span))
                        .append(' ');
            }
        }
        return points.toString();
    }
}
