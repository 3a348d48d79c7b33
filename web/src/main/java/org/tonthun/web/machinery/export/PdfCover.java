package org.tonthun.web.machinery.export;

import com.lowagie.text.Document;
import com.lowagie.text.Element;
import com.lowagie.text.Paragraph;
import com.lowagie.text.Rectangle;
import com.lowagie.text.pdf.ColumnText;
import com.lowagie.text.pdf.PdfContentByte;
import com.lowagie.text.pdf.PdfDestination;
import com.lowagie.text.pdf.PdfTemplate;
import com.lowagie.text.pdf.PdfWriter;
import java.util.ArrayList;
import java.util.List;

/** A booklet's first page: its title, and its contents. The page numbers are filled in as the sections are set. */
final class PdfCover {

    private static final float LINE = 24;
    private static final float NUMBER_WIDTH = 30;

    private final PdfWriter writer;
    private final List<PdfTemplate> numbers = new ArrayList<>();

    PdfCover(DocumentOutline outline, Letterhead head, Document document, PdfWriter writer) {
        this.writer = writer;
        PdfContentByte canvas = writer.getDirectContent();
        Rectangle page = document.getPageSize();
        float edge = page.getHeight() * 0.6f;
        canvas.saveState();
        canvas.setColorFill(PdfType.TINT);
        canvas.rectangle(0, edge, page.getWidth(), page.getHeight() - edge);
        canvas.fill();
        canvas.setColorFill(PdfType.DEEP);
        canvas.rectangle(0, edge - 5, page.getWidth(), 5);
        canvas.fill();
        canvas.restoreState();

        float left = document.left() + 20;
        float right = document.right() - 20;
        ColumnText heading = new ColumnText(canvas);
        heading.setSimpleColumn(left, edge, right, page.getHeight() - 100);
        heading.addElement(
                PdfType.text(head.organisation(), head.organisation().length() > 90 ? 12 : 18, true, PdfType.DEEP));
        heading.addElement(PdfType.text(outline.title(), 26, true, PdfType.DEEP));
        Paragraph dateline = PdfType.text(head.dateline(), 11, false, PdfType.MUTED);
        dateline.setSpacingBefore(14);
        heading.addElement(dateline);
        heading.go();

        float y = edge - 55;
        ColumnText.showTextAligned(
                canvas,
                Element.ALIGN_LEFT,
                PdfType.text(head.say("pack.contents"), 14, true, PdfType.DEEP),
                left,
                y,
                0);
        // A long list of contents is set closer, to stay on the page.
        float line = Math.min(LINE, (y - document.bottom()) / outline.chapters().size());
        for (DocumentOutline.Chapter section : outline.chapters()) {
            y -= line;
            String name = PdfType.fitted(section.title(), 11, right - left - NUMBER_WIDTH);
            ColumnText.showTextAligned(
                    canvas, Element.ALIGN_LEFT, PdfType.text(name, 11, false, PdfType.INK), left, y, 0);
            canvas.setColorStroke(PdfType.LINE);
            canvas.setLineWidth(0.5f);
            canvas.moveTo(left, y - 8);
            canvas.lineTo(right, y - 8);
            canvas.stroke();
            canvas.localGoto(anchor(numbers.size()), left, y - 8, right, y + 14);
            PdfTemplate number = canvas.createTemplate(NUMBER_WIDTH, LINE);
            canvas.addTemplate(number, right - NUMBER_WIDTH, y - 4);
            numbers.add(number);
        }
        writer.setPageEmpty(false);
    }

    /** The section, counted from 0, starts on the page that is being set. */
    void starts(int section) {
        ColumnText.showTextAligned(
                numbers.get(section),
                Element.ALIGN_RIGHT,
                PdfType.text(Integer.toString(writer.getPageNumber()), 11, false, PdfType.INK),
                NUMBER_WIDTH - 1,
                4,
                0);
        writer.getDirectContent().localDestination(anchor(section), new PdfDestination(PdfDestination.FIT));
    }

    private static String anchor(int section) {
        return "section" + section;
    }
}
