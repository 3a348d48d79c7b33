package org.tonthun.domain.reading.vocabulary;

import java.text.BreakIterator;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.tonthun.domain.reading.spelling.TextForms;

/**
 * The vocabulary's terms that stand in a name as whole words. Thai has no spaces, so a word ends where the JDK's
 * dictionary says, or where one term meets another; never inside a term that the vocabulary keeps whole.
 *
 * @param starts for each term, where it starts among the name's letters
 */
record NameWords(int length, Map<String, List<Integer>> starts) {
    private static final Pattern PLURAL = Pattern.compile("(?<=[a-z]{2}[a-rt-z])s\\b");
    private static final BreakIterator THAI = BreakIterator.getWordInstance(Locale.forLanguageTag("th"));

    static NameWords of(String name, LetterTree<String> terms, Set<String> unbroken) {
        BitSet breaks = new BitSet();
        String letters = letters(name, breaks);
        if (letters.chars().anyMatch(TextForms::isThai)) {
            BreakIterator words = (BreakIterator) THAI.clone();
            words.setText(letters);
            IntStream.iterate(words.first(), at -> at != BreakIterator.DONE, at -> words.next())
                    .forEach(breaks::set);
        }
        List<List<String>> found = IntStream.range(0, letters.length())
                .mapToObj(at -> terms.at(letters, at))
                .toList();
        for (int at = 0; at < found.size(); at++) {
            for (String term : found.get(at)) {
                int end = at + term.length();
                if (breaks.get(at)
                        && term.length() > 2
                        && TextForms.isThai(term.charAt(0))
                        && end < found.size()
                        && found.get(end).stream().anyMatch(next -> next.length() > 2)) {
                    breaks.set(end);
                }
            }
        }
        for (int at = 0; at < found.size(); at++) {
            for (String term : found.get(at)) {
                if (unbroken.contains(term)) {
                    breaks.clear(at + 1, at + term.length());
                    breaks.set(at);
                    breaks.set(at + term.length());
                    break;
                }
            }
        }
        Map<String, List<Integer>> starts = new HashMap<>();
        breaks.stream()
                .filter(at -> at < found.size())
                .forEach(at -> found.get(at).stream()
                        .filter(term -> breaks.get(at + term.length()))
                        .forEach(term -> starts.computeIfAbsent(term, any -> new ArrayList<>())
                                .add(at)));
        return new NameWords(letters.length(), starts);
    }

    /** Letters and digits alone, and English words in the singular. It notes where spaces, signs or scripts parted them. */
    static String letters(String name, BitSet breaks) {
        StringBuilder letters = new StringBuilder();
        int script = 0;
        for (char c :
                PLURAL.matcher(name.toLowerCase(Locale.ROOT)).replaceAll("").toCharArray()) {
            int own = c == 'ๆ' || c == 'ฯ'
                    ? 0
                    : TextForms.isThai(c) ? 1 : Character.isLetter(c) ? 2 : Character.isDigit(c) ? 3 : 0;
            if (own != script) {
                breaks.set(letters.length());
            }
            if (own != 0) {
                letters.append(c);
            }
            script = own;
        }
        breaks.set(letters.length());
        return letters.toString();
    }
}
