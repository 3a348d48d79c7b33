package org.tonthun.domain.reading.internal;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CooperativeNamesTest {
    @ParameterizedTest
    @CsvSource({
        "สหกรณ์ออมทรัพย์ครูจังหวัดสมมติ จำกัด, สอ.ครูสมมติ, false, true",
        "สหกรณ์ออมทรัพย์ครูสมมติ จำกัด, สหกรณ์ออมทรัพย์ครูสมมติ (Sommot), false, true",
        "Sommot Savings Cooperative Limited, SOMMOT SAVINGS CO-OPERATIVE LTD., false, true",
        "สหกรณ์ออมทรัพย์ครูสมมติ จำกัด, สหกรณ์ออมทรัพย์ตำรวจสมมติ จำกัด, true, false",
        "สหกรณ์ออมทรัพย์ครูนครพนม จำกัด, สหกรณ์ออมทรัพย์ครูนครปฐม จำกัด, false, false",
        "สหกรณ์ออมทรัพย์ครูสมมติ จำกัด, สหกรณ์ออมทรัพย์ครูสมนติ จำกัด, true, true"
    })
    void aShortFormOrAScansSlipIsTheSameNameAndAnotherEmployerIsNot(
            String one, String other, boolean scanned, boolean same) {
        assertThat(CooperativeNames.agree(one, other, scanned)).isEqualTo(same);
    }
}
