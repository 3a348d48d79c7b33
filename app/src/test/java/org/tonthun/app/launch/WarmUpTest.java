package org.tonthun.app.launch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.tonthun.domain.statement.FiscalYear;

class WarmUpTest {
    /** At the start a failure would pass unseen. */
    @Test
    void itsWorkbookIsReadToTheEnd() throws IOException {
        assertThat(WarmUp.read().years()).map(FiscalYear::year).containsExactly(2567, 2568);
    }
}
