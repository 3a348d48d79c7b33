package org.tonthun.web.features.budget;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.jboss.resteasy.reactive.RestPath;
import org.tonthun.db.documents.Document;
import org.tonthun.db.documents.Documents;
import org.tonthun.db.documents.Shelf;
import org.tonthun.domain.budget.Budget;
import org.tonthun.domain.budget.Matching;
import org.tonthun.domain.statement.Line;
import org.tonthun.domain.statement.Side;
import org.tonthun.domain.text.Text;
import org.tonthun.web.machinery.access.Access;
import org.tonthun.web.machinery.access.Page;
import org.tonthun.web.machinery.access.Permission;
import org.tonthun.web.machinery.access.Refusal;
import org.tonthun.web.machinery.access.Visitor;
import org.tonthun.web.machinery.access.Workspace;
import org.tonthun.web.machinery.form.Choice;
import org.tonthun.web.machinery.form.Form;
import org.tonthun.web.machinery.page.Pages;

/** Matches the accounts of the income statement to the lines of a fiscal year's budget. */
@Page
@Path("/organisations/{id}/budgets/{year}/matches/edit")
public class MatchBudgetPage {

    private final Visitor visitor;
    private final Access access;
    private final Documents documents;
    private final Budgets budgets;

    record TypedMatches(List<Budget.Match> matches) {}

    @CheckedTemplate(basePath = "budget")
    static class Templates {
        static native TemplateInstance matches(
                Form form, int year, List<Choice> income, List<Choice> expense, String cancel);
    }

    MatchBudgetPage(Visitor visitor, Access access, Documents documents, Budgets budgets) {
        this.visitor = visitor;
        this.access = access;
        this.documents = documents;
        this.budgets = budgets;
    }

    @GET
    public Response matches(@RestPath long id, @RestPath int year) {
        Workspace space = access.enter(id, Permission.EDIT);
        Shelf<Budget> shelf = Budgets.shelf(id, year);
        Document<Budget> kept = documents.only(shelf).orElseThrow(Refusal::notFound);
        Matching matching = new Matching(kept.content());
        // A longer list is worked through a page at a time, so those still to be settled come first.
        List<Line> accounts = Matching.accountsOf(budgets.statements(space, shelf.year())).stream()
                .sorted(Comparator.comparing(matching::isSettled))
                .limit(Budget.MOST_LINES)
                .toList();
        Form form = Form.of(Budgets.FORM, new TypedMatches(matching.proposedFor(accounts)))
                .set("version", kept.stamp().version());
        return Pages.show(matcher(space, shelf, kept.content(), form));
    }

    @POST
    public Response match(@RestPath long id, @RestPath int year) {
        Workspace space = access.enter(id, Permission.EDIT);
        Shelf<Budget> shelf = Budgets.shelf(id, year);
        Budget budget = documents.only(shelf).orElseThrow(Refusal::notFound).content();
        Form form = visitor.form(Budgets.FORM);
        return Pages.edit(
                form,
                () -> {
                    documents.saveOnly(
                            shelf,
                            new Matching(budget)
                                    .with(form.bind(TypedMatches.class).matches()),
                            visitor.seenVersion(),
                            visitor.username());
                    return Pages.redirect(Budgets.reportUrl(space, shelf), "done.saved");
                },
                () -> matcher(space, shelf, budget, form));
    }

    private static TemplateInstance matcher(Workspace space, Shelf<Budget> shelf, Budget budget, Form form) {
        Function<Side, List<Choice>> lines = side -> budget.lines().stream()
                .filter(line -> line.side() == side && !line.capital())
                .map(line -> new Choice(line.name(), Text.literal(line.name())))
                .toList();
        return Templates.matches(
                form,
                shelf.year(),
                lines.apply(Side.INCOME),
                lines.apply(Side.EXPENSE),
                Budgets.reportUrl(space, shelf));
    }
}
