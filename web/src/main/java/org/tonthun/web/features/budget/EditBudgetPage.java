package org.tonthun.web.features.budget;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.tonthun.db.documents.Documents;
import org.tonthun.db.documents.Shelf;
import org.tonthun.db.uploads.UploadKind;
import org.tonthun.domain.budget.Budget;
import org.tonthun.domain.budget.internal.BudgetProposal;
import org.tonthun.domain.budget.internal.YearBefore;
import org.tonthun.domain.check.Checks;
import org.tonthun.domain.check.Finding;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.statement.Side;
import org.tonthun.domain.text.Text;
import org.tonthun.web.features.forecast.Forecasts;
import org.tonthun.web.features.upload.Intake;
import org.tonthun.web.machinery.access.Access;
import org.tonthun.web.machinery.access.Page;
import org.tonthun.web.machinery.access.Permission;
import org.tonthun.web.machinery.access.Visitor;
import org.tonthun.web.machinery.access.Workspace;
import org.tonthun.web.machinery.form.Choice;
import org.tonthun.web.machinery.form.Form;
import org.tonthun.web.machinery.page.Pages;
import org.tonthun.web.machinery.report.ReportPages;
import org.tonthun.web.machinery.report.ReportView;

/** Types or edits a fiscal year's budget. */
@Page
@Path("/organisations/{id}/budgets/{year}/edit")
public class EditBudgetPage {

    private final Visitor visitor;
    private final Access access;
    private final Documents documents;
    private final Budgets budgets;
    private final Forecasts forecasts;
    private final Intake intake;
    private final ReportPages pages;

    /** The year before, for each row of the form. What is not known is empty. */
    public record Beside(Text budgetHeading, Text actualHeading, List<BesideRow> rows, List<String> groups) {}

    public record BesideRow(String path, Text budget, Text actual) {}

    @CheckedTemplate(basePath = "budget")
    static class Templates {
        static native TemplateInstance edit(
                Form form,
                @Nullable ReportView view,
                Beside beside,
                int year,
                List<Choice> sides,
                List<Finding> findings,
                boolean hasLastYear,
                String cancel);
    }

    EditBudgetPage(
            Visitor visitor,
            Access access,
            Documents documents,
            Budgets budgets,
            Forecasts forecasts,
            Intake intake,
            ReportPages pages) {
        this.pages = pages;
        this.intake = intake;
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
            return show(space, shelf, form, List.of());
        }
        // A forecast has no capital items, so those that were budgeted stay.
        Stream<Budget.Item> capital = documents.only(shelf).stream()
                .flatMap(kept -> kept.content().lines().stream())
                .filter(Budget.Item::capital);
        form.clearRows("lines");
        Stream.concat(forecasts.budgetLines(space, shelf.year(), plan, visitor.language()).stream(), capital)
                .forEach(line -> form.set(form.addRow("lines"), line));
        return show(space, shelf, form, List.of(Finding.warning("FROM_PLAN", Text.of("plan.replacesBudget"))));
    }

    @POST
    public Response change(@RestPath long id, @RestPath int year) {
        Workspace space = access.enter(id, Permission.EDIT);
        Shelf<Budget> shelf = Budgets.shelf(id, year);
        Form form = visitor.form(Budgets.FORM);
        if (!form.isBlank("import") || !form.isBlank("start")) {
            // The editor links to the upload page. A program may still post a file here.
            return Pages.submit(
                    form,
                    () -> form.isBlank("import")
                            ? show(space, shelf, filled(space, shelf, form), List.of())
                            : Pages.redirect(intake.admit(form, UploadKind.BUDGET, shelf.year())
                                    .start()
                                    .apply(space)),
                    () -> editor(space, shelf, form, List.of()));
        }
        if (!visitor.saves()) {
            form.editRows();
            return show(space, shelf, form, List.of());
        }
        return Pages.submit(
                form,
                () -> Pages.redirect(
                        budgets.save(space, shelf, linesOf(form), visitor.seenVersion(), visitor.username()),
                        "done.saved"),
                () -> editor(space, shelf, form, List.of()));
    }

    private static List<Budget.Item> linesOf(Form form) {
        return form.bindWithout(
                        form.rows("lines").stream()
                                .filter(row -> form.isBlank(row + ".name") && form.isBlank(row + ".budget"))
                                .toList(),
                        Budget.class)
                .lines();
    }

    /** With the totals of what has been typed so far. */
    private Response show(Workspace space, Shelf<Budget> shelf, Form form, List<Finding> findings) {
        YearBefore last = budgets.yearBefore(space, shelf.year());
        return pages.calculate(
                form,
                () -> new BudgetProposal(linesOf(form), last).report(),
                view -> editor(space, shelf, form, findings, view, last));
    }

    /** Replaces the form's lines with last year's budget or the accounts. Nothing is saved by it. */
    private Form filled(Workspace space, Shelf<Budget> shelf, Form form) {
        List<Budget.Item> lines = (form.value("start").equals("lastYear")
                        ? budgets.lastYears(shelf).map(kept -> kept.content().lines())
                        : budgets.statements(space, shelf.year()).stream()
                                .findFirst()
                                .map(Budget::linesLike))
                .orElse(List.of());
        new Checks()
                .that(!lines.isEmpty(), "", Text.of("budget.nothingToStartFrom"))
                .atMost("", lines, Budget.MOST_LINES)
                .done();
        form.clearRows("lines");
        lines.forEach(line -> {
            String row = form.addRow("lines");
            form.set(row, line).set(row + ".spent", "").set(row + ".reason", "");
        });
        return form;
    }

    private TemplateInstance editor(Workspace space, Shelf<Budget> shelf, Form form, List<Finding> findings) {
        return editor(space, shelf, form, findings, null, budgets.yearBefore(space, shelf.year()));
    }

    private static Beside beside(Form form, YearBefore last) {
        Map<String, Figure> budgeted = last.budgeted();
        Map<String, Figure> actuals = last.actuals();
        return new Beside(
                last.budgetHeading(),
                last.actualHeading(),
                form.rows("lines").stream()
                        .map(row -> {
                            String key = YearBefore.keyOf(
                                    form.value(row + ".side").equals(Side.INCOME.name()) ? Side.INCOME : Side.EXPENSE,
                                    form.value(row + ".name"));
                            return new BesideRow(row, textOf(budgeted.get(key)), textOf(actuals.get(key)));
                        })
                        .toList(),
                form.rows("lines").stream()
                        .map(row -> form.value(row + ".group"))
                        .filter(group -> !group.isBlank())
                        .distinct()
                        .toList());
    }

    private static Text textOf(@Nullable Figure amount) {
        return amount == null ? Text.literal("") : amount.text();
    }

    private TemplateInstance editor(
            Workspace space,
            Shelf<Budget> shelf,
            Form form,
            List<Finding> findings,
            @Nullable ReportView view,
            YearBefore last) {
        return Templates.edit(
                form,
                view,
                beside(form, last),
                shelf.year(),
                Choice.of(Side.INCOME, Side.EXPENSE),
                findings,
                last.budget() != null,
                Budgets.reportUrl(space, shelf));
    }
}
