package org.tonthun.domain.reading.vocabulary;

import java.text.BreakIterator;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.tonthun.domain.reading.spelling.TextForms;

/**
 * The vocabulary's terms that stand in a name as whole words. Thai has no spaces, so a word ends where the JDK's
 * dictionary says, or where one term meets another; never inside a term that the vocabulary keeps whole.
 *
 * @param words in the name's order, and the longest first of those that start together
 */
record NameWords(int length, List<Word> words) {
    /** A term, and where it starts among the name's letters. */
    record Word(String term, int start) {
        int end() {
            return start + term.length();
        }
    }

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
        List<Word> found = new ArrayList<>();
        BitSet longStarts = new BitSet();
        for (int at = 0; at < letters.length(); at++) {
            for (String term : terms.at(letters, at)) {
                found.add(new Word(term, at));
                longStarts.set(at, longStarts.get(at) || term.length() > 2);
            }
        }
        for (Word word : found) {
            if (breaks.get(word.start)
                    && word.term.length() > 2
                    && TextForms.isThai(word.term.charAt(0))
                    && longStarts.get(word.end())) {
                breaks.set(word.end());
            }
        }
        int keptFrom = -1;
        for (Word word : found) {
            if (word.start != keptFrom && unbroken.contains(word.term)) {
                keptFrom = word.start;
                breaks.clear(word.start, word.end());
                breaks.set(word.start);
                breaks.set(word.end());
            }
        }
        found.removeIf(word -> !breaks.get(word.start) || !breaks.get(word.end()));
        return new NameWords(letters.length(), found);
    }

    boolean hasAny(Set<String> terms) {
        return !terms.isEmpty() && words.stream().anyMatch(word -> terms.contains(word.term));
    }

    /** Of a name in lower case: letters and digits alone, and English words in the singular. It notes where spaces, signs or scripts parted them. */
    static String letters(String name, BitSet breaks) {
        StringBuilder letters = new StringBuilder();
        int script = 0;
        for (char c : (name.indexOf('s') < 0 ? name : PLURAL.matcher(name).replaceAll("")).toCharArray()) {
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
