package org.tonthun.domain.reading.structure;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.tonthun.domain.reading.ColumnRole;
import org.tonthun.domain.reading.Mends;
import org.tonthun.domain.reading.layout.PrintedTable;
import org.tonthun.domain.reading.layout.StatementTitle;
import org.tonthun.domain.reading.spelling.TextForms;

/**
 * The rows of one statement: a table, and any that carry it on over a page.
 *
 * @param lastDigit one unit of the last digit that its amounts print, in baht
 */
public record PrintedStatement(List<PrintedTable> tables, List<PrintedRow> rows, BigDecimal lastDigit) {
    private static final Pattern CONTINUED = TextForms.pattern("ต่อ$|continued|contd");
    private static final BigDecimal SATANG = new BigDecimal("0.01");

    public static List<PrintedStatement> of(List<PrintedTable> tables, Mends mends) {
        Map<String, Mends.RowMend> byRow =
                mends.rows().stream().collect(Collectors.toMap(Mends.RowMend::row, mend -> mend, (a, b) -> b));
        List<PrintedStatement> statements = new ArrayList<>();
        List<PrintedTable> pages = new ArrayList<>();
        List<PrintedRow> rows = new ArrayList<>();
        for (PrintedTable table : tables) {
            List<PrintedRow> page = RowReader.of(table, byRow);
            if (!pages.isEmpty() && !carriesOn(pages, rows, page)) {
                statements.add(outlined(pages, rows));
                pages.clear();
                rows.clear();
            }
            pages.add(table);
            rows.addAll(page);
        }
        if (!pages.isEmpty()) {
            statements.add(outlined(pages, rows));
        }
        return statements;
    }

    public PrintedTable first() {
        return tables.get(0);
    }

    /** Whether its amounts were read as debit less credit. */
    public boolean isSided() {
        return first().money().stream().anyMatch(column -> column.role() != ColumnRole.AMOUNT);
    }

    private static PrintedStatement outlined(List<PrintedTable> pages, List<PrintedRow> rows) {
        BigDecimal lastDigit = pages.get(0).unit().inBaht(lastDigit(rows)).max(SATANG);
        List<PrintedRow> judged =
                RowKinds.judge(WrappedNames.join(rows), pages.get(0).title());
        return new PrintedStatement(List.copyOf(pages), Outline.place(judged, lastDigit), lastDigit);
    }

    /** A further page has the same years and either no title or the same one, and doesn't start over. */
    private static boolean carriesOn(List<PrintedTable> pages, List<PrintedRow> rows, List<PrintedRow> page) {
        PrintedTable first = pages.get(0);
        PrintedTable next = page.get(0).table();
        boolean sameSheet =
                next.rows().sheet() == pages.get(pages.size() - 1).rows().sheet();
        return next.title() == first.title()
                && (sameSheet || next.title() != StatementTitle.NONE)
                && next.layout() == first.layout()
                && Set.copyOf(next.years()).equals(Set.copyOf(first.years()))
                && (page.stream()
                                .anyMatch(row -> row.atTop()
                                        && CONTINUED.matcher(row.name().key()).find())
                        || !firstLine(page).equals(firstLine(rows)));
    }

    private static String firstLine(List<PrintedRow> rows) {
        return rows.stream()
                .filter(row -> !row.figures().amounts().isEmpty())
                .map(row -> row.name().key())
                .findFirst()
                .orElse("");
    }

    /** Whole amounts are often printed with ".00". That counts as rounding only where it is too small to hide a line. */
    private static BigDecimal lastDigit(List<PrintedRow> rows) {
        List<BigDecimal> printed = rows.stream()
                .flatMap(row -> row.figures().cells().stream())
                .map(RowFigures.MoneyCell::printed)
                .filter(amount -> amount != null && amount.signum() != 0)
                .toList();
        long withSatang = printed.stream()
                .map(BigDecimal::stripTrailingZeros)
                .filter(amount -> amount.scale() > 0)
                .count();
        boolean whole = withSatang * 10 < printed.size()
                && printed.stream().anyMatch(amount -> amount.precision() - amount.scale() > 5);
        return BigDecimal.ONE.movePointLeft(
                whole ? 0 : printed.stream().mapToInt(BigDecimal::scale).max().orElse(2));
    }
}
