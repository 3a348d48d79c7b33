package org.tonthun.domain.reading.budget;

import java.util.ArrayList;
import java.util.List;
import org.tonthun.domain.reading.Reading;
import org.tonthun.domain.reading.vocabulary.AccountName;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.statement.Side;

/** Settles whether each line of a budget is income, expense or a capital item, and its sign. */
final class BudgetSides {
    private BudgetSides() {}

    /** The rows are one sheet's, in order. */
    static void settle(List<BudgetRow> rows) {
        Side side = rows.isEmpty() ? null : BudgetWord.sideOf(rows.get(0).table.sheet());
        boolean capital = false;
        String under = "";
        // The lines that no heading has placed since the last side's total. The next such total says whose they are.
        List<BudgetRow> unheaded = new ArrayList<>();
        boolean headed = side != null;
        for (BudgetRow row : rows) {
            Side named = BudgetWord.sideOf(row.name);
            if (row.kind == Reading.RowKind.HEADING
                    || (row.isLine() && row.is(BudgetWord.SIDE_ALONE) && row.mend.category() == null)) {
                capital = row.is(BudgetWord.CAPITAL);
                headed |= capital || named != null;
                side = capital ? Side.EXPENSE : named == null ? side : named;
                under = row.is(BudgetWord.NAMES) ? under : row.name;
            }
            if (row.kind == Reading.RowKind.TOTAL) {
                capital = false;
                if (row.is(BudgetWord.SIDE_ALONE)) {
                    unheaded.forEach(line -> line.side = named);
                    unheaded.clear();
                    headed = false;
                }
            }
            if (row.isLine()) {
                capital &= !row.is(BudgetWord.GROUP);
                row.capital = capital || row.is(BudgetWord.CAPITAL);
                row.under = under;
                if (row.side == null && !headed) {
                    unheaded.add(row);
                } else if (row.side == null) {
                    row.side = side;
                }
            }
        }
        for (BudgetRow row : rows) {
            if (row.isLine()) {
                settle(row);
            }
        }
        for (Side each : List.of(Side.INCOME, Side.EXPENSE)) {
            turnSigns(rows.stream()
                    .filter(row -> row.isLine() && row.side == each)
                    .toList());
        }
    }

    private static void settle(BudgetRow row) {
        Category chosen = row.mend.category();
        if (chosen != null) {
            row.side = chosen.side() == Side.INCOME ? Side.INCOME : Side.EXPENSE;
            row.capital = chosen.side() == Side.ASSET;
        } else if (row.side == null) {
            Side known = row.capital
                    ? Side.EXPENSE
                    : AccountName.of(row.name)
                            .alone()
                            .map(sense -> sense.category().side())
                            .filter(side -> !side.isOnBalanceSheet())
                            .orElse(null);
            row.guessed = known == null;
            row.side = known == null ? Side.EXPENSE : known;
        }
        row.capital &= row.side == Side.EXPENSE;
    }

    /** A side that is printed negative, as in brackets, is stored positive. */
    private static void turnSigns(List<BudgetRow> lines) {
        if (lines.stream().mapToInt(line -> line.amount.signum()).sum() < 0) {
            lines.forEach(line -> line.amount = line.amount.negate());
        }
    }
}
