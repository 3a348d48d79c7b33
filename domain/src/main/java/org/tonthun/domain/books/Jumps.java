package org.tonthun.domain.books;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.tonthun.domain.check.Finding;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.statement.Side;
import org.tonthun.domain.text.Text;
import org.tonthun.domain.text.Unit;

/** Finds where a month-end moves oddly from the one before, as it does when a file is misread or is not the month's. */
public final class Jumps {

    private static final String CODE = "ODD_JUMP";

    /** Percent of total assets by which any balance may move in a month. */
    private static final int ANY_BALANCE = 10;

    /** Percent of itself by which a balance that members hold or owe may move, once that is {@link #MATERIAL}. */
    private static final int STEADY_BALANCE = 15;

    private static final int MATERIAL = 2;

    /** How many times more, or less, than the earlier months' average a month's loan interest may be. */
    private static final int FLOW_FACTOR = 3;

    private static final List<InterestGroup> STEADY = List.of(InterestGroup.MEMBER_LOANS, InterestGroup.SAVINGS);

    private final Books before;
    private final Books now;
    private final List<Finding> findings = new ArrayList<>();

    private Jumps(Books before, Books now) {
        this.before = before;
        this.now = now;
    }

    /** The last statements against the month before or, in month 1, against last year's end. Empty without those. */
    public static List<Finding> of(History history) {
        Books now = history.last();
        int month = now.year().length();
        return (month == 1 ? history.previous() : history.monthEnd(now.year().year(), month - 1))
                .map(before -> new Jumps(before, now).find(month))
                .orElse(List.of());
    }

    private List<Finding> find(int month) {
        if (amounts(before).equals(amounts(now))) {
            return List.of(Finding.warning(CODE, Text.of("jump.same", now.when(), before.when())));
        }
        // If the whole moved, its parts would only repeat that.
        if (balance(Text.of("figure.totalAssets"), books -> books.total(Side.ASSET), false)) {
            return findings;
        }
        for (InterestGroup group : InterestGroup.values()) {
            balance(Text.of(group), books -> books.balance(group), STEADY.contains(group));
        }
        balance(Text.of(Category.SHARE_CAPITAL), books -> books.total(Category.SHARE_CAPITAL), true);
        if (month > 1) {
            loanInterest(month);
        }
        return findings;
    }

    private boolean balance(Text name, Function<Books, Figure> amount, boolean steady) {
        Figure was = amount.apply(before);
        Figure is = amount.apply(now);
        Figure moved = is.minus(was).atLeast(was.minus(is));
        Figure assets = before.total(Side.ASSET);
        boolean odd = exceeds(moved, ANY_BALANCE, assets)
                || (steady && exceeds(moved, STEADY_BALANCE, was) && exceeds(moved, MATERIAL, assets));
        if (odd) {
            findings.add(Finding.warning(
                    CODE, Text.of("jump.balance", name, was.text(), before.when(), is.text(), now.when())));
        }
        return odd;
    }

    /** It accrues steadily, so it shows a file that holds one month's figures rather than the year's to date. */
    private void loanInterest(int month) {
        Figure was = before.toDate(Category.MEMBER_LOAN_INTEREST);
        Figure own = now.toDate(Category.MEMBER_LOAN_INTEREST).minus(was);
        Figure usual = was.over(Figure.constant(month - 1L, Unit.COUNT));
        Figure factor = Figure.constant(FLOW_FACTOR, Unit.COUNT);
        if (was.isPositive()
                && (own.minus(usual.times(factor)).isPositive()
                        || own.times(factor).minus(usual).isNegative())) {
            findings.add(Finding.warning(CODE, Text.of("jump.interest", now.when(), own.text(), usual.text())));
        }
    }

    private static boolean exceeds(Figure amount, int percent, Figure whole) {
        return amount.minus(whole.at(Figure.constant(percent, Unit.PERCENT))).isPositive();
    }

    private static List<BigDecimal> amounts(Books books) {
        return books.year().lines().stream()
                .map(line -> line.amount().stripTrailingZeros())
                .toList();
    }
}
