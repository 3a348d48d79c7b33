package org.tonthun.web.features.allocation;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Optional;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;
import org.tonthun.db.documents.Document;
import org.tonthun.db.documents.Documents;
import org.tonthun.db.documents.Kinds;
import org.tonthun.domain.allocation.Proposal;
import org.tonthun.domain.books.Books;
import org.tonthun.domain.books.Troubles;
import org.tonthun.web.features.loans.LoanBooks;
import org.tonthun.web.machinery.access.Access;
import org.tonthun.web.machinery.access.Page;
import org.tonthun.web.machinery.access.Permission;
import org.tonthun.web.machinery.access.Visitor;
import org.tonthun.web.machinery.access.Workspace;
import org.tonthun.web.machinery.form.Choice;
import org.tonthun.web.machinery.form.Form;
import org.tonthun.web.machinery.form.StaleForm;
import org.tonthun.web.machinery.page.Pages;
import org.tonthun.web.machinery.page.Section;
import org.tonthun.web.machinery.report.ReportPages;
import org.tonthun.web.machinery.report.ReportView;

/** Plans the general meeting's resolution. Anyone may try a plan; saving or adopting it needs a writer. */
@Page
@Path("/organisations/{id}/years/{year}/allocation")
public class AllocationPage {
    private static final String FORM = "allocation";
    private final LoanBooks loans;

    private final Visitor visitor;
    private final Access access;
    private final Documents documents;
    private final Allocations allocations;
    private final ReportPages pages;

    /** Adopting a plan writes to them. */
    public record ShownStatements(int statementsVersion) {}

    @CheckedTemplate(basePath = "allocation")
    static class Templates {
        static native TemplateInstance allocation(
                Form form,
                @Nullable ReportView view,
                Workspace space,
                List<Choice> profits,
                boolean asksDeficit,
                boolean adopted);
    }

    AllocationPage(
            Visitor visitor,
            Access access,
            Documents documents,
            Allocations allocations,
            ReportPages pages,
            LoanBooks loans) {
        this.loans = loans;
        this.visitor = visitor;
        this.access = access;
        this.documents = documents;
        this.allocations = allocations;
        this.pages = pages;
    }

    @GET
    public Response show(@RestPath long id, @RestPath int year) {
        Workspace space = access.enter(id, year, Permission.READ);
        Books content = allocations.books(space);
        Optional<Document<Proposal>> saved = allocations.saved(id, space.year());
        Form form = Form.of(
                FORM,
                saved.map(Document::content).orElseGet(() -> allocations.opening(space, content, visitor.language())));
        return work(
                space,
                content,
                StaleForm.noting(new ShownStatements(space.status().version()), form)
                        .set(
                                "version",
                                saved.map(plan -> plan.stamp().version()).orElse(0)));
    }

    @POST
    public Response change(@RestPath long id, @RestPath int year) {
        Workspace space = access.enter(id, year, visitor.toTryOrSave());
        Form form = visitor.form(FORM);
        form.editRows();
        return work(space, allocations.books(space), form);
    }

    private Response work(Workspace space, Books year, Form form) {
        List<Choice> profits = Choice.of(Proposal.Profit.values());
        return pages.edit(
                form,
                () -> allocations.report(space, year, proposal(form)).precededBy(loans.shortfall(space)),
                view -> Templates.allocation(
                        form,
                        view,
                        space,
                        profits,
                        Troubles.possibleDeficit(year.year()).isPresent(),
                        view != null && allocations.isAdopted(space, year, proposal(form))),
                () -> save(space, year, form));
    }

    private Response save(Workspace space, Books year, Form form) {
        Proposal proposal = proposal(form);
        if ("adopt".equals(visitor.parameter("save"))) {
            StaleForm.requireCurrent(new ShownStatements(space.status().version()), form);
            allocations.adopt(space, year, proposal, visitor.seenVersion(), visitor.username());
            return Pages.redirect(Section.ALLOCATION.url(space), "done.adopted");
        }
        documents.saveOnly(
                Kinds.ALLOCATION.of(space.id(), space.year()), proposal, visitor.seenVersion(), visitor.username());
        return Pages.redirect(Section.ALLOCATION.url(space), "done.saved");
    }

    private static Proposal proposal(Form form) {
        return form.bindFilled(Proposal.class, "funds");
    }
}
