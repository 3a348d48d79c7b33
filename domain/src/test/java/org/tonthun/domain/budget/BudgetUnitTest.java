package org.tonthun.domain.budget;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tonthun.domain.reading.Grid;

class BudgetUnitTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "หน่วย : บาท | 2",
                "หน่วย: พันบาท | 2000",
                "หน่วย: 1,000 บาท | 2000",
                "หน่วยเงิน: พันบาท | 2000",
                "In thousands of Thai Baht | 2000",
                "(ล้านบาท) | 2000000",
                "หน่วย 1,000,000 บาท | 2000000",
                "วงเงินไม่เกิน (1,000 บาท) ต่อครั้ง | 2"
            })
    void theCaptionScalesTheAmounts(String caption, BigDecimal baht) {
        Grid sheet = Grid.ofText(
                "",
                List.of(
                        List.of(caption),
                        List.of("รายการ", "งบประมาณ 2569"),
                        List.of("รายได้"),
                        List.of("ดอกเบี้ยรับ", "2")));
        assertThat(BudgetSheet.read(sheet, 2569).lines().get(0).budget()).isEqualByComparingTo(baht);
    }
}
