package org.tonthun.domain.reading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tonthun.domain.reading.Sample.codes;
import static org.tonthun.domain.reading.Sample.read;
import static org.tonthun.domain.reading.Sample.row;

import java.math.BigDecimal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tonthun.domain.check.Finding;
import org.tonthun.domain.text.Text;

/** Made-up statements that don't add up. */
class DifferencesTest {
    private static final String SOUND = """
   รายการ|2568
   สินทรัพย์
   เงินสด|1,310
   เงินลงทุน|24,500
   เงินให้กู้ยืม|700,000
   รวมสินทรัพย์|725,810
   หนี้สิน
   เงินรับฝาก|300,000
   เจ้าหนี้การค้า|4,170
   รวมหนี้สิน|304,170
   ทุน
   ทุนเรือนหุ้น|400,000
   ทุนสำรอง|21,640
   รวมทุน|421,640
   """;

    @Test
    void roundingMakesOneNote() {
        Reading reading = read(SOUND.replace("725,810", "725,812")
                .replace("304,170", "304,169")
                .replace("421,640", "421,641"));

        assertThat(reading.findings())
                .containsExactly(Finding.note(
                        "ROUNDING", Text.of("reading.rounding", Text.count(3), Text.money(new BigDecimal("2")))));
    }

    @Test
    void theLargestDifferenceComesFirst() {
        Reading reading = read(SOUND.replace("725,810", "725,910")
                .replace("304,170", "354,170")
                .replace("421,640", "421,641"));

        assertThat(codes(reading)).containsExactly("TOTAL_DIFFERS", "TOTAL_DIFFERS", "ROUNDING");
        assertThat(reading.findings().subList(0, 2))
                .extracting(finding -> finding.place().cell())
                .containsExactly("B10", "B6");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
   เงินลงทุน|24,500; เงินลงทุน|24,500/เงินลงทุน|24,500; suspect.twice; เงินลงทุน
   เจ้าหนี้การค้า|4,170; เจ้าหนี้การค้า|(4,170); suspect.turned; เจ้าหนี้การค้า
   เงินสด|1,310; เงินสด|1,310/ลูกหนี้อื่น|555; suspect.extra; ลูกหนี้อื่น
   เงินสด|1,310; เงินสดย่อย (ราย)|1,310; suspect.leftOut; เงินสดย่อย
   """)
    void namesTheOneLineThatExplainsADifference(String sound, String faulty, String fault, String name) {
        Reading reading = read(SOUND.replace(sound, faulty.replace('/', '\n')));

        assertThat(reading.findings())
                .filteredOn(finding -> finding.severity() != Finding.Severity.NOTE)
                .extracting(finding -> finding.message().toString())
                .hasSize(2)
                .allSatisfy(message -> assertThat(message).contains(fault, name));
    }

    @Test
    void namesALineOnTheWrongSide() {
        Reading reading =
                read(SOUND.replace("เจ้าหนี้การค้า|4,170\n", "").replace("เงินสด|", "บัญชีพัก|4,170\nเงินสด|"));

        assertThat(row(reading, 3).findings())
                .filteredOn(finding -> finding.code().equals("OUT_OF_BALANCE"))
                .singleElement()
                .asString()
                .contains("suspect.turned", "บัญชีพัก");
    }

    @Test
    void blamesNoLineWhereNoneExplainsIt() {
        assertThat(read(SOUND.replace("24,500", "24,900")).findings())
                .hasSize(2)
                .noneMatch(finding -> finding.message().toString().contains("suspect."));
    }
}
