package org.tonthun.domain.facts;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.tonthun.domain.Samples;
import org.tonthun.domain.books.History;
import org.tonthun.domain.reading.Grid;
import org.tonthun.domain.statement.Fact;
import org.tonthun.domain.statement.Facts;
import org.tonthun.domain.statement.FiscalYear;

class FactSheetTest {

    /** Made up. The profits are those of the two sample years, in thousands. */
    private static final String TABLE = """
        การจัดสรรกำไรสุทธิ|ปี 2568|%|ปี 2567
        1. ทุนสำรอง ไม่น้อยกว่าร้อยละ 10|4,000|13.33|3,000
        2. เงินปันผลตามหุ้น ร้อยละ 5.10 (ไม่เกินร้อยละ 10)|18,000|60.00|16,000
        3. เงินเฉลี่ยคืน ร้อยละ 10|4,200|14.00|3,300
        4. ทุนรักษาระดับอัตราเงินปันผล|800|2.67|200
        5. ทุนสวัสดิการเจ้าหน้าที่|500|1.67|100
        6. ทุนสาธารณประโยชน์|1,000|3.33|600
        7. ทุนสวัสดิการสมาชิก|1,500|5.00|800
        รวม|30,000|100.00|24,000
        ค่าสวัสดิการสมาชิก|900||700""";

    private static FiscalYear inThousands(FiscalYear year) {
        return year.withFacts(Facts.NONE)
                .withLines(year.lines().stream()
                        .map(line -> line.withAmount(line.amount().movePointRight(3)))
                        .toList());
    }

    private static Map<Fact, Double> proposed(String table, int which, FiscalYear... years) {
        History history = History.of(List.of(years));
        Grid sheet = Grid.ofText(
                "", table.lines().map(row -> List.of(row.split("\\|"))).toList());
        return new FactSheet(history, List.of(sheet))
                .proposals(history.all().get(which)).values().stream()
                        .collect(Collectors.toMap(
                                ProposedFact::fact, each -> each.value().doubleValue()));
    }

    @Test
    void eachYearTakesTheColumnThatHoldsItsProfit() {
        FiscalYear[] years = {inThousands(Samples.yearBefore()), inThousands(Samples.simple())};

        assertThat(proposed(TABLE, 1, years))
                .isEqualTo(Map.of(Fact.DIVIDEND_RATE, 5.1, Fact.REFUND_PAID, 4200.0, Fact.WELFARE_ALLOCATION, 2500.0));
        // The printed rate is the later year's, so this is 16,000 ÷ 320,000.
        assertThat(proposed(TABLE, 0, years))
                .isEqualTo(Map.of(Fact.DIVIDEND_RATE, 5.0, Fact.REFUND_PAID, 3300.0, Fact.WELFARE_ALLOCATION, 1400.0));
    }

    @Test
    void anotherYearsTableProposesNothing() {
        assertThat(proposed(TABLE.replace("30,000", "31,000"), 0, inThousands(Samples.simple())))
                .isEmpty();
    }

    @Test
    void lastYearGivesItsRatesButNoDividendAfterALoss() {
        assertThat(proposed(
                        "",
                        1,
                        Samples.yearBefore(),
                        Samples.simple().withFacts(Facts.NONE).with(Fact.BOND_YIELD, BigDecimal.ONE)))
                .isEqualTo(Map.of(Fact.DIVIDEND_RATE, 5.0, Fact.REFUND_RATE, 10.0));
        assertThat(proposed("", 1, Samples.yearBefore(), Samples.insolvent().withFacts(Facts.NONE)))
                .isEqualTo(Map.of(Fact.BOND_YIELD, 2.0));
    }
}
