package org.tonthun.domain.reading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tonthun.domain.reading.Sample.codes;
import static org.tonthun.domain.reading.Sample.last;
import static org.tonthun.domain.reading.Sample.read;
import static org.tonthun.domain.reading.Sample.row;
import static org.tonthun.domain.reading.Sample.text;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.statement.Side;

/** Made-up statements, damaged as copying from a PDF damages them. */
class CopiedTextTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
   ดอกเบีย ้ รับเงินฝาก|ดอกเบี้ยรับเงินฝาก
   ลูกหน้ีเงินกู้|ลูกหนี้เงินกู้
   หกั หน้ีสงสยัจะสูญ|หัก หนี้สงสัยจะสูญ
            หุน้ท่ีช าระเตม็มูลค่าแลว้|หุ้นที่ชำระเต็มมูลค่าแล้ว
            ค่าไปรษณียากรและดวงตรา|ค่าไปรษณียากรและดวงตรา
            ค่าไปรษณียาคาร|ค่าไปรษณียาคาร
            เงินฝำกธนำคำร|เงินฝากธนาคาร
   ทุนส ารอง|ทุนสำรอง
   ทุนสารอง|ทุนสำรอง
   ก\uFFFDาไรสุทธิ|กำไรสุทธิ
   เงินฝากประจำ|เงินฝากประจำ
   """)
    void savesADamagedNameMended(String damaged, String sound) {
        assertThat(row(read("รายการ|2568\n" + damaged + "|100.00"), 2).name()).isEqualTo(sound);
    }

    @Test
    void readsDoubledRowsOnceWithANote() {
        Reading doubled = read(text("agricultural").replaceAll("(?m)^.+$", "$0\n$0"));

        assertThat(doubled.years())
                .hasSize(2)
                .isEqualTo(read(text("agricultural")).years());
        assertThat(codes(doubled)).contains("ROWS_DOUBLED");
    }

    @Test
    void keepsTwoEqualLinesThatAreNoPattern() {
        Reading reading = read("รายการ|2568\nเงินฝากประจำ|500.00\nเงินฝากประจำ|500.00\nทุนเรือนหุ้น|1,000.00");

        assertThat(last(reading).total(Side.ASSET)).isEqualByComparingTo("1000");
        assertThat(reading.findings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2568 2567",
                "ปี 2568\nปี 2567",
                "30 ก.ย. 2568 30 ก.ย. 2567",
                "30/09/2568\n30/09/2567",
                "30 Sep 2025 30 Sep 2024"
            })
    void gathersAmountsFromLinesOfTheirOwn(String header) {
        Reading reading = read("งบดุล\n" + header + "\nเงินสด\n7,000.00\n6,000.00\nทุนเรือนหุ้น\n7,000.00\n6,000.00");

        assertThat(reading.findings()).isEmpty();
        assertThat(reading.years())
                .extracting(year -> year.year() + " " + year.total(Category.CASH))
                .containsExactly("2567 6000.00", "2568 7000.00");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "เงินเบิกเกินบัญชีธนาคารและ\nเงินกู้ยืมระยะสั้น|90.00",
                "เงินเบิกเกินบัญชีธนาคาร|90.00\nและเงินกู้ยืมระยะสั้น"
            })
    void joinsAWrappedName(String rows) {
        assertThat(last(read("รายการ|2568\n" + rows)).lines()).singleElement().satisfies(line -> {
            assertThat(line.name()).isEqualToIgnoringWhitespace("เงินเบิกเกินบัญชีธนาคารและเงินกู้ยืมระยะสั้น");
            assertThat(line.category()).isEqualTo(Category.BORROWING);
        });
    }
}
