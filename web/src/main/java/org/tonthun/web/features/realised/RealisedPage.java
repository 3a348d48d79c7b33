package org.tonthun.web.features.realised;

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
import org.tonthun.domain.realised.Basis;
import org.tonthun.domain.realised.Realised;
import org.tonthun.domain.realised.RealisedAnalysis;
import org.tonthun.domain.realised.RealisedRequest;
import org.tonthun.domain.report.Report;
import org.tonthun.domain.text.Text;
import org.tonthun.web.features.spread.Spreads;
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
@Path("/organisations/{id}/years/{year}/realised")
public class RealisedPage {
    private final Access access;
    private final OpenBooks books;
    private final ReportPages pages;
    private final Spreads spreads;

    @CheckedTemplate(basePath = "realised")
    static class Templates {
        static native TemplateInstance realised(
                ReportView view, MissingInputs missing, List<Frame.Link> bases, Text headline);
    }

    RealisedPage(Access access, OpenBooks books, ReportPages pages, Spreads spreads) {
        this.spreads = spreads;
        this.access = access;
        this.books = books;
        this.pages = pages;
    }

    @GET
    public Response show(@RestPath long id, @RestPath String year, @RestQuery @Nullable Basis basis) {
        Workspace space = access.enter(id, year, Permission.READ);
        Statements statements = books.of(space, 1);
        Report report = books.report(
                space,
                "realised " + basis,
                () -> RealisedAnalysis.report(new RealisedRequest(statements.years(), basis, statements.monthEnds())));
        List<Frame.Link> bases = Frame.Link.among(Realised.bases(statements.history()), "basis", basis);
        return pages.show(
                report,
                view -> Templates.realised(
                        view,
                        MissingInputs.of(report, space),
                        bases,
                        spreads.of(space).answer()));
    }
}
