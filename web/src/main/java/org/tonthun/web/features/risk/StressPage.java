package org.tonthun.web.features.risk;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;
import org.tonthun.db.documents.Kinds;
import org.tonthun.db.documents.Shelf;
import org.tonthun.db.years.YearStatus;
import org.tonthun.domain.check.InvalidInput;
import org.tonthun.domain.report.Report;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.stress.internal.Events;
import org.tonthun.domain.stress.internal.Expected;
import org.tonthun.domain.stress.internal.StandingEvent;
import org.tonthun.domain.stress.internal.StartingPoint;
import org.tonthun.domain.stress.internal.StressReport;
import org.tonthun.domain.stress.internal.StressTest;
import org.tonthun.domain.text.Text;
import org.tonthun.web.machinery.access.Page;
import org.tonthun.web.machinery.access.Permission;
import org.tonthun.web.machinery.access.Workspace;
import org.tonthun.web.machinery.form.Choice;
import org.tonthun.web.machinery.form.Form;
import org.tonthun.web.machinery.page.DocumentRoutes;
import org.tonthun.web.machinery.page.Listing;
import org.tonthun.web.machinery.page.Pages;
import org.tonthun.web.machinery.page.Section;
import org.tonthun.web.machinery.report.MissingInputs;
import org.tonthun.web.machinery.report.OpenBooks;
import org.tonthun.web.machinery.report.ReportPages;
import org.tonthun.web.machinery.report.ReportView;

/** Can we take it? The standing tests, and an editor for one's own. Anyone may try a test; saving needs a writer. */
@Page
@Path("/organisations/{id}/years/{year}/stress")
public class StressPage extends DocumentRoutes<StressTest> {
    private static final String FORM = "test";
    private static final String FAILURES = "events.failures";
    private static final String LOSSES = "events.losses";

    private final StressTests tests;
    private final Risks risks;
    private final OpenBooks books;
    private final ReportPages pages;

    /** What the editor offers in one period. */
    public record Offer(
            List<Choice> counterparties,
            List<Choice> lines,
            boolean knowsLoans,
            Text proposed,
            Map<StandingEvent, Events> starts) {
        static Offer of(StartingPoint start) {
            return new Offer(
                    start.counterparties().stream()
                            .map(each -> new Choice(each.name(), Text.literal(each.name())))
                            .toList(),
                    Stream.concat(
                                    start.lines().stream().map(name -> new Choice(name, Text.literal(name))),
                                    Stream.of(Category.COOP_DEPOSIT, Category.SECURITIES, Category.COOP_LOAN)
                                            .filter(start.books().year()::has)
                                            .map(category -> new Choice(
                                                    category.name(), Text.of("test.allOf", Text.of(category)))))
                            .toList(),
                    start.loans() != null,
                    Text.of(
                            "test.proposed",
                            start.room().profit().text(),
                            start.plannedRate().text(),
                            start.room().base().text(),
                            start.otherPayout().text()),
                    Stream.of(StandingEvent.values())
                            .collect(Collectors.toMap(event -> event, event -> event.on(start))));
        }

        public List<Choice> startChoices() {
            return Stream.of(StandingEvent.values())
                    .map(event -> new Choice(event.name(), Text.of("test.start." + event)))
                    .toList();
        }
    }

    /** What stands around the editor. The address is that of the saved test, or empty. */
    public record Around(
            String url,
            Listing<StressTest> listing,
            Offer offer,
            @Nullable MissingInputs missing) {}

    @CheckedTemplate(basePath = "risk")
    static class Templates {
        static native TemplateInstance stress(@Nullable ReportView view, Workspace space, Form form, Around around);

        static native TemplateInstance stressLive(ReportView view);
    }

    StressPage(StressTests tests, Risks risks, OpenBooks books, ReportPages pages) {
        this.tests = tests;
        this.risks = risks;
        this.books = books;
        this.pages = pages;
    }

    @Override
    protected Shelf.Kind<StressTest> kind() {
        return Kinds.STRESS_TEST;
    }

    @Override
    protected Section section() {
        return Section.STRESS;
    }

    @Override
    protected String formName() {
        return FORM;
    }

    @Override
    protected Shelf<StressTest> shelf(Workspace space) {
        return kind().of(space.id());
    }

    @Override
    protected Workspace enter(Permission permission) {
        return super.enter(permission).today();
    }

    @GET
    public Response start() {
        Workspace space = enter(Permission.READ);
        String failing = visitor.parameter("fails");
        Events events = failing == null || failing.isBlank()
                ? eventsOf(space, StandingEvent.COUNTERPARTY)
                : Events.failing(failing);
        return edit(space, null, Form.empty(FORM).set("events", events));
    }

    @POST
    public Response create() {
        return edit(enter(visitor.toTryOrSave()), null, visitor.form(FORM));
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
        return edit(space, find(space, document).id(), visitor.form(FORM));
    }

    private Response edit(Workspace space, @Nullable Long document, Form form) {
        if (!form.isBlank("start")) {
            form.set("events", eventsOf(space, form.choice("start", StandingEvent.NOTHING)));
        }
        form.editRows();
        ReportPages.WithForm page = view -> view != null && !form.rejected() && visitor.wantsOnly("result")
                ? Templates.stressLive(view)
                : Templates.stress(view, space, form, around(space, document, view));
        if (form.checked("carry")) {
            return Pages.submit(form, () -> carry(space, typed(form, false)), () -> page.page(null));
        }
        return pages.edit(
                form,
                () -> {
                    StressTest test = typed(form, false);
                    return visitor.isPost()
                            ? report(space, document != null, test)
                            : books.report(
                                    space,
                                    "stress " + visitor.language() + document + test,
                                    () -> report(space, document != null, test));
                },
                page,
                () -> {
                    StressTest test = typed(form, true);
                    return Pages.redirect(save(document, test.name(), test), "done.saved");
                });
    }

    /** An answer need not wait for a name. */
    private StressTest typed(Form form, boolean named) {
        Typed typed = form.bindFilled(Typed.class, FAILURES, LOSSES);
        return new StressTest(
                named || !form.isBlank("name")
                        ? form.bind("name", String.class)
                        : visitor.language().say(Text.of("test.unnamed")),
                Objects.requireNonNullElse(typed.events, Events.NONE),
                typed.expected);
    }

    private record Typed(@Nullable Events events, @Nullable Expected expected) {}

    /** A keystroke needs only the test in hand. */
    private Report report(Workspace space, boolean saved, StressTest test) {
        Report report = saved
                ? tests.from(
                                space,
                                now -> tests.fromBefore(
                                        space,
                                        before -> StressReport.of(
                                                test.on(now),
                                                before.map(test::on).orElse(null))))
                        .ofStudy(test.name(), null)
                : visitor.wantsOnly("result")
                        ? tests.from(space, now -> StressReport.of(test.on(now), null))
                        : tests.standing(space, test);
        return report.precededBy(risks.dateAssumed(space));
    }

    private Response carry(Workspace space, StressTest test) {
        YearStatus base = space.upTo(space.status())
                .filter(period -> period.months() == null)
                .findFirst()
                .orElseThrow(() -> InvalidInput.of("", Text.of("problem.planNeedsAYear")));
        return Pages.redirect(Section.FORECAST.url(access.lookAt(space, base.key()))
                + CarriedLoss.of(
                                test.name(),
                                space.inMonth() ? space.year() : space.year() + 1,
                                tests.from(space, test::on))
                        .query());
    }

    private Offer offer(Workspace space) {
        return books.kept(space, "", Offer.class, () -> tests.from(space, Offer::of));
    }

    private Events eventsOf(Workspace space, StandingEvent event) {
        return offer(space).starts.getOrDefault(event, Events.NONE);
    }

    private Around around(Workspace space, @Nullable Long document, @Nullable ReportView view) {
        return new Around(
                document == null ? "" : urlOf(space, document),
                listing(space),
                offer(space),
                view == null ? null : MissingInputs.of(view.report(), space));
    }
}
