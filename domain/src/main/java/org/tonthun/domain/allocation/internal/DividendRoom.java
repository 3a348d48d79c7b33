package org.tonthun.domain.allocation.internal;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.allocation.AffordableDividend;
import org.tonthun.domain.allocation.Limit;
import org.tonthun.domain.books.Books;
import org.tonthun.domain.books.Troubles;
import org.tonthun.domain.books.internal.OneOffs;
import org.tonthun.domain.books.internal.ToMembers;
import org.tonthun.domain.check.Finding;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.figure.Operation;
import org.tonthun.domain.statement.Fact;
import org.tonthun.domain.text.Text;
import org.tonthun.domain.text.Unit;

/**
 * All that decides a period's highest dividend. Every page works it out from one of these.
 *
 * @param oneOffs their net part of the profit, which the law lets be paid out
 * @param baseKnown false where mean or closing shares stand in for the dividend base
 */
public record DividendRoom(
        int year,
        List<Limit> limits,
        Figure profit,
        Figure oneOffs,
        Figure base,
        boolean baseKnown,
        Figure refund,
        SetAside setAside,
        Figure deficit,
        Figure draw) {
    /** The code of a note that holds its sentence. */
    public static final String NOTE = "HIGHEST_DIVIDEND";

    public static final String SHORT = "DIVIDEND_ABOVE_HIGHEST";

    private static final Figure NOTHING = Figure.constant(0, Unit.MONEY);
    private static final Figure ALL = Figure.constant(100, Unit.PERCENT);
    /** More than an allocation can lose by rounding its parts to the satang. */
    private static final Figure ROUNDING = Figure.constant(new BigDecimal("0.05"), Unit.MONEY);

    public static DividendRoom of(Books books, List<Limit> limits) {
        // Until it is known whether losses in equity are a deficit, they count as one.
        Figure deficit = books.fact(Fact.LOSS_BROUGHT_FORWARD).isDefined()
                ? books.fact(Fact.LOSS_BROUGHT_FORWARD)
                : books.sumOfLines(Troubles::mayBeDeficit).negated().labelled(Text.of("outlook.lossesInEquity"));
        return new DividendRoom(
                books.year().year(),
                limits,
                books.profit(),
                OneOffs.net(books),
                ToMembers.dividendBase(books).ifPositive(),
                ToMembers.knowsDividendBase(books),
                ToMembers.refund(books),
                SetAside.of(books, limits),
                deficit,
                books.fact(Fact.EQUALISATION_DRAW).isDefined() ? books.fact(Fact.EQUALISATION_DRAW) : NOTHING);
    }

    public DividendRoom with(Figure newProfit, Figure newRefund, Figure newBase) {
        return new DividendRoom(
                year, limits, newProfit, oneOffs, newBase, baseKnown, newRefund, setAside, deficit, draw);
    }

    /** A month-end's, at the profit that its year will end with. A balance sheet alone shows no interest, so its refund is last year's. */
    public DividendRoom forWholeYear(Books month, Figure yearsProfit) {
        Figure own = month.refund();
        return with(
                yearsProfit,
                month.history()
                        .openingOf(month)
                        .map(Books::refund)
                        .filter(last -> !own.isDefined() && last.isDefined())
                        .map(last -> last.labelled(Text.of("label.carriedOver", Text.of("label.refund"))))
                        .orElse(own),
                base);
    }

    /** With a bonus and funds that someone has typed, if they have. */
    public DividendRoom settingAside(@Nullable BigDecimal typed) {
        SetAside chosen = typed == null
                ? setAside
                : new SetAside(
                        SetAside.Known.TYPED, Figure.field("setAside", Text.of("outlook.setAside"), Unit.MONEY, typed));
        return new DividendRoom(year, limits, profit, oneOffs, base, baseKnown, refund, chosen, deficit, draw);
    }

    /** Rounded down to two decimals, as it would be declared. */
    public Figure highest() {
        return rule().from(profit);
    }

    public Figure highestUnrounded() {
        return rule().unroundedFrom(profit);
    }

    /** With the bonus and funds held at what they come to on this profit, whatever the profit then becomes. */
    public DividendRoom withPayoutsFixed() {
        return new DividendRoom(
                year,
                limits,
                profit,
                oneOffs,
                base,
                baseKnown,
                refund,
                new SetAside(SetAside.Known.TYPED, setAside.from(profit)),
                deficit,
                draw);
    }

    public DividendRoom withoutOneOffs() {
        return oneOffs.isZero()
                ? this
                : new DividendRoom(
                        year,
                        limits,
                        profit.minus(oneOffs).labelled(Text.of("figure.profit.underlying")),
                        NOTHING,
                        base,
                        baseKnown,
                        refund,
                        setAside,
                        deficit,
                        draw);
    }

    public Figure highestWithoutOneOffs() {
        return withoutOneOffs().highest();
    }

    /** The highest dividend under its key, and the one without one-offs where there are any. */
    public List<Figure> figures() {
        Figure highest = highest().named("dividendRate.affordable");
        return oneOffs.isZero()
                ? List.of(highest)
                : List.of(highest, highestWithoutOneOffs().named("dividendRate.underlying"));
    }

    /** Empty where there is no profit, or the rate can't be told yet. */
    public Optional<Finding> note() {
        Figure highest = highest();
        if (!highest.isDefined() || !profit.isPositive()) {
            return Optional.empty();
        }
        Text sentence = highest.isZero()
                ? Text.of("dividend.none")
                : Text.of(baseKnown ? "dividend.affords" : "dividend.mayAfford", highest.text(), setAside.qualifier());
        return Optional.of(Finding.note(NOTE, besideOneOffs(sentence)));
    }

    /** A warning where a year of profit does not afford this rate. */
    public Optional<Finding> shortOf(Figure rate) {
        return profit.isPositive()
                        && rate.rounded(Operation.ROUND_DOWN, 2)
                                .minus(highest())
                                .isPositive()
                ? Optional.of(Finding.warning(
                        SHORT,
                        Text.of(
                                baseKnown ? "dividend.above" : "dividend.mayBeAbove",
                                rate.text(),
                                highest().text())))
                : Optional.empty();
    }

    /** The sentence, followed by the rate without one-offs where that is another. */
    public Text besideOneOffs(Text sentence) {
        Figure without = highestWithoutOneOffs();
        return !without.isDefined() || without.showsAs(highest())
                ? sentence
                : Text.sentences(sentence, Text.of("dividend.withoutOneOffs", without.text()));
    }

    /** How far the refund must fall for the profit, as it is, to afford this rate. */
    public Figure refundCutFor(Figure rate) {
        return base.at(rate)
                .plus(refund)
                .minus(rule().forMembers(profit))
                .minus(draw)
                .plus(ROUNDING);
    }

    /** The least profit, in whole baht, that affords this rate when {@code refunded} percent of each further baht is refunded. */
    public Figure profitFor(Figure rate, Figure refunded) {
        return unroundedProfitFor(rate, refunded).plus(ROUNDING).rounded(Operation.ROUND_UP, 0);
    }

    public Figure unroundedProfitFor(Figure rate, Figure refunded) {
        LimitsOfYear inForce = new LimitsOfYear(limits, year);
        Figure dividend = base.at(rate);
        Figure owed = dividend.plus(refund)
                .minus(profit.at(refunded))
                .plus(setAside.isShare() ? NOTHING : setAside.value())
                .minus(draw);
        Figure kept = setAside.isShare() ? ALL.minus(refunded).minus(setAside.value()) : ALL.minus(refunded);
        Figure least = beforeFee(owed, kept.minus(inForce.value(Limit.Rule.RESERVE_MINIMUM)), inForce)
                .atLeast(beforeFee(owed.plus(deficit), kept, inForce));
        Figure shareCap = inForce.value(Limit.Rule.DIVIDEND_SHARE_CAP);
        return shareCap.isDefined() ? least.atLeast(grossedUp(dividend, shareCap)) : least;
    }

    /** The fee is a share of profit up to its cap, so the lesser of the two profits is enough. */
    private static Figure beforeFee(Figure owed, Figure kept, LimitsOfYear inForce) {
        return grossedUp(owed, kept.minus(inForce.value(Limit.Rule.LEAGUE_FEE_RATE)))
                .atMost(grossedUp(owed.plus(inForce.value(Limit.Rule.LEAGUE_FEE_CAP)), kept));
    }

    private static Figure grossedUp(Figure amount, Figure share) {
        return amount.times(ALL)
                .over(share.labelled(Text.of("dividend.keptShare")).ifPositive());
    }

    private AffordableDividend rule() {
        return new AffordableDividend(year, limits, base, refund, setAside.from(profit), deficit, draw);
    }
}
