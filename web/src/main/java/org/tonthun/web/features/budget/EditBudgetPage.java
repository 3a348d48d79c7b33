package org.tonthun.web.features.budget;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.tonthun.db.documents.Document;
import org.tonthun.db.documents.Documents;
import org.tonthun.db.documents.Kinds;
import org.tonthun.db.documents.Shelf;
import org.tonthun.domain.budget.Budget;
import org.tonthun.domain.budget.BudgetSheet;
import org.tonthun.domain.budget.Matching;
import org.tonthun.domain.check.Checks;
import org.tonthun.domain.check.Finding;
import org.tonthun.domain.statement.Side;
import org.tonthun.domain.text.Text;
import org.tonthun.web.features.forecast.Forecasts;
import org.tonthun.web.machinery.access.Access;
import org.tonthun.web.machinery.access.Page;
import org.tonthun.web.machinery.access.Permission;
import org.tonthun.web.machinery.access.Visitor;
import org.tonthun.web.machinery.access.Workspace;
import org.tonthun.web.machinery.form.Choice;
import org.tonthun.web.machinery.form.Form;
import org.tonthun.web.machinery.page.Pages;
import org.tonthun.web.machinery.page.Sheets;

/** Uploads or types a fiscal year's budget. */
@Page
@Path("/organisations/{id}/budgets/{year}/edit")
public class EditBudgetPage {

    private final Visitor visitor;
    private final Access access;
    private final Documents documents;
    private final Budgets budgets;
    private final Forecasts forecasts;

    @CheckedTemplate(basePath = "budget")
    static class Templates {
        static native TemplateInstance edit(
                Form form, int year, List<Choice> sides, List<Finding> findings, boolean hasLastYear, String cancel);
    }

    EditBudgetPage(Visitor visitor, Access access, Documents documents, Budgets budgets, Forecasts forecasts) {
        this.forecasts = forecasts;
        this.visitor = visitor;
        this.access = access;
        this.documents = documents;
        this.budgets = budgets;
    }

    @GET
    public Response edit(@RestPath long id, @RestPath int year, @RestQuery @Nullable Long plan) {
        Workspace space = access.enter(id, Permission.EDIT);
        Shelf<Budget> shelf = Budgets.shelf(id, year);
        Form form = Pages.formOf(Budgets.FORM, documents.only(shelf));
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
    public Response change(@RestPath long id, @RestPath int year) {
        Workspace space = access.enter(id, Permission.EDIT);
        Shelf<Budget> shelf = Budgets.shelf(id, year);
        Form form = visitor.form(Budgets.FORM);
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
                    boolean settled = Matching.accountsOf(budgets.statements(space, shelf.year())).stream()
                            .allMatch(new Matching(budget)::isSettled);
                    return Pages.redirect(
                            settled
                                    ? Budgets.reportUrl(space, shelf)
                                    : space.url() + "/budgets/" + shelf.year() + "/matches/edit",
                            "done.saved");
                },
                () -> editor(space, shelf, form, List.of()));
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
                                : budgets.statements(space, shelf.year()).stream()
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
                Budgets.reportUrl(space, shelf));
    }
}
