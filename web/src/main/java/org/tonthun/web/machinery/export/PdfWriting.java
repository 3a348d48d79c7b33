package org.tonthun.web.machinery.export;

import static java.util.Objects.requireNonNull;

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
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.check.Finding;
import org.tonthun.domain.effort.Effort;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.figure.Tone;
import org.tonthun.domain.report.Chart;
import org.tonthun.domain.report.Report;
import org.tonthun.domain.text.Text;

/** Writes reports as an A4 document. Every page names the organisation, the year's status and the date. */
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

    private PdfWriting(Text title, Letterhead head) {
        this.head = head;
        document.addTitle(head.say(title));
        document.setDocumentLanguage(head.language().tag());
        document.open();
        pageCount = writer.getDirectContent().createTemplate(30, 14);
    }

    /** One at a time, since the fonts are shared and the library does not promise that they can be. */
    static synchronized byte[] write(Text title, List<Report> reports, boolean withCover, Letterhead head) {
        PdfFonts.require();
        PdfWriting pdf = new PdfWriting(title, head);
        pdf.writer.setPageEvent(pdf);
        pdf.cover = withCover ? new PdfCover(title, reports, head, pdf.document, pdf.writer) : null;
        IntStream.range(0, reports.size())
                .forEach(section -> pdf.add(reports.get(section), section, withCover && section == reports.size() - 1));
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

    private void add(Report report, int section, boolean closing) {
        // A section goes on below the last where that would leave most of a page empty. A closing page needs more
        // room, to stay whole.
        boolean goesOn = section > 0
                && writer.getVerticalPosition(true) > document.getPageSize().getHeight() * (closing ? 0.68 : 0.5);
        if (!goesOn) {
            document.newPage();
        }
        String title = head.say(report.title());
        Paragraph opening = PdfType.text(title, 15, true, PdfType.DEEP);
        opening.setSpacingBefore(goesOn ? 24 : 0);
        document.add(opening);
        if (cover != null) {
            cover.starts(section);
        }
        // A bookmark adds itself to its parent.
        var unused = new PdfOutline(writer.getRootOutline(), new PdfDestination(PdfDestination.FIT), title);
        if (!report.shownFigures().isEmpty()) {
            document.add(PdfType.text(head.say("study.amountsIn", report.moneyUnit()), 8, false, PdfType.MUTED));
        }
        PdfPCell answer = box(PdfType.text(head.speak(report.answer(), report), 10.5f, true, PdfType.DEEP));
        answer.setBackgroundColor(PdfType.TINT);
        row(List.of(answer));
        List<Figure> keys =
                report.keyFigures().stream().filter(Figure::isDefined).toList();
        // More than four amounts in a row would wrap.
        int inARow = keys.size() > 4 ? 3 : 4;
        for (int first = 0; first < keys.size(); first += inARow) {
            row(keys.stream()
                    .skip(first)
                    .limit(inARow)
                    .map(figure -> key(figure, report))
                    .toList());
        }
        for (Finding finding : report.findings()) {
            boolean note = finding.severity() == Finding.Severity.NOTE;
            String text = note
                    ? head.say(finding.message())
                    : head.say("label.partOf", Text.of(finding.severity()), finding.message());
            document.add(PdfType.text(
                    "• " + text,
                    8.5f,
                    false,
                    finding.severity() == Finding.Severity.ERROR ? PdfType.LOSS : note ? PdfType.MUTED : PdfType.INK));
        }
        charts(report);
        report.tables()
                .forEach(table ->
                        PdfTables.of(table, WIDTH, head).forEach(part -> PdfBreaks.add(part, document, writer)));
        for (Report.Note note : report.notes()) {
            Paragraph heading = PdfType.text(head.say(note.title()), 10.5f, true, PdfType.DEEP);
            heading.setSpacingBefore(10);
            if (writer.getVerticalPosition(true) < document.bottom() + 60) {
                document.newPage();
            }
            document.add(heading);
            document.add(PdfType.text(note.text(), 9, false, PdfType.INK));
        }
    }

    private void charts(Report report) {
        List<Chart> charts = report.charts();
        for (int first = 0, count; first < charts.size(); first += count) {
            count = first + 1 < charts.size()
                            && PdfChart.isNarrow(charts.get(first))
                            && PdfChart.isNarrow(charts.get(first + 1))
                    ? 2
                    : 1;
            float width = count == 1 ? WIDTH : WIDTH / 2 - 8;
            List<PdfPCell> cells = charts.subList(first, first + count).stream()
                    .map(chart -> new PdfPCell(PdfChart.draw(chart, report, width, writer, head), false))
                    .toList();
            cells.forEach(cell -> cell.setBorder(Rectangle.NO_BORDER));
            row(cells);
        }
    }

    private PdfPCell key(Figure figure, Report report) {
        PdfPCell cell = box(PdfType.text(
                head.speak(figure.text(), report), 12, true, figure.tone() == Tone.BAD ? PdfType.LOSS : PdfType.DEEP));
        cell.addElement(PdfType.text(head.say(requireNonNull(figure.label())), 7.5f, false, PdfType.MUTED));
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
