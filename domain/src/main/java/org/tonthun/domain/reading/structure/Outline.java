package org.tonthun.domain.reading.structure;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.reading.ColumnRole;
import org.tonthun.domain.reading.vocabulary.AccountName;
import org.tonthun.domain.reading.vocabulary.Cue;
import org.tonthun.domain.reading.vocabulary.Sense;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.statement.Side;

/** Works out what each line stands under, and which total it adds up to. */
final class Outline {
    /** How many rows back a total is added up, which keeps the work linear. */
    private static final int FURTHEST = 300;

    private final List<PrintedRow> rows;
    private final @Nullable AccountName[] totals;

    /** The rows after which a total's lines begin. */
    private final BitSet totalledAfter = new BitSet();

    private Outline(List<PrintedRow> rows) {
        this.rows = rows;
        totals = new AccountName[rows.size()];
    }

    static List<PrintedRow> place(List<PrintedRow> rows, BigDecimal lastDigit) {
        Outline outline = new Outline(rows);
        IntStream.range(0, rows.size())
                .filter(at -> rows.get(at).isTotal())
                .forEach(at -> outline.addUp(at, lastDigit.doubleValue()));
        return outline.underHeadings(new Sections(rows, outline.totals), AccountCodes.sides(rows));
    }

    /** Looks for the lines above a total that give it as they are printed. This is only evidence; the checks come later. */
    private void addUp(int index, double lastDigit) {
        RowFigures total = rows.get(index).figures();
        Map<Integer, Double> sums = new HashMap<>();
        for (int at = index - 1; at >= Math.max(0, index - FURTHEST) && !total.isNil(); at--) {
            PrintedRow row = rows.get(at);
            if (!row.isLine()) {
                continue;
            }
            int sign = row.name().isDeducted() && !row.figures().hasNegative() ? -1 : 1;
            row.figures()
                    .amounts()
                    .forEach((year, amount) -> sums.merge(year, sign * amount.doubleValue(), Double::sum));
            if (agree(total.amounts(), sums, lastDigit * (index - at))) {
                AccountName subject = rows.get(index).name().totalled();
                if (subject.section() == null) {
                    totalledAfter.set(Math.max(0, at - 1));
                }
                for (int line = at; line < index && !subject.isBlank(); line++) {
                    totals[line] = totals[line] == null ? subject : totals[line];
                }
                return;
            }
        }
    }

    private static boolean agree(Map<Integer, BigDecimal> printed, Map<Integer, Double> sums, double slack) {
        for (Map.Entry<Integer, BigDecimal> total : printed.entrySet()) {
            double sum = Math.abs(sums.getOrDefault(total.getKey(), 0.0));
            if (Math.abs(total.getValue().abs().doubleValue() - sum) > slack) {
                return false;
            }
        }
        return true;
    }

    private List<PrintedRow> underHeadings(Sections sections, List<@Nullable Side> codes) {
        List<PrintedRow> placed = new ArrayList<>();
        int head = -1;
        for (int at = 0; at < rows.size(); at++) {
            PrintedRow row = rows.get(at);
            AccountName name = row.name();
            AccountName heading = head < 0 ? null : rows.get(head).name();
            boolean nested = heading != null && (totalledAfter.get(head) || name.depth() > heading.depth());
            boolean outdented = heading != null
                    && name.depth() <= heading.depth()
                    && rows.get(head + 1).name().depth() > heading.depth();
            boolean closes = outdented || row.isTotal() || name.section() != null || name.isProfit();
            if (heading != null && (closes || (!nested && leaves(name, rows.get(head))))) {
                head = -1;
                heading = null;
            }
            boolean closed =
                    sections.isClosed(at) || !row.text(ColumnRole.CATEGORY).isEmpty();
            placed.add(row.among(new Surroundings(
                    sections.of(at), closed, heading, heading != null && nested, totals[at], codes.get(at))));
            boolean heads =
                    row.isLine() ? heading == null && (name.numbered() || name.is(Cue.UMBRELLA)) : row.isSubheading();
            head = heads && name.section() == null && !name.isBlank() ? at : head;
        }
        return placed;
    }

    /** Whether a name is plainly of another kind than a heading whose reach nothing shows. Operating expenses are of any kind. */
    private static boolean leaves(AccountName name, PrintedRow head) {
        AccountName heading = head.name();
        if (name.numbered() && heading.numbered()) {
            return true;
        }
        boolean standsAlone = name.alone().isPresent() || (head.isLine() && !heading.numbered());
        return standsAlone
                && !name.is(Cue.QUALIFIER)
                && heading.first(sense -> mayHead(sense, name)).isEmpty();
    }

    private static boolean mayHead(Sense head, AccountName name) {
        boolean ofAnyKind = head.isUnsure() || head.category() == Category.OPERATING_EXPENSE;
        return name.on(head.side())
                .filter(own -> ofAnyKind || head.isAkinTo(own.category()))
                .isPresent();
    }
}
