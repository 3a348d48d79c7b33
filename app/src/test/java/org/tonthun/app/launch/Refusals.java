package org.tonthun.app.launch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;

final class Refusals {
    private Refusals() {}

    /** Starts the jar, requires that it fails with one line in each language, and returns them. */
    static String refusal(Path dataDir, Map<String, String> settings) throws IOException {
        try (PackagedApp app = PackagedApp.launch(dataDir, settings)) {
            assertThat(app.awaitExit()).as(app.console()).isEqualTo(1);
            assertThat(app.console()).doesNotContain("Exception", "⟦", "{");
            assertThat(app.console().lines())
                    .satisfiesExactly(
                            english -> assertThat(english).startsWith("Tonthun cannot start. "),
                            thai -> assertThat(thai).startsWith("เริ่มโปรแกรมต้นทุนไม่ได้ "));
            return app.console();
        }
    }
}
