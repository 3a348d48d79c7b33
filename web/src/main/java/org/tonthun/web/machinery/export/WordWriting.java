package org.tonthun.web.machinery.export;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import org.apache.poi.wp.usermodel.HeaderFooterType;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.apache.poi.xwpf.usermodel.XWPFParagraph;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTBookmark;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTPageMar;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTPageSz;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTSectPr;
import org.tonthun.domain.effort.Effort;

/** Draws an outline as an A4 Word document. Every page names the organisation, the year's status and the date. */
final class WordWriting {
    /** In twentieths of a point. */
    private static final int PAGE_WIDTH = 11_906;

    private static final int PAGE_HEIGHT = 16_838;
    private static final int MARGIN = 850;
    private static final float WIDTH = (PAGE_WIDTH - 2 * MARGIN) / 20f;

    private final XWPFDocument document;
    private final Letterhead head;

    private WordWriting(XWPFDocument document, Letterhead head) {
        this.document = document;
        this.head = head;
    }

    static byte[] write(DocumentOutline outline, Letterhead head) {
        try (XWPFDocument document = new XWPFDocument()) {
            WordType.defineStyles(document);
            document.getProperties().getCoreProperties().setTitle(outline.title());
            document.getProperties().getCoreProperties().setCreator(head.organisation());
            WordWriting word = new WordWriting(document, head);
            if (outline.hasCover()) {
                word.cover(outline);
            }
            for (int number = 0; number < outline.chapters().size(); number++) {
                word.add(outline.chapters().get(number), number, outline.hasCover() && number == 0);
            }
            word.page(outline.hasCover());
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            document.write(bytes);
            return bytes.toByteArray();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private XWPFParagraph paragraph(WordType.Style style, String text) {
        XWPFParagraph paragraph = document.createParagraph();
        WordType.write(paragraph, style, text);
        return paragraph;
    }

    private void cover(DocumentOutline outline) {
        paragraph(WordType.Style.TITLE, outline.title());
        paragraph(WordType.Style.SUBTITLE, head.organisation());
        paragraph(WordType.Style.BODY, head.dateline());
        paragraph(WordType.Style.SUBTITLE, head.say("pack.contents")).setSpacingBefore(900);
        for (int number = 0; number < outline.chapters().size(); number++) {
            XWPFParagraph entry = paragraph(
                    WordType.Style.CONTENTS, outline.chapters().get(number).title());
            entry.createRun().addTab();
            WordType.field(entry, "PAGEREF chapter" + number + " \\h");
        }
    }

    private void add(DocumentOutline.Chapter chapter, int number, boolean onANewPage) throws IOException {
        XWPFParagraph heading = document.createParagraph();
        CTBookmark start = heading.getCTP().addNewBookmarkStart();
        start.setName("chapter" + number);
        start.setId(BigInteger.valueOf(number));
        WordType.write(heading, WordType.Style.CHAPTER, chapter.title());
        heading.getCTP().addNewBookmarkEnd().setId(BigInteger.valueOf(number));
        if (onANewPage) {
            heading.setPageBreak(true);
        }
        if (!chapter.unit().isEmpty()) {
            paragraph(WordType.Style.NOTE, chapter.unit()).setKeepNext(true);
        }
        for (DocumentOutline.Block block : chapter.blocks()) {
            if (block instanceof DocumentOutline.Answer answer) {
                paragraph(WordType.Style.ANSWER, answer.text());
            } else if (block instanceof DocumentOutline.KeyFigures keys) {
                WordTables.add(keys, document, WIDTH);
            } else if (block instanceof DocumentOutline.Prose prose) {
                write(prose);
            } else if (block instanceof DocumentOutline.Tabulation table) {
                WordTables.add(table, document, WIDTH, head);
            } else if (block instanceof DocumentOutline.Drawing drawing) {
                Effort.spend(Effort.HEAVY);
                paragraph(WordType.Style.HEADING, drawing.title());
                WordChart.draw(drawing, document, document.createParagraph().createRun(), WIDTH);
            }
        }
    }

    private void write(DocumentOutline.Prose prose) {
        if (!prose.heading().isEmpty()) {
            paragraph(WordType.Style.HEADING, prose.heading());
        }
        for (DocumentOutline.ProseParagraph each : prose.paragraphs()) {
            XWPFParagraph paragraph = paragraph(
                    prose.listed()
                            ? WordType.Style.POINT
                            : each.voice() == DocumentOutline.Voice.NOTE ? WordType.Style.NOTE : WordType.Style.BODY,
                    each.text());
            if (each.voice() == DocumentOutline.Voice.ERROR) {
                paragraph.getRuns().forEach(run -> run.setColor(WordTables.LOSS));
            }
        }
    }

    private void page(boolean hasCover) {
        // A document may not end with a table.
        document.createParagraph();
        margin(document.createHeader(HeaderFooterType.DEFAULT).createParagraph(), head.organisation(), head.dateline());
        XWPFParagraph foot = document.createFooter(HeaderFooterType.DEFAULT).createParagraph();
        margin(foot, head.say("product"), head.say("word.page") + " ");
        WordType.field(foot, "PAGE");
        WordType.write(foot, WordType.Style.MARGIN, " / ");
        WordType.field(foot, "NUMPAGES");
        CTSectPr section = document.getDocument().getBody().getSectPr();
        CTPageSz size = section.addNewPgSz();
        size.setW(BigInteger.valueOf(PAGE_WIDTH));
        size.setH(BigInteger.valueOf(PAGE_HEIGHT));
        CTPageMar margins = section.addNewPgMar();
        margins.setLeft(BigInteger.valueOf(MARGIN));
        margins.setRight(BigInteger.valueOf(MARGIN));
        margins.setTop(BigInteger.valueOf(1150));
        margins.setBottom(BigInteger.valueOf(1000));
        margins.setHeader(BigInteger.valueOf(560));
        margins.setFooter(BigInteger.valueOf(500));
        margins.setGutter(BigInteger.ZERO);
        if (hasCover) {
            section.addNewTitlePg();
        }
    }

    private static void margin(XWPFParagraph paragraph, String left, String right) {
        WordType.write(paragraph, WordType.Style.MARGIN, left);
        paragraph.createRun().addTab();
        WordType.write(paragraph, WordType.Style.MARGIN, right);
    }
}
