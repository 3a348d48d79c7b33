package org.tonthun.domain.books;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.tonthun.domain.check.Finding;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.statement.FiscalYear;
import org.tonthun.domain.statement.Line;
import org.tonthun.domain.statement.Period;
import org.tonthun.domain.statement.Side;
import org.tonthun.domain.text.Text;

/** What a reader of any analysis of a year must know first, since its other figures can look well regardless. */
public final class Troubles {
    private static final String NEGATIVE_EQUITY = "NEGATIVE_EQUITY";
    public static final String LOSS_YEAR = "LOSS_YEAR";

    private Troubles() {}

    /** The gravest first. */
    public static List<Finding> of(FiscalYear year) {
        return of(year, Period.ofYear(year.year()));
    }

    static List<Finding> of(FiscalYear year, Period period) {
        List<Finding> findings = new ArrayList<>();
        Text when = period.text();
        if (!year.balances()) {
            findings.add(Finding.error(
                    "OUT_OF_BALANCE",
                    Text.of(
                            "finding.outOfBalance",
                            when,
                            Text.money(year.imbalance().abs()))));
        }
        BigDecimal equity = year.total(Side.EQUITY);
        if (equity.signum() < 0) {
            findings.add(Finding.warning(
                    NEGATIVE_EQUITY, Text.of("finding.negativeEquity", when, Text.money(equity.negate()))));
        }
        BigDecimal profit = year.total(Category.NET_PROFIT);
        if (profit.signum() < 0) {
            findings.add(Finding.warning(
                    LOSS_YEAR,
                    Text.of(
                            period.isMonthEnd() ? "finding.lossToDate" : "finding.lossYear",
                            period.isMonthEnd() ? when : Text.year(year.year()),
                            Text.money(profit.negate()))));
        }
        BigDecimal loans = year.total(Category.MEMBER_LOAN).add(year.total(Category.COOP_LOAN));
        BigDecimal arrears = year.facts().nonPerformingLoans();
        if (arrears != null && arrears.compareTo(loans.max(BigDecimal.ZERO)) > 0) {
            findings.add(Finding.warning(
                    "NPL_ABOVE_LOANS", Text.of("finding.nplAboveLoans", when, Text.money(arrears), Text.money(loans))));
        }
        return findings;
    }

    /** Says so where statements that are set side by side cover different numbers of months. */
    public static Optional<Text> unequalLengths(List<Books> periods) {
        if (periods.stream().map(books -> books.year().length()).distinct().count() < 2) {
            return Optional.empty();
        }
        return Optional.of(Text.of(
                "comparative.unequal",
                Text.joined(periods.stream()
                        .map(books -> Text.of(
                                "label.partOf",
                                books.heading(),
                                Text.count(books.year().length())))
                        .toList())));
    }

    public static boolean isGrave(Finding finding) {
        return finding.code().equals(NEGATIVE_EQUITY) || finding.code().equals(LOSS_YEAR);
    }

    /**
     * Negative lines in equity, as a positive amount, while nobody has said whether they are a loss brought forward. They
     * may be unrealised losses on investments instead.
     */
    public static Optional<BigDecimal> possibleDeficit(FiscalYear year) {
        return year.lines().stream()
                .filter(line -> mayBeDeficit(line) && year.facts().lossBroughtForward() == null)
                .map(line -> line.amount().negate())
                .reduce(BigDecimal::add);
    }

    public static boolean mayBeDeficit(Line line) {
        return (line.category() == Category.OTHER_EQUITY || line.category() == Category.RESERVE)
                && line.amount().signum() < 0;
    }
}
