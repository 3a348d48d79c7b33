package org.tonthun.domain.budget;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.check.Checks;
import org.tonthun.domain.check.Finding;
import org.tonthun.domain.reading.AmountUnit;
import org.tonthun.domain.reading.StatementReader;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.statement.Side;
import org.tonthun.domain.text.Text;

/** Sorts the rows of a printed budget into items and the totals of items. */
final class BudgetRows {

    private record Printed(String name, @Nullable Side side, BigDecimal amount, boolean capital, Finding.Place place) {}

    private record Total(String name, BigDecimal amount, int after, Finding.Place place) {}

    private static final Pattern GROUP = Pattern.compile("(?i)^หมวด|^group");

    private final List<Finding> findings;
    private final List<Printed> rows = new ArrayList<>();
    private final List<Total> totals = new ArrayList<>();
    private @Nullable Side side;
    private boolean capital;

    BudgetRows(List<Finding> findings) {
        this.findings = findings;
    }

    void heading(@Nullable Side named, boolean ofCapital) {
        side = ofCapital ? Side.EXPENSE : named == null ? side : named;
        capital = ofCapital;
    }

    void item(String name, BigDecimal amount, boolean ofCapital, Finding.Place place) {
        capital &= !GROUP.matcher(name).find();
        rows.add(new Printed(name, side, amount, capital || ofCapital, place));
    }

    void total(String name, BigDecimal amount, Finding.Place place) {
        totals.add(new Total(name, amount, rows.size(), place));
        capital = false;
    }

    List<Budget.Item> lines(AmountUnit unit) {
        new Checks()
                .that(
                        rows.size() <= 2 * Budget.MOST_LINES,
                        "",
                        Text.of("problem.tooMany", Text.count(Budget.MOST_LINES)))
                .done();
        BitSet groups = new BitSet();
        BitSet ofCapital = new BitSet();
        // From the bottom up, so that a group within a group is known before the outer one is added up.
        for (int at = rows.size() - 1; at >= 0; at--) {
            int end = endOfItsItems(at, groups);
            groups.set(at, end > at);
            if (rows.get(at).capital()) {
                ofCapital.set(at, Math.max(at, end) + 1);
            }
        }
        totals.forEach(total -> check(total, groups));
        List<Budget.Item> lines = new ArrayList<>();
        for (int at = groups.nextClearBit(0); at < rows.size(); at = groups.nextClearBit(at + 1)) {
            Printed row = rows.get(at);
            Side own = row.side() != null ? row.side() : sideByName(row);
            String name = row.name().substring(0, Math.min(row.name().length(), Checks.LONGEST_NAME));
            lines.add(new Budget.Item(
                    name, own, unit.inBaht(row.amount()), List.of(), ofCapital.get(at) && own == Side.EXPENSE, null));
        }
        return lines;
    }

    /** The last of the rows below that add up to this one, or itself. One row alone is its item only if it is called a group. */
    private int endOfItsItems(int at, BitSet groups) {
        Printed head = rows.get(at);
        boolean named = GROUP.matcher(head.name()).find();
        BigDecimal sum = BigDecimal.ZERO;
        int items = 0;
        for (int next = at + 1; next < rows.size() && head.amount().signum() != 0; next++) {
            Printed row = rows.get(next);
            if (row.side() != head.side() || (named && GROUP.matcher(row.name()).find())) {
                break;
            }
            if (!groups.get(next)) {
                sum = sum.add(row.amount());
                items++;
                if (agree(sum, head.amount()) && (named || items > 1)) {
                    if (!named) {
                        findings.add(Finding.note(
                                        "GROUP_TOTAL",
                                        Text.of("budgetSheet.group", Text.literal(head.name()), Text.count(items)))
                                .at(head.place()));
                    }
                    return next;
                }
            }
        }
        if (named && items > 0 && !rows.get(at + 1).capital() && head.amount().signum() != 0) {
            findings.add(
                    Finding.warning("GROUP_DIFFERS", Text.of("budgetSheet.groupDiffers", Text.literal(head.name())))
                            .at(head.place()));
        }
        return at;
    }

    private void check(Total total, BitSet groups) {
        BigDecimal sum = BigDecimal.ZERO;
        for (int at = groups.previousClearBit(total.after() - 1); at >= 0; at = groups.previousClearBit(at - 1)) {
            sum = sum.add(rows.get(at).amount());
            if (agree(sum, total.amount())) {
                return;
            }
        }
        findings.add(Finding.warning(
                        "TOTAL_DIFFERS",
                        Text.of("budgetSheet.totalDiffers", Text.literal(total.name()), Text.money(total.amount())))
                .at(total.place()));
    }

    private Side sideByName(Printed row) {
        Optional<Side> known =
                StatementReader.categoryOf(row.name()).map(Category::side).filter(each -> !each.isOnBalanceSheet());
        if (known.isEmpty() && !row.capital()) {
            findings.add(Finding.warning("SIDE_GUESSED", Text.of("budgetSheet.sideGuessed", Text.literal(row.name())))
                    .at(row.place()));
        }
        return known.orElse(Side.EXPENSE);
    }

    /** To within a ten-thousandth, and never more than a baht. */
    private static boolean agree(BigDecimal sum, BigDecimal printed) {
        return sum.subtract(printed)
                        .abs()
                        .compareTo(printed.abs().movePointLeft(4).min(BigDecimal.ONE))
                <= 0;
    }
}
