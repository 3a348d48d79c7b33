package org.tonthun.domain.stress.internal;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.figure.Operation;
import org.tonthun.domain.loans.internal.LoanQuality;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.stress.LineLoss;
import org.tonthun.domain.text.Text;
import org.tonthun.domain.text.Unit;

/** The events that every period is put through before anything is typed. */
public enum StandingEvent {
    NOTHING,
    COUNTERPARTY,
    LOANS,
    RATES,
    RUN,
    ALL;

    public static final int RISE_IN_POINTS = 2;
    public static final int PERCENT_WITHDRAWN = 10;

    private static final BigDecimal PERCENT_RENEWED = BigDecimal.valueOf(50);
    private static final BigDecimal WHOLE = BigDecimal.valueOf(100);

    /** Where it is not known who holds what is placed, a tenth of it stands in for the largest holder. */
    private static final BigDecimal STAND_IN_SHARE = new BigDecimal("0.1");

    private static final List<Category> STAND_IN_LINES =
            List.of(Category.COOP_DEPOSIT, Category.SECURITIES, Category.COOP_LOAN);

    public Events on(StartingPoint start) {
        BigDecimal rise = BigDecimal.valueOf(RISE_IN_POINTS);
        Events run = Events.run(BigDecimal.valueOf(PERCENT_WITHDRAWN), PERCENT_RENEWED);
        return switch (this) {
            case NOTHING -> Events.NONE;
            case COUNTERPARTY ->
                largest(start)
                        .map(Events::failing)
                        .orElseGet(() -> new Events(List.of(), standIns(start), null, null, null, null, null));
            case LOANS ->
                new Events(
                        List.of(), List.of(), start.loans() == null ? null : WHOLE, allowance(start), null, null, null);
            case RATES -> new Events(List.of(), List.of(), null, null, rise, null, null);
            case RUN -> run;
            case ALL -> {
                Events failure = COUNTERPARTY.on(start);
                Events loans = LOANS.on(start);
                yield new Events(
                        failure.failures(),
                        failure.losses(),
                        loans.slipping(),
                        loans.allowance(),
                        rise,
                        run.withdrawal(),
                        run.renewal());
            }
        };
    }

    /** The event's name, which says so where something stands in for what is not known. */
    public Text nameOn(StartingPoint start) {
        if (this == COUNTERPARTY) {
            return largest(start)
                    .map(name -> Text.of("test.fails", Text.literal(name)))
                    .orElseGet(() -> Text.of(standIns(start).isEmpty() ? "test.nothingPlaced" : "test.placedStandIn"));
        }
        return this == LOANS && start.loans() == null ? Text.of("test.loansStandIn") : Text.of(this);
    }

    private static Optional<String> largest(StartingPoint start) {
        return start.counterparties().stream()
                .filter(each -> each.mayFail() && each.held().isPositive())
                .map(Counterparty::name)
                .findFirst();
    }

    private static List<LineLoss> standIns(StartingPoint start) {
        return STAND_IN_LINES.stream()
                .filter(category -> start.holdings().unlisted(category).shownSign() > 0)
                .map(category -> new LineLoss(
                        category.name(),
                        wholeBaht(start.holdings()
                                .unlisted(category)
                                .times(Figure.constant(STAND_IN_SHARE, Unit.NUMBER))),
                        WHOLE))
                .toList();
    }

    /** What the loan book is short of already or, without one, a hundredth of member loans. */
    private static @Nullable BigDecimal allowance(StartingPoint start) {
        LoanQuality loans = start.loans();
        return wholeBaht(
                loans != null
                        ? loans.shortfall(start.books())
                        : start.books().total(Category.MEMBER_LOAN).at(Figure.constant(1, Unit.PERCENT)));
    }

    private static @Nullable BigDecimal wholeBaht(Figure amount) {
        return amount.isPositive() ? amount.rounded(Operation.ROUND_UP, 0).value() : null;
    }
}
