package org.tonthun.web.machinery.language;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tonthun.domain.text.Text;

class SpokenAmountsTest {

    private static Text money(String amount) {
        return Text.money(new BigDecimal(amount));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "1016544643.07; 1,016.5 million",
                "-7094672.56; −7.09 million",
                "999999.60; 1.00 million",
                "481106.49; 481,106",
                "2637.5; 2,637.50"
            })
    void largeAmountsAreRounded(String amount, String spoken) {
        assertThat(Language.EN.speak(money(amount))).isEqualTo(spoken);
    }

    @Test
    void thaiJoinsMillionToBaht() {
        assertThat(Language.TH.speak(Text.of("dashboard.profit", money("135563563.74"))))
                .isEqualTo("กำไรสุทธิ 135.6 ล้านบาท");
    }

    @Test
    void amountsThatDifferNeverReadAlike() {
        assertThat(Language.EN.speak(Text.joined(List.of(money("500010000"), money("500000000")))))
                .isEqualTo("500,010,000.00, 500,000,000.00");
    }
}
