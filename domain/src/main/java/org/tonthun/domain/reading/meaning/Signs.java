package org.tonthun.domain.reading.meaning;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.tonthun.domain.reading.ColumnRole;
import org.tonthun.domain.reading.Reading;
import org.tonthun.domain.reading.structure.PrintedStatement;
import org.tonthun.domain.reading.vocabulary.AccountName;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.statement.Side;

/** Turns printed signs into stored ones: expenses positive; allowances, depreciation, losses and reversals negative. */
final class Signs {
    private Signs() {}

    static List<ClassifiedRow> settle(List<ClassifiedRow> rows, PrintedStatement statement) {
        // Beside debits and credits, last year's column may print every balance as positive.
        Map<Integer, Boolean> sided = statement.first().money().stream()
                .collect(Collectors.toMap(
                        Reading.Column::yearOrZero, column -> column.role() != ColumnRole.AMOUNT, Boolean::logicalOr));
        boolean creditsNegative = !statement.isSided()
                && statement.first().layout() == Reading.Layout.TRIAL_BALANCE
                && sumsBelowZero(rows, Signs::isCredit);
        boolean expensesNegative = sumsBelowZero(
                rows,
                line -> line.side() == Side.EXPENSE
                        && line.category() != Category.BAD_DEBT_EXPENSE
                        && line.verdict().origin() != Reading.Origin.FILE);
        return rows.stream()
                .map(row -> {
                    boolean turned = row.verdict().origin() != Reading.Origin.FILE && isTurned(row, expensesNegative);
                    Map<Integer, BigDecimal> amounts = new HashMap<>(row.amounts());
                    amounts.replaceAll((year, amount) -> row.category() == Category.LOAN_ALLOWANCE
                            ? amount.abs().negate()
                            : ((creditsNegative || sided.getOrDefault(year, false)) ? isCredit(row) : turned)
                                    ? amount.negate()
                                    : amount);
                    return new ClassifiedRow(
                            row.printed(), row.kind(), row.verdict(), Map.copyOf(amounts), row.covers());
                })
                .toList();
    }

    /** A row that prints a minus in any year shows its own signs. Otherwise its words decide. */
    private static boolean isTurned(ClassifiedRow row, boolean expensesNegative) {
        AccountName name = row.name();
        Side side = row.side();
        boolean unsigned = !row.figures().hasNegative();
        boolean deducted = name.isDeducted();
        if (side == null) {
            return unsigned && name.isProfit() && name.bare().matches("(ผล)?ขาดทุน[^ก]*|(net )?loss[^(]*");
        }
        if (side.isOnBalanceSheet()) {
            return unsigned && (deducted || row.verdict().negative());
        }
        if (expensesNegative) {
            return side == Side.EXPENSE && !(unsigned && deducted);
        }
        if (side == Side.EXPENSE
                && deducted
                && row.category() != Category.BAD_DEBT_EXPENSE
                && row.category() != Category.OTHER_EXPENSE
                && !row.verdict().negative()) {
            return !unsigned;
        }
        // A word in brackets, as in "doubtful debts (reversal)", says only what a minus would mean.
        return row.verdict().standsOn() != null
                ? unsigned || !deducted
                : unsigned && row.verdict().negative() && !name.bare().contains("(");
    }

    private static boolean isCredit(ClassifiedRow line) {
        return line.side() != null && (line.side().isSource() || line.side() == Side.INCOME);
    }

    private static boolean sumsBelowZero(List<ClassifiedRow> rows, Predicate<ClassifiedRow> chosen) {
        return rows.stream()
                        .filter(chosen)
                        .flatMap(line -> line.amounts().values().stream())
                        .reduce(BigDecimal.ZERO, BigDecimal::add)
                        .signum()
                < 0;
    }
}
