package org.tonthun.web.features.whatif;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;
import org.tonthun.db.documents.Document;
import org.tonthun.db.documents.Kinds;
import org.tonthun.db.documents.Shelf;
import org.tonthun.domain.report.Report;
import org.tonthun.domain.whatif.Scenario;
import org.tonthun.web.features.allocation.Allocations;
import org.tonthun.web.features.outlook.Outlooks;
import org.tonthun.web.machinery.access.Page;
import org.tonthun.web.machinery.access.Permission;
import org.tonthun.web.machinery.access.Workspace;
import org.tonthun.web.machinery.form.Form;
import org.tonthun.web.machinery.page.DocumentRoutes;
import org.tonthun.web.machinery.page.Listing;
import org.tonthun.web.machinery.page.Pages;
import org.tonthun.web.machinery.page.Section;
import org.tonthun.web.machinery.report.MissingInputs;
import org.tonthun.web.machinery.report.OpenBooks;
import org.tonthun.web.machinery.report.ReportPages;
import org.tonthun.web.machinery.report.ReportView;

/** A year's saved scenarios side by side, its goal seek, and the editor of one scenario. Anyone may try a scenario; saving needs a writer. */
@Page
@Path("/organisations/{id}/years/{year}/what-if")
public class ScenariosPage extends DocumentRoutes<Scenario> {
    private final OpenBooks books;
    private final Allocations allocations;
    private final ReportPages pages;
    private final Outlooks outlooks;

    @CheckedTemplate(basePath = "whatif")
    static class Templates {
        static native TemplateInstance scenarios(
                ReportView view,
                MissingInputs missing,
                Listing<Scenario> listing,
                List<Document<Scenario>> ticked,
                GoalForm goal);

        static native TemplateInstance scenario(
                ReportView view, ScenarioForm scenario, Workspace space, String documentUrl, MissingInputs missing);
    }

    ScenariosPage(OpenBooks books, Allocations allocations, ReportPages pages, Outlooks outlooks) {
        this.outlooks = outlooks;
        this.allocations = allocations;
        this.books = books;
        this.pages = pages;
    }

    @Override
    protected Shelf.Kind<Scenario> kind() {
        return Kinds.SCENARIO;
    }

    @Override
    protected Section section() {
        return Section.WHAT_IF;
    }

    @Override
    protected String formName() {
        return ScenarioForm.NAME;
    }

    @GET
    public Response compare() {
        Workspace space = enter(Permission.READ);
        Listing<Scenario> listing = listing(space);
        List<Document<Scenario>> ticked = listing.ticked(visitor);
        ScenarioGround ground = ground(space);
        GoalForm goal = new GoalForm(visitor.form("goalSeek"), listing.kept(), visitor.language());
        Report compared = ground.compare(ticked.stream().map(Document::content).toList());
        Function<ReportView, TemplateInstance> page =
                view -> Templates.scenarios(view, MissingInputs.of(compared, space), listing, ticked, goal);
        return visitor.parameter("target") == null
                ? pages.show(compared, page)
                : Pages.submit(
                        goal.form(),
                        () -> pages.show(goal.solve(ground), page),
                        () -> page.apply(ReportView.of(compared, visitor)));
    }

    private ScenarioGround ground(Workspace space) {
        return new ScenarioGround(
                books.forAdvice(space.today()), allocations.limits(space).limits(), outlooks.inputsIfAny(space));
    }

    /** The query may hold a scenario's fields, to start from. */
    @GET
    @Path("new")
    public Response blank() {
        Form form = visitor.form(formName());
        if (form.rows("moves").isEmpty()) {
            form.set(form.addRow("moves") + ".type", "setRate");
        }
        return edit(enter(Permission.READ), null, form);
    }

    @POST
    @Path("new")
    public Response create() {
        return edit(enter(visitor.toTryOrSave()), null, visitor.form(formName()));
    }

    @GET
    @Path(DOCUMENT)
    public Response open(@RestPath long document) {
        Workspace space = enter(Permission.READ);
        return edit(space, document, formOf(find(space, document)));
    }

    @POST
    @Path(DOCUMENT)
    public Response change(@RestPath long document) {
        Workspace space = enter(visitor.toTryOrSave());
        return edit(space, find(space, document).id(), visitor.form(formName()));
    }

    private Response edit(Workspace space, @Nullable Long document, Form form) {
        ScenarioForm.addMove(form);
        form.editRows();
        ScenarioForm typed = new ScenarioForm(form, ground(space));
        Function<ReportView, TemplateInstance> page = view -> Templates.scenario(
                view,
                typed,
                space,
                document == null ? "" : urlOf(space, document),
                MissingInputs.of(
                        Stream.of("change.profit", "change.amount", "dividendRate.affordable")
                                .map(typed.report()::figure)
                                .toList(),
                        space));
        if (!visitor.saves()) {
            return pages.show(typed.report(), page);
        }
        return Pages.submit(
                form,
                () -> {
                    Scenario scenario = typed.scenario();
                    form.requireAccepted();
                    save(document, scenario.name(), scenario);
                    return Pages.redirect(section().url(space), "done.saved");
                },
                () -> page.apply(ReportView.of(typed.report(), visitor)));
    }
}
