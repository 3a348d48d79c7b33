package org.tonthun.web.features.eva;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.jboss.resteasy.reactive.RestPath;
import org.tonthun.db.years.Years;
import org.tonthun.domain.eva.CooperativeEva;
import org.tonthun.domain.report.Report;
import org.tonthun.web.machinery.access.Access;
import org.tonthun.web.machinery.access.Page;
import org.tonthun.web.machinery.access.Permission;
import org.tonthun.web.machinery.access.Workspace;
import org.tonthun.web.machinery.report.MissingInputs;
import org.tonthun.web.machinery.report.ReportPages;
import org.tonthun.web.machinery.report.ReportView;

@Page
@Path("/organisations/{id}/years/{year}/eva")
public class CooperativeEvaPage {
    private final Access access;
    private final Years years;
    private final ReportPages pages;

    @CheckedTemplate(basePath = "eva")
    static class Templates {
        static native TemplateInstance cooperative(ReportView view, MissingInputs missing);
    }

    CooperativeEvaPage(Access access, Years years, ReportPages pages) {
        this.access = access;
        this.years = years;
        this.pages = pages;
    }

    @GET
    public Response show(@RestPath long id, @RestPath int year) {
        Workspace space = access.enter(id, year, Permission.READ);
        Report report =
                new CooperativeEva(years.between(id, space.year() - CooperativeEva.YEARS_SHOWN, space.year())).report();
        return pages.show(report, view -> Templates.cooperative(view, MissingInputs.of(report, space)));
    }
}
