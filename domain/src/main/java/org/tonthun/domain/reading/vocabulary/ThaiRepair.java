package org.tonthun.domain.reading.vocabulary;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tonthun.domain.reading.spelling.TextForms;

/**
 * Mends what a PDF does to Thai: marks moved to a neighbouring letter or lost, and ำ for า or the reverse. It knows a word
 * by its letters without their marks, and respells it only where such damage explains the difference.
 */
public final class ThaiRepair {
    private static final char LOST = '\uFFFD';
    private static final Pattern STRAY_MARK = Pattern.compile(" +([ัิ-ฺ็-๎]+)(?: (?=[ก-ไ]))?|(ั[่-๋]?) (?=[ก-ฮ])");
    private static final Pattern TONE_FIRST = Pattern.compile("([่-์])([ัิ-ู])");
    private static final Pattern AM_AS_TONE = Pattern.compile(
            "(ส(?=[่้]า(?:รอง|หรับ|นัก))|ด(?=[่้]าเนิน)|ก(?=[่้]า(?:ไร|หนด))|บ(?=[่้]า(?:เหน็จ|รุง))|จ(?=[่้]า(?:กัด|นวน|หน่าย))|ช(?=[่้]าระ)|(?<=ประ)จ)[่้]า");
    private static final Pattern MISPLACED = Pattern.compile("[^ก-ฮ].+|.*[่-์].+");
    /** Shorter words are too like others to be sure of. */
    private static final int FOR_MOVED_MARKS = 3;

    private static final int FOR_LOST_MARKS = 4;
    private static final LetterTree<List<String>> WORDS = new LetterTree<>();

    static {
        Vocabulary.BUILT_IN.terms().stream()
                .filter(term -> term.chars().allMatch(TextForms::isThai))
                .map(ThaiRepair::letters)
                .forEach(word -> WORDS.put(outline(word), word));
    }

    private ThaiRepair() {}

    /** Sound text comes back as it is. */
    public static String of(String text) {
        if (text.chars().noneMatch(TextForms::isThai)) {
            return text;
        }
        String indent = text.substring(0, text.length() - text.stripLeading().length());
        String joined = STRAY_MARK
                .matcher(TextForms.shown(text).replace("หกั ", "หัก "))
                .replaceAll("$1$2");
        // Some fonts give the ring of ำ as a tone mark.
        joined = AM_AS_TONE.matcher(joined).replaceAll("$1ำ");
        List<String> letters = letters(TONE_FIRST.matcher(joined).replaceAll("$2$1"));
        List<Integer> places = IntStream.range(0, letters.size())
                .filter(at -> !letters.get(at).equals(" "))
                .boxed()
                .toList();
        String outline = outline(places.stream().map(letters::get).toList());
        BitSet known = new BitSet();
        boolean amForAa = false;
        for (int at = 0; at < places.size(); at++) {
            int first = at;
            Function<List<String>, List<String>> found = word -> places.subList(first, first + word.size()).stream()
                    .map(letters::get)
                    .toList();
            List<String> word = WORDS.at(outline, at).stream()
                    // No word ends just before the vowel of its last letter.
                    .filter(each -> !outline.startsWith("า", first + each.size())
                            && !outline.startsWith("ะ", first + each.size()))
                    .filter(each -> explains(each, found.apply(each)))
                    .max(Comparator.<List<String>>comparingInt(List::size)
                            .thenComparing(each -> each.equals(found.apply(each))))
                    .orElse(null);
            if (word != null) {
                at += word.size() - 1;
                known.set(places.get(first), places.get(at) + 1);
                List<String> was = found.apply(word);
                amForAa |= Collections.frequency(was, "ำ") > Collections.frequency(word, "ำ");
                if (!word.equals(was)) {
                    Collections.fill(letters.subList(places.get(first), places.get(at) + 1), "");
                    letters.set(places.get(first), String.join("", word));
                    if (at + 1 < places.size()
                            && MISPLACED
                                    .matcher(letters.get(places.get(at + 1)))
                                    .matches()) {
                        // The word's last mark had slipped on to the next letter.
                        String next = letters.get(places.get(at + 1));
                        letters.set(
                                places.get(at + 1),
                                next.charAt(0) + without(next.substring(1), without(marks(word), marks(was))));
                    }
                }
            }
        }
        for (int at = known.nextClearBit(0); amForAa && at < letters.size(); at = known.nextClearBit(at + 1)) {
            letters.set(at, letters.get(at).replace('ำ', 'า'));
        }
        String mended = indent + String.join("", letters).replace(String.valueOf(LOST), "");
        return mended.equals(text.stripTrailing()) ? text : mended;
    }

    private static boolean explains(List<String> word, List<String> found) {
        if (word.equals(found)) {
            return true;
        }
        String lost = without(marks(word), marks(found));
        String extra = without(marks(found), marks(word));
        boolean amLost = IntStream.range(0, word.size())
                .anyMatch(at -> word.get(at).startsWith("ำ") && !found.get(at).startsWith("ำ"));
        boolean onlyAmForAa = String.join("", found).replace('ำ', 'า').equals(String.join("", word));
        boolean losable =
                extra.isEmpty() ? lost.matches("[่-์]*") : extra.chars().allMatch(c -> c == LOST);
        // A tone mark slips most often where it stood on top of a vowel.
        boolean slipped = lost.isEmpty() && word.stream().anyMatch(letter -> letter.length() > 2);
        return losable
                && word.size()
                        >= (onlyAmForAa || slipped ? 2 : lost.isEmpty() && !amLost ? FOR_MOVED_MARKS : FOR_LOST_MARKS);
    }

    /** Each letter with the marks that follow it. */
    private static List<String> letters(String text) {
        List<String> letters = new ArrayList<>();
        for (int from = 0, to = 1; from < text.length(); to++) {
            if (to == text.length() || !(TextForms.isThaiMark(text.charAt(to)) || text.charAt(to) == LOST)) {
                letters.add(text.substring(from, to));
                from = to;
            }
        }
        return letters;
    }

    private static String outline(List<String> letters) {
        StringBuilder outline = new StringBuilder();
        letters.forEach(letter -> outline.append(letter.charAt(0) == 'ำ' ? 'า' : letter.charAt(0)));
        return outline.toString();
    }

    private static String marks(List<String> letters) {
        return letters.stream().map(letter -> letter.substring(1)).collect(Collectors.joining());
    }

    private static String without(String marks, String taken) {
        StringBuilder left = new StringBuilder(marks);
        taken.chars()
                .map(mark -> left.indexOf(Character.toString(mark)))
                .filter(at -> at >= 0)
                .forEachOrdered(left::deleteCharAt);
        return left.toString();
    }
}
