package org.tonthun.web.machinery.export;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.poi.xwpf.usermodel.XWPFAbstractNum;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.apache.poi.xwpf.usermodel.XWPFNumbering;
import org.apache.poi.xwpf.usermodel.XWPFParagraph;
import org.apache.poi.xwpf.usermodel.XWPFRun;
import org.apache.xmlbeans.XmlException;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.NumberingDocument;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.STFldCharType;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.StylesDocument;
import org.tonthun.domain.effort.Effort;

/** Sets Thai and English text in Word. Every look is a named style, so that the office can change them all at once. */
final class WordType {
    /** Word gives Thai its font, size, weight and line breaks only in a run that is marked as complex script. */
    private static final Pattern THAI_OR_NOT = Pattern.compile("(\\p{IsThai}[\\p{IsThai} ]*)|\\P{IsThai}+");

    /** They are defined in word/styles.xml. */
    enum Style {
        TITLE("Title"),
        SUBTITLE("Subtitle"),
        CHAPTER("Heading1"),
        HEADING("Heading2"),
        CONTENTS("TOC1"),
        ANSWER("Answer"),
        BODY("BodyText"),
        POINT("ListBullet"),
        NOTE("Note"),
        KEY_FIGURE("KeyFigure"),
        CELL("TableText"),
        SMALL_CELL("TableTextSmall"),
        MARGIN("Header");

        private final String id;

        Style(String id) {
            this.id = id;
        }
    }

    private WordType() {}

    static void defineStyles(XWPFDocument document) throws IOException {
        try (InputStream styles = WordType.class.getResourceAsStream("/word/styles.xml");
                InputStream bullets = WordType.class.getResourceAsStream("/word/numbering.xml")) {
            document.createStyles()
                    .setStyles(StylesDocument.Factory.parse(styles).getStyles());
            XWPFNumbering numbering = document.createNumbering();
            numbering.addNum(numbering.addAbstractNum(new XWPFAbstractNum(
                    NumberingDocument.Factory.parse(bullets).getNumbering().getAbstractNumArray(0))));
        } catch (XmlException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Gives the runs that it has made. */
    static List<XWPFRun> write(XWPFParagraph paragraph, Style style, String text) {
        Effort.spend(1);
        paragraph.setStyle(style.id);
        return THAI_OR_NOT
                .matcher(text.replaceAll("\\p{Cc}", " "))
                .results()
                .map(part -> {
                    XWPFRun run = paragraph.createRun();
                    run.setText(part.group());
                    if (part.group(1) != null) {
                        run.getCTR().addNewRPr().addNewCs();
                    }
                    return run;
                })
                .toList();
    }

    static void embolden(XWPFRun run) {
        run.setBold(true);
        run.setComplexScriptBold(true);
    }

    /** The instruction is always our own, and never a user's text. */
    static void field(XWPFParagraph paragraph, String instruction) {
        paragraph.createRun().getCTR().addNewFldChar().setFldCharType(STFldCharType.BEGIN);
        paragraph.createRun().getCTR().addNewInstrText().setStringValue(instruction);
        paragraph.createRun().getCTR().addNewFldChar().setFldCharType(STFldCharType.END);
    }
}
