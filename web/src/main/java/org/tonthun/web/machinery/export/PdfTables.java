package org.tonthun.web.machinery.export;

import com.lowagie.text.Element;
import com.lowagie.text.Paragraph;
import com.lowagie.text.Rectangle;
import com.lowagie.text.pdf.PdfPCell;
import com.lowagie.text.pdf.PdfPRow;
import com.lowagie.text.pdf.PdfPTable;
import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.tonthun.domain.figure.Tone;
import org.tonthun.domain.report.Cell;
import org.tonthun.domain.report.Row;
import org.tonthun.domain.report.Table;

/** Sets a report's table. One that is too wide is set smaller or, if that is not enough, goes on below itself, with its labels repeated. */
final class PdfTables {
    private static final float SIZE = 8;
    private static final List<Float> SMALLER = List.of(7.5f, 7f, 6.5f);
    private static final float PADDING = 3;
    private static final float LEAST_LABEL = 125;
    private static final float WIDEST_WORDS = 130;

    private final Table table;
    private final Letterhead head;
    private final float size;
    private final List<List<String>> texts;
    private final float label;

    /** The width of each column after the labels. */
    private final List<Float> needed;

    private PdfTables(Table table, Letterhead head, List<List<String>> texts, float size) {
        this.table = table;
        this.head = head;
        this.texts = texts;
        this.size = size;
        label = labelWidth();
        needed = IntStream.range(1, table.headings().size())
                .mapToObj(this::widthOf)
                .toList();
    }

    /** As many columns as fit across the page, and the head that they get on a later page. */
    record Part(PdfPTable rows, PdfPTable continued) {}

    static List<Part> of(Table table, float width, Letterhead head) {
        List<List<String>> texts = table.rows().stream()
                .map(row -> row.cells().stream().map(cell -> text(cell, head)).toList())
                .toList();
        PdfTables usual = new PdfTables(table, head, texts, SIZE);
        return (usual.fits(width)
                        ? usual
                        : SMALLER.stream()
                                .map(size -> new PdfTables(table, head, texts, size))
                                .filter(smaller -> smaller.fits(width))
                                .findFirst()
                                .orElse(usual))
                .parts(width);
    }

    private boolean fits(float width) {
        return label + needed.stream().mapToDouble(Float::doubleValue).sum() <= width;
    }

    private float labelWidth() {
        return (float) Math.min(
                LEAST_LABEL,
                4 * PADDING
                        + table.rows().stream()
                                .mapToDouble(row -> PdfType.width(head.say(row.label()), size, true))
                                .max()
                                .orElse(0)
                        + 20);
    }

    private List<Part> parts(float width) {

        List<Part> parts = new ArrayList<>();
        for (int first = 1; first < table.headings().size(); ) {
            List<Float> widths = new ArrayList<>();
            float used = 0;
            for (int column = first; column < table.headings().size(); column++) {
                float next = needed.get(column - 1);
                if (!widths.isEmpty() && label + used + next > width) {
                    break;
                }
                widths.add(next);
                used += next;
            }
            parts.add(part(first, widths, used, width, parts.isEmpty()));
            first += widths.size();
        }
        return parts;
    }

    private Part part(int first, List<Float> widths, float used, float width, boolean opening) {
        // Spare room goes to the labels, up to half the page, and then to the columns.
        float stretch = Math.max(1, width / 2 / used);
        float[] shares = new float[widths.size() + 1];
        shares[0] = Math.max(20, width - used * stretch);
        IntStream.range(0, widths.size()).forEach(index -> shares[index + 1] = widths.get(index) * stretch);
        PdfPTable part = heads(shares, first, opening);
        addRows(part, first, widths.size(), opening);
        return new Part(part, heads(shares, first, false));
    }

    private PdfPTable heads(float[] shares, int first, boolean opening) {
        PdfPTable part = new PdfPTable(shares);
        part.setWidthPercentage(100);
        part.setSpacingBefore(8);
        part.setHeaderRows(2);

        PdfPCell title = new PdfPCell();
        title.addElement(PdfType.text(
                opening ? head.say(table.title()) : head.say("pdf.continued", table.title()),
                10.5f,
                true,
                PdfType.DEEP));
        title.setColspan(shares.length);
        title.setBorder(Rectangle.NO_BORDER);
        title.setPaddingBottom(4);
        part.addCell(title);
        IntStream.concat(IntStream.of(0), IntStream.range(first, first + shares.length - 1))
                .forEach(column -> {
                    PdfPCell heading =
                            cell(head.say(table.headings().get(column)), table.isNumeric(column), true, PdfType.MUTED);
                    heading.setVerticalAlignment(Element.ALIGN_BOTTOM);
                    heading.setBorderWidthBottom(1);
                    part.addCell(heading);
                });
        return part;
    }

    private void addRows(PdfPTable part, int first, int columns, boolean opening) {
        List<Boolean> numeric = IntStream.range(first, first + columns)
                .mapToObj(table::isNumeric)
                .toList();
        for (int index = 0; index < table.rows().size(); index++) {
            Row row = table.rows().get(index);
            if (!opening
                    && row.style() != Row.Style.HEADING
                    && texts.get(index).stream().skip(first - 1L).limit(columns).allMatch(String::isEmpty)) {
                continue;
            }
            boolean bold = row.style() != Row.Style.PLAIN;
            List<PdfPCell> cells = new ArrayList<>(List.of(cell(head.say(row.label()), false, bold, PdfType.INK)));
            if (row.style() == Row.Style.HEADING) {
                cells.get(0).setColspan(columns + 1);
            }
            for (int column = first; column < first + columns && row.style() != Row.Style.HEADING; column++) {
                boolean filled = column <= row.cells().size();
                boolean loss = filled
                        && row.cells().get(column - 1) instanceof Cell.Value value
                        && value.figure().tone() == Tone.BAD;
                cells.add(cell(
                        filled ? texts.get(index).get(column - 1) : "",
                        numeric.get(column - first),
                        bold,
                        loss ? PdfType.LOSS : PdfType.INK));
            }
            for (PdfPCell cell : cells) {
                cell.setBackgroundColor(
                        row.style() == Row.Style.TOTAL || row.style() == Row.Style.HEADING ? PdfType.TINT : null);
                part.addCell(cell);
            }
        }
    }

    /** Whether it only names the rows below it. */
    static boolean isHeading(PdfPRow row) {
        return row.getCells()[0].getColspan() > 1;
    }

    private float widthOf(int column) {
        double widest = texts.stream()
                .filter(row -> row.size() >= column)
                .mapToDouble(row -> PdfType.width(row.get(column - 1), size, true))
                .max()
                .orElse(0);
        float heading = PdfType.width(head.say(table.headings().get(column)), size, true);
        return (float) Math.min(WIDEST_WORDS, Math.max(widest, Math.min(heading, Math.max(50, heading / 2.5f))))
                + 2 * PADDING
                + 3;
    }

    private static String text(Cell cell, Letterhead head) {
        if (!(cell instanceof Cell.Value value)) {
            return head.say(((Cell.Words) cell).text());
        }
        String number = value.figure().isDefined() ? head.say(value.figure().text()) : "—";
        return value.remark() == null ? number : "(" + head.say(value.remark()) + ") " + number;
    }

    private PdfPCell cell(String text, boolean numeric, boolean bold, Color colour) {
        Paragraph paragraph = PdfType.text(text, size, bold, colour);
        paragraph.setAlignment(numeric ? Element.ALIGN_RIGHT : Element.ALIGN_LEFT);
        PdfPCell cell = new PdfPCell();
        cell.addElement(paragraph);
        cell.setBorder(Rectangle.BOTTOM);
        cell.setBorderColor(PdfType.LINE);
        cell.setPadding(PADDING);
        cell.setPaddingTop(0);
        cell.setPaddingBottom(4);
        return cell;
    }
}
