package org.tonthun.web.machinery.scan;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.reading.Box;
import org.tonthun.domain.reading.Spelling;
import org.tonthun.domain.scan.Piece;

/** Makes words and numbers of the letters on a page of a PDF. */
final class PdfText {
    private static final Pattern FOOTNOTE = Pattern.compile("[(\\[]?(\\d\\d?|\\p{L})[)\\]/]?|[*†]+");
    private static final Pattern STARRED = Pattern.compile("(?<=[\\d)])[*†¹²³⁴-⁹]+$");
    private static final Pattern WHOLE_AMOUNT = Pattern.compile("[(-]?[\\d,]+\\.\\d\\d\\)?");

    private final float scale;
    private final List<Piece> words = new ArrayList<>();
    private final StringBuilder word = new StringBuilder();
    private @Nullable Box box;

    private PdfText(float scale) {
        this.scale = scale;
    }

    /** The scale is in dots to a point. */
    static List<Piece> of(List<PdfLetters.Letter> letters, float scale) {
        PdfText text = new PdfText(scale);
        letters.forEach(text::add);
        text.endWord();
        return Piece.inRows(text.words.stream()
                        .filter(word -> !text.isFootnoteMark(word))
                        .toList())
                .stream()
                .flatMap(row -> joined(row).stream())
                .toList();
    }

    /** A font with no map to Unicode gives accented Latin letters and symbols for Thai. */
    static boolean isSound(List<Piece> pieces) {
        String text = pieces.stream()
                .filter(piece -> !piece.number())
                .map(Piece::text)
                .collect(Collectors.joining());
        long odd = text.chars()
                .filter(c -> (c < 32 || c > 126) && !(c >= 0x0E01 && c <= 0x0E5B) && !(c >= 0xF700 && c <= 0xF71A))
                .count();
        return text.chars().filter(Character::isLetter).count() >= 10 && odd * 10 < text.length();
    }

    private void add(PdfLetters.Letter letter) {
        String text = letter.text();
        float size = letter.size() * scale;
        int left = Math.round(letter.left() * scale);
        int foot = Math.round(letter.foot() * scale);
        Box own = new Box(left, Math.round(foot - size / 2), Math.round(left + letter.width() * scale), foot);
        boolean mark =
                text.codePoints().allMatch(c -> Character.getType(c) == Character.NON_SPACING_MARK) || own.width() <= 1;
        if (text.isEmpty()) {
            box = box == null || own.overlapX(box) < -size
                    ? box
                    : box.with(new Box(own.left(), box.top(), own.right(), box.bottom()));
        } else if (text.isBlank()) {
            endWord();
        } else if (mark && box != null) {
            word.append(text);
        } else {
            if (box != null && startsAnother(box, own, text, size)) {
                endWord();
            }
            word.append(text);
            box = box == null ? own : box.with(own);
        }
    }

    /** Two columns of amounts can stand closer than two words do. */
    private boolean startsAnother(Box soFar, Box next, String text, float size) {
        int gap = next.left() - soFar.right();
        boolean thai = Character.UnicodeScript.of(text.codePointAt(0)) == Character.UnicodeScript.THAI;
        return Math.abs(next.bottom() - soFar.bottom()) > size / (thai ? 2 : 5)
                || gap > size / 5
                || next.right() < soFar.left()
                || (gap > size / 12
                        && text.matches("[\\d(]")
                        && WHOLE_AMOUNT.matcher(word).matches());
    }

    private void endWord() {
        if (box != null) {
            String text = STARRED.matcher(word).replaceFirst("");
            words.add(new Piece(box, text, List.of(), Spelling.amount(text).isPresent() || text.matches("[\\d.]+%")));
        }
        word.setLength(0);
        box = null;
    }

    /** A footnote mark is small, and raised beside the word that it marks. */
    private boolean isFootnoteMark(Piece mark) {
        return FOOTNOTE.matcher(mark.text()).matches()
                && words.stream().map(Piece::box).anyMatch(other -> {
                    int raised = other.bottom() - mark.box().bottom();
                    return mark.box().height() < 0.85 * other.height()
                            && raised > other.height() / 4
                            && raised < other.height() * 3 / 2
                            && mark.box().overlapX(other) > -other.height() * 3 / 2;
                });
    }

    /** Words that stand close are one piece, but for a second year. A number among them stays apart only if it is written as money. */
    private static List<Piece> joined(List<Piece> row) {
        List<Piece> pieces = new ArrayList<>();
        for (Piece word : row) {
            Piece last = pieces.isEmpty() ? null : pieces.get(pieces.size() - 1);
            boolean year = word.text().matches("2[05]\\d\\d");
            if (last != null
                    && !last.isMoney()
                    && !word.isMoney()
                    && !(last.text().matches("(ปี ?)?2[05]\\d\\d")
                            && (year || word.text().startsWith("ปี")))
                    && word.box().left() - last.box().right() < word.box().height() * 1.2) {
                pieces.set(
                        pieces.size() - 1, Piece.words(last.box().with(word.box()), last.text() + " " + word.text()));
            } else {
                pieces.add(year ? Piece.words(word.box(), word.text()) : word);
            }
        }
        return pieces;
    }
}
