package org.tonthun.domain.facts;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.books.Books;
import org.tonthun.domain.books.History;
import org.tonthun.domain.books.Troubles;
import org.tonthun.domain.books.internal.ToMembers;
import org.tonthun.domain.reading.Grid;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.statement.Fact;
import org.tonthun.domain.statement.FiscalYear;
import org.tonthun.domain.text.Text;

/** The facts that the analyses want of each year: those that are known, and proposals for the rest. */
public final class FactSheet {

    /** In the order of asking. */
    public static final List<Fact> ASKED = List.of(
            Fact.DIVIDEND_RATE,
            Fact.REFUND_RATE,
            Fact.REFUND_PAID,
            Fact.BOND_YIELD,
            Fact.NON_PERFORMING_LOANS,
            Fact.WELFARE_ALLOCATION,
            Fact.MEMBERS,
            Fact.LOSS_BROUGHT_FORWARD);

    /** Last year's bad loans or members would only be wrong. */
    private static final List<Fact> OFTEN_UNCHANGED = List.of(Fact.DIVIDEND_RATE, Fact.REFUND_RATE, Fact.BOND_YIELD);

    private final History history;
    private final List<AllocationTable> tables;

    /** The sheets are those of the files that the years came from. */
    public FactSheet(History history, List<Grid> sheets) {
        this.history = history;
        this.tables = sheets.stream()
                .flatMap(sheet -> AllocationTable.in(sheet).stream())
                .toList();
    }

    public static @Nullable BigDecimal known(Books books, Fact fact) {
        return fact == Fact.DIVIDEND_RATE
                ? books.dividendRate().value()
                : books.year().facts().get(fact);
    }

    /** The refund's rate and amount stand for each other, and only a year with losses in its equity is asked about them. */
    public static boolean lacks(Books books, Fact fact) {
        return switch (fact) {
            case REFUND_RATE, REFUND_PAID ->
                known(books, Fact.REFUND_RATE) == null && known(books, Fact.REFUND_PAID) == null;
            case LOSS_BROUGHT_FORWARD -> Troubles.possibleDeficit(books.year()).isPresent();
            default -> known(books, fact) == null;
        };
    }

    /** For the facts that it lacks, the better source first: the file's table, the year's last month-end, the year before. */
    public Map<Fact, ProposedFact> proposals(Books books) {
        FiscalYear year = books.year();
        Optional<Books> before = history.openingOf(books);
        BigDecimal meanShares = requireNonNull(ToMembers.dividendBase(books).value());
        List<ProposedFact> all = new ArrayList<>();
        tables.forEach(table -> all.addAll(table.about(year, meanShares)));
        history.monthEnd(year.year(), year.length())
                .ifPresent(month -> all.addAll(from(month, List.of(Fact.NON_PERFORMING_LOANS, Fact.MEMBERS))));
        // A year of loss pays nothing, whatever the last one paid.
        boolean pays = year.total(Category.NET_PROFIT).signum() > 0;
        before.ifPresent(last -> all.addAll(from(last, pays ? OFTEN_UNCHANGED : List.of(Fact.BOND_YIELD))));
        Map<Fact, ProposedFact> proposals = new EnumMap<>(Fact.class);
        all.stream()
                .filter(proposal -> lacks(books, proposal.fact()))
                .forEach(proposal -> proposals.putIfAbsent(proposal.fact(), proposal));
        if (proposals.containsKey(Fact.REFUND_PAID)) {
            proposals.remove(Fact.REFUND_RATE);
        }
        return proposals;
    }

    private static List<ProposedFact> from(Books other, List<Fact> facts) {
        return facts.stream()
                .flatMap(fact -> Stream.ofNullable(known(other, fact))
                        .map(value -> new ProposedFact(
                                fact, value.round(MathContext.DECIMAL64), Text.of("facts.fromEarlier", other.when()))))
                .toList();
    }
}
