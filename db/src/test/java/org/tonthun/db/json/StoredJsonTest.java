package org.tonthun.db.json;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.tonthun.domain.dashboard.Policy;
import org.tonthun.domain.loanfund.SingleLoan;
import org.tonthun.domain.project.CashFlow;

class StoredJsonTest {
    @Test
    void aListThatAnEarlierReleaseDidNotStoreIsEmpty() {
        assertThat(StoredJson.read("{\"flows\": [-1, 2], \"interpolateAt\": []}", CashFlow.class)
                        .loans())
                .isEmpty();
        assertThat(StoredJson.read("{\"targets\": []}", Policy.class).core()).isEmpty();
        assertThat(StoredJson.read("{}", SingleLoan.class).tiers()).isEmpty();
    }
}
