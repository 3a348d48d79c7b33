package org.tonthun.web.features.boardpack;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.jboss.resteasy.reactive.RestPath;
import org.tonthun.domain.comparative.internal.MonthlySummary;
import org.tonthun.web.machinery.access.Access;
import org.tonthun.web.machinery.access.Page;
import org.tonthun.web.machinery.access.Permission;
import org.tonthun.web.machinery.access.Workspace;
import org.tonthun.web.machinery.report.OpenBooks;
import org.tonthun.web.machinery.report.ReportPages;
import org.tonthun.web.machinery.report.ReportView;

/** The monthly summary of assets and liabilities, to print on its own. */
@Page
@Path("/organisations/{id}/years/{year}/board-pack/summary")
public class MonthlySummaryPage {
    private final Access access;
    private final OpenBooks books;
    private final ReportPages pages;

    @CheckedTemplate(basePath = "boardpack")
    static class Templates {
        static native TemplateInstance monthlySummary(ReportView view, Workspace space);
    }

    MonthlySummaryPage(Access access, OpenBooks books, ReportPages pages) {
        this.access = access;
        this.books = books;
        this.pages = pages;
    }

    @GET
    public Response show(@RestPath long id, @RestPath String year) {
        Workspace space = access.enter(id, year, Permission.READ);
        return pages.show(
                MonthlySummary.report(books.of(space, 0).history().last()),
                view -> Templates.monthlySummary(view, space));
    }
}
