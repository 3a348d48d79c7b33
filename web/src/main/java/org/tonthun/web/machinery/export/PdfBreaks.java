package org.tonthun.web.machinery.export;

import com.lowagie.text.Document;
import com.lowagie.text.pdf.PdfPTable;
import com.lowagie.text.pdf.PdfWriter;
import java.util.List;

/** Breaks a table over pages so that no page gets only a few of its rows. */
final class PdfBreaks {

    private static final int FEWEST_ROWS = 7;

    /** Allows for the space before a table. */
    private static final float SLACK = 14;

    private PdfBreaks() {}

    static void add(PdfTables.Part whole, Document document, PdfWriter writer) {
        PdfPTable table = whole.rows();
        for (PdfPTable each : List.of(table, whole.continued())) {
            each.setTotalWidth(document.right() - document.left());
            each.setLockedWidth(true);
        }
        int headers = table.getHeaderRows();
        for (int first = headers; first < table.size(); ) {
            PdfPTable head = first == headers ? table : whole.continued();
            float top = writer.getVerticalPosition(true);
            float room = top - document.bottom() - SLACK - head.getHeaderHeight();
            int end = first;
            while (end < table.size() && table.getRowHeight(end) <= room) {
                room -= table.getRowHeight(end++);
            }
            if (end < table.size()) {
                end = Math.min(end, table.size() - FEWEST_ROWS);
                while (end > first && PdfTables.isHeading(table.getRow(end - 1))) {
                    end--;
                }
                boolean freshPage = top > document.top() - 2 * SLACK;
                if (end - first < FEWEST_ROWS && !freshPage) {
                    document.newPage();
                    continue;
                }
                end = Math.max(end, first + 1);
            }
            PdfPTable part = PdfPTable.shallowCopy(table);
            part.getRows().addAll(head.getRows().subList(0, headers));
            part.getRows().addAll(table.getRows().subList(first, end));
            document.add(part);
            first = end;
            if (first < table.size()) {
                document.newPage();
            }
        }
    }
}
