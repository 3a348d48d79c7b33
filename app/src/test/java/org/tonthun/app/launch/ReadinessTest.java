package org.tonthun.app.launch;

import static io.restassured.RestAssured.get;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.hasItem;

import io.quarkus.test.junit.QuarkusTest;
import java.nio.file.Path;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ReadinessTest {
    @ConfigProperty(name = "tonthun.data-dir")
    Path dataDir;

    @Test
    void readinessIncludesTheDatabase() {
        get("/q/health/ready").then().statusCode(200).body("checks.name", hasItem(containsString("Database")));
    }

    @Test
    void testsKeepTheirDataInTheBuildFolder() {
        assertThat(dataDir).isAbsolute().startsWith(Path.of("target"));
        assertThat(dataDir.resolve("database/PG_VERSION")).hasContent("17");
    }
}
