package org.tonthun.domain.loans.internal;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.tonthun.domain.allocation.internal.DividendRoom;
import org.tonthun.domain.books.Books;
import org.tonthun.domain.check.Finding;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.statement.CalendarMonth;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.text.Text;
import org.tonthun.domain.text.Unit;

/** A book's classes, and the allowance that they need. Not thread-safe. */
public final class LoanQuality {
    /** A sum's source is this and the {@link ContractFilter} of the contracts behind it. */
    public static final String SOURCE = "book.";

    final LoanBook book;
    final LoanRules.Classing rules;
    final Figure balance;
    final Map<LoanClass, Figure> classes = new EnumMap<>(LoanClass.class);
    final Map<LoanClass, Figure> percents = new EnumMap<>(LoanClass.class);
    final Figure required;
    final Figure netOfShares;

    private final Figure nonPerforming;

    public LoanQuality(LoanBook book, LoanRules.Classing rules) {
        this.book = book;
        this.rules = rules;
        for (LoanClass each : LoanClass.ALL) {
            int place = LoanClass.ALL.indexOf(each);
            percents.put(
                    each,
                    Figure.field(
                            "percents[" + place + "]",
                            Text.of("label.partOf", Text.of(each), Text.of("loans.percent")),
                            Unit.PERCENT,
                            rules.percents().get(place)));
            classes.put(
                    each,
                    (book.typed() != null
                                    ? Figure.field(
                                            "classes." + each,
                                            Text.of(each),
                                            Unit.MONEY,
                                            book.typed().of(each))
                                    : ifClassed(summed(
                                            "class." + each,
                                            Text.of(each),
                                            sum(
                                                    group -> rules.classOf(group.standing()) == each,
                                                    BookSums.Borrowers::balance))))
                            .named("balance." + each, Text.of(each)));
        }
        balance = (knowsArrears()
                        ? Figure.sum(Unit.MONEY, List.copyOf(classes.values()))
                        : summed("all", Text.of("figure.loans.balance"), sum(any -> true, BookSums.Borrowers::balance)))
                .named("loans.balance");
        nonPerforming = Figure.sum(
                        Unit.MONEY,
                        LoanClass.ALL.stream()
                                .filter(LoanClass::isNonPerforming)
                                .map(this::in)
                                .toList())
                .named("npl");
        required = allowance(this::in, each -> each).named("allowance.required");
        netOfShares = allowance(this::beyondShares, each -> each).named("allowance.netOfShares");
    }

    boolean knowsArrears() {
        return book.facts() == null || book.facts().arrears() != RegisterFacts.Arrears.UNKNOWN;
    }

    boolean knowsShares() {
        return book.facts() != null && book.facts().hasShares();
    }

    /** With no word of arrears, all that needs them is undefined, and never 0. */
    Figure ifClassed(Figure figure) {
        return knowsArrears() ? figure : Figure.undefined(figure.unit(), Text.of("undefined.noArrears"));
    }

    static Figure summed(String filter, Text label, BigDecimal value) {
        return Figure.field(SOURCE + filter, label, Unit.MONEY, value);
    }

    BigDecimal sum(Predicate<BookSums.Borrowers> chosen, Function<BookSums.Borrowers, BigDecimal> part) {
        return Stream.ofNullable(book.sums())
                .flatMap(sums -> sums.borrowers().stream())
                .filter(chosen)
                .map(part)
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    public Figure in(LoanClass each) {
        return requireNonNull(classes.get(each));
    }

    private Figure beyondShares(LoanClass each) {
        return !knowsShares()
                ? Figure.undefined(Unit.MONEY, Text.of("undefined.noShares"))
                : ifClassed(summed(
                        "class." + each + ".beyond",
                        Text.of("label.partOf", Text.of(each), Text.of("figure.beyondShares")),
                        sum(group -> rules.classOf(group.standing()) == each, BookSums.Borrowers::beyondCollateral)));
    }

    private Figure allowance(Function<LoanClass, Figure> base, UnaryOperator<LoanClass> as) {
        return Figure.sum(
                Unit.MONEY,
                LoanClass.ALL.stream()
                        .map(each -> base.apply(each).at(requireNonNull(percents.get(as.apply(each)))))
                        .toList());
    }

    private boolean leadsNetOfShares() {
        return rules.netOfShares() && knowsShares();
    }

    public Figure nonPerforming() {
        return nonPerforming;
    }

    public Figure allowance() {
        return leadsNetOfShares() ? netOfShares : required;
    }

    /** What more it would need if every loan slipped by a class. */
    public Figure slipping() {
        return allowance(leadsNetOfShares() ? this::beyondShares : this::in, LoanClass::next)
                .minus(allowance())
                .labelled(Text.of("loans.slipping"));
    }

    /** What performing loans will repay. */
    public Figure principal() {
        List<BookSums.Slice> performing = Stream.ofNullable(book.sums())
                .flatMap(sums -> sums.products().stream())
                .filter(slice -> !rules.classOf(slice.standing()).isNonPerforming())
                .toList();
        return ifClassed(
                book.sums() == null
                                || performing.stream()
                                        .anyMatch(
                                                slice -> slice.withoutSchedule().signum() > 0)
                        ? Figure.undefined(Unit.MONEY, Text.of("undefined.noSchedule"))
                        : summed(
                                "performing",
                                Text.of("figure.principal.12months"),
                                performing.stream()
                                        .map(BookSums.Slice::principal)
                                        .reduce(BigDecimal.ZERO, BigDecimal::add)));
    }

    /** Where loans are printed net, with no line for it, the allowance is what the book has beyond them, if that is believable. */
    public Figure booked(Books statement) {
        if (statement.year().has(Category.LOAN_ALLOWANCE)) {
            return statement.total(Category.LOAN_ALLOWANCE).negated().named("allowance.booked");
        }
        Figure implied = balance.minus(statement.total(Category.MEMBER_LOAN));
        boolean believable = implied.shownSign() >= 0
                && !implied.minus(balance.at(Figure.constant(20, Unit.PERCENT))).isPositive();
        return (believable ? implied : Figure.undefined(Unit.MONEY, Text.of("undefined.noAllowanceLine")))
                .named("allowance.booked");
    }

    public Figure shortfall(Books statement) {
        return allowance().minus(booked(statement)).notBelowZero().named("allowance.shortfall");
    }

    /** A warning with the dividend that is left once the allowance is made good; empty where it is not short. */
    public Optional<Finding> shortOf(Books statement, DividendRoom room) {
        Figure shortfall = shortfall(statement);
        Figure left = room.with(room.profit().minus(shortfall), room.refund(), room.base())
                .highest();
        Text sentence = Text.of("loans.short", shortfall.text(), book.month().text());
        Text dividend = !left.isDefined()
                ? sentence
                : Text.sentences(
                        sentence,
                        Text.of(
                                left.isZero() ? "loans.noDividend" : "loans.dividendLeft",
                                left.text(),
                                room.highest().text()));
        return Optional.of(Finding.warning("ALLOWANCE_SHORT", qualified(dividend)))
                .filter(any -> shortfall.shownSign() > 0);
    }

    /** Every verdict says that its classes are unconfirmed, until a manager has confirmed them. */
    Text qualified(Text verdict) {
        return rules.confirmed() ? verdict : Text.sentences(verdict, Text.of("loans.unconfirmed"));
    }

    public CalendarMonth month() {
        return book.month();
    }
}
