package org.tonthun.web.realised;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.tonthun.db.years.Years;
import org.tonthun.domain.realised.Basis;
import org.tonthun.domain.realised.RealisedAnalysis;
import org.tonthun.domain.realised.RealisedRequest;
import org.tonthun.domain.report.Report;
import org.tonthun.domain.statement.FiscalYear;
import org.tonthun.domain.text.Text;
import org.tonthun.web.access.Access;
import org.tonthun.web.access.Page;
import org.tonthun.web.access.Permission;
import org.tonthun.web.access.Workspace;
import org.tonthun.web.page.Frame;
import org.tonthun.web.report.MissingInputs;
import org.tonthun.web.report.ReportPages;
import org.tonthun.web.report.ReportView;

@Page
@Path("/organisations/{id}/years/{year}/realised")
public class RealisedPage {
    private final Access access;
    private final Years years;
    private final ReportPages pages;

    @CheckedTemplate(basePath = "realised")
    static class Templates {
        static native TemplateInstance realised(ReportView view, MissingInputs missing, List<Frame.Link> bases);
    }

    RealisedPage(Access access, Years years, ReportPages pages) {
        this.access = access;
        this.years = years;
        this.pages = pages;
    }

    @GET
    public Response show(@RestPath long id, @RestPath int year, @RestQuery @Nullable Basis basis) {
        Workspace space = access.enter(id, year, Permission.READ);
        List<FiscalYear> both = years.between(id, space.year() - 1, space.year());
        Report report = RealisedAnalysis.report(new RealisedRequest(both, basis));
        List<Frame.Link> bases = Arrays.stream(Basis.values())
                .filter(each -> both.size() > 1)
                .map(each -> new Frame.Link(
                        Text.of(each), "?basis=" + each, each == Objects.requireNonNullElse(basis, Basis.AVERAGE)))
                .toList();
        return pages.show(report, view -> Templates.realised(view, MissingInputs.of(report, space), bases));
    }
}
