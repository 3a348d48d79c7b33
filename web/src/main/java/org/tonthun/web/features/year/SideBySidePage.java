package org.tonthun.web.features.year;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.tonthun.domain.comparative.ComparativeStatements;
import org.tonthun.domain.dashboard.Dashboard;
import org.tonthun.domain.report.Report;
import org.tonthun.domain.statement.FiscalYear;
import org.tonthun.web.machinery.access.Access;
import org.tonthun.web.machinery.access.Page;
import org.tonthun.web.machinery.access.Permission;
import org.tonthun.web.machinery.access.Workspace;
import org.tonthun.web.machinery.page.Frame;
import org.tonthun.web.machinery.report.OpenBooks;
import org.tonthun.web.machinery.report.ReportPages;
import org.tonthun.web.machinery.report.ReportView;

@Page
@Path("/organisations/{id}/years/{year}/side-by-side")
public class SideBySidePage {

    private static final int MOST_LINES = 400;

    private final Access access;
    private final OpenBooks books;
    private final ReportPages pages;

    @CheckedTemplate(basePath = "year")
    static class Templates {
        static native TemplateInstance sideBySide(ReportView view, List<Frame.Link> choices);
    }

    SideBySidePage(Access access, OpenBooks books, ReportPages pages) {
        this.access = access;
        this.books = books;
        this.pages = pages;
    }

    @GET
    public Response show(
            @RestPath long id,
            @RestPath String year,
            @RestQuery @DefaultValue("EARLIER_MONTHS") ComparativeStatements.Beside beside) {
        Workspace space = access.enter(id, year, Permission.READ);
        Report report = books.report(
                space,
                "side by side " + beside,
                () -> ComparativeStatements.report(
                        books.of(space, space.inMonth() ? 1 : Dashboard.YEARS_SHOWN - 1)
                                .history(),
                        beside,
                        FiscalYear.MOST_MONTHS,
                        MOST_LINES));
        List<Frame.Link> choices = space.inMonth()
                ? Frame.Link.among(List.of(ComparativeStatements.Beside.values()), "beside", beside)
                : List.of();
        return pages.show(report, view -> Templates.sideBySide(view, choices));
    }
}
