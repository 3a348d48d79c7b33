package org.tonthun.web.machinery.scan;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.reading.Box;
import org.tonthun.domain.reading.Spelling;
import org.tonthun.domain.scan.Piece;
import org.tonthun.domain.text.Text;
import org.tonthun.web.machinery.files.UnreadableFile;

/** The text of one page of a PDF, by position. Letters keep the order in which they are drawn, as Thai marks need. */
final class PdfText extends PDFTextStripper {

    private static final int MOST_LETTERS = 30_000;

    private final float scale;
    private final List<Piece> words = new ArrayList<>();
    private final StringBuilder word = new StringBuilder();
    private final Set<String> drawn = new HashSet<>();
    private @Nullable Box box;
    private int letters;

    /** The text that the PDF gives for the letters being drawn; empty once the first has taken it. */
    private @Nullable String spelt;

    private PdfText(float scale) {
        this.scale = scale;
    }

    static List<Piece> of(PDDocument document, int page, float scale) throws IOException {
        PdfText text = new PdfText(scale);
        text.setStartPage(page);
        text.setEndPage(page);
        text.writeText(document, Writer.nullWriter());
        text.endWord();
        return Piece.inRows(text.words).stream()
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

    @Override
    public void beginMarkedContentSequence(COSName tag, @Nullable COSDictionary properties) {
        spelt = properties == null ? null : properties.getString(COSName.ACTUAL_TEXT);
    }

    @Override
    public void endMarkedContentSequence() {
        spelt = null;
    }

    @Override
    protected void processTextPosition(TextPosition letter) {
        if (++letters > MOST_LETTERS) {
            throw UnreadableFile.pastLimit(Text.of("file.tooMuch"));
        }
        String text = spelt == null ? letter.getUnicode() : spelt;
        spelt = spelt == null ? null : "";
        float size = Math.max(letter.getFontSizeInPt(), letter.getYScale()) * scale;
        int left = Math.round(letter.getX() * scale);
        int foot = Math.round(letter.getY() * scale);
        Box own = new Box(left, Math.round(foot - size / 2), Math.round(left + letter.getWidth() * scale), foot);
        boolean mark =
                text.codePoints().allMatch(c -> Character.getType(c) == Character.NON_SPACING_MARK) || own.width() <= 1;
        if (text.isEmpty()) {
            box = box == null ? null : box.with(own);
        } else if (text.isBlank()) {
            endWord();
        } else if (mark && box != null) {
            word.append(text);
        } else if (drawn.add(text + left / 4 + " " + foot / 4)) {
            if (box != null
                    && (Math.abs(own.bottom() - box.bottom()) > size / 2
                            || own.left() - box.right() > size / 5
                            || own.right() < box.left())) {
                endWord();
            }
            word.append(text);
            box = box == null ? own : box.with(own);
        }
    }

    private void endWord() {
        if (box != null) {
            String text = word.toString();
            words.add(new Piece(box, text, List.of(), Spelling.amount(text).isPresent() || text.matches("[\\d.]+%")));
        }
        word.setLength(0);
        box = null;
    }

    /** Words that stand close are one piece. A number among them stays apart only if it is written as money. */
    private static List<Piece> joined(List<Piece> row) {
        List<Piece> pieces = new ArrayList<>();
        for (Piece word : row) {
            Piece last = pieces.isEmpty() ? null : pieces.get(pieces.size() - 1);
            boolean year = word.text().matches("2[05]\\d\\d");
            if (last != null
                    && !last.isMoney()
                    && !word.isMoney()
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
