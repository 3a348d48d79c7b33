package org.tonthun.web.machinery.export;

import com.lowagie.text.Document;
import com.lowagie.text.Element;
import com.lowagie.text.PageSize;
import com.lowagie.text.Paragraph;
import com.lowagie.text.Rectangle;
import com.lowagie.text.pdf.ColumnText;
import com.lowagie.text.pdf.PdfContentByte;
import com.lowagie.text.pdf.PdfDestination;
import com.lowagie.text.pdf.PdfOutline;
import com.lowagie.text.pdf.PdfPCell;
import com.lowagie.text.pdf.PdfPTable;
import com.lowagie.text.pdf.PdfPageEventHelper;
import com.lowagie.text.pdf.PdfTemplate;
import com.lowagie.text.pdf.PdfWriter;
import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.effort.Effort;
import org.tonthun.domain.text.Text;

/** Draws an outline as an A4 document. Every page names the organisation, the year's status and the date. */
final class PdfWriting extends PdfPageEventHelper {
    private static final float MARGIN = 42;
    private static final float WIDTH = PageSize.A4.getWidth() - 2 * MARGIN;

    private final Document document = new Document(PageSize.A4, MARGIN, MARGIN, 58, 50);
    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    private final PdfWriter writer = PdfWriter.getInstance(document, bytes);
    private final Letterhead head;
    private final PdfTemplate pageCount;
    private int pages;
    private @Nullable PdfCover cover;

    private PdfWriting(String title, Letterhead head) {
        this.head = head;
        document.addTitle(title);
        document.setDocumentLanguage(head.language().tag());
        document.open();
        pageCount = writer.getDirectContent().createTemplate(30, 14);
    }

    /** One at a time, since the fonts are shared and the library does not promise that they can be. */
    static synchronized byte[] write(DocumentOutline outline, Letterhead head) {
        PdfFonts.require();
        PdfWriting pdf = new PdfWriting(outline.title(), head);
        pdf.writer.setPageEvent(pdf);
        pdf.cover = outline.hasCover() ? new PdfCover(outline, head, pdf.document, pdf.writer) : null;
        List<DocumentOutline.Chapter> chapters = outline.chapters();
        IntStream.range(0, chapters.size()).forEach(section -> pdf.add(chapters.get(section), section));
        if (Stream.concat(Stream.of(head.organisation()), outline.words()).anyMatch(PdfType::lacksCharacters)) {
            pdf.document.add(PdfType.text(head.say("pdf.lacksCharacters"), 8, false, PdfType.LOSS));
        }
        pdf.document.close();
        return pdf.bytes.toByteArray();
    }

    @Override
    public void onEndPage(PdfWriter unused, Document page) {
        Effort.spend(Effort.HEAVY);
        if (++pages == 1 && cover != null) {
            return;
        }
        PdfContentByte canvas = writer.getDirectContent();
        float top = page.getPageSize().getHeight() - 38;
        float room = WIDTH - PdfType.width(head.dateline(), 8, false) - 15;
        small(canvas, PdfType.fitted(head.organisation(), 8, room), MARGIN, top, Element.ALIGN_LEFT);
        small(canvas, head.dateline(), MARGIN + WIDTH, top, Element.ALIGN_RIGHT);
        canvas.setColorStroke(PdfType.LINE);
        canvas.moveTo(MARGIN, top - 7);
        canvas.lineTo(MARGIN + WIDTH, top - 7);
        canvas.stroke();
        small(canvas, head.say("product"), MARGIN, 28, Element.ALIGN_LEFT);
        small(canvas, head.say("pdf.page", Text.count(pages)), MARGIN + WIDTH - 15, 28, Element.ALIGN_RIGHT);
        canvas.addTemplate(pageCount, MARGIN + WIDTH - 13, 25);
    }

    @Override
    public void onCloseDocument(PdfWriter unused, Document closed) {
        small(pageCount, Integer.toString(pages), 0, 3, Element.ALIGN_LEFT);
    }

    private void add(DocumentOutline.Chapter chapter, int section) {
        // A chapter goes on below the last where its opening has room there.
        boolean goesOn = section > 0
                && writer.getVerticalPosition(true) > document.getPageSize().getHeight() * 0.36;
        if (!goesOn) {
            document.newPage();
        }
        Paragraph opening = PdfType.text(chapter.title(), 15, true, PdfType.DEEP);
        opening.setSpacingBefore(goesOn ? 18 : 0);
        document.add(opening);
        if (cover != null) {
            cover.starts(section);
        }
        // A bookmark adds itself to its parent.
        var unused = new PdfOutline(writer.getRootOutline(), new PdfDestination(PdfDestination.FIT), chapter.title());
        if (!chapter.unit().isEmpty()) {
            document.add(PdfType.text(chapter.unit(), 8, false, PdfType.MUTED));
        }
        List<DocumentOutline.Block> blocks = chapter.blocks();
        for (int at = 0; at < blocks.size(); at++) {
            if (at + 1 < blocks.size()
                    && blocks.get(at) instanceof DocumentOutline.Drawing left
                    && blocks.get(at + 1) instanceof DocumentOutline.Drawing right
                    && PdfChart.isNarrow(left.chart())
                    && PdfChart.isNarrow(right.chart())) {
                draw(List.of(left, right));
                at++;
            } else {
                add(blocks.get(at));
            }
        }
    }

    private void add(DocumentOutline.Block block) {
        if (block instanceof DocumentOutline.Answer answer) {
            PdfPCell box = box(PdfType.text(answer.text(), 10.5f, true, PdfType.DEEP));
            box.setBackgroundColor(PdfType.TINT);
            row(List.of(box));
        } else if (block instanceof DocumentOutline.KeyFigures keys) {
            row(keys.figures().stream().map(PdfWriting::key).toList());
        } else if (block instanceof DocumentOutline.Prose prose) {
            write(prose);
        } else if (block instanceof DocumentOutline.Drawing drawing) {
            draw(List.of(drawing));
        } else if (block instanceof DocumentOutline.Tabulation table) {
            PdfTables.of(table, WIDTH, head).forEach(part -> PdfBreaks.add(part, document, writer));
        }
    }

    private void write(DocumentOutline.Prose prose) {
        if (!prose.heading().isEmpty()) {
            Paragraph heading = PdfType.text(prose.heading(), 10.5f, true, PdfType.DEEP);
            heading.setSpacingBefore(10);
            if (writer.getVerticalPosition(true) < document.bottom() + 60) {
                document.newPage();
            }
            document.add(heading);
        }
        for (DocumentOutline.ProseParagraph each : prose.paragraphs()) {
            // An empty paragraph would take no room.
            Paragraph paragraph = PdfType.text(
                    (prose.listed() ? "• " : "") + (each.text().isEmpty() ? " " : each.text()),
                    prose.heading().isEmpty() ? 8 : prose.listed() ? 8.5f : 9,
                    false,
                    switch (each.voice()) {
                        case PLAIN -> PdfType.INK;
                        case NOTE -> PdfType.MUTED;
                        case ERROR -> PdfType.LOSS;
                    });
            if (prose.listed()) {
                paragraph.setIndentationLeft(6);
                paragraph.setFirstLineIndent(-6);
            }
            document.add(paragraph);
        }
    }

    private void draw(List<DocumentOutline.Drawing> sideBySide) {
        float width = sideBySide.size() == 1 ? WIDTH : WIDTH / 2 - 8;
        List<PdfPCell> cells = sideBySide.stream()
                .map(drawing -> new PdfPCell(PdfChart.draw(drawing, width, writer, head), false))
                .toList();
        cells.forEach(cell -> cell.setBorder(Rectangle.NO_BORDER));
        row(cells);
    }

    private static PdfPCell key(DocumentOutline.KeyFigure figure) {
        PdfPCell cell = box(PdfType.text(figure.value(), 12, true, figure.bad() ? PdfType.LOSS : PdfType.DEEP));
        cell.addElement(PdfType.text(figure.label(), 7.5f, false, PdfType.MUTED));
        return cell;
    }

    private static PdfPCell box(Paragraph first) {
        PdfPCell cell = new PdfPCell();
        cell.addElement(first);
        cell.setBorderColor(PdfType.LINE);
        cell.setPadding(8);
        cell.setPaddingTop(2);
        return cell;
    }

    private void row(List<PdfPCell> cells) {
        PdfPTable table = new PdfPTable(cells.size());
        table.setWidthPercentage(100);
        table.setSpacingBefore(7);
        cells.forEach(table::addCell);
        document.add(table);
    }

    private static void small(PdfContentByte canvas, String text, float x, float y, int alignment) {
        ColumnText.showTextAligned(canvas, alignment, PdfType.text(text, 8, false, PdfType.MUTED), x, y, 0);
    }
}
