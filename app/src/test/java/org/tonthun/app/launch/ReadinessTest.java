package org.tonthun.app.launch;

import static io.restassured.RestAssured.get;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.hasItem;

import io.quarkus.test.junit.QuarkusTest;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.junit.jupiter.api.Test;
import org.tonthun.db.background.Chore;

@QuarkusTest
class ReadinessTest {
    @ConfigProperty(name = "tonthun.data-dir")
    Path dataDir;

    @Test
    void readinessIncludesTheDatabase() {
        get("/q/health/ready").then().statusCode(200).body("checks.name", hasItem(containsString("Database")));
    }

    @Test
    void aBackgroundTaskThatHasEndedIsReported() throws InterruptedException {
        BlockingQueue<Thread> ended = new LinkedBlockingQueue<>();
        try (Chore chore = Chore.start("doomed", Duration.ZERO, Duration.ZERO, () -> {
            ended.add(Thread.currentThread());
            throw new InterruptedException();
        })) {
            ended.take().join();
            for (String address : List.of("/q/health/ready", "/q/health/live")) {
                get(address).then().statusCode(503).body("checks.data." + chore.name(), hasItem("DEAD"));
            }
        }
        get("/q/health/ready").then().statusCode(200).body("checks.data.'daily-backup'", hasItem("WORKING"));
    }

    @Test
    void testsKeepTheirDataInTheBuildFolder() {
        assertThat(dataDir).isAbsolute().startsWith(Path.of("target"));
        assertThat(dataDir.resolve("database/PG_VERSION")).hasContent("17");
    }
}
