package org.tonthun.web.machinery.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.SheetVisibility;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tonthun.domain.check.Finding;
import org.tonthun.domain.reading.Grid;
import org.tonthun.domain.reading.Mends;
import org.tonthun.domain.reading.Reading;
import org.tonthun.domain.reading.StatementReader;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.text.Text;

class FileDecoderTest {
    static List<String> cells(byte[] content) {
        return FileDecoder.decode(content).get(0).rows().stream()
                .flatMap(row -> row.cells().stream()
                        .map(cell -> Grid.letter(cell.column()) + row.number()
                                + (cell.type() == Grid.Type.TEXT ? "" : " " + cell.type()) + " " + cell.text()))
                .toList();
    }

    private static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    static void assertRefused(byte[] content, String key) {
        assertThatThrownBy(() -> FileDecoder.decode(content)).isInstanceOfSatisfying(UnreadableFile.class, refusal -> {
            assertThat(((Text.Message) refusal.reason()).key()).isEqualTo(key);
            assertThat(refusal.tooLarge()).isFalse();
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "x-UTF-16LE-BOM", "UTF-16LE", "UTF-16BE", "x-windows-874"})
    void readsAnyEncodingSeparatorAndLineEnd(String encoding) {
        for (String separator : List.of(",", ";", "\t")) {
            for (String end : List.of("\n", "\r\n", "\r")) {
                String text = "รายการ||2568//เงินสด||\"1,234.50\""
                        .replace("|", separator)
                        .replace("/", end);

                assertThat(cells(text.getBytes(Charset.forName(encoding))))
                        .containsExactly("A1 รายการ", "C1 2568", "A3 เงินสด", "C3 1,234.50");
            }
        }
    }

    @Test
    void doesNotPartCopiedTextAtTheCommasOfItsAmounts() {
        assertThat(cells(utf8("เงินสด 1,234.50 (2,000.00)"))).containsExactly("A1 เงินสด 1,234.50 (2,000.00)");
    }

    @Test
    void readsAWebPageWithMergedCellsAndItsTitles() {
        String page =
                "<html><body><h1>งบดุล</h1>หน่วย: พันบาท<table><tr><td rowspan=2>a<td colspan=2>b<td>c<tr><td><td>1&nbsp;000</table>";

        assertThat(cells(utf8(page)))
                .containsExactly("A1 งบดุล", "A2 หน่วย: พันบาท", "A3 a", "B3 b", "D3 c", "C4 1 000");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void readsEachTypeOfCell(boolean old) throws IOException {
        byte[] content = Workbooks.of(old ? new HSSFWorkbook() : new XSSFWorkbook(), sheet -> {
            Function<String, CellStyle> style = code -> {
                CellStyle made = sheet.getWorkbook().createCellStyle();
                made.setDataFormat(sheet.getWorkbook().createDataFormat().getFormat(code));
                return made;
            };
            Row row = sheet.createRow(1);
            row.createCell(0).setCellValue("เงินสด");
            row.createCell(2).setCellValue(0.0545);
            row.getCell(2).setCellStyle(style.apply("0.00%"));
            row.createCell(3).setCellValue(5.5);
            row.getCell(3).setCellStyle(style.apply("0.00\"%\""));
            row.createCell(4).setCellValue(LocalDate.of(2024, 2, 29));
            row.getCell(4).setCellStyle(style.apply("d/m/yyyy"));
            row.createCell(5).setCellErrorValue(FormulaError.REF.getCode());
            row.createCell(6).setCellFormula("0.1+0.2");
            sheet.getWorkbook().getCreationHelper().createFormulaEvaluator().evaluateAll();
        });

        assertThat(cells(content))
                .containsExactly(
                        "A2 เงินสด",
                        "C2 PERCENT 5.45",
                        "D2 NUMBER 5.50",
                        "E2 DATE 2024-02-29",
                        "F2 ERROR #REF!",
                        "G2 NUMBER 0.3");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"SUM(A1:A1)*2|B1 NUMBER 14", "TODAY()|B1 ERROR =TODAY()"})
    void worksOutAPlainFormulaThatHasNoValue(String formula, String cell) throws IOException {
        byte[] content = Workbooks.of(new XSSFWorkbook(), sheet -> {
            sheet.createRow(0).createCell(0).setCellValue(7);
            sheet.getRow(0).createCell(1).setCellFormula(formula);
        });

        assertThat(cells(content)).containsExactly("A1 NUMBER 7", cell);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"true|#,##0,|พันบาท", "false|#,##0,;(#,##0,)|พันบาท", "false|0.00,,\"M\"|ล้านบาท"})
    void doesNotScaleACellAgainThatItsFormatShowsInThousands(boolean old, String format, String unit)
            throws IOException {
        byte[] content = Workbooks.of(old ? new HSSFWorkbook() : new XSSFWorkbook(), sheet -> {
            CellStyle scaled = sheet.getWorkbook().createCellStyle();
            scaled.setDataFormat(sheet.getWorkbook().createDataFormat().getFormat(format));
            sheet.createRow(0).createCell(0).setCellValue("หน่วย: " + unit);
            sheet.createRow(1).createCell(1).setCellValue("ปี 2568");
            sheet.createRow(2).createCell(0).setCellValue("เงินสด");
            sheet.getRow(2).createCell(1).setCellValue(4_250_300);
            sheet.getRow(2).getCell(1).setCellStyle(scaled);
        });

        Reading reading = StatementReader.read(FileDecoder.decode(content), Map.of(), Mends.NONE);

        assertThat(reading.years().get(0).total(Category.CASH)).isEqualByComparingTo("4250300");
    }

    @Test
    void readsAStrictWorkbookAndOneWhosePartsAreInAnotherCase() throws IOException {
        byte[] content = Workbooks.of(new XSSFWorkbook(), sheet -> {
            sheet.createRow(0).createCell(0).setCellValue("เงินสด");
            sheet.getRow(0).createCell(1).setCellFormula("3*4");
        });
        byte[] strict = Workbooks.rewritten(
                content,
                name -> name,
                text -> text.replace(
                                "schemas.openxmlformats.org/spreadsheetml/2006/main",
                                "purl.oclc.org/ooxml/spreadsheetml/main")
                        .replace(
                                "schemas.openxmlformats.org/officeDocument/2006/relationships",
                                "purl.oclc.org/ooxml/officeDocument/relationships"));
        byte[] shouting = Workbooks.rewritten(
                content, name -> name.replace("shared", "Shared").replace("sheet1", "Sheet1"), text -> text);

        assertThat(cells(strict)).containsExactly("A1 เงินสด", "B1 NUMBER 12");
        assertThat(cells(shouting)).containsExactly("A1 เงินสด", "B1 NUMBER 12");
    }

    @Test
    void keepsAReplacementCharacterThatTheFileReallyHolds() {
        assertThat(cells(utf8("ก\uFFFDาไรสุทธิ,5"))).containsExactly("A1 ก\uFFFDาไรสุทธิ", "B1 5");
    }

    @Test
    void refusesWhatItCannotReadAndSaysWhy() throws IOException {
        assertRefused(new byte[0], "file.empty");
        assertRefused(utf8("%PDF-1.7"), "file.pdf");
        assertRefused(HexFormat.of().parseHex("89504e470d0a1a0a"), "file.picture");
        assertRefused(utf8("a,1\n\"b,2\nc,3\n"), "file.openQuote");
        assertRefused(Arrays.copyOf(Workbooks.repeating("<row/>", 1, 0), 200), "file.broken");
        byte[] stray = utf8("เงินสด,1\nx,2");
        stray[stray.length - 3] = (byte) 0xE9;
        assertRefused(stray, "file.badEncoding");
        try (POIFSFileSystem locked = new POIFSFileSystem()) {
            locked.createDocument(new ByteArrayInputStream(new byte[16]), "EncryptedPackage");
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            locked.writeFilesystem(out);
            assertRefused(out.toByteArray(), "file.encrypted");
        }
    }

    @ParameterizedTest
    @CsvSource({"true,HIDDEN", "true,VERY_HIDDEN", "false,HIDDEN", "false,VERY_HIDDEN"})
    void passesOverHiddenSheets(boolean xlsx, SheetVisibility visibility) throws IOException {
        for (String shown : List.of("เงินสด", "")) {
            byte[] content = Workbooks.of(xlsx ? new XSSFWorkbook() : new HSSFWorkbook(), draft -> {
                draft.createRow(0).createCell(0).setCellValue("ร่าง");
                draft.getWorkbook()
                        .createSheet("จริง")
                        .createRow(0)
                        .createCell(0)
                        .setCellValue(shown);
                draft.getWorkbook().setSheetVisibility(0, visibility);
            });

            if (shown.isEmpty()) {
                assertRefused(content, "file.onlyHidden");
            } else {
                List<Grid> grids = FileDecoder.decode(content);
                assertThat(grids)
                        .filteredOn(grid -> !grid.isHidden())
                        .extracting(Grid::name)
                        .containsExactly("จริง");
                assertThat(StatementReader.read(grids, Map.of(), Mends.NONE).findings())
                        .extracting(Finding::code)
                        .containsOnlyOnce("HIDDEN_SHEET");
                assertThat(cells(content)).containsExactly("A1 เงินสด");
            }
        }
    }

    @Test
    void anApostropheThatOnlyStopsAFormulaIsDropped() {
        assertThat(cells(utf8("'=1+1,'plain\n'- less,2\n")))
                .containsExactly("A1 =1+1", "B1 'plain", "A2 - less", "B2 2");
    }
}
