package org.tonthun.domain.reading;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.statement.Side;

/** Marks each row with the section that it stands in, as headings open sections and totals close them. */
final class Sections {
    private static final Pattern STARTS_EQUITY = Names.pattern("^ทุนเรือนหุ้น|^ทุนสำรอง$|^share capital");
    private static final Pattern INCOME_HEADING = Names.pattern(
            "^รายได้(?!.*(ค้างรับ|ล่วงหน้า|รอ))|^ขาย(และ)?บริการ$|^(interest|other|operating)(income|revenue)");
    private static final Pattern EXPENSE_HEADING = Names.pattern(
            "^(ค่าใช้จ่าย|ต้นทุน(ขาย|ทางการเงิน))(?!.*(ค้างจ่าย|ล่วงหน้า|รอ))|^(interest|other|operating|administrative)expense");
    private static final Pattern NET_INCOME = Names.pattern("^รายได้.*(สุทธิ|หลังหัก)");

    private final Set<Side> statementSides;
    private final List<Entry> unplaced = new ArrayList<>();
    private Set<Side> sides;
    private boolean afterIncomeTotal;
    private @Nullable Side side;
    private @Nullable Boolean current;

    private Sections(Title title) {
        statementSides = switch (title) {
            case BALANCE_SHEET -> Section.BALANCES;
            case INCOME_STATEMENT -> Section.RESULTS;
            default -> Section.ANY_SIDE;
        };
        sides = statementSides;
    }

    static void mark(Statement statement) {
        Sections sections = new Sections(statement.title());
        statement.entries().forEach(sections::visit);
    }

    private void visit(Entry entry) {
        Section named = entry.label.section();
        if (named != null && !entry.isPinned()) {
            open(named.side(), named.sides(), named.current());
        } else if (entry.kind == Reading.RowKind.HEADING && !entry.atTop) {
            openSubsection(entry.key());
        }
        if (side == Side.LIABILITY && STARTS_EQUITY.matcher(entry.key()).find()) {
            open(Side.EQUITY, Section.SOURCES, null);
        }
        Section typed = Section.headedBy(Names.key(entry.text(ColumnRole.CATEGORY)));
        entry.section = typed == null ? side : typed.side();
        entry.sides = typed == null ? sides : Set.of(typed.side());
        entry.current = typed == null ? current : typed.current();
        if (entry.sides.equals(Section.RESULTS) && entry.label.operator() != Label.Operator.NONE) {
            entry.section = entry.label.operator() == Label.Operator.LESS ? Side.EXPENSE : Side.INCOME;
        }
        if (entry.kind == Reading.RowKind.TOTAL) {
            close(Section.totalledBy(entry.key()), entry.key());
            afterIncomeTotal = entry.key().startsWith("รวมรายได้");
        } else if (entry.isLine()
                && afterIncomeTotal
                && NET_INCOME.matcher(entry.key()).find()) {
            // The standard form deducts what stands between total income and net income.
            unplaced.forEach(line -> line.section = Side.EXPENSE);
            unplaced.clear();
            afterIncomeTotal = false;
        } else if (entry.isLine() && entry.section == null) {
            unplaced.add(entry);
        }
    }

    private void openSubsection(String key) {
        if (INCOME_HEADING.matcher(key).find()) {
            open(Side.INCOME, Section.RESULTS, null);
        } else if (EXPENSE_HEADING.matcher(key).find()) {
            open(Side.EXPENSE, Section.RESULTS, null);
        }
    }

    private void open(@Nullable Side newSide, Set<Side> newSides, @Nullable Boolean newCurrent) {
        side = newSide;
        sides = newSides;
        current = newCurrent;
        unplaced.clear();
    }

    /** Lines that had no heading belong to the section that their total names. */
    private void close(@Nullable Section totalled, String key) {
        if (totalled == null) {
            if (key.startsWith("รวมรายได้") || key.startsWith("รวมค่าใช้จ่าย")) {
                unplaced.forEach(entry -> entry.section = key.startsWith("รวมรายได้") ? Side.INCOME : Side.EXPENSE);
                open(null, sides, null);
            }
            unplaced.clear();
            return;
        }
        for (Entry entry : unplaced) {
            entry.section = totalled.side();
            entry.current = totalled.current();
        }
        if (totalled.current() != null) {
            open(totalled.side(), totalled.sides(), false);
        } else if (totalled.sides().equals(Set.of(Side.LIABILITY))) {
            open(Side.EQUITY, Section.SOURCES, null);
        } else {
            open(null, totalled.side().isOnBalanceSheet() ? Section.ANY_SIDE : Section.RESULTS, null);
        }
    }
}
