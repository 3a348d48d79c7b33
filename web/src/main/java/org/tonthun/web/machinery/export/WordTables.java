package org.tonthun.web.machinery.export;

import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.apache.poi.xwpf.usermodel.LineSpacingRule;
import org.apache.poi.xwpf.usermodel.ParagraphAlignment;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.apache.poi.xwpf.usermodel.XWPFParagraph;
import org.apache.poi.xwpf.usermodel.XWPFRun;
import org.apache.poi.xwpf.usermodel.XWPFTable;
import org.apache.poi.xwpf.usermodel.XWPFTableCell;
import org.apache.poi.xwpf.usermodel.XWPFTableRow;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTTblGrid;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.STTblLayoutType;
import org.tonthun.domain.report.Row;
import org.tonthun.domain.text.Text;

/** Sets a table in Word, with a header that repeats on each page. */
final class WordTables {
    static final String LOSS = "AD2A21";

    private static final String TINT = "E4F1EF";
    private static final int TWIPS = 20;

    /** A table this short stays on one page. */
    private static final int KEPT_WHOLE = 12;

    private WordTables() {}

    static void add(DocumentOutline.Tabulation table, XWPFDocument document, float width, Letterhead head) {
        for (TableLayout.Part part : TableLayout.of(table, width, List.of(8f, 6.5f), WordTables::widthOf)) {
            WordType.write(
                    document.createParagraph(),
                    WordType.Style.HEADING,
                    part.opening() ? table.title() : head.say("pdf.continued", Text.literal(table.title())));
            XWPFTable grid = frame(document, part.rows().size() + 1, part.widths());
            grid.getRow(0).setRepeatHeader(true);
            List<DocumentOutline.TableRow> rows = Stream.concat(
                            Stream.of(new DocumentOutline.TableRow(
                                    Row.Style.SUBTOTAL,
                                    table.headings().stream()
                                            .map(heading -> new DocumentOutline.TableCell(heading, false))
                                            .toList())),
                            part.rows().stream())
                    .toList();
            for (int at = 0; at < rows.size(); at++) {
                boolean keptWithNext = at < rows.size() - 1
                        && (at < 2 || rows.size() <= KEPT_WHOLE || rows.get(at).style() == Row.Style.HEADING);
                fill(grid.getRow(at), rows.get(at), table, part, keptWithNext);
            }
        }
    }

    static void add(DocumentOutline.KeyFigures keys, XWPFDocument document, float width) {
        int count = keys.figures().size();
        XWPFTableRow row =
                frame(document, 1, Collections.nCopies(count, width / count)).getRow(0);
        for (int at = 0; at < count; at++) {
            DocumentOutline.KeyFigure key = keys.figures().get(at);
            WordType.write(row.getCell(at).getParagraphArray(0), WordType.Style.KEY_FIGURE, key.value()).stream()
                    .filter(any -> key.bad())
                    .forEach(run -> run.setColor(LOSS));
            WordType.write(row.getCell(at).addParagraph(), WordType.Style.NOTE, key.label());
        }
        // Two tables with nothing between them would become one.
        XWPFParagraph gap = document.createParagraph();
        gap.setSpacingBetween(2, LineSpacingRule.EXACT);
    }

    /** The reader's font can't be measured here, so this goes by the widest that is likely to stand in for it, lest a number break. Thai marks take no room. */
    private static float widthOf(String text) {
        return (float) text.codePoints()
                .mapToDouble(point -> Character.getType(point) == Character.NON_SPACING_MARK
                        ? 0
                        : ",. ".indexOf(point) >= 0 ? 0.38 : 0.7)
                .sum();
    }

    private static XWPFTable frame(XWPFDocument document, int rows, List<Float> widths) {
        XWPFTable table = document.createTable(rows, widths.size());
        table.getCTTbl().getTblPr().unsetTblBorders();
        table.setStyleID("Figures");
        table.setWidth(
                widths.stream().mapToInt(width -> Math.round(width * TWIPS)).sum());
        table.getCTTbl().getTblPr().addNewTblLayout().setType(STTblLayoutType.FIXED);
        CTTblGrid grid = table.getCTTbl().getTblGrid() == null
                ? table.getCTTbl().addNewTblGrid()
                : table.getCTTbl().getTblGrid();
        while (grid.sizeOfGridColArray() > 0) {
            grid.removeGridCol(0);
        }
        widths.forEach(width -> grid.addNewGridCol().setW(BigInteger.valueOf(Math.round(width * TWIPS))));
        table.getRows().forEach(row -> row.setCantSplitRow(true));
        return table;
    }

    private static void fill(
            XWPFTableRow target,
            DocumentOutline.TableRow row,
            DocumentOutline.Tabulation table,
            TableLayout.Part part,
            boolean keptWithNext) {
        boolean heading = row.style() == Row.Style.HEADING;
        int columns = part.columns().size();
        for (int at = 0; at < (heading ? 1 : columns); at++) {
            int column = part.columns().get(at);
            DocumentOutline.TableCell content = row.cells().get(column);
            XWPFTableCell cell = target.getCell(at);
            XWPFParagraph paragraph = cell.getParagraphArray(0);
            for (XWPFRun run : WordType.write(
                    paragraph, part.size() < 8 ? WordType.Style.SMALL_CELL : WordType.Style.CELL, content.text())) {
                if (row.style() != Row.Style.PLAIN) {
                    WordType.embolden(run);
                }
                if (content.bad()) {
                    run.setColor(LOSS);
                }
            }
            if (keptWithNext) {
                paragraph.setKeepNext(true);
            }
            if (table.numeric().get(column)) {
                paragraph.setAlignment(ParagraphAlignment.RIGHT);
            }
            if (heading || row.style() == Row.Style.TOTAL) {
                cell.setColor(TINT);
            }
        }
        if (heading) {
            while (target.getTableCells().size() > 1) {
                target.removeCell(1);
            }
            target.getCell(0).getCTTc().getTcPr().addNewGridSpan().setVal(BigInteger.valueOf(columns));
        }
    }
}
