package org.tonthun.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.tonthun.web.machinery.language.Messages;

class TranslationsTest {
    private static final Path MESSAGES = Path.of("../web/src/main/resources/messages");
    private static final Pattern KEY_IN_USE = Pattern.compile(
            "(?:Text\\.of\\(\\s*\"|t:of\\('|note='|blank=')([\\w.]+)(?:\"[,)]|')|\"((?:done|problem|error)\\.\\w+)\"");

    private static Map<String, String> messages(String language) throws IOException {
        Map<String, String> all = new HashMap<>();
        for (String bundle : Files.readAllLines(MESSAGES.resolve("bundles.txt"))) {
            Properties messages = new Properties();
            try (Reader file = Files.newBufferedReader(MESSAGES.resolve(bundle + "_" + language + ".properties"))) {
                messages.load(file);
            }
            messages.stringPropertyNames()
                    .forEach(key -> assertThat(all.put(key, messages.getProperty(key)))
                            .as("a second " + key)
                            .isNull());
        }
        return all;
    }

    private static Set<String> placeholders(String message) {
        return Pattern.compile("\\{\\d+}")
                .matcher(message)
                .results()
                .map(MatchResult::group)
                .collect(Collectors.toSet());
    }

    @Test
    void bothLanguagesHaveTheSameMessagesWithTheSamePlaceholders() throws IOException {
        Map<String, String> english = messages("en");
        Map<String, String> thai = messages("th");

        assertThat(thai.keySet()).containsExactlyInAnyOrderElementsOf(english.keySet());
        english.forEach((key, message) ->
                assertThat(placeholders(thai.get(key))).as(key).isEqualTo(placeholders(message)));
    }

    @Test
    void everyBraceIsAPlaceholder() throws IOException {
        for (String language : List.of("en", "th")) {
            assertThat(messages(language).values()).noneMatch(message -> message.matches("(?s).*\\{(?!\\d+}).*"));
        }
    }

    @Test
    void noThaiSentenceIsLeftInEnglish() throws IOException {
        assertThat(messages("th").values())
                .filteredOn(message -> message.matches("(?s).*[a-z]{3,} [a-z]{3,}.*"))
                .allMatch(message -> message.matches("(?s).*\\p{IsThai}.*"));
    }

    @Test
    void everyKeyThatTheSourceNamesHasAMessage() throws IOException {
        Set<String> used = new TreeSet<>();
        for (String module : List.of("domain", "db", "web", "app")) {
            try (Stream<Path> files = Files.walk(Path.of("..", module, "src/main"))) {
                for (Path file : files.filter(path -> path.toString().matches(".*\\.(java|html)"))
                        .toList()) {
                    KEY_IN_USE
                            .matcher(Files.readString(file))
                            .results()
                            .forEach(key -> used.add(key.group(1) != null ? key.group(1) : key.group(2)));
                }
            }
        }
        assertThat(used)
                .hasSizeGreaterThan(100)
                .filteredOn(key -> !Messages.has(key))
                .isEmpty();
    }
}
