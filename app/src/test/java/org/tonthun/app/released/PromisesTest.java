package org.tonthun.app.released;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.RestAssured;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the code to each release's record. Today's is left in {@code target/released}, to be kept when it is released. */
@QuarkusTest
class PromisesTest {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final Path NEWLY_PROMISED = Path.of("src/test/resources/newly-promised.txt");

    /** Oldest first. */
    private static List<Path> releases() throws IOException {
        try (Stream<Path> folders = Files.list(Path.of("src/test/resources/released"))) {
            List<Path> all = folders.sorted().toList();
            assertThat(all).isNotEmpty();
            return all;
        }
    }

    private static Path today(String file) throws IOException {
        return Files.createDirectories(Path.of("target/released")).resolve(file);
    }

    @Test
    void theDomainKeepsEveryReleasedClassAndMember() throws IOException {
        Set<String> present = PublicSignatures.ofDomain();
        Files.write(today("domain.txt"), present);
        for (Path release : releases()) {
            assertThat(Files.readAllLines(release.resolve("domain.txt")))
                    .as("lost or changed since " + release.getFileName())
                    .isNotEmpty()
                    .filteredOn(line -> !present.contains(line))
                    .isEmpty();
        }
    }

    private static List<String> lastReleased() throws IOException {
        List<Path> all = releases();
        return Files.readAllLines(all.get(all.size() - 1).resolve("domain.txt"));
    }

    @Test
    void aTypeIsPromisedOnlyOnPurpose() throws IOException {
        Set<String> added = PublicSignatures.typesIn(PublicSignatures.ofDomain());
        added.removeAll(PublicSignatures.typesIn(lastReleased()));

        assertThat(added)
                .as("Move a new public type into a package named internal, or list it in " + NEWLY_PROMISED)
                .containsExactlyInAnyOrderElementsOf(Files.readAllLines(NEWLY_PROMISED).stream()
                        .filter(line -> !line.isBlank() && !line.startsWith("#"))
                        .toList());
    }

    @Test
    void aReleasePromisesLessThanAFifthMoreThanTheLast() throws IOException {
        assertThat(PublicSignatures.membersIn(PublicSignatures.ofDomain()))
                .isLessThan(PublicSignatures.membersIn(lastReleased()) * 6 / 5);
    }

    @Test
    void noPromiseNamesAnInternalType() {
        assertThat(PublicSignatures.ofDomain()).noneMatch(line -> line.matches(".*\\binternal\\..*"));
    }

    @ParameterizedTest
    @CsvSource({
        "statement, true",
        "internals, true",
        "internal, false",
        "forecast.internal, false",
        "forecast.internal.stress, false",
        "reading.layout, false"
    })
    void aPackageNamedInternalIsNotPromised(String name, boolean promised) {
        assertThat(PublicSignatures.isPromised("org.tonthun.domain." + name)).isEqualTo(promised);
    }

    @Test
    void theApiKeepsEveryReleasedRouteAndField() throws IOException {
        JsonNode present =
                JSON.readTree(RestAssured.get("/q/openapi?format=json").asString());
        Files.writeString(today("openapi.json"), present + "\n");
        for (Path release : releases()) {
            assertThat(OpenApiBreaks.between(
                            JSON.readTree(release.resolve("openapi.json").toFile()), present))
                    .as("since " + release.getFileName())
                    .isEmpty();
        }
    }

    @Test
    void anApiBreaksByLosingChangingOrRequiringButNotByGrowing() throws IOException {
        JsonNode released = JSON.readTree("""
                {"summary": "Old", "enum": ["A", "B"], "properties": {"title": {"type": "string"}, "n": {"type": "number"}}}""");
        assertThat(OpenApiBreaks.between(released, JSON.readTree("""
                {"enum": ["B", "C", "A"], "properties": {"title": {"type": "string"}, "n": {"type": "number"}, "m": {}}}"""))).isEmpty();
        assertThat(OpenApiBreaks.between(released, JSON.readTree("""
                {"enum": ["A"], "required": ["n"], "properties": {"n": {"type": "integer"}}}""")))
                .containsExactly(
                        "/enum has lost \"B\"",
                        "/properties/title is gone",
                        "/properties/n/type is now \"integer\"",
                        " requires more");
    }

    public record Before(int year) {}

    public record WithoutTheOldConstructor(int year, String name) {}

    public record WithTheOldConstructor(int year, String name) {
        public WithTheOldConstructor(int year) {
            this(year, "");
        }
    }

    @Test
    void aRecordThatGrowsMustKeepItsConstructor() {
        List<String> released = PublicSignatures.of(Before.class);
        assertThat(PublicSignatures.of(WithTheOldConstructor.class)).containsAll(released);
        assertThat(released)
                .filteredOn(line ->
                        !PublicSignatures.of(WithoutTheOldConstructor.class).contains(line))
                .containsExactly("new(int)");
    }
}
