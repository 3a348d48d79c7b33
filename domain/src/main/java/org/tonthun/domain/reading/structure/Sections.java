package org.tonthun.domain.reading.structure;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.reading.ColumnRole;
import org.tonthun.domain.reading.spelling.TextForms;
import org.tonthun.domain.reading.vocabulary.AccountName;
import org.tonthun.domain.reading.vocabulary.Sense;
import org.tonthun.domain.reading.vocabulary.StatementSection;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.statement.Side;

/** Finds the section that each row stands in: headings open sections, and totals close them. */
final class Sections {
    private static final Pattern OPENS_RESULTS =
            TextForms.pattern("^(รายได้|ค่าใช้จ่าย|ต้นทุน|ขาย)|(income|revenue|expense)s?$");
    private static final StatementSection EQUITY = StatementSection.of(Side.EQUITY);
    private static final StatementSection EXPENSES = StatementSection.of(Side.EXPENSE);

    private final @Nullable StatementSection[] sections;
    private final BitSet closed = new BitSet();
    private @Nullable StatementSection open;
    /** The row from which the open section, or the lack of one, has run. */
    private int since;

    /** Each row's total is the one that it is found to add up to, if any. */
    Sections(List<PrintedRow> rows, @Nullable AccountName[] totals) {
        sections = new StatementSection[rows.size()];
        for (int at = 0; at < rows.size(); at++) {
            PrintedRow row = rows.get(at);
            AccountName name = row.name();
            if (row.isTotal() && !name.isProfit()) {
                closeAt(at, name.totalled());
            } else if (name.isProfit() && !amongBalances()) {
                strikeProfitAt(at, name, rows.get(since));
            } else if (!row.isPinned() && (name.section() != null || row.isSubheading())) {
                openAt(at, named(name));
            } else if (isOpen(Side.INCOME) && totals[at] == null && isPlainExpense(row)) {
                open = EXPENSES;
            }
            if (isOpen(Side.LIABILITY) && startsEquity(name, totals[at])) {
                open = EQUITY;
            }
            StatementSection typed = StatementSection.headedBy(TextForms.key(row.text(ColumnRole.CATEGORY)));
            sections[at] = typed == null ? open : typed;
        }
    }

    @Nullable
    StatementSection of(int row) {
        return sections[row];
    }

    boolean isClosed(int row) {
        return closed.get(row);
    }

    private void openAt(int at, @Nullable StatementSection section) {
        if (section != null && !isOpen(section.side())) {
            closed.set(since, amongBalances() ? at : since);
            since = at;
        }
        open = section == null ? open : section;
    }

    private void closeAt(int at, AccountName subject) {
        StatementSection totalled = named(subject);
        if (totalled == null) {
            since = open == null ? at : since;
            return;
        }
        if (totalled.isBalance()) {
            // Lines that had no heading belong to the section that their total names.
            Arrays.fill(sections, since, open == null ? at : since, totalled);
            closed.set(since, at);
        }
        since = at;
        if (totalled.current() != null) {
            open = new StatementSection(totalled.side(), totalled.sides(), false, totalled.words());
        } else if (totalled.sides().equals(Set.of(Side.LIABILITY))) {
            open = EQUITY;
        } else if (subject.section() != null || !isOpen(Side.EXPENSE)) {
            open = null;
        }
    }

    /** The standard form deducts what stands between total income and net income. */
    private void strikeProfitAt(int at, AccountName profit, PrintedRow start) {
        if (open == null
                && !start.isLine()
                && profit.key().contains("รายได้")
                && start.name().key().contains("รายได้")) {
            Arrays.fill(sections, since, at, EXPENSES);
        }
        open = null;
        since = at;
    }

    /** A subheading such as "other income" opens a side of the income statement too. */
    private @Nullable StatementSection named(AccountName heading) {
        if (heading.section() != null
                || (amongBalances() && !OPENS_RESULTS.matcher(heading.key()).find())) {
            return heading.section();
        }
        return heading.alone()
                .filter(sense -> !sense.isBalance())
                .map(Sense::side)
                .map(StatementSection::of)
                .orElse(null);
    }

    private boolean isOpen(Side side) {
        return open != null && open.side() == side;
    }

    private boolean amongBalances() {
        return open != null && open.isBalance();
    }

    private static boolean isPlainExpense(PrintedRow row) {
        Sense sense = row.name().alone().orElse(null);
        return sense != null
                && !sense.isGeneral()
                && sense.side() == Side.EXPENSE
                && !row.figures().hasNegative();
    }

    private static boolean startsEquity(AccountName name, @Nullable AccountName total) {
        StatementSection totalled = total == null ? null : total.section();
        return (name.means(Category.SHARE_CAPITAL) || name.means(Category.RESERVE))
                && (totalled == null || totalled.sides().contains(Side.EQUITY));
    }
}
