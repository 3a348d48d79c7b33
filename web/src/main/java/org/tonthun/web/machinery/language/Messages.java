package org.tonthun.web.machinery.language;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.ResourceBundle;

/** The translations: one pair of files under {@code messages/} for each bundle in {@code messages/bundles.txt}. */
public final class Messages {
    private static final Map<Language, Map<String, String>> BY_LANGUAGE =
            Map.of(Language.TH, load(Language.TH), Language.EN, load(Language.EN));

    private Messages() {}

    public static boolean has(String key) {
        return of(Language.EN).containsKey(key);
    }

    /** A key with no message is shown in brackets that the tests look for, rather than failing the page. */
    static String get(Language language, String key) {
        String message = of(language).get(key);
        return message == null ? "⟦" + key + "⟧" : message;
    }

    private static Map<String, String> of(Language language) {
        return requireNonNull(BY_LANGUAGE.get(language));
    }

    private static Map<String, String> load(Language language) {
        Map<String, String> messages = new HashMap<>();
        try (InputStream list = requireNonNull(Messages.class.getResourceAsStream("/messages/bundles.txt"))) {
            for (String name : new String(list.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .toList()) {
                ResourceBundle bundle =
                        ResourceBundle.getBundle("messages/" + name, Locale.forLanguageTag(language.tag()));
                bundle.keySet().forEach(key -> messages.put(key, bundle.getString(key)));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return Map.copyOf(messages);
    }
}
