package org.tonthun.app;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.file.Files;
import java.time.LocalDate;
import org.junit.jupiter.api.Test;
import org.tonthun.db.backup.DailyBackups;

@QuarkusTest
class DailyBackupsTest {
    @Inject
    DailyBackups daily;

    @Test
    void theLastFourteenDaysAreKept() throws IOException {
        for (int day = 1; day <= 14; day++) {
            Files.writeString(
                    daily.folder().resolve(DailyBackups.nameFor(LocalDate.of(2100, 1, day))), "an earlier backup");
        }
        daily.ensure(LocalDate.of(2100, 1, 15));

        assertThat(daily.list())
                .hasSize(14)
                .map(file -> file.getFileName().toString())
                .startsWith("tonthun-2100-01-15.zip")
                .endsWith("tonthun-2100-01-02.zip");
        try (var zip = new java.util.zip.ZipFile(daily.list().get(0).toFile())) {
            assertThat(zip.stream().map(Object::toString)).contains("manifest.json", "fiscal_year_aud.csv");
        }
    }
}
