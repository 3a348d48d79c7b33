package org.tonthun.web.features.eva;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.jboss.resteasy.reactive.RestPath;
import org.tonthun.domain.eva.CooperativeEva;
import org.tonthun.domain.report.Report;
import org.tonthun.web.machinery.access.Access;
import org.tonthun.web.machinery.access.Page;
import org.tonthun.web.machinery.access.Permission;
import org.tonthun.web.machinery.access.Workspace;
import org.tonthun.web.machinery.report.MissingInputs;
import org.tonthun.web.machinery.report.OpenBooks;
import org.tonthun.web.machinery.report.ReportPages;
import org.tonthun.web.machinery.report.ReportView;

@Page
@Path("/organisations/{id}/years/{year}/eva")
public class CooperativeEvaPage {
    private final Access access;
    private final OpenBooks books;
    private final ReportPages pages;

    @CheckedTemplate(basePath = "eva")
    static class Templates {
        static native TemplateInstance cooperative(ReportView view, MissingInputs missing);
    }

    CooperativeEvaPage(Access access, OpenBooks books, ReportPages pages) {
        this.access = access;
        this.books = books;
        this.pages = pages;
    }

    @GET
    public Response show(@RestPath long id, @RestPath int year) {
        Workspace space = access.enter(id, year, Permission.READ);
        Report report = new CooperativeEva(books.years(space, CooperativeEva.YEARS_SHOWN)).report();
        return pages.show(report, view -> Templates.cooperative(view, MissingInputs.of(report, space)));
    }
}
