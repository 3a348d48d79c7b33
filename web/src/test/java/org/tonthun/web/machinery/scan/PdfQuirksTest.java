package org.tonthun.web.machinery.scan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDType1Font;
import org.apache.pdfbox.pdmodel.font.Standard14Fonts;
import org.apache.pdfbox.pdmodel.graphics.image.LosslessFactory;
import org.apache.pdfbox.pdmodel.graphics.state.RenderingMode;
import org.apache.pdfbox.util.Matrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.tonthun.db.uploads.UploadKind;
import org.tonthun.domain.check.Finding;
import org.tonthun.domain.reading.FiscalCalendar;
import org.tonthun.domain.reading.Mends;
import org.tonthun.domain.reading.Reading;
import org.tonthun.domain.text.Text;
import org.tonthun.web.machinery.files.UnreadableFile;

/** A made-up balance sheet reads the same, whatever the program that printed it does. */
class PdfQuirksTest {
    private static final PDType1Font FONT = new PDType1Font(Standard14Fonts.FontName.HELVETICA);
    private static final List<String> ROWS = List.of(
            "Balance sheet",
            "As at 31 December 2025",
            "Cash|100,000.00",
            "Loans to members|900,000.00",
            "Total assets|1,000,000.00",
            "Deposits from members|400,000.00",
            "Share capital|500,000.00",
            "Reserve|60,000.00",
            "Net profit|40,000.00",
            "Total liabilities and equity|1,000,000.00");

    enum Quirk {
        BOLD_DRAWN_TWICE,
        WATERMARK,
        FOOTNOTE_MARK,
        SIDEWAYS,
        TEXT_OUTSIDE_THE_CROP_BOX,
        INVISIBLE_TEXT,
        BYTES_BEFORE_THE_HEADER,
        NO_TITLE
    }

    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource
    void readsAsIfClean(Quirk quirk) throws IOException {
        Reading reading = new DecodedFile(List.of(), read(printed(quirk, false)).scan())
                .asStatements(Map.of(), Mends.NONE, new FiscalCalendar(12, false));

        assertThat(reading.findings()).extracting(Finding::severity).doesNotContain(Finding.Severity.ERROR);
        assertThat(reading.years())
                .singleElement()
                .satisfies(year -> assertThat(year.lines())
                        .extracting(line -> line.name() + " " + line.amount().intValueExact())
                        .containsExactly(
                                "Cash 100000",
                                "Loans to members 900000",
                                "Deposits from members 400000",
                                "Share capital 500000",
                                "Reserve 60000",
                                "Net profit 40000"));
    }

    @Test
    void textUnderAPictureOfThePageIsNotBelieved() throws IOException {
        Path scan = printed(Quirk.WATERMARK, true);

        assertThatThrownBy(() -> read(scan))
                .isInstanceOfSatisfying(
                        UnreadableFile.class,
                        refusal -> assertThat(refusal.reason()).isEqualTo(Text.of("scan.noOcr")));
    }

    @Test
    void aJpegMayStartWithAnySegment() throws IOException {
        assertThat(PagedFormat.of(
                        Files.write(folder.resolve("photo"), HexFormat.of().parseHex("ffd8fffe00046869"))))
                .contains(PagedFormat.JPEG);
    }

    @Test
    void tesseractIsFoundWhereItsInstallerPutsItForOneUser() throws IOException {
        Path program = Files.createFile(Files.createDirectories(folder.resolve("Programs/Tesseract-OCR"))
                .resolve("tesseract.exe"));
        assertThat(program.toFile().setExecutable(true)).isTrue();

        assertThat(InstalledProgram.named("tesseract", Map.of("LOCALAPPDATA", folder.toString())))
                .contains(new InstalledProgram(program));
    }

    private static ScanReader.Result read(Path file) {
        assertThat(ScanReader.takes(file)).isTrue();
        return ScanReader.read(file, List.of(), UploadKind.STATEMENTS, null, (done, of) -> {});
    }

    private Path printed(Quirk quirk, boolean covered) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        bytes.writeBytes((quirk == Quirk.BYTES_BEFORE_THE_HEADER ? "\uFEFF\r\n" : "").getBytes(StandardCharsets.UTF_8));
        try (PDDocument document = new PDDocument()) {
            PDPage page = new PDPage(new PDRectangle(1200, 842));
            page.setCropBox(new PDRectangle(0, 0, quirk == Quirk.SIDEWAYS ? 842 : 595, 842));
            document.addPage(new PDPage());
            document.addPage(page);
            try (PDPageContentStream content = new PDPageContentStream(document, page)) {
                if (quirk == Quirk.SIDEWAYS) {
                    content.transform(Matrix.getRotateInstance(Math.PI / 2, 842, 0));
                }
                table(content, 0, quirk == Quirk.NO_TITLE ? 1 : 0);
                switch (quirk) {
                    case BOLD_DRAWN_TWICE -> table(content, 0.4f, 0);
                    case WATERMARK -> write(content, "DRAFT 2025 COPY 17", 30, Matrix.getRotateInstance(0.6, 200, 560));
                    case FOOTNOTE_MARK -> write(content, "1", 8, Matrix.getTranslateInstance(400.5f, 744));
                    case TEXT_OUTSIDE_THE_CROP_BOX -> table(content, 600, 0);
                    case INVISIBLE_TEXT -> {
                        content.setRenderingMode(RenderingMode.NEITHER);
                        table(content, 90, 0);
                    }
                    default -> {}
                }
                if (covered) {
                    content.drawImage(
                            LosslessFactory.createFromImage(
                                    document, new BufferedImage(800, 1100, BufferedImage.TYPE_BYTE_GRAY)),
                            0,
                            0,
                            595,
                            842);
                }
            }
            ByteArrayOutputStream pdf = new ByteArrayOutputStream();
            document.save(pdf);
            pdf.writeTo(bytes);
        }
        return Files.write(folder.resolve("report"), bytes.toByteArray());
    }

    private static void table(PDPageContentStream content, float shift, int firstRow) throws IOException {
        for (int row = firstRow; row < ROWS.size(); row++) {
            String[] cells = ROWS.get(row).split("\\|", -1);
            write(content, cells[0], 12, Matrix.getTranslateInstance(60 + shift, 780f - 20 * row));
            if (cells.length > 1) {
                write(
                        content,
                        cells[1],
                        12,
                        Matrix.getTranslateInstance(
                                400 + shift - FONT.getStringWidth(cells[1]) * 0.012f, 780f - 20 * row));
            }
        }
    }

    private static void write(PDPageContentStream content, String text, float size, Matrix place) throws IOException {
        content.beginText();
        content.setFont(FONT, size);
        content.setTextMatrix(place);
        content.showText(text);
        content.endText();
    }
}
