package org.tonthun.web.features.trends;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.tonthun.domain.books.Statements;
import org.tonthun.domain.report.Report;
import org.tonthun.domain.text.Text;
import org.tonthun.domain.trends.Trends;
import org.tonthun.domain.trends.TrendsRequest;
import org.tonthun.web.machinery.access.Access;
import org.tonthun.web.machinery.access.Page;
import org.tonthun.web.machinery.access.Permission;
import org.tonthun.web.machinery.access.Workspace;
import org.tonthun.web.machinery.page.Frame;
import org.tonthun.web.machinery.report.MissingInputs;
import org.tonthun.web.machinery.report.OpenBooks;
import org.tonthun.web.machinery.report.ReportPages;
import org.tonthun.web.machinery.report.ReportView;

@Page
@Path("/organisations/{id}/years/{year}/trends")
public class TrendsPage {
    private static final List<Integer> SPANS = List.of(5, 10);

    private final Access access;
    private final OpenBooks books;
    private final ReportPages pages;

    @CheckedTemplate(basePath = "trends")
    static class Templates {
        static native TemplateInstance trends(ReportView view, MissingInputs missing, List<Frame.Link> spans);

        static native TemplateInstance months(ReportView view);
    }

    TrendsPage(Access access, OpenBooks books, ReportPages pages) {
        this.access = access;
        this.books = books;
        this.pages = pages;
    }

    @GET
    public Response show(@RestPath long id, @RestPath String year, @RestQuery int span) {
        Workspace space = access.enter(id, year, Permission.READ);
        int shown = SPANS.contains(span) ? span : SPANS.get(0);
        Report report = books.report(space, "trends " + shown, () -> {
            Statements statements = books.of(space, space.inMonth() ? 2 : shown);
            return Trends.report(new TrendsRequest(statements.years(), shown, statements.monthEnds()));
        });
        if (space.inMonth()) {
            return pages.show(report, Templates::months);
        }
        List<Frame.Link> spans = SPANS.stream()
                .filter(each -> space.years().size() > SPANS.get(0))
                .map(each -> new Frame.Link(
                        Text.of("unit.years", Text.count(each)), Frame.Link.to("span", each), each == shown))
                .toList();
        return pages.show(report, view -> Templates.trends(view, MissingInputs.of(report, space), spans));
    }
}
