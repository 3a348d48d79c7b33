package org.tonthun.domain.reading.meaning;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.tonthun.domain.reading.Reading;
import org.tonthun.domain.reading.vocabulary.Cue;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.text.Text;

/** Finds the account against which a trial balance has posted its profit to equity, while income and expense are still open. */
public final class ProfitSummary {
    private static final Text REASON = Text.of("evidence.profitSummary");

    private ProfitSummary() {}

    /** Such a row only offsets the profit, so it is no line of the statements. */
    public static boolean is(ClassifiedRow row) {
        return REASON.equals(row.verdict().reason());
    }

    /** The amounts are still debit less credit. It is the one of two such accounts that has the opposite sign to the profit. */
    static List<ClassifiedRow> marked(List<ClassifiedRow> rows) {
        Predicate<ClassifiedRow> named = row -> row.isLine()
                && !row.printed().isChosen()
                && (row.name().isProfit() || row.name().is(Cue.PROFIT_SUMMARY));
        if (rows.stream().filter(named).count() < 2) {
            return rows;
        }
        Map<Integer, BigDecimal> results = new HashMap<>();
        rows.stream()
                .filter(row -> row.isLine()
                        && !named.test(row)
                        && row.side() != null
                        && !row.side().isOnBalanceSheet())
                .forEach(row -> row.amounts().forEach((year, amount) -> results.merge(year, amount, BigDecimal::add)));
        return rows.stream()
                .map(row -> named.test(row)
                                && !row.figures().isNil()
                                && row.amounts().entrySet().stream()
                                        .allMatch(each -> each.getValue().signum() == 0
                                                || each.getValue()
                                                                .add(results.getOrDefault(
                                                                        each.getKey(), BigDecimal.ZERO))
                                                                .signum()
                                                        == 0)
                        ? new ClassifiedRow(
                                row.printed(),
                                row.kind(),
                                Verdict.NONE.as(Category.OTHER_EQUITY, Reading.Origin.RULE, REASON),
                                row.amounts(),
                                row.covers())
                        : row)
                .toList();
    }
}
