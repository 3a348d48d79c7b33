package org.tonthun.web.features.budget;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.tonthun.db.documents.Document;
import org.tonthun.db.documents.Documents;
import org.tonthun.db.documents.Kinds;
import org.tonthun.db.documents.Shelf;
import org.tonthun.db.years.StoredYear;
import org.tonthun.db.years.Years;
import org.tonthun.domain.books.Books;
import org.tonthun.domain.budget.Budget;
import org.tonthun.domain.budget.Matching;
import org.tonthun.domain.budget.internal.YearBefore;
import org.tonthun.domain.statement.Era;
import org.tonthun.domain.statement.FiscalYear;
import org.tonthun.web.machinery.access.Refusal;
import org.tonthun.web.machinery.access.Workspace;

/** What a budget's editors and its files share: where it is kept, the accounts that it is for, and where it is reported. */
@ApplicationScoped
public class Budgets {

    static final String FORM = "budgetForm";

    private final Years years;
    private final Documents documents;

    Budgets(Years years, Documents documents) {
        this.years = years;
        this.documents = documents;
    }

    /** Matches outlast a change to the lines, and pass from one year to the next. Gives the address to go on to. */
    String save(Workspace space, Shelf<Budget> shelf, List<Budget.Item> lines, int seenVersion, String by) {
        Budget budget = new Budget(
                lines,
                documents
                        .only(shelf)
                        .or(() -> lastYears(shelf))
                        .map(kept -> kept.content().matches())
                        .orElse(List.of()));
        documents.saveOnly(shelf, budget, seenVersion, by);
        return Matching.accountsOf(statements(space, shelf.year())).stream().allMatch(new Matching(budget)::isSettled)
                ? reportUrl(space, shelf)
                : space.url() + "/budgets/" + shelf.year() + "/matches/edit";
    }

    /** What the budget of this year is set beside. */
    public YearBefore yearBefore(Workspace space, int year) {
        Books books = Stream.concat(space.years().stream(), space.monthEnds().stream())
                .filter(status -> status.year() == year - 1)
                .flatMap(status -> years.find(space.id(), status.key()).stream()
                        .map(stored -> status.months() == null
                                ? Books.of(stored.content())
                                : Books.ofMonthEnd(stored.content(), null)))
                .filter(Books::hasWholeIncomeStatement)
                .findFirst()
                .orElse(null);
        return new YearBefore(
                year - 1,
                lastYears(shelf(space.id(), year)).map(Document::content).orElse(null),
                books);
    }

    Optional<Document<Budget>> lastYears(Shelf<Budget> shelf) {
        return documents.only(Kinds.BUDGET.of(shelf.organisation(), shelf.year() - 1));
    }

    /**
     * The year's own statements and its latest month-end with accounts, which may name them differently. Before the year has
     * begun, last year's.
     */
    List<FiscalYear> statements(Workspace space, int year) {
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

    /** With the budget as it is now, even where the period was approved with another. */
    static String reportUrl(Workspace space, Shelf<Budget> shelf) {
        return space.latest(status -> status.year() == shelf.year())
                .map(status -> space.urlOf(status.key()) + "/budget" + (status.approved() ? "?asOf=today" : ""))
                .orElse(space.url() + "/budgets/" + shelf.year());
    }

    static Shelf<Budget> shelf(long organisation, int year) {
        if (!Era.isPlausible(year)) {
            throw Refusal.notFound();
        }
        return Kinds.BUDGET.of(organisation, Era.buddhist(year));
    }
}
