package org.tonthun.domain.budget;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tonthun.domain.check.Finding;
import org.tonthun.domain.check.InvalidInput;
import org.tonthun.domain.check.Problem;
import org.tonthun.domain.reading.Grid;
import org.tonthun.domain.text.Text;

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
                "Baht '000 | 2000",
                "Unit: Baht million | 2000000",
                "แผนรายได้ (ล้านบาท) | 2000000",
                "หน่วย 1,000,000 บาท | 2000000",
                "วงเงินไม่เกิน (1,000 บาท) ต่อครั้ง | 2"
            })
    void theCaptionScalesTheAmounts(String caption, BigDecimal baht) {
        assertThat(read(caption, "งบประมาณ 2569").lines().get(0).budget()).isEqualByComparingTo(baht);
    }

    @Test
    void soDoesTheHeadingOfTheColumn() {
        assertThat(read("สหกรณ์สมมติ", "งบประมาณ (พันบาท)").lines().get(0).budget())
                .isEqualByComparingTo("2000");
    }

    @Test
    void aCaptionOverrulesAColumnWithAWarning() {
        BudgetSheet sheet = read("หน่วย: พันบาท", "งบประมาณ 2569 (บาท)");
        assertThat(sheet.lines().get(0).budget()).isEqualByComparingTo("2000");
        assertThat(sheet.findings()).map(Finding::code).contains("UNIT_UNCLEAR");
    }

    @ParameterizedTest
    @CsvSource({"หน่วย: แสนบาท, งบประมาณ 2569", "หน่วย: พันล้านบาท, งบประมาณ 2569", "หน่วย: พันบาท, งบประมาณ (ล้านบาท)"
    })
    void anUnclearUnitIsRefused(String caption, String heading) {
        assertThatThrownBy(() -> read(caption, heading))
                .isInstanceOfSatisfying(
                        InvalidInput.class,
                        refusal -> assertThat(refusal.problems())
                                .containsExactly(new Problem("", Text.of("budgetSheet.unitUnclear"))));
    }

    private static BudgetSheet read(String caption, String heading) {
        return BudgetSheet.read(
                Grid.ofText(
                        "",
                        List.of(
                                List.of(caption),
                                List.of("รายการ", heading),
                                List.of("รายได้"),
                                List.of("ดอกเบี้ยรับ", "2"))),
                2569);
    }
}
