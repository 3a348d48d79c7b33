package org.tonthun.web.machinery.access;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OneTimeCodesTest {
    /** RFC 6238's key, "12345678901234567890". */
    private static final String KEY = "GEZDGNBVGY3TQOJQGEZDGNBVGY3TQOJQ";

    /** The last six digits of RFC 6238's SHA-1 examples. */
    @ParameterizedTest
    @CsvSource({
        "59, 287082",
        "1111111109, 081804",
        "1111111111, 050471",
        "1234567890, 005924",
        "2000000000, 279037",
        "20000000000, 353130"
    })
    void theStandardsCodesAreTaken(long second, String code) {
        assertThat(OneTimeCodes.stepOf(KEY, code, Instant.ofEpochSecond(second)))
                .hasValue(second / 30);
    }

    @ParameterizedTest
    @CsvSource({"-60, false", "-30, true", "30, true", "60, false"})
    void aClockMayBeOneStepOut(int seconds, boolean taken) {
        assertThat(OneTimeCodes.stepOf(KEY, "005924", Instant.ofEpochSecond(1234567890 + seconds))
                        .isPresent())
                .isEqualTo(taken);
    }

    @ParameterizedTest
    @CsvSource({"005 924, true", "๐๐๕๙๒๔, true", "5924, false", "'', false"})
    void aCodeMayBeTypedAsItIsShown(String typed, boolean taken) {
        assertThat(OneTimeCodes.stepOf(KEY, typed, Instant.ofEpochSecond(1234567890))
                        .isPresent())
                .isEqualTo(taken);
    }

    @Test
    void aRecoveryCodeMayBeMiscopied() {
        assertThat(OneTimeCodes.asRecoveryCode("k708 fjv1-2345")).isEqualTo("K7OBFJVI2345");
    }
}
