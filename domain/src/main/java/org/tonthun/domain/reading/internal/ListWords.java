package org.tonthun.domain.reading.internal;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** One block of {@code columns.txt}, which explains its own format. The block is named after the type of its answers. */
public final class ListWords<E extends Enum<E>> {
    private static final Pattern NOISE = Pattern.compile("[\\s\\u200B\\uFEFF._()\\[\\]:*]|(?<=\\p{L})-(?=\\p{L})");
    private static final int LONGEST = 200;

    /** The rank is the place of its phrase in its line. */
    public record Match<E>(E answer, int rank) {}

    private record Phrase<E>(String key, boolean whole, Match<E> match) {}

    private final List<Phrase<E>> longestFirst = new ArrayList<>();

    public ListWords(Class<E> type) {
        try (InputStream in = requireNonNull(ListWords.class.getResourceAsStream("columns.txt"))) {
            new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .dropWhile(line -> !line.equals("[" + type.getSimpleName() + "]"))
                    .skip(1)
                    .takeWhile(line -> !line.isBlank())
                    .map(line -> line.split(": ", 2))
                    .forEach(line -> add(Enum.valueOf(type, line[0]), line[1].split("; ", -1)));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        longestFirst.sort(Comparator.comparing((Phrase<E> phrase) -> !phrase.whole)
                .thenComparing(phrase -> -phrase.key.length()));
    }

    private void add(E answer, String[] phrases) {
        for (int rank = 0; rank < phrases.length; rank++) {
            longestFirst.add(new Phrase<>(
                    keyOf(phrases[rank].replaceFirst("^=", "")),
                    phrases[rank].startsWith("="),
                    new Match<>(answer, rank)));
        }
    }

    public static String keyOf(String text) {
        return NOISE.matcher(text.substring(0, Math.min(LONGEST, text.length()))
                        .toLowerCase(Locale.ROOT)
                        .replace("\u0E4D\u0E32", "ำ"))
                .replaceAll("");
    }

    /** A unit after a heading doesn't keep it from being the whole text. */
    public Optional<Match<E>> match(String text) {
        String key = keyOf(text);
        String bare = key.replaceFirst("(?<=.)((พัน|ล้าน)?บาท|baht|thb|%)$", "");
        return longestFirst.stream()
                .filter(phrase ->
                        phrase.whole ? key.equals(phrase.key) || bare.equals(phrase.key) : key.contains(phrase.key))
                .findFirst()
                .map(Phrase::match);
    }

    public Optional<E> in(String text) {
        return match(text).map(Match::answer);
    }
}
