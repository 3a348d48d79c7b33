package org.tonthun.domain.reading.structure;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.tonthun.domain.reading.ColumnRole;
import org.tonthun.domain.reading.Reading;
import org.tonthun.domain.reading.internal.MemoLines;
import org.tonthun.domain.reading.layout.RowSurvey;
import org.tonthun.domain.reading.layout.StatementTitle;
import org.tonthun.domain.reading.layout.TableRows;
import org.tonthun.domain.reading.vocabulary.AccountName;
import org.tonthun.domain.reading.vocabulary.Cue;
import org.tonthun.domain.reading.vocabulary.Sense;
import org.tonthun.domain.reading.vocabulary.StatementSection;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.statement.Side;

/** A first judgement of each row, by its name and place. Arithmetic later finds the totals that no name gives away. */
final class RowKinds {
    private static final Pattern HEAD_COUNT = Pattern.compile("[\\d,. ]*(ราย|คน)");

    private final List<PrintedRow> rows = new ArrayList<>();
    private final Set<Side> totalled = EnumSet.noneOf(Side.class);
    private final Set<Category> seen = EnumSet.noneOf(Category.class);
    private final MemoLines memos = new MemoLines();
    private boolean anyLine;
    private boolean totalsAbove;

    private RowKinds() {}

    static List<PrintedRow> judge(List<PrintedRow> printed, StatementTitle title) {
        int lastFigures = printed.size() - 1;
        while (lastFigures >= 0 && printed.get(lastFigures).figures().amounts().isEmpty()) {
            lastFigures--;
        }
        RowKinds kinds = new RowKinds();
        for (int at = 0; at < printed.size(); at++) {
            PrintedRow row = printed.get(at)
                    .as(kind(printed.get(at), at > lastFigures), printed.get(at).name());
            if (row.isTotal() && !row.name().isProfit()) {
                row = kinds.total(
                        row, printed.get(Math.min(at + 1, printed.size() - 1)).name());
            } else if (row.isLine() && !row.isPinned() && title == StatementTitle.BALANCE_SHEET) {
                // Where the other side stands to the right, the assets' total ends the balance sheet.
                boolean ended = kinds.totalled.containsAll(StatementSection.BALANCES)
                        || (kinds.totalled.contains(Side.ASSET)
                                && row.table().rows().half() == TableRows.Half.LEFT);
                row = ended ? kinds.memo(row) : row;
            }
            if (row.isLine()) {
                kinds.anyLine = true;
                row.name().senses().forEach(sense -> kinds.seen.add(sense.category()));
            }
            kinds.rows.add(row);
        }
        return kinds.rows;
    }

    /** What follows a whole balance sheet is for information, unless an income statement starts there. */
    private PrintedRow memo(PrintedRow row) {
        AccountName name = row.name();
        Optional<AccountName> fact = memos.asFact(name);
        if (fact.isPresent()) {
            return row.as(Reading.RowKind.FACT, fact.get());
        }
        return name.alone().filter(sense -> !sense.isBalance()).isPresent()
                ? row
                : row.as(Reading.RowKind.LEFT_OUT, name);
    }

    /** A total that stands above its parts, or has none, becomes a line. If it has parts, it is later found to be their sum. */
    private PrintedRow total(PrintedRow row, AccountName next) {
        AccountName name = row.name();
        AccountName subject = name.totalled();
        StatementSection section = subject.section();
        PrintedRow above = rows.isEmpty() ? row : rows.get(rows.size() - 1);
        totalsAbove |= !anyLine && section != null && !next.is(Cue.TOTAL) && next.section() == null;
        boolean headsNext = name.numbered() && next.numbered() && next.depth() > name.depth();
        if (totalsAbove || headsNext || standsAlone(row, subject, above)) {
            return row.as(Reading.RowKind.LINE, subject.isBlank() ? above.name() : name.as(subject));
        }
        if (section != null && section.isWholeSide() && (section.sides().size() > 1 || section.side() == Side.ASSET)) {
            totalled.addAll(section.sides());
        }
        return row;
    }

    /** Whether a total is all that its section prints. */
    private boolean standsAlone(PrintedRow total, AccountName subject, PrintedRow above) {
        AccountName heading = above.name();
        boolean ownHeading = subject.isBlank()
                ? above.isSubheading() && heading.alone().isPresent()
                : above.kind() == Reading.RowKind.HEADING && heading.key().equals(subject.key());
        Sense sense = subject.section() == null ? subject.alone().orElse(null) : null;
        boolean newKind = sense != null && !sense.isUnsure() && !seen.contains(sense.category());
        return !total.figures().isNil() && !above.isLine() && (ownHeading || newKind);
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
                || (figures.isNil() && (name.isBlank() || name.section() != null))) {
            return Reading.RowKind.HEADING;
        }
        boolean counted = row.cells().cells().stream()
                .anyMatch(cell -> HEAD_COUNT.matcher(cell.text()).matches());
        return counted || name.is(Cue.NOT_MONEY)
                ? Reading.RowKind.LEFT_OUT
                : name.is(Cue.TOTAL) ? Reading.RowKind.TOTAL : Reading.RowKind.LINE;
    }
}
