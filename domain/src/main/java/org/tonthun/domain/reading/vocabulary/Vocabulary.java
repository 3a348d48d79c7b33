package org.tonthun.domain.reading.vocabulary;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.statement.Fact;

/** The wording of cooperatives' accounts, read from {@code vocabulary.txt}, which explains its own format. */
final class Vocabulary {
    private static final Pattern LIST = Pattern.compile("\\{(\\w+)}");
    static final Vocabulary BUILT_IN = new Vocabulary();

    private final Map<String, List<String>> lists = new HashMap<>();
    private final Map<String, List<Use>> byFirstTerm = new HashMap<>();
    private final Set<String> terms = new TreeSet<>();
    private final LetterTree<String> tree = new LetterTree<>();
    private final Set<String> unbroken;
    final List<Definition> definitions = new ArrayList<>();
    final Map<String, List<String>> headings = new HashMap<>();

    /** One block of the file. Its subject is a {@link Category}, a {@link Fact} or a {@link Cue}. */
    record Definition(Enum<?> subject, Set<String> rulesOut, boolean unsure, boolean negative, List<String> examples) {}

    record Use(Definition definition, Phrase phrase) {}

    private Vocabulary() {
        String file;
        try (InputStream in = requireNonNull(Vocabulary.class.getResourceAsStream("vocabulary.txt"))) {
            file = new String(in.readAllBytes(), StandardCharsets.UTF_8).replaceAll("(?m)^#.*", "");
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        Pattern.compile("(?m)^\\[(\\w+)]([^\\[]*)")
                .matcher(file)
                .results()
                .forEach(block -> define(block.group(1), block.group(2)));
        unbroken = Set.copyOf(termsOf("{unbroken}"));
        terms.forEach(term -> tree.put(term, term));
    }

    Set<String> terms() {
        return terms;
    }

    /** Tells of each phrase that the name holds, with the letters that it covers. */
    void match(String name, BiConsumer<Use, BitSet> found) {
        NameWords words = NameWords.of(name, tree, unbroken);
        for (NameWords.Word word : words.words()) {
            for (Use use : byFirstTerm.getOrDefault(word.term(), List.of())) {
                BitSet covered = word.start() > 0 && use.phrase.leads() ? null : use.phrase.in(words);
                if (covered != null && !words.hasAny(use.definition.rulesOut)) {
                    found.accept(use, covered);
                }
            }
        }
    }

    private void define(String subject, String block) {
        Map<String, List<String>> entries = new LinkedHashMap<>();
        for (String line : block.lines().filter(each -> !each.isBlank()).toList()) {
            String[] halves = line.split(":", 2);
            entries.computeIfAbsent(halves[0].strip(), any -> new ArrayList<>())
                    .addAll(List.of(halves[1].strip().split("\\s*;\\s*", -1)));
        }
        if (subject.equals("headings")) {
            headings.putAll(entries);
            return;
        }
        if (subject.equals("lists")) {
            entries.forEach((name, words) -> lists.put(
                    name, words.stream().flatMap(word -> termsOf(word).stream()).toList()));
            return;
        }
        Function<String, List<String>> take = key -> Objects.requireNonNullElse(entries.remove(key), List.of());
        List<String> marks = take.apply("is");
        Definition definition = new Definition(
                Stream.<Enum<?>[]>of(Category.values(), Fact.values(), Cue.values())
                        .flatMap(Stream::of)
                        .filter(each -> each.name().equals(subject))
                        .findFirst()
                        .orElseThrow(() -> new IllegalStateException("vocabulary.txt: no such heading as " + subject)),
                take.apply("not with").stream()
                        .flatMap(word -> termsOf(word).stream())
                        .collect(Collectors.toSet()),
                marks.contains("unsure"),
                marks.contains("negative"),
                take.apply("examples"));
        definitions.add(definition);
        entries.forEach((key, phrases) -> phrases.forEach(text -> {
            Phrase phrase = new Phrase(
                    Phrase.Placing.valueOf(key.toUpperCase(Locale.ROOT).replace(' ', '_')),
                    Stream.of(text.split("\\+", -1))
                            .map(part -> Set.copyOf(termsOf(part)))
                            .toList());
            phrase.parts()
                    .get(0)
                    .forEach(term -> byFirstTerm
                            .computeIfAbsent(term, any -> new ArrayList<>())
                            .add(new Use(definition, phrase)));
        }));
    }

    /** What a text stands for, with each list that it names written out. */
    private List<String> termsOf(String text) {
        Matcher list = LIST.matcher(text);
        if (list.find()) {
            return requireNonNull(lists.get(list.group(1)), text).stream()
                    .flatMap(word ->
                            termsOf(text.substring(0, list.start()) + " " + word + " " + text.substring(list.end()))
                                    .stream())
                    .toList();
        }
        String term = NameWords.letters(text.toLowerCase(Locale.ROOT), new BitSet());
        terms.add(term);
        return List.of(term);
    }
}
