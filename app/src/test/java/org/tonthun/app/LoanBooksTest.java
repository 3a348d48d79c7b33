package org.tonthun.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.options.FilePayload;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import io.restassured.response.Response;
import jakarta.inject.Inject;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.junit.jupiter.api.Test;
import org.tonthun.app.support.Session;
import org.tonthun.app.support.Tab;
import org.tonthun.app.support.World;
import org.tonthun.db.disk.DiskSpace;
import org.tonthun.db.organisations.Role;
import org.tonthun.db.sql.Sql;
import org.tonthun.db.years.Years;
import org.tonthun.domain.loans.internal.LoanStatus;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.statement.Fact;
import org.tonthun.domain.statement.Facts;
import org.tonthun.domain.statement.FiscalYear;
import org.tonthun.domain.statement.Line;

/** The registers are made up, and their figures are worked out by hand. */
@QuarkusTest
class LoanBooksTest {
    private static final String NAME = "นายสมมติ ลับเฉพาะ";
    private static final String NATIONAL_ID = "0-0000-77777-00-0";

    @Inject
    World world;

    @Inject
    Years years;

    @Inject
    DataSource database;

    /** A million baht for each member, who is that many days late. */
    private static String register(String date, int... days) {
        return IntStream.range(0, days.length)
                .mapToObj(at -> "%d,%s,%s,C%1$d,%s,1000000,10000,%d"
                        .formatted(at + 1, NAME, NATIONAL_ID, at % 2 == 0 ? "สามัญ" : "พิเศษ", days[at]))
                .collect(Collectors.joining(
                        "\n",
                        "ทะเบียนลูกหนี้ ณ วันที่ " + date
                                + "\nเลขที่สมาชิก,ชื่อ,เลขบัตรประชาชน,สัญญา,ประเภทเงินกู้,คงเหลือ,งวดละ,จำนวนวันค้างชำระ\n",
                        "\n"));
    }

    private static Response put(World.Coop coop, String end, String register) {
        return coop.manager()
                .api()
                .request()
                .contentType("application/octet-stream")
                .body(register.getBytes(StandardCharsets.UTF_8))
                .put("/api/v1/organisations/{id}/loan-books/{end}", coop.id(), end);
    }

    private static double figure(World.Coop coop, String end, String key) {
        JsonPath report = coop.manager()
                .api()
                .request()
                .get("/api/v1/organisations/{id}/loan-books/{end}", coop.id(), end)
                .jsonPath();
        return report.getDouble("figures.'" + key + "'");
    }

    private static FiscalYear statements() {
        return new FiscalYear(
                2568,
                List.of(
                        line(Category.MEMBER_LOAN, 4_000_000),
                        line(Category.LOAN_ALLOWANCE, -100_000),
                        line(Category.SHARE_CAPITAL, 3_500_000),
                        line(Category.NET_PROFIT, 400_000),
                        line(Category.MEMBER_LOAN_INTEREST, 400_000)),
                Facts.of(Map.of(Fact.DIVIDEND_BASE, new BigDecimal(3_560_000), Fact.REFUND_RATE, BigDecimal.ZERO)));
    }

    private static Line line(Category category, int amount) {
        return Line.of(category.name(), category, BigDecimal.valueOf(amount));
    }

    @Test
    void aDayOnTheEdgeOfABandIsInIt() {
        World.Coop coop = world.coop();
        put(coop, "2568-12", register("31/12/2568", 0, 30, 31, 90, 91, 180, 181, 360, 361))
                .then()
                .statusCode(200);

        assertThat(Stream.of(
                                "balance.NORMAL",
                                "balance.SPECIAL_MENTION",
                                "balance.SUBSTANDARD",
                                "balance.DOUBTFUL",
                                "balance.DOUBTFUL_OF_LOSS",
                                "loans.balance",
                                "allowance.required")
                        .map(key -> figure(coop, "2568-12", key)))
                .containsExactly(2e6, 2e6, 2e6, 2e6, 1e6, 9e6, 2_440_000.0);
    }

    @Test
    void anOldBookStaysAsItWasWhateverComesLater() {
        World.Coop coop = world.coop();
        put(coop, "2568-11", register("30/11/2568", 0, 100, 0));
        put(coop, "2568-12", register("31/12/2568", 100, 0, 100));
        Session session = coop.manager().session();
        session.draw(coop.url() + "/loans/rules")
                .with("classing.from", "2568-12")
                .with("classing.days", "10; 20; 50; 99")
                .saved();

        assertThat(put(coop, "2568-11", "เลขที่สมาชิก,คงเหลือ,งวด\n1,5,3")
                        .then()
                        .statusCode(422)
                        .extract()
                        .asString())
                .contains("งวด");
        assertThat(figure(coop, "2568-11", "balance.SUBSTANDARD")).isEqualTo(1e6);
        assertThat(Stream.of("balance.DOUBTFUL_OF_LOSS", "npl.new", "npl.cured")
                        .map(key -> figure(coop, "2568-12", key)))
                .containsExactly(2e6, 2e6, 1e6);
        assertThat(session.read(coop.url() + "/loans/2568-12/contracts?of=cured"))
                .contains("C2")
                .doesNotContain("C1");
    }

    @Test
    void aListSaysHowManyContractsItHolds() {
        World.Coop coop = world.coop();
        put(coop, "2568-12", """
                เลขที่สมาชิก,สัญญา,ประเภทเงินกู้,คงเหลือ,จำนวนวันค้างชำระ,สังกัด,สถานะ
                1,A10,สามัญ,500,0,North,ปกติ
                1,B11,พิเศษ,900,100,North,ปกติ
                2,A12,สามัญ,300,30,North,ปกติ
                3,A20,สามัญ,200,31,South,ปกติ
                4,B21,พิเศษ,100,400,South,ฟ้อง
                """).then().statusCode(200);
        Session session = coop.manager().session();

        // The first member's loan that is up to date is classed with their late one. Products and units count from 1.
        Map.ofEntries(
                        Map.entry("of=all", 5),
                        Map.entry("of=performing", 2),
                        Map.entry("of=class.SUBSTANDARD", 2),
                        Map.entry("of=class.DOUBTFUL", 0),
                        Map.entry("of=product.1", 3),
                        Map.entry("of=product.1.npl", 1),
                        Map.entry("of=unit.1", 3),
                        Map.entry("of=unit.2.npl", 1),
                        Map.entry("of=age.0", 1),
                        Map.entry("of=age.1", 1),
                        Map.entry("of=age.4", 0),
                        Map.entry("of=age.5", 1),
                        Map.entry("of=marked." + LoanStatus.SUED.mark, 1),
                        Map.entry("of=borrower.0", 2),
                        Map.entry("q=001", 2),
                        Map.entry("q=A1", 2),
                        Map.entry("q=A20", 1),
                        Map.entry("of=performing&q=A1", 1))
                .forEach((query, count) -> {
                    String list = coop.url() + "/loans/2568-12/contracts?" + query;
                    assertThat(session.read(list)).as(query).contains("Contracts: " + count);
                    assertThat(session.get(list + "&format=csv").asString())
                            .as(query)
                            .hasLineCount(count + 1);
                });
    }

    @Test
    void contractsGoAfterThirteenMonthsButForTheYearEnds() {
        World.Coop coop = world.coop();
        Stream.of("2567-11", "2567-12", "2569-01").forEach(end -> put(coop, end, register("", 100)));
        Session session = coop.manager().session();

        assertThat(session.read(coop.url() + "/loans/2567-11/contracts")).contains("are not kept");
        assertThat(session.read(coop.url() + "/loans/2567-12/contracts")).contains("C1");
        assertThat(figure(coop, "2567-11", "npl")).isEqualTo(1e6);
    }

    @Test
    void fromTwoRegistersToTheDividendAfterTheShortfall() {
        World.Coop coop = world.coop(statements());
        try (Tab tab = Tab.of(coop.manager())) {
            for (String register :
                    List.of(register("30 พฤศจิกายน 2568", 0, 0, 0, 70), register("31 ธันวาคม 2568", 0, 0, 100, 100))) {
                tab.open(coop.url() + "/upload")
                        .field("File")
                        .setInputFiles(
                                new FilePayload("ลูกหนี้.csv", "text/csv", register.getBytes(StandardCharsets.UTF_8)));
                tab.press("Read and preview")
                        .sees("Save the loan book")
                        .isSound()
                        .press("Save the loan book")
                        .sees("Saved.");
            }
            // 20% of two million is needed, and 100,000 is booked. 89% of the 100,000 that is left is 2.50% of the
            // base.
            tab.sees("which is 300,000 baht short", "has risen from 0.00%", "the highest dividend is 2.50%")
                    .isSound();
            tab.go("Decide", "Dividend").sees("Once it is made good, the highest dividend is 2.50%");
            tab.follow("Overview").sees("The allowance for bad loans is 300,000 baht short");
        }
        assertThat(years.find(coop.id(), 2568).orElseThrow().content().facts().nonPerformingLoans())
                .isEqualByComparingTo("2000000");
    }

    @Test
    void productsTakeTheirTermsOnceAndSplitTheStatement() {
        World.Coop coop = world.coop(statements());
        put(coop, "2568-12", register("", 0, 0, 0, 100));
        Session session = coop.manager().session();
        String page = coop.url() + "/loans/2568-12";
        session.draw(page)
                .with("products[0].rate", 6)
                .with("products[0].method", "EQUAL_PRINCIPAL")
                .with("products[1].rate", 0)
                .with("products[1].method", "LEVEL")
                .saved();
        session.post(page + "/split");

        assertThat(Stream.of("rate.weighted", "principal.12months").map(key -> figure(coop, "2568-12", key)))
                .containsExactly(3.0, 360_000.0);
        assertThat(years.find(coop.id(), 2568).orElseThrow().content().lines().subList(0, 2))
                .extracting(each -> each.name() + " " + each.amount().intValue() + " "
                        + each.rate().intValue())
                .containsExactly("สามัญ 2000000 6", "พิเศษ 2000000 0");
        assertThat(session.get(coop.url(2568, "/cash")).asString()).contains("Principal repaid, by the loan book");
    }

    @Test
    void typedTotalsGiveTheAllowanceAndItsShortfall() {
        World.Coop coop = world.coop(statements());
        coop.manager()
                .session()
                .draw(coop.url() + "/loans/totals/edit")
                .with("totals.normal", 3_000_000)
                .with("totals.doubtful", 1_000_000)
                .saved();

        assertThat(Stream.of("npl", "allowance.required", "allowance.shortfall")
                        .map(key -> figure(coop, "2568-12", key)))
                .containsExactly(1e6, 5e5, 4e5);
    }

    @Test
    void nothingPersonalIsKeptAndViewersSeeTotalsOnly() throws Exception {
        World.Coop coop = world.coop();
        Session session = coop.manager().session();
        Set<Path> before = scratchFiles();
        session.await(session.upload(coop.url() + "/upload", register("31/12/2568", 0, 100)), "Save the loan book");
        session.draw(coop.url() + "/loans/upload")
                .with(
                        "confirm",
                        Sql.column(database, "select max(id) from loan_book").get(0))
                .saved();

        // A backup is these same tables.
        for (String table : Sql.column(
                database,
                "select tablename from pg_tables where schemaname = current_schema() and tablename not like 'upload%'")) {
            assertThat(Sql.column(
                            database,
                            "select 1 from " + table + " t where strpos(t::text, ?) > 0 or strpos(t::text, ?) > 0",
                            NAME,
                            NATIONAL_ID))
                    .as(table)
                    .isEmpty();
        }
        assertThat(Sql.column(database, "select 1 from upload where organisation_id = " + coop.id()))
                .isEmpty();
        assertThat(scratchFiles()).isSubsetOf(before);
        Session viewer = world.member(coop, Role.VIEWER).session();
        assertThat(session.read(coop.url() + "/loans/2568-12")).contains("The largest borrowers");
        assertThat(viewer.read(coop.url() + "/loans/2568-12?figure=largest20/0"))
                .doesNotContain("The largest borrowers", "Member 1");
        viewer.get(coop.url() + "/loans/2568-12/contracts").then().statusCode(403);
    }

    private static Set<Path> scratchFiles() throws IOException {
        try (Stream<Path> files = Files.list(DiskSpace.TEMPORARY)) {
            return files.filter(file -> file.getFileName().toString().startsWith("tonthun-scan-"))
                    .collect(Collectors.toSet());
        }
    }
}
