package org.tonthun.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.quarkus.test.junit.QuarkusTest;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.ss.usermodel.FormulaEvaluator;
import org.apache.poi.ss.usermodel.Name;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.tonthun.app.support.Api;
import org.tonthun.app.support.Requests;
import org.tonthun.db.json.StoredJson;
import org.tonthun.web.machinery.page.Pages;

/** Changes each yellow cell of each calculation's workbook, and holds the formulas to what the calculation itself then gives. */
@QuarkusTest
class WorkbookInputsTest {
    private static final Pattern IN_STATEMENTS =
            Pattern.compile("(\\d{4})(?:\\.month(\\d+))?\\.(?:line(\\d+)\\.)?(\\w+)");

    private static XSSFWorkbook export(String name, Object request) throws IOException {
        return new XSSFWorkbook(new ByteArrayInputStream(Api.admin()
                .json(request)
                .accept(Pages.XLSX)
                .post("/api/v1/calculations/" + name)
                .then()
                .statusCode(200)
                .extract()
                .asByteArray()));
    }

    private static Map<Cell, String> named(Workbook book, String prefix) {
        Map<Cell, String> cells = new LinkedHashMap<>();
        for (Name name : book.getAllNames()) {
            if (name.getNameName().startsWith(prefix)) {
                CellReference at = new CellReference(name.getRefersToFormula());
                cells.put(
                        book.getSheet(at.getSheetName()).getRow(at.getRow()).getCell(at.getCol()),
                        name.getNameName().substring(prefix.length()));
            }
        }
        return cells;
    }

    private static List<Cell> yellowCells(Workbook book) {
        List<Cell> yellow = new ArrayList<>();
        for (Row row : book.getSheet("Inputs")) {
            if (row.getRowNum() > 0
                    && row.getCell(1) != null
                    && row.getCell(1).getCellStyle().getFillPattern() != FillPatternType.NO_FILL) {
                yellow.add(row.getCell(1));
            }
        }
        return yellow;
    }

    /** The request with that input changed. Some requests hold their calculation's own one level down. */
    private static JsonNode changed(JsonNode request, String input, double value) {
        JsonNode copy = request.deepCopy();
        JsonNode root = Stream.of("forecast", "project")
                .filter(inner -> copy.has(inner) && !copy.has(input.split("\\.", 2)[0]))
                .findFirst()
                .map(copy::get)
                .orElse(copy);
        Matcher statements = IN_STATEMENTS.matcher(input);
        if (statements.matches()) {
            JsonNode year = root.get(statements.group(2) == null ? "years" : "monthEnds")
                    .valueStream()
                    .filter(each -> each.get("year").asText().equals(statements.group(1))
                            && (statements.group(2) == null
                                    || each.get("months").asText().equals(statements.group(2))))
                    .findFirst()
                    .orElseThrow();
            ((ObjectNode)
                            (statements.group(3) == null
                                    ? year.get("facts")
                                    : year.get("lines").get(Integer.parseInt(statements.group(3)) - 1)))
                    .put(statements.group(4), value);
        } else if (input.startsWith("limits.")) {
            ((ObjectNode) root)
                    .withArray("limits")
                    .addObject()
                    .put("rule", input.substring("limits.".length()))
                    .put("value", value)
                    .put("fromYear", 2500)
                    .put("source", "Made up");
        } else {
            String pointer = "/"
                    + (input.startsWith("lines.") && root.has("budget") ? "budget." + input : input).replace('.', '/');
            int cut = pointer.lastIndexOf('/');
            if (root.at(pointer.substring(0, cut)) instanceof ArrayNode list) {
                int at = Integer.parseInt(pointer.substring(cut + 1));
                // Of shares that add up to 100, the last takes what the others leave.
                if (input.matches(".*(phasing|schedule)\\.\\d+")) {
                    list.set(
                            list.size() - 1,
                            list.get(list.size() - 1)
                                    .decimalValue()
                                    .add(list.get(at).decimalValue())
                                    .subtract(BigDecimal.valueOf(value)));
                }
                list.set(at, value);
            } else {
                ObjectNode fields = root.withObject(pointer.substring(0, cut)).put(pointer.substring(cut + 1), value);
                if (input.startsWith("deductions.")) {
                    fields.put(pointer.substring(cut + 1) + "Reason", "Made up");
                }
            }
        }
        return copy;
    }

    /** A tenth less or, where that is refused, more. A whole number stays whole. */
    private static Stream<Double> otherValues(double was) {
        double step = was == Math.rint(was) ? Math.ceil(Math.abs(was) / 10) : Math.round(Math.abs(was) * 10) / 100.0;
        return was == 0
                ? Stream.of(2.0)
                : Stream.of(was - step, was + step).map(value -> Math.round(value * 10_000) / 10_000.0);
    }

    /** Missing where the request is refused. */
    private static JsonNode figuresOf(String name, JsonNode request) {
        return StoredJson.read(Api.admin().calculate(name, request).asString(), JsonNode.class)
                .path("figures");
    }

    @Test
    void aShorterLifeWritesOffNoMoreThanTheCost() throws IOException {
        try (XSSFWorkbook book = export("project", """
            {"years": 5, "discountRate": 10, "revenues": [{"name": "Fees", "first": 400000}],
             "investments": [{"name": "Machine", "kind": "FIXED_ASSET", "amount": 1000000, "life": 5}]}""")) {
            named(book, "input.investments.0.life").keySet().forEach(life -> life.setCellValue(4));
            book.getCreationHelper().createFormulaEvaluator().evaluateAll();

            Row depreciation = StreamSupport.stream(book.getSheetAt(0).spliterator(), false)
                    .filter(row ->
                            row.getCell(0) != null && row.getCell(0).toString().equals("Depreciation"))
                    .findFirst()
                    .orElseThrow();
            assertThat(IntStream.rangeClosed(1, 5)
                            .mapToObj(year -> depreciation.getCell(year).getNumericCellValue()))
                    .containsExactly(250_000.0, 250_000.0, 250_000.0, 250_000.0, 0.0);
        }
    }

    @ParameterizedTest
    @MethodSource("org.tonthun.app.support.Requests#all")
    void eachYellowCellIsFollowedRightly(Requests.Example example) throws IOException {
        List<String> faults = new ArrayList<>();
        try (XSSFWorkbook book = export(example.name(), example.request())) {
            Map<Cell, String> inputs = named(book, "input.");
            Map<Cell, String> results = named(book, "figure.");
            // Which band is next is chosen on export, and fixed values stay as they are.
            results.entrySet()
                    .removeIf(result -> result.getValue().startsWith("toNextBand.")
                            || result.getKey()
                                    .getCellStyle()
                                    .getDataFormatString()
                                    .contains("†"));
            FormulaEvaluator formulas = book.getCreationHelper().createFormulaEvaluator();
            List<Cell> yellow = yellowCells(book);
            assertThat(inputs.keySet())
                    .as("each input is one cell, with a name")
                    .isNotEmpty()
                    .containsAll(yellow);
            // Each try is a whole calculation, so of a long list's like inputs only every third is tried.
            Map<String, Integer> alike = new HashMap<>();
            for (Cell cell : yellow) {
                String input = inputs.get(cell);
                int place = alike.merge(input.replaceAll("\\d+", ""), 1, Integer::sum);
                if (place > 12 && place % 3 > 0) {
                    continue;
                }
                double was = cell.getNumericCellValue();
                Map.Entry<Double, JsonNode> tried = otherValues(was)
                        .map(value ->
                                Map.entry(value, figuresOf(example.name(), changed(example.request(), input, value))))
                        .filter(each -> each.getValue().isObject())
                        .findFirst()
                        .orElseThrow(() -> new AssertionError("No other " + input + " is accepted"));
                JsonNode right = tried.getValue();
                cell.setCellValue(tried.getKey());
                formulas.clearAllCachedResultValues();
                results.forEach((result, key) -> {
                    // One changed line can leave the income statement in doubt. The score is then a range, which the
                    // export's was not.
                    if (right.path(key).isNumber()
                            && !(key.startsWith("score.") && right.path("score").isNull())) {
                        double expected = right.get(key).asDouble();
                        double found = formulas.evaluate(result).getNumberValue();
                        if (Math.abs(found - expected) > 1e-4 + Math.abs(expected) * 1e-10) {
                            faults.add("With %s at %s, %s is %s, not %s"
                                    .formatted(input, tried.getKey(), key, found, expected));
                        }
                    }
                });
                cell.setCellValue(was);
            }
        }
        assertThat(faults).isEmpty();
    }
}
