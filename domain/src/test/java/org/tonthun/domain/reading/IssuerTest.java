package org.tonthun.domain.reading;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tonthun.domain.statement.OrganisationKind;

class IssuerTest {

    private static Optional<Issuer> of(String... rows) {
        return Issuer.of(List.of(Grid.ofText(
                "", Stream.of(rows).map(row -> List.of(row.split("\\|"))).toList())));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "สหกรณ์ออมทรัพย์สมมติ  จ ากัด งบทดลอง; สหกรณ์ออมทรัพย์สมมติ จำกัด; SAVINGS",
                "สหกรณ์การเกษตรสมมติจำกัด; สหกรณ์การเกษตรสมมติ จำกัด; AGRICULTURAL",
                "สหกรณ์ออมทรัพย์กรมเกษตรสมมติ; สหกรณ์ออมทรัพย์กรมเกษตรสมมติ; SAVINGS",
                "Made-up Credit Union Limited; Made-up Credit Union Limited; CREDIT_UNION"
            })
    void theNameIsTheTitleThatNamesACooperative(String printed, String name, OrganisationKind kind) {
        assertThat(of("งบฐานะการเงิน", printed)).contains(new Issuer(name, kind));
    }

    @Test
    void aLineOfTheStatementsIsNoName() {
        assertThat(of("งบฐานะการเงิน", "Deposits at a cooperative|1,000.00", "กองทุนสวัสดิการ|500"))
                .isEmpty();
    }
}
