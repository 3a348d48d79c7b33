package org.tonthun.web.features.forecast;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.Comparator;
import java.util.List;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;
import org.tonthun.db.documents.Document;
import org.tonthun.db.documents.Kinds;
import org.tonthun.db.documents.Shelf;
import org.tonthun.domain.budget.Budget;
import org.tonthun.domain.forecast.ForecastPlan;
import org.tonthun.domain.forecast.PlanComparison;
import org.tonthun.domain.forecast.StressAnalysis;
import org.tonthun.domain.report.Report;
import org.tonthun.domain.spread.SpreadAnalysis;
import org.tonthun.domain.spread.SpreadRequest;
import org.tonthun.domain.statement.Difference;
import org.tonthun.domain.statement.Period;
import org.tonthun.domain.stress.internal.RisksOfAPlan;
import org.tonthun.web.features.risk.CarriedLoss;
import org.tonthun.web.features.risk.StressTests;
import org.tonthun.web.machinery.access.Page;
import org.tonthun.web.machinery.access.Permission;
import org.tonthun.web.machinery.access.Refusal;
import org.tonthun.web.machinery.access.Workspace;
import org.tonthun.web.machinery.form.Form;
import org.tonthun.web.machinery.page.DocumentRoutes;
import org.tonthun.web.machinery.page.Listing;
import org.tonthun.web.machinery.page.Pages;
import org.tonthun.web.machinery.page.Section;
import org.tonthun.web.machinery.report.MissingInputs;
import org.tonthun.web.machinery.report.ReportPages;
import org.tonthun.web.machinery.report.ReportView;

/** A year's plans: the editor, which opens on a proposal, and the saved ones. Anyone may try a plan; saving needs a writer. */
@Page
@Path("/organisations/{id}/years/{year}/forecast")
public class ForecastPage extends DocumentRoutes<ForecastPlan> {

    private final Forecasts forecasts;
    private final ReportPages pages;
    private final StressTests tests;

    /** What stands around the editor. The address is that of the saved plan, or empty. */
    public record Around(
            String url,
            Listing<ForecastPlan> listing,
            List<Integer> otherYears,
            @Nullable MissingInputs missing) {}

    @CheckedTemplate(basePath = "forecast")
    static class Templates {
        static native TemplateInstance plan(PlanForm plan, @Nullable ReportView view, Workspace space, Around around);

        static native TemplateInstance live(PlanForm plan, ReportView view);

        static native TemplateInstance compare(
                ReportView view, Listing<ForecastPlan> listing, List<Document<ForecastPlan>> ticked);
    }

    ForecastPage(Forecasts forecasts, ReportPages pages, StressTests tests) {
        this.tests = tests;
        this.forecasts = forecasts;
        this.pages = pages;
    }

    @Override
    protected Shelf.Kind<ForecastPlan> kind() {
        return Kinds.FORECAST;
    }

    @Override
    protected Section section() {
        return Section.FORECAST;
    }

    @Override
    protected String formName() {
        return PlanForm.NAME;
    }

    @Override
    protected List<Difference> differences(Workspace space, @Nullable ForecastPlan before, ForecastPlan after) {
        return PlanDifferences.between(space.year(), before, after);
    }

    @Override
    protected Workspace enter(Permission permission) {
        Workspace space = super.enter(permission);
        if (space.inMonth()) {
            throw Refusal.notFound();
        }
        return space;
    }

    @GET
    public Response start() {
        Workspace space = enter(Permission.READ);
        Forecasts.Ground ground = forecasts.ground(space, space.year());
        if (visitor.parameter("carried.name") != null) {
            PlanForm plan = listing(space).kept().stream()
                    .max(Comparator.comparing(saved -> saved.stamp().at()))
                    .map(saved -> PlanForm.of(saved, ground))
                    .orElseGet(() -> PlanForm.proposed(ground, List.of(), visitor.language()));
            return edit(
                    space,
                    null,
                    plan.carrying(visitor.form(formName()).bind("carried", CarriedLoss.class), visitor.language()));
        }
        if (visitor.parameter("chosen") == null) {
            return edit(
                    space,
                    null,
                    PlanForm.proposed(
                            ground,
                            listing(space).kept().stream().map(Document::name).toList(),
                            visitor.language()));
        }
        Listing<ForecastPlan> listing = listing(space);
        List<Document<ForecastPlan>> ticked = listing.ticked(visitor);
        return pages.show(
                PlanComparison.report(
                        ground.past(), ticked.stream().map(Document::content).toList(), ground.yardsticks()),
                view -> Templates.compare(view, listing, ticked));
    }

    @POST
    public Response create() {
        Workspace space = enter(visitor.toTryOrSave());
        return edit(
                space, null, PlanForm.posted(visitor.form(formName()), forecasts.ground(space, space.year()), null));
    }

    @GET
    @Path(DOCUMENT)
    public Response open(@RestPath long document) {
        Workspace space = enter(Permission.READ);
        return edit(space, document, PlanForm.of(find(space, document), forecasts.ground(space, space.year())));
    }

    @POST
    @Path(DOCUMENT)
    public Response change(@RestPath long document) {
        Workspace space = enter(visitor.toTryOrSave());
        return edit(
                space,
                document,
                PlanForm.posted(
                        visitor.form(formName()),
                        forecasts.ground(space, space.year()),
                        find(space, document).content()));
    }

    /** A budget that is already there is not replaced unseen: its editor opens on the plan's lines instead. */
    @POST
    @Path(DOCUMENT + "/budget")
    public Response makeBudget(@RestPath long document) {
        return makeBudget(enter(Permission.EDIT), document);
    }

    private Response makeBudget(Workspace space, long document) {
        int year = space.year() + 1;
        List<Budget.Item> lines = forecasts.budgetLines(space, year, document, visitor.language());
        Shelf<Budget> shelf = Kinds.BUDGET.of(space.id(), year);
        String editor = space.url() + "/budgets/" + year + "/edit";
        if (documents.only(shelf).isPresent()) {
            return Pages.redirect(editor + "?plan=" + document);
        }
        documents.saveOnly(shelf, new Budget(lines, List.of()), 0, visitor.username());
        return Pages.redirect(editor, "done.budgetFromPlan");
    }

    private Response edit(Workspace space, @Nullable Long document, PlanForm typed) {
        Form form = typed.form();
        Forecasts.Ground ground = forecasts.ground(space, space.year());
        form.editRows();
        if (!form.isBlank("show")) {
            form.set("view", form.value("show"));
        }
        return pages.edit(
                form,
                () -> report(space, typed, ground),
                // A keystroke needs none of the fields again, unless one is at fault.
                view -> view != null && !form.rejected() && visitor.wantsOnly("result")
                        ? Templates.live(typed, view)
                        : Templates.plan(typed, view, space, around(space, document, ground, view)),
                () -> {
                    ForecastPlan plan = typed.plan(true);
                    String url = save(document, plan.name(), plan);
                    return document != null && form.value("save").equals("budget")
                            ? makeBudget(space, document)
                            : Pages.redirect(url, "done.saved");
                });
    }

    private Report report(Workspace space, PlanForm typed, Forecasts.Ground ground) {
        ForecastPlan plan = typed.plan(false);
        if (!typed.showsStress()) {
            return ground.report(plan);
        }
        return tests.from(
                        tests.bestKnownFor(space),
                        start -> StressAnalysis.report(
                                ground.forecast(plan), typed.stress(), RisksOfAPlan.of(start, tests.kept(space))))
                .ofStudy(plan.name(), null);
    }

    private Around around(
            Workspace space, @Nullable Long document, Forecasts.Ground ground, @Nullable ReportView view) {
        // A forecast needs of its base year just what the spread does.
        MissingInputs missing = view == null || view.report().tables().isEmpty()
                ? MissingInputs.of(
                        SpreadAnalysis.report(new SpreadRequest(
                                ground.past().years(), ground.past().monthEnds())),
                        space)
                : null;
        return new Around(
                document == null ? "" : urlOf(space, document),
                listing(space),
                documents.yearsWith(kind(), space.id()).stream()
                        .filter(year -> year != space.year()
                                && space.find(Period.ofYear(year)).isPresent())
                        .toList(),
                missing);
    }
}
