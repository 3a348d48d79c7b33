package org.tonthun.web.features.spread;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.jboss.resteasy.reactive.RestPath;
import org.tonthun.domain.report.Report;
import org.tonthun.web.machinery.access.Access;
import org.tonthun.web.machinery.access.Page;
import org.tonthun.web.machinery.access.Permission;
import org.tonthun.web.machinery.access.Workspace;
import org.tonthun.web.machinery.report.MissingInputs;
import org.tonthun.web.machinery.report.ReportPages;
import org.tonthun.web.machinery.report.ReportView;

@Page
@Path("/organisations/{id}/years/{year}/spread")
public class SpreadPage {
    private final Access access;
    private final ReportPages pages;
    private final Spreads spreads;

    @CheckedTemplate(basePath = "spread")
    static class Templates {
        static native TemplateInstance spread(ReportView view, MissingInputs missing);
    }

    SpreadPage(Access access, ReportPages pages, Spreads spreads) {
        this.spreads = spreads;
        this.access = access;
        this.pages = pages;
    }

    @GET
    public Response show(@RestPath long id, @RestPath String year) {
        Workspace space = access.enter(id, year, Permission.READ);
        Report report = spreads.of(space);
        return pages.show(report, view -> Templates.spread(view, MissingInputs.of(report, space)));
    }
}
