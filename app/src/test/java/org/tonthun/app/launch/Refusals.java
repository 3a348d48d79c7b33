package org.tonthun.app.launch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;

final class Refusals {
    private Refusals() {}

    /** Starts the jar, requires that it fails with one line, and returns that line. */
    static String refusal(Path dataDir, Map<String, String> settings) throws IOException {
        try (PackagedApp app = PackagedApp.launch(dataDir, settings)) {
            assertThat(app.awaitExit()).as(app.console()).isEqualTo(1);
            assertThat(app.console())
                    .hasLineCount(1)
                    .startsWith("Tonthun cannot start. ")
                    .doesNotContain("Exception");
            return app.console();
        }
    }
}
