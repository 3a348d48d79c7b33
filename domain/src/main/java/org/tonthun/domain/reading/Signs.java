package org.tonthun.domain.reading;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.statement.Side;

/** Turns printed signs into stored ones: expenses positive; allowances, depreciation and losses negative. */
final class Signs {
    private static final Pattern DEDUCTION = Names.pattern(
            "^ค่าเผื่อ(?!การปรับมูลค่า)|ค่าเสื่อม(ราคา)?สะสม|ค่าตัดจำหน่ายสะสม|^allowance for|^accumulated (depreciation|amorti)");
    private static final Pattern LOSS =
            Names.pattern("^(ผล)?ขาดทุน(?!.*กำไร)|^(net|accumulated|unreali[sz]ed)?(loss|deficit)(?!.*(profit|gain))");
    private static final Pattern REVERSAL = Names.pattern("^(โอนกลับ|กลับรายการ|รายการปรับลด|reversal)");

    /** Recovered debts are income, though a report may print them as a deduction from bad debts. */
    private static final Pattern RECOVERY = Names.pattern("^หนี้สูญ(ได้)?รับคืน|^bad debts? recover");

    private Signs() {}

    static void settle(Statement statement) {
        List<Entry> lines = statement.lines();
        boolean creditsNegative = statement.isSided()
                || (statement.isTrialBalance() && sum(lines, Signs::isCredit).signum() < 0);
        boolean expensesNegative = sum(lines, line -> isExpense(line) && line.category != Category.BAD_DEBT_EXPENSE)
                        .signum()
                < 0;
        for (Entry line : lines) {
            if (creditsNegative) {
                line.amounts.replaceAll((year, amount) -> isCredit(line) ? amount.negate() : amount);
            } else if (line.origin != Reading.Origin.FILE) {
                line.amounts.replaceAll((year, amount) -> stored(line, amount, expensesNegative));
            }
            if (line.category == Category.LOAN_ALLOWANCE) {
                line.amounts.replaceAll((year, amount) -> amount.abs().negate());
            }
        }
        for (Entry entry : statement.entries()) {
            if (entry.kind == Reading.RowKind.TOTAL && LOSS.matcher(entry.key()).find()) {
                entry.amounts.replaceAll((year, amount) -> amount.abs().negate());
            }
        }
    }

    private static BigDecimal stored(Entry line, BigDecimal printed, boolean expensesNegative) {
        Label.Operator operator = line.label.operator();
        if (line.side() == Side.EXPENSE) {
            if (REVERSAL.matcher(line.key()).find()) {
                return printed.abs().negate();
            }
            if (line.section == Side.INCOME
                    && printed.signum() < 0
                    && LOSS.matcher(line.key()).find()) {
                return printed.negate();
            }
            if (operator == Label.Operator.PLUS) {
                return printed.negate();
            }
            boolean mayReverse = line.category == Category.BAD_DEBT_EXPENSE || line.category == Category.OTHER_EXPENSE;
            return operator == Label.Operator.LESS && !mayReverse
                    ? printed.abs()
                    : expensesNegative ? printed.negate() : printed;
        }
        if (line.side() == Side.INCOME && RECOVERY.matcher(line.key()).find()) {
            return printed.abs();
        }
        boolean deducted = operator == Label.Operator.LESS
                || (line.side() == Side.ASSET && DEDUCTION.matcher(line.key()).find())
                || (line.side() == Side.EQUITY && LOSS.matcher(line.key()).find());
        return deducted ? printed.abs().negate() : printed;
    }

    private static boolean isCredit(Entry line) {
        Side side = line.side();
        return side != null && (side.isSource() || side == Side.INCOME);
    }

    private static boolean isExpense(Entry line) {
        return line.side() == Side.EXPENSE && line.origin != Reading.Origin.FILE;
    }

    private static BigDecimal sum(List<Entry> lines, Predicate<Entry> chosen) {
        return lines.stream()
                .filter(chosen)
                .flatMap(line -> line.amounts.values().stream())
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    }
}
