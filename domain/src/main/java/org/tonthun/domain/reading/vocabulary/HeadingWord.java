package org.tonthun.domain.reading.vocabulary;

import java.util.EnumSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.reading.spelling.TextForms;

/** What a word in a column's heading says. The words are in {@code vocabulary.txt}. */
public enum HeadingWord {
    CODE,
    NAME,
    CATEGORY,
    CURRENT,
    ONE_OFF,
    UNUSED,
    WEIGHTED,
    RATE,
    SHARE,
    DEBIT,
    CREDIT,
    OPENING,
    MOVEMENT,
    ADJUSTMENT,
    CLOSING,
    TO_DATE,
    MONTH_ALONE,
    YEAR_BEFORE,
    TOTAL,
    AMOUNT,
    FILLER;

    private static final Pattern YEAR = Pattern.compile("(?:19|2[0-7])\\d\\d");
    private static final int LONGEST = 120;
    private static final LetterTree<Map.Entry<Integer, HeadingWord>> WORDS = new LetterTree<>();

    static {
        Vocabulary.BUILT_IN.headings.forEach((kind, words) -> words.stream()
                .map(HeadingWord::keyOf)
                .forEach(key -> WORDS.put(
                        key,
                        Map.entry(
                                key.length(),
                                valueOf(kind.toUpperCase(Locale.ROOT).replace(' ', '_'))))));
    }

    /**
     * The known words of a text, the longest first.
     *
     * @param whole whether they are all that it holds
     * @param last the one that it ends with, units aside
     */
    public record Found(
            Set<HeadingWord> words, boolean whole, @Nullable HeadingWord last) {}

    public static Found in(String text) {
        Set<HeadingWord> found = EnumSet.noneOf(HeadingWord.class);
        String key = text.length() > LONGEST ? "?" : YEAR.matcher(keyOf(text)).replaceAll("");
        boolean whole = true;
        HeadingWord last = null;
        for (int at = 0; at < key.length(); ) {
            Map.Entry<Integer, HeadingWord> word =
                    WORDS.at(key, at).stream().max(Map.Entry.comparingByKey()).orElse(null);
            if (word == null) {
                whole = false;
                last = null;
                at++;
            } else {
                found.add(word.getValue());
                last = word.getValue() == AMOUNT || word.getValue() == FILLER ? last : word.getValue();
                at += word.getKey();
            }
        }
        return new Found(found, whole, last);
    }

    /** Unlike a name, a heading has no numbering to take off, and "B/F" would lose its letter. */
    private static String keyOf(String text) {
        return TextForms.key("x" + text).substring(1);
    }
}
