package org.tonthun.web.features.whatif;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.jboss.resteasy.reactive.RestPath;
import org.tonthun.domain.books.Statements;
import org.tonthun.domain.report.Report;
import org.tonthun.domain.whatif.RateShock;
import org.tonthun.domain.whatif.RateShockRequest;
import org.tonthun.web.machinery.access.Access;
import org.tonthun.web.machinery.access.Page;
import org.tonthun.web.machinery.access.Permission;
import org.tonthun.web.machinery.access.Visitor;
import org.tonthun.web.machinery.access.Workspace;
import org.tonthun.web.machinery.form.Form;
import org.tonthun.web.machinery.report.MissingInputs;
import org.tonthun.web.machinery.report.OpenBooks;
import org.tonthun.web.machinery.report.ReportPages;
import org.tonthun.web.machinery.report.ReportView;

@Page
@Path("/organisations/{id}/years/{year}/rate-shock")
public class RateShockPage {
    private final Visitor visitor;
    private final Access access;
    private final OpenBooks books;
    private final ReportPages pages;

    @CheckedTemplate(basePath = "whatif")
    static class Templates {
        static native TemplateInstance rateShock(
                ReportView view, MissingInputs missing, Form form, List<RateShockRequest.Group> groups);
    }

    RateShockPage(Visitor visitor, Access access, OpenBooks books, ReportPages pages) {
        this.visitor = visitor;
        this.access = access;
        this.books = books;
        this.pages = pages;
    }

    @GET
    public Response show(@RestPath long id, @RestPath String year) {
        Workspace space = access.enter(id, year, Permission.READ);
        Form form = visitor.form("rateShock");
        List<RateShockRequest.Group> groups = List.of(RateShockRequest.Group.values());
        List<RateShockRequest.Group> together =
                groups.stream().filter(group -> form.checked(group.name())).toList();
        if (together.isEmpty()) {
            groups.forEach(group -> form.set(group.name(), true));
        }
        Statements statements = books.forAdvice(space.today());
        Report report = RateShock.report(new RateShockRequest(statements.years(), together, statements.monthEnds()));
        return pages.show(report, view -> Templates.rateShock(view, MissingInputs.of(report, space), form, groups));
    }
}
