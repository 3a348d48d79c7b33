package org.tonthun.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.lowagie.text.pdf.PdfReader;
import com.lowagie.text.pdf.parser.PdfTextExtractor;
import com.microsoft.playwright.Download;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.RestAssured;
import jakarta.inject.Inject;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.tonthun.app.examples.ExampleFiles;
import org.tonthun.app.support.Api;
import org.tonthun.app.support.Printed;
import org.tonthun.app.support.Requests;
import org.tonthun.app.support.Tab;
import org.tonthun.app.support.World;
import org.tonthun.db.documents.Documents;
import org.tonthun.db.documents.Kinds;
import org.tonthun.db.json.StoredJson;
import org.tonthun.domain.project.FeasibilityStudy;
import org.tonthun.domain.reading.Mends;
import org.tonthun.domain.reading.StatementReader;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.statement.Difference;
import org.tonthun.domain.statement.Facts;
import org.tonthun.domain.statement.FiscalYear;
import org.tonthun.domain.statement.Line;
import org.tonthun.web.machinery.export.Format;
import org.tonthun.web.machinery.files.FileDecoder;
import org.tonthun.web.machinery.page.Pages;

@QuarkusTest
class ExportTest {
    private static final String EXAMPLES = "org.tonthun.app.support.Requests#all";

    @Inject
    World world;

    @Inject
    Documents documents;

    private static byte[] export(Api api, String name, Object request, String mediaType) {
        return api.json(request)
                .accept(mediaType)
                .post("/api/v1/calculations/" + name)
                .then()
                .statusCode(200)
                .contentType(mediaType)
                .extract()
                .asByteArray();
    }

    private static Workbook open(byte[] content) throws IOException {
        return new XSSFWorkbook(new ByteArrayInputStream(content));
    }

    private static Cell named(Workbook book, String name) {
        CellReference at = new CellReference(book.getName(name).getRefersToFormula());
        return book.getSheet(at.getSheetName()).getRow(at.getRow()).getCell(at.getCol());
    }

    private static List<Cell> cells(Workbook book, int sheet) {
        List<Cell> cells = new ArrayList<>();
        book.getSheetAt(sheet).forEach(row -> row.forEach(cells::add));
        return cells;
    }

    /** Every live result, in the order of the sheet. */
    private static List<Double> results(Workbook book) {
        return cells(book, 0).stream()
                .filter(cell -> cell.getCellType() == CellType.FORMULA
                        && !cell.getCellStyle().getDataFormatString().contains("†"))
                .map(Cell::getNumericCellValue)
                .toList();
    }

    private static List<String> pages(byte[] pdf) throws IOException {
        try (PdfReader reader = new PdfReader(pdf)) {
            List<String> pages = new ArrayList<>();
            for (int page = 1; page <= reader.getNumberOfPages(); page++) {
                assertThat(reader.getPageSize(page).getWidth()).isEqualTo(595);
                pages.add(new PdfTextExtractor(reader).getTextFromPage(page).replaceAll("\\s", ""));
            }
            return pages;
        }
    }

    @Test
    void everyCalculationHasAnExample() {
        Map<String, Object> paths = RestAssured.get("/q/openapi?format=json").path("paths");
        assertThat(paths.keySet())
                .filteredOn(path -> path.contains("/calculations/"))
                .containsExactlyInAnyOrderElementsOf(Requests.all().stream()
                        .map(example -> "/api/v1/calculations/" + example.name())
                        .toList());
    }

    @ParameterizedTest
    @MethodSource(EXAMPLES)
    void aChangedInputRecalculatesToWhatTheDomainGives(Requests.Example example) throws IOException {
        Api api = Api.admin();
        JsonNode expected = StoredJson.read(
                        api.calculate(example.name(), example.changed()).asString(), JsonNode.class)
                .get("figures");
        try (Workbook book = open(export(api, example.name(), example.request(), Pages.XLSX))) {
            List<Double> stored = results(book);
            book.getCreationHelper().createFormulaEvaluator().evaluateAll();
            assertThat(results(book))
                    .zipSatisfy(
                            stored,
                            (again, value) ->
                                    assertThat(again).isCloseTo(value, within(1e-5 + Math.abs(value) * 1e-12)));

            named(book, example.cellName()).setCellValue(example.changedTo());
            book.getCreationHelper().createFormulaEvaluator().evaluateAll();
            assertThat(results(book)).isNotEqualTo(stored);
            // Which band is next is chosen on export, and fixed values stay as they are.
            expected.propertyStream()
                    .filter(figure ->
                            figure.getValue().isNumber() && !figure.getKey().startsWith("toNextBand."))
                    .forEach(figure -> {
                        Cell cell = named(book, "figure." + figure.getKey());
                        if (!cell.getCellStyle().getDataFormatString().contains("†")) {
                            assertThat(cell.getNumericCellValue())
                                    .as(figure.getKey())
                                    .isCloseTo(figure.getValue().asDouble(), within(1e-5));
                        }
                    });
            if (example.name().equals("project-risk")) {
                try (Workbook fresh = open(export(api, example.name(), example.changed(), Pages.XLSX))) {
                    assertThat(results(book))
                            .zipSatisfy(
                                    results(fresh),
                                    (grid, value) -> assertThat(grid).isCloseTo(value, within(1e-5)));
                }
            }
        }
    }

    @ParameterizedTest
    @MethodSource(EXAMPLES)
    void everyCalculationIsAlsoAPdfAndAWordFileThatSayWhatItsJsonSays(Requests.Example example) throws IOException {
        JsonNode report = StoredJson.read(
                Api.admin().calculate(example.name(), example.request()).asString(), JsonNode.class);
        List<String> said = new ArrayList<>(List.of(report.get("title").asText()));
        report.get("findings")
                .forEach(finding -> said.add(finding.get("message").asText()));
        report.get("tables").forEach(table -> {
            said.add(table.get("title").asText());
            said.add(table.path("note").asText(""));
        });
        byte[] pdf = export(Api.admin(), example.name(), example.request(), "application/pdf");
        String word = Printed.word(export(Api.admin(), example.name(), example.request(), Format.WORD));
        assertThat(pages(pdf)).allMatch(page -> page.contains("Page"));
        assertThat(Printed.latin(Printed.pdf(pdf)))
                .contains(said.stream().map(Printed::latin).toList())
                .doesNotContain("⟦", "[U+");
        assertThat(word).contains(said).doesNotContain("⟦");
        report.get("tables")
                .forEach(table -> table.get("rows")
                        .forEach(row -> assertThat(word).contains(row.get(0).asText())));
    }

    @Test
    void formulasAreThoseThatAPersonWouldWrite() throws IOException {
        try (Workbook book = open(
                export(Api.admin(), "cash-flow", Map.of("flows", List.of(-100, 60, 60), "rate", 10), Pages.XLSX))) {
            assertThat(named(book, "figure.npv").getCellFormula())
                    .isEqualTo("'Inputs'!B2+NPV('Inputs'!B5/100,'Inputs'!B3:B4)");
            assertThat(named(book, "figure.irr").getCellFormula()).contains("IRR('Inputs'!B2:B4,");
        }
    }

    @Test
    void aNameThatLooksLikeAFormulaOrMarkupStaysText() throws IOException {
        List<String> names = List.of("=1+1", "+1", "-1", "@SUM(A1)", "<b>&amp;</b>");
        FiscalYear year = new FiscalYear(
                2568,
                names.stream()
                        .map(name -> Line.of(name, Category.CASH, BigDecimal.ONE))
                        .toList(),
                Facts.NONE);
        try (Workbook book = open(export(Api.admin(), "spread", Map.of("years", List.of(year)), Pages.XLSX))) {
            assertThat(cells(book, 0))
                    .filteredOn(cell -> cell.getCellType() == CellType.STRING)
                    .map(Cell::getStringCellValue)
                    .containsAll(names);
        }
        assertThat(String.join(
                        "", pages(export(Api.admin(), "spread", Map.of("years", List.of(year)), "application/pdf"))))
                .contains(names);
    }

    @Test
    void aWorkbookDrawsItsMainChartFromLiveCells() throws IOException {
        try (XSSFWorkbook book = new XSSFWorkbook(new ByteArrayInputStream(
                export(Api.admin(), "profit-bridge", Map.of("years", World.fiveYears()), Pages.XLSX)))) {
            XSSFSheet sheet = book.getSheet("Chart");
            int last = sheet.getLastRowNum();
            assertThat(last).isGreaterThan(4);
            assertThat(sheet.getDrawingPatriarch().getCharts())
                    .singleElement()
                    .satisfies(
                            chart -> assertThat(chart.getCTChart().toString()).contains("Chart!$B$2:$B$" + (last + 1)));
            assertThat(sheet.getRow(last).getCell(1).getCellType()).isEqualTo(CellType.FORMULA);
            assertThat(sheet.getRow(last).getCell(1).getNumericCellValue())
                    .isEqualTo(named(book, "figure.change.profit").getNumericCellValue());
        }
    }

    @Test
    void aStudysFullReportHasItsNotesAndItsRisk() throws IOException {
        World.Coop coop = world.coop();
        long clinic = documents.add(
                Kinds.PROJECT.of(coop.id()), "Clinic", ExampleFiles.read("clinic", FeasibilityStudy.class), "test");
        assertThat(String.join(
                        "",
                        pages(coop.manager()
                                .session()
                                .get(coop.url() + "/projects/" + clinic + "/report")
                                .asByteArray())))
                .contains("3,434,939.24", "provincialtown", "Sensitivity");
    }

    @Test
    void aYearExportsInTheTemplateAndUploadsAgainUnchanged() {
        FiscalYear year = World.fiveYears().get(4);
        World.Coop coop = world.coop(year);
        byte[] file = coop.manager()
                .session()
                .get(coop.url(2568, "/statements/export"))
                .asByteArray();
        assertThat(StatementReader.read(FileDecoder.decode(file), Map.of(), Mends.NONE)
                        .years())
                .singleElement()
                .satisfies(read -> assertThat(Difference.between(year, read)).isEmpty());
    }

    @Test
    void whatIsTypedButNotSavedIsWhatIsExported() throws IOException {
        try (Tab tab = Tab.of(world.coop().manager())) {
            tab.go("Studies", "Break-even")
                    .fill("Price a unit", "50")
                    .fill("Variable cost a unit", "20")
                    .fill("Fixed cost", "330,000")
                    .sees("11,000 units");
            Download download = tab.page().waitForDownload(() -> tab.follow("Excel"));
            try (Workbook book = open(Files.readAllBytes(download.path()))) {
                assertThat(named(book, "figure.sales").getNumericCellValue()).isEqualTo(550_000);
            }
        }
    }
}
