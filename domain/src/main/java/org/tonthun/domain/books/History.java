package org.tonthun.domain.books;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tonthun.domain.check.Checks;
import org.tonthun.domain.statement.FiscalYear;
import org.tonthun.domain.text.Text;

/** An organisation's years, ascending. An analysis is for the last; the others give it opening balances and trends. */
public final class History {
    private static final int MOST_YEARS = 100;

    private final List<Books> years;

    private History(List<Books> years) {
        this.years = years;
    }

    /** Refuses, under the field {@code years}, a list that is empty or does not ascend. */
    public static History of(List<FiscalYear> years) {
        Checks checks = new Checks()
                .that(!years.isEmpty(), "years", Text.of("problem.noYears"))
                .atMost("years", years, MOST_YEARS);
        for (int index = 1; index < years.size(); index++) {
            checks.that(
                    years.get(index).year() > years.get(index - 1).year(),
                    "years[" + index + "].year",
                    Text.of("problem.yearsAscend"));
        }
        checks.done();
        return new History(years.stream().map(Books::of).toList());
    }

    public Books last() {
        return years.get(years.size() - 1);
    }

    /** The year just before the last; one further back gives no opening balance. */
    public Optional<Books> previous() {
        int wanted = last().year().year() - 1;
        return years.stream().filter(books -> books.year().year() == wanted).findFirst();
    }

    public List<Books> all() {
        return years;
    }

    /** The history as it stood at the end of each of its last few years. */
    public List<History> lastYears(int count) {
        return IntStream.range(Math.max(0, years.size() - count), years.size())
                .mapToObj(last -> new History(years.subList(0, last + 1)))
                .toList();
    }
}
