package org.tonthun.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hamcrest.Matchers;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tonthun.app.examples.ExampleFiles;
import org.tonthun.app.support.Api;
import org.tonthun.app.support.Drawn;
import org.tonthun.app.support.World;
import org.tonthun.db.json.StoredJson;
import org.tonthun.domain.loanfund.FundStudy;

@QuarkusTest
class PastedIntoStudiesTest {
    @Inject
    World world;

    /** Rows are parted by semicolons, and cells by bars. */
    private Element paste(String query, String table, Object... fields) {
        World.Coop coop = world.coop();
        Drawn form = coop.manager()
                .session()
                .draw(coop.url() + "/projects/new" + query, "#editor")
                .with("pasted", table.replace(';', '\n').replace('|', '\t'))
                .with("import", true);
        for (int at = 0; at < fields.length; at += 2) {
            form.with((String) fields[at], fields[at + 1]);
        }
        return Jsoup.parse(form.send().asString()).selectFirst("main");
    }

    /** −1,000 + 300 ÷ 1.1 + 400 ÷ 1.21 + 500 ÷ 1.331 = −21.04. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "Now|-1000;Year 1|300;Year 2|400;Year 3|500;รวม|200",
                "0|-1000;1|300;2|400;3|500;|;Total|200;NPV|-21.04",
                "ปี|กระแสเงินสด;2568|(1,000);2569|300;2570|400;2571|500;รวมกระแสเงินสดสุทธิ|200",
                "|2568|2569|2570|2571|Total;Net flow|-1000|300|400|500|200",
                "Year|Total;0|-1000;1|300;2|400;3|500",
                "Total|-1000|300|400|500"
            })
    void aTotalIsNoFurtherYear(String table) {
        assertThat(paste("?quick=true", table, "cashFlow.rate", 10)
                        .select("#verdict")
                        .text())
                .contains("21.04");
    }

    @Test
    void aLastFigureThatIsTheSumOfTheRestIsPointedOut() {
        assertThat(Api.admin()
                        .calculate("cash-flow", Map.of("flows", List.of(-1000, 300, 400, 500, 200), "rate", 10))
                        .asString())
                .contains("The last figure, 200.00, is the sum");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '=',
            value = {
                "revenues = Fees|100|200;Rent|50|60;Total|150|260 = Fees 100 200, Rent 50 60 = “Total” sums up",
                "revenues = Total sales|150|260;Fees|100|200;Rent|50|60 = Fees 100 200, Rent 50 60 = “Total sales” sums up",
                "revenues = รายการ|2568|2569|รวม;ค่าเช่า|50|60|110;ห้องรวม|7|8|15 = ค่าเช่า 50 60, ห้องรวม 7 8 = so it was kept",
                "costs = Wages|(1,000)|(1,200);Power|-5|-6;รวมค่าใช้จ่าย|(1,005)|(1,206) = Wages 1,000 1,200, Power 5 6 = taken as amounts paid: Wages, Power"
            })
    void linesComeWithoutTotalsAndCostsAsPaid(String list, String table, String lines, String remark) {
        Element page = paste("", table, "importAs", list);
        Function<String, String> field = name -> page.selectFirst("[name='project." + list + name + "']") == null
                ? ""
                : page.selectFirst("[name='project." + list + name + "']").val();

        assertThat(IntStream.range(0, 5)
                        .mapToObj(row -> (field.apply("[" + row + "].name") + " " + field.apply("[" + row + "].values"))
                                .replaceAll("\\s+", " ")
                                .strip())
                        .filter(line -> !line.isEmpty())
                        .collect(Collectors.joining(", ")))
                .isEqualTo(lines);
        assertThat(page.text()).contains(remark);
    }

    @Test
    void aCostTypedInBracketsIsWarnedOf() {
        Api.admin()
                .calculate("project", """
                {"years": 2, "discountRate": 10, "costs": [{"name": "Wages", "values": [-100, -100]}],
                 "revenues": [{"name": "Fees", "values": [500, 500]}], "investments": [{"name": "Hut", "kind": "FIXED_ASSET", "amount": 100, "life": 2}]}""")
                .then()
                .statusCode(200)
                .body("findings.code", Matchers.hasItem("COST_NEGATIVE"));
    }

    @Test
    void aFundCollectsNoMoreThanItIsOwed() {
        ObjectNode fund = StoredJson.tree(
                ExampleFiles.read("student-loan-fund", FundStudy.class).fund());
        fund.remove("collectionRate");
        fund.set("collections", StoredJson.read("{\"due\": [100, 100], \"collected\": [150, 160]}", JsonNode.class));

        JsonNode reply =
                StoredJson.read(Api.admin().calculate("loan-fund", fund).asString(), JsonNode.class);

        assertThat(reply.at("/figures/collectionRate").asDouble()).isEqualTo(100);
        assertThat(reply.get("findings").toString()).contains("COLLECTED_PAST_DUE", "155.00%");
    }
}
