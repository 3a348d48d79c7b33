package org.tonthun.domain.reading.structure;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.tonthun.domain.reading.ColumnRole;
import org.tonthun.domain.reading.Reading;
import org.tonthun.domain.reading.layout.RowSurvey;
import org.tonthun.domain.reading.layout.StatementTitle;
import org.tonthun.domain.reading.vocabulary.AccountName;
import org.tonthun.domain.reading.vocabulary.Cue;
import org.tonthun.domain.reading.vocabulary.StatementSection;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.statement.Side;

/** A first judgement of each row, by its name and place. Arithmetic later finds the totals that no name gives away. */
final class RowKinds {
    private static final Pattern HEAD_COUNT = Pattern.compile("[\\d,. ]*(ราย|คน)");

    private RowKinds() {}

    static List<PrintedRow> judge(List<PrintedRow> printed, StatementTitle title) {
        int lastFigures = IntStream.range(0, printed.size())
                .filter(at -> !printed.get(at).figures().amounts().isEmpty())
                .max()
                .orElse(-1);
        List<PrintedRow> rows = new ArrayList<>();
        Set<Side> totalled = EnumSet.noneOf(Side.class);
        Set<Category> seen = EnumSet.noneOf(Category.class);
        boolean anyLine = false;
        boolean totalsAbove = false;
        for (PrintedRow row : printed) {
            Reading.RowKind kind = kind(row, rows.size() > lastFigures);
            boolean memo = title == StatementTitle.BALANCE_SHEET
                    && totalled.containsAll(StatementSection.BALANCES)
                    && !row.isPinned();
            if (kind == Reading.RowKind.LINE
                    && memo
                    && (row.name().is(Cue.NON_PERFORMING)
                            || row.name()
                                    .alone()
                                    .filter(sense -> !sense.category().side().isOnBalanceSheet())
                                    .isEmpty())) {
                kind = row.name().is(Cue.NON_PERFORMING) ? Reading.RowKind.FACT : Reading.RowKind.LEFT_OUT;
            }
            AccountName name = row.name();
            if (kind == Reading.RowKind.TOTAL && !name.isProfit()) {
                AccountName subject = name.totalled();
                AccountName next = printed.get(Math.min(rows.size() + 1, printed.size() - 1))
                        .name();
                PrintedRow above = rows.isEmpty() ? row : rows.get(rows.size() - 1);
                totalsAbove |= !anyLine && subject.section() != null && !next.is(Cue.TOTAL) && next.section() == null;
                if (totalsAbove
                        || (name.numbered() && next.numbered() && next.depth() > name.depth())
                        || standsAlone(row, subject, above, seen)) {
                    // As a line it heads its parts, if it has any, and is found to be their total.
                    kind = Reading.RowKind.LINE;
                    name = subject.key().isEmpty() ? above.name() : name.as(subject);
                } else if (subject.section() != null
                        && subject.section().isWholeSide()
                        && (subject.section().sides().size() > 1
                                || subject.section().side() == Side.ASSET)) {
                    totalled.addAll(subject.section().sides());
                }
            }
            if (kind == Reading.RowKind.LINE) {
                anyLine = true;
                name.senses().forEach(sense -> seen.add(sense.category()));
            }
            rows.add(row.as(kind, name));
        }
        return rows;
    }

    /** Whether a total is all that its section prints. */
    private static boolean standsAlone(PrintedRow total, AccountName subject, PrintedRow above, Set<Category> seen) {
        AccountName heading = above.name();
        if (total.figures().isNil() || above.isLine()) {
            return false;
        }
        if (above.kind() == Reading.RowKind.HEADING
                && !heading.key().isEmpty()
                && (subject.key().isEmpty()
                        ? !above.atTop() && heading.alone().isPresent()
                        : heading.key().equals(subject.key()))) {
            return true;
        }
        return subject.section() == null
                && subject.alone()
                        .filter(sense -> !sense.isUnsure() && !seen.contains(sense.category()))
                        .isPresent();
    }

    private static Reading.RowKind kind(PrintedRow row, boolean belowTable) {
        RowFigures figures = row.figures();
        AccountName name = row.name();
        if (row.atTop()) {
            return Reading.RowKind.HEADING;
        }
        if (Boolean.FALSE.equals(row.mend().counted())) {
            return Reading.RowKind.LEFT_OUT;
        }
        if (row.table().layout() == Reading.Layout.OTHER
                && !Boolean.TRUE.equals(row.mend().counted())
                && !row.isChosen()) {
            return figures.amounts().isEmpty() ? Reading.RowKind.HEADING : Reading.RowKind.LEFT_OUT;
        }
        if (row.fact() != null || row.isPinned()) {
            return row.fact() != null ? Reading.RowKind.FACT : Reading.RowKind.LINE;
        }
        boolean rated = figures.rates().values().stream().anyMatch(rate -> rate.signum() != 0);
        // Signatures and dates under a table stand in its money columns too.
        boolean remark = figures.amounts().isEmpty()
                && row.cells().cells().stream().noneMatch(RowSurvey::isFigure)
                && row.text(ColumnRole.CATEGORY).isEmpty()
                && (name.text().isEmpty()
                        || name.section() != null
                        || (belowTable && name.alone().isEmpty()));
        if ((!figures.hasAmounts() && !rated)
                || remark
                || (figures.isNil() && (name.key().isEmpty() || name.section() != null))) {
            return Reading.RowKind.HEADING;
        }
        boolean counted = row.cells().cells().stream()
                .anyMatch(cell -> HEAD_COUNT.matcher(cell.text()).matches());
        return counted || name.is(Cue.NOT_MONEY)
                ? Reading.RowKind.LEFT_OUT
                : name.is(Cue.TOTAL) ? Reading.RowKind.TOTAL : Reading.RowKind.LINE;
    }
}
