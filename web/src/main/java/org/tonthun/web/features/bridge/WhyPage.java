package org.tonthun.web.features.bridge;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.books.Statements;
import org.tonthun.domain.bridge.BridgeAnalysis;
import org.tonthun.domain.bridge.BridgeRequest;
import org.tonthun.domain.bridge.ProfitBridge;
import org.tonthun.domain.dashboard.Dashboard;
import org.tonthun.domain.realised.Basis;
import org.tonthun.domain.report.Report;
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
@Path("/organisations/{id}/years/{year}/why")
public class WhyPage {

    private final Access access;
    private final OpenBooks books;
    private final ReportPages pages;

    @CheckedTemplate(basePath = "bridge")
    static class Templates {
        static native TemplateInstance why(ReportView view, MissingInputs missing, List<Frame.Link> bases);
    }

    WhyPage(Access access, OpenBooks books, ReportPages pages) {
        this.access = access;
        this.books = books;
        this.pages = pages;
    }

    @GET
    public Response show(@RestPath long id, @RestPath String year, @RestQuery @Nullable Basis basis) {
        Workspace space = access.enter(id, year, Permission.READ);
        Statements statements = books.of(space, Dashboard.YEARS_SHOWN);
        Report report = books.report(
                space,
                "why " + basis,
                () -> BridgeAnalysis.report(new BridgeRequest(statements.years(), basis, statements.monthEnds())));
        List<Frame.Link> bases = Frame.Link.among(ProfitBridge.bases(statements.history()), "basis", basis);
        return pages.show(report, view -> Templates.why(view, MissingInputs.of(report, space), bases));
    }
}
