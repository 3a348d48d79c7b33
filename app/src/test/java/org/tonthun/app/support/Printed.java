package org.tonthun.app.support;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.apache.poi.xwpf.extractor.XWPFWordExtractor;
import org.apache.poi.xwpf.usermodel.XWPFDocument;

/** The words of an export. */
public final class Printed {
    private Printed() {}

    /** Without the head and foot of each page, which would interrupt a sentence. */
    public static String pdf(byte[] content) throws IOException {
        try (PDDocument pdf = Loader.loadPDF(content)) {
            return new PDFTextStripper() {
                @Override
                protected void processTextPosition(TextPosition letter) {
                    if (letter.getY() > 48 && letter.getY() < 800) {
                        super.processTextPosition(letter);
                    }
                }
            }.getText(pdf);
        }
    }

    public static String word(byte[] content) throws IOException {
        try (XWPFWordExtractor text = new XWPFWordExtractor(new XWPFDocument(new ByteArrayInputStream(content)))) {
            return text.getText();
        }
    }

    public static String workbook(byte[] content) throws IOException {
        StringBuilder text = new StringBuilder();
        try (XSSFWorkbook book = new XSSFWorkbook(new ByteArrayInputStream(content))) {
            book.getSheetAt(0)
                    .forEach(row -> row.forEach(cell -> text.append(cell).append('\n')));
        }
        return text.toString();
    }

    /** A PDF breaks lines and orders Thai marks in its own way, so those are left out of a comparison. */
    public static String latin(String text) {
        return text.replaceAll("[\\p{IsThai}\\s\\u00A0✓✕►]", "");
    }
}
