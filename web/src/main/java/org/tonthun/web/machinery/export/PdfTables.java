package org.tonthun.web.machinery.export;

import com.lowagie.text.Element;
import com.lowagie.text.Paragraph;
import com.lowagie.text.Rectangle;
import com.lowagie.text.pdf.PdfPCell;
import com.lowagie.text.pdf.PdfPRow;
import com.lowagie.text.pdf.PdfPTable;
import java.awt.Color;
import java.util.List;
import java.util.stream.IntStream;
import org.tonthun.domain.report.Row;
import org.tonthun.domain.text.Text;

/** Sets a table in a PDF. */
final class PdfTables {
    private final DocumentOutline.Tabulation table;
    private final TableLayout.Part layout;

    private PdfTables(DocumentOutline.Tabulation table, TableLayout.Part layout) {
        this.table = table;
        this.layout = layout;
    }

    /** As many columns as fit across the page, and the head that they get on a later page. */
    record Part(PdfPTable rows, PdfPTable continued) {}

    static List<Part> of(DocumentOutline.Tabulation table, float width, Letterhead head) {
        String continued = head.say("pdf.continued", Text.literal(table.title()));
        return TableLayout.of(table, width, List.of(8f, 7.5f, 7f, 6.5f), text -> PdfType.width(text, 1, true)).stream()
                .map(layout -> {
                    PdfTables part = new PdfTables(table, layout);
                    PdfPTable rows = part.heads(layout.opening() ? table.title() : continued);
                    layout.rows().forEach(row -> part.add(row, rows));
                    return new Part(rows, part.heads(continued));
                })
                .toList();
    }

    private PdfPTable heads(String name) {
        float[] shares = new float[layout.widths().size()];
        IntStream.range(0, shares.length)
                .forEach(at -> shares[at] = layout.widths().get(at));
        PdfPTable part = new PdfPTable(shares);
        part.setWidthPercentage(100);
        part.setSpacingBefore(8);
        part.setHeaderRows(2);
        PdfPCell title = new PdfPCell();
        title.addElement(PdfType.text(name, 10.5f, true, PdfType.DEEP));
        title.setColspan(shares.length);
        title.setBorder(Rectangle.NO_BORDER);
        title.setPaddingBottom(4);
        part.addCell(title);
        for (int column : layout.columns()) {
            PdfPCell heading = cell(table.headings().get(column), column, true, PdfType.MUTED);
            heading.setVerticalAlignment(Element.ALIGN_BOTTOM);
            heading.setBorderWidthBottom(1);
            part.addCell(heading);
        }
        return part;
    }

    private void add(DocumentOutline.TableRow row, PdfPTable part) {
        boolean heading = row.style() == Row.Style.HEADING;
        for (int column : heading ? List.of(0) : layout.columns()) {
            DocumentOutline.TableCell content = row.cells().get(column);
            PdfPCell cell = cell(
                    content.text(), column, row.style() != Row.Style.PLAIN, content.bad() ? PdfType.LOSS : PdfType.INK);
            cell.setColspan(heading ? layout.columns().size() : 1);
            cell.setBackgroundColor(heading || row.style() == Row.Style.TOTAL ? PdfType.TINT : null);
            part.addCell(cell);
        }
    }

    /** Whether it only names the rows below it. */
    static boolean isHeading(PdfPRow row) {
        return row.getCells()[0].getColspan() > 1;
    }

    private PdfPCell cell(String text, int column, boolean bold, Color colour) {
        Paragraph paragraph = PdfType.text(text, layout.size(), bold, colour);
        paragraph.setAlignment(table.numeric().get(column) ? Element.ALIGN_RIGHT : Element.ALIGN_LEFT);
        PdfPCell cell = new PdfPCell();
        cell.addElement(paragraph);
        cell.setBorder(Rectangle.BOTTOM);
        cell.setBorderColor(PdfType.LINE);
        cell.setPadding(TableLayout.PADDING);
        cell.setPaddingTop(0);
        cell.setPaddingBottom(4);
        return cell;
    }
}
