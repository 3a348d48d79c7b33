package org.tonthun.domain.reading;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tonthun.domain.statement.Side;

class UnitsTest {
    private static Reading read(String title, String headings) {
        return Sample.read(
                "งบดุล ปี 2568\n" + title + "\nรายการ|" + headings + "\nเงินให้กู้ยืม|700\nทุนเรือนหุ้น|700");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '"', textBlock = """
            หน่วย: 1,000 บาท; 2568; 700000
            หน่วย: 1,000,000 บาท; 2568; 700000000
            หน่วย: '000 บาท; 2568; 700000
            หน่วย: พัน; 2568; 700000
            หน่วยเงิน: พันบาท; 2568; 700000
            หน่วยนับ: ล้านบาท; 2568; 700000000
            Unit: 1,000 baht; 2568; 700000
            (Expressed in thousands of Thai Baht); 2568; 700000
            งบฐานะการเงิน (พันบาท); 2568; 700000
            Balance sheet (million baht); 2568; 700000000
            สหกรณ์; จำนวน (พันบาท); 700000
            สหกรณ์; ปี 68 (ล้านบาท); 700000000
            สหกรณ์; Balance (thousand baht); 700000
            วงเงินกู้ยืม 50 ล้านบาท; 2568; 700
            ทุนจดทะเบียน 1,000,000 บาท; 2568; 700
            สหกรณ์; 2568|วงเงิน (ล้านบาท); 700
            """)
    void findsTheUnitInTitlesAndInTheHeadingsOfMoney(String title, String headings, String assets) {
        Reading reading = read(title, headings);

        assertThat(Sample.last(reading).total(Side.ASSET)).isEqualByComparingTo(assets);
        assertThat(reading.findings()).isEmpty();
    }

    @Test
    void asksAboutAnyOtherUnit() {
        assertThat(Sample.codes(read("หน่วย: ร้อยบาท", "2568"))).containsExactly("UNIT_UNCLEAR");
    }
}
