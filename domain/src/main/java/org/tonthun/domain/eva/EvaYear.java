package org.tonthun.domain.eva;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.check.Checks;
import org.tonthun.domain.report.Report;
import org.tonthun.domain.statement.Era;
import org.tonthun.domain.text.Text;

/** One year of an operating business. Absent amounts are 0, the tax rate is the statutory one, and other income excludes unusual items. */
public record EvaYear(
        @Nullable Integer year,
        BigDecimal taxRate,
        BigDecimal wacc,
        BigDecimal netProfit,
        @Nullable BigDecimal interestExpense,
        @Nullable BigDecimal interestIncome,
        @Nullable BigDecimal otherIncome,
        BigDecimal totalAssets,
        @Nullable BigDecimal nonInterestBearingLiabilities,
        @Nullable BigDecimal temporaryInvestments,
        @Nullable BigDecimal nonOperatingAssets,
        List<Adjustment> adjustments) {

    public EvaYear {
        new Checks()
                .that(year == null || Era.isPlausible(year), "year", Text.of("problem.year"))
                .rate("taxRate", taxRate)
                .discountRate("wacc", wacc)
                .notNegative("totalAssets", totalAssets)
                .atMost("adjustments", adjustments, 50)
                .that(
                        adjustments.stream()
                                        .filter(each -> each.type() == Adjustment.Type.ECONOMIC_TAX)
                                        .count()
                                < 2,
                        "adjustments",
                        Text.of("problem.taxTwice"))
                .done();
        adjustments = List.copyOf(adjustments);
    }

    public Report report() {
        return EvaStatement.report(List.of(new EvaStatement(this, "", Text.of("eva.theYear"), null)));
    }
}
