package org.tonthun.web.features.budget;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.tonthun.db.documents.Document;
import org.tonthun.db.documents.Documents;
import org.tonthun.db.documents.Kinds;
import org.tonthun.db.documents.Shelf;
import org.tonthun.db.years.StoredYear;
import org.tonthun.db.years.Years;
import org.tonthun.domain.budget.Budget;
import org.tonthun.domain.budget.BudgetSheet;
import org.tonthun.domain.budget.Matching;
import org.tonthun.domain.check.Checks;
import org.tonthun.domain.check.Finding;
import org.tonthun.domain.statement.Era;
import org.tonthun.domain.statement.FiscalYear;
import org.tonthun.domain.statement.Line;
import org.tonthun.domain.statement.Side;
import org.tonthun.domain.text.Text;
import org.tonthun.web.features.forecast.Forecasts;
import org.tonthun.web.machinery.access.Access;
import org.tonthun.web.machinery.access.Page;
import org.tonthun.web.machinery.access.Permission;
import org.tonthun.web.machinery.access.Refusal;
import org.tonthun.web.machinery.access.Visitor;
import org.tonthun.web.machinery.access.Workspace;
import org.tonthun.web.machinery.form.Choice;
import org.tonthun.web.machinery.form.Form;
import org.tonthun.web.machinery.page.Pages;
import org.tonthun.web.machinery.page.Section;
import org.tonthun.web.machinery.page.Sheets;

/** Uploads or types a fiscal year's budget, and matches it to the accounts. */
@Page
@Path("/organisations/{id}/budgets/{year}")
public class EditBudgetPage {

    private static final String FORM = "budgetForm";

    private final Visitor visitor;
    private final Access access;
    private final Documents documents;
    private final Years years;
    private final Forecasts forecasts;

    record TypedMatches(List<Budget.Match> matches) {}

    @CheckedTemplate(basePath = "budget")
    static class Templates {
        static native TemplateInstance edit(
                Form form, int year, List<Choice> sides, List<Finding> findings, boolean hasLastYear, String cancel);

        static native TemplateInstance matches(
                Form form, int year, List<Choice> income, List<Choice> expense, String cancel);
    }

    EditBudgetPage(Visitor visitor, Access access, Documents documents, Years years, Forecasts forecasts) {
        this.forecasts = forecasts;
        this.visitor = visitor;
        this.access = access;
        this.documents = documents;
        this.years = years;
    }

    @GET
    @Path("edit")
    public Response edit(@RestPath long id, @RestPath int year, @RestQuery @Nullable Long plan) {
        Workspace space = access.enter(id, Permission.EDIT);
        Shelf<Budget> shelf = shelf(id, year);
        Form form = Pages.formOf(FORM, documents.only(shelf));
        if (plan == null) {
            return Pages.show(editor(space, shelf, form, List.of()));
        }
        // A forecast has no capital items, so those that were budgeted stay.
        Stream<Budget.Item> capital = documents.only(shelf).stream()
                .flatMap(kept -> kept.content().lines().stream())
                .filter(Budget.Item::capital);
        form.clearRows("lines");
        Stream.concat(forecasts.budgetLines(space, shelf.year(), plan, visitor.language()).stream(), capital)
                .forEach(line -> form.set(form.addRow("lines"), line));
        return Pages.show(
                editor(space, shelf, form, List.of(Finding.warning("FROM_PLAN", Text.of("plan.replacesBudget")))));
    }

    @POST
    @Path("edit")
    public Response change(@RestPath long id, @RestPath int year) {
        Workspace space = access.enter(id, Permission.EDIT);
        Shelf<Budget> shelf = shelf(id, year);
        Form form = visitor.form(FORM);
        if (!form.isBlank("import") || !form.isBlank("start")) {
            return Pages.submit(
                    form,
                    () -> Pages.show(editor(space, shelf, form, fill(space, shelf, form))),
                    () -> editor(space, shelf, form, List.of()));
        }
        return Pages.edit(
                form,
                () -> {
                    List<String> unused = form.rows("lines").stream()
                            .filter(row -> form.isBlank(row + ".name") && form.isBlank(row + ".budget"))
                            .toList();
                    // Matches outlast a change to the lines, and pass from one year to the next.
                    Budget budget = new Budget(
                            form.bindWithout(unused, Budget.class).lines(),
                            documents
                                    .only(shelf)
                                    .or(() -> lastYears(shelf))
                                    .map(kept -> kept.content().matches())
                                    .orElse(List.of()));
                    documents.saveOnly(shelf, budget, visitor.seenVersion(), visitor.username());
                    boolean settled = Matching.accountsOf(statements(space, shelf.year())).stream()
                            .allMatch(new Matching(budget)::isSettled);
                    return Pages.redirect(
                            settled
                                    ? reportUrl(space, shelf)
                                    : space.url() + "/budgets/" + shelf.year() + "/matches/edit",
                            "done.saved");
                },
                () -> editor(space, shelf, form, List.of()));
    }

    @GET
    @Path("matches/edit")
    public Response matches(@RestPath long id, @RestPath int year) {
        Workspace space = access.enter(id, Permission.EDIT);
        Shelf<Budget> shelf = shelf(id, year);
        Document<Budget> kept = documents.only(shelf).orElseThrow(Refusal::notFound);
        Matching matching = new Matching(kept.content());
        // A longer list is worked through a page at a time, so those still to be settled come first.
        List<Line> accounts = Matching.accountsOf(statements(space, shelf.year())).stream()
                .sorted(Comparator.comparing(matching::isSettled))
                .limit(Budget.MOST_LINES)
                .toList();
        Form form = Form.of(FORM, new TypedMatches(matching.proposedFor(accounts)))
                .set("version", kept.stamp().version());
        return Pages.show(matcher(space, shelf, kept.content(), form));
    }

    @POST
    @Path("matches/edit")
    public Response match(@RestPath long id, @RestPath int year) {
        Workspace space = access.enter(id, Permission.EDIT);
        Shelf<Budget> shelf = shelf(id, year);
        Budget budget = documents.only(shelf).orElseThrow(Refusal::notFound).content();
        Form form = visitor.form(FORM);
        return Pages.edit(
                form,
                () -> {
                    documents.saveOnly(
                            shelf,
                            new Matching(budget)
                                    .with(form.bind(TypedMatches.class).matches()),
                            visitor.seenVersion(),
                            visitor.username());
                    return Pages.redirect(reportUrl(space, shelf), "done.saved");
                },
                () -> matcher(space, shelf, budget, form));
    }

    /** Replaces the form's lines from a file, last year's budget or the accounts. Nothing is saved by it. */
    private List<Finding> fill(Workspace space, Shelf<Budget> shelf, Form form) {
        BudgetSheet source = !form.isBlank("import")
                ? BudgetSheet.read(Sheets.from(visitor, form, "file", "pasted").first(), shelf.year())
                : new BudgetSheet(
                        form.value("start").equals("lastYear")
                                ? lastYears(shelf)
                                        .map(kept -> kept.content().lines())
                                        .orElse(List.of())
                                : statements(space, shelf.year()).stream()
                                        .findFirst()
                                        .map(Budget::linesLike)
                                        .orElse(List.of()),
                        List.of());
        new Checks()
                .that(!source.lines().isEmpty(), "", Text.of("budget.nothingToStartFrom"))
                .atMost("", source.lines(), Budget.MOST_LINES)
                .done();
        form.clearRows("lines");
        source.lines().forEach(line -> {
            String row = form.addRow("lines");
            form.set(row, line).set(row + ".spent", "");
        });
        form.set("pasted", "");
        return source.findings();
    }

    /**
     * The year's own statements and its latest month-end with accounts, which may name them differently. Before the year has
     * begun, last year's.
     */
    private List<FiscalYear> statements(Workspace space, int year) {
        IntFunction<List<FiscalYear>> of = wanted -> Stream.of(space.monthEnds(), space.years())
                .flatMap(statuses -> statuses.stream()
                        .filter(status -> status.year() == wanted)
                        .flatMap(status -> years.find(space.id(), status.key()).stream())
                        .map(StoredYear::content)
                        .filter(content ->
                                !Matching.accountsOf(List.of(content)).isEmpty())
                        .limit(1))
                .toList();
        List<FiscalYear> own = of.apply(year);
        return own.isEmpty() ? of.apply(year - 1) : own;
    }

    private Optional<Document<Budget>> lastYears(Shelf<Budget> shelf) {
        return documents.only(Kinds.BUDGET.of(shelf.organisation(), shelf.year() - 1));
    }

    private TemplateInstance editor(Workspace space, Shelf<Budget> shelf, Form form, List<Finding> findings) {
        return Templates.edit(
                form,
                shelf.year(),
                Choice.of(Side.INCOME, Side.EXPENSE),
                findings,
                lastYears(shelf).isPresent(),
                reportUrl(space, shelf));
    }

    private static TemplateInstance matcher(Workspace space, Shelf<Budget> shelf, Budget budget, Form form) {
        Function<Side, List<Choice>> lines = side -> budget.lines().stream()
                .filter(line -> line.side() == side && !line.capital())
                .map(line -> new Choice(line.name(), Text.literal(line.name())))
                .toList();
        return Templates.matches(
                form, shelf.year(), lines.apply(Side.INCOME), lines.apply(Side.EXPENSE), reportUrl(space, shelf));
    }

    private static String reportUrl(Workspace space, Shelf<Budget> shelf) {
        return space.latest(status -> status.year() == shelf.year())
                .map(status -> space.urlOf(status.key()) + "/budget")
                .orElse(Section.ALL_YEARS.url(space));
    }

    private static Shelf<Budget> shelf(long organisation, int year) {
        if (!Era.isPlausible(year)) {
            throw Refusal.notFound();
        }
        return Kinds.BUDGET.of(organisation, Era.buddhist(year));
    }
}
