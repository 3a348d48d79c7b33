package org.tonthun.web.machinery.form;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tonthun.domain.check.InvalidInput;

class ScalarsTest {
    @ParameterizedTest
    @ValueSource(strings = {"1,000; 20", " 1,000 20 ", "1,000, 20", "1 000\t20\t", "\r\n1 000\r\n20\r\n"})
    void numbersAreReadHoweverTheyAreParted(String typed) {
        assertThat(Scalars.numbers(typed, BigDecimal.class))
                .map(Object::toString)
                .containsExactly("1000", "20");
    }

    @Test
    void aBlankCellIsRefusedLestLaterYearsMoveUp() {
        assertThatThrownBy(() -> Scalars.numbers("100\t\t200", BigDecimal.class))
                .isInstanceOf(InvalidInput.class);
        assertThatThrownBy(() -> Scalars.numbers("\t100\t200", BigDecimal.class))
                .isInstanceOf(InvalidInput.class);
    }
}
