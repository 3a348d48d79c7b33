package org.tonthun.web.machinery.export;

import com.lowagie.text.Chunk;
import com.lowagie.text.Font;
import com.lowagie.text.Paragraph;
import com.lowagie.text.SplitCharacter;
import com.lowagie.text.pdf.PdfChunk;
import java.awt.Color;
import java.text.BreakIterator;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.tonthun.domain.effort.Effort;

/** Sets Thai and English text: marks in their places, lines broken between words, and all of it selectable. */
final class PdfType {
    static final Color INK = new Color(0x17282a);
    static final Color MUTED = new Color(0x526466);
    static final Color DEEP = new Color(0x0d3b3e);
    static final Color TINT = new Color(0xe4f1ef);
    static final Color LINE = new Color(0xcfd9d8);
    static final Color LOSS = new Color(0xad2a21);
    /** Room for stacked Thai marks. */
    static final float LEADING = 1.6f;

    /** What has no shape, and the ticks that our own messages tie to a word with a no-break space, which only repeat it. */
    private static final Pattern UNPRINTED = Pattern.compile("[✓✕►]\\u00A0|[\\r\\p{Cf}\\uFE0F]");

    private PdfType() {}

    static Paragraph text(String text, float size, boolean bold, Color colour) {
        Effort.spend(1);
        Chunk chunk = new Chunk(printable(text), new Font(PdfFonts.of(bold), size, Font.NORMAL, colour));
        chunk.setSplitCharacter(new BetweenWords());
        Paragraph paragraph = new Paragraph(chunk);
        paragraph.setLeading(0, LEADING);
        return paragraph;
    }

    static float width(String text, float size, boolean bold) {
        return PdfFonts.of(bold).getWidthPoint(printable(text), size);
    }

    /** Cut short, with an ellipsis, where it is wider than the room. */
    static String fitted(String text, float size, float room) {
        int end = text.length();
        while (end > 1 && width(text.substring(0, end), size, false) > (end == text.length() ? room : room - size)) {
            end--;
        }
        return end == text.length() ? text : text.substring(0, end) + "…";
    }

    /** A character that the font lacks is shown by its number, so that nobody takes it to be absent. */
    private static String printable(String text) {
        return withoutOurMarks(text)
                .codePoints()
                .mapToObj(point ->
                        isLacking(point) ? String.format(Locale.ROOT, "[U+%04X]", point) : Character.toString(point))
                .collect(Collectors.joining());
    }

    static boolean lacksCharacters(String text) {
        return withoutOurMarks(text).codePoints().anyMatch(PdfType::isLacking);
    }

    private static boolean isLacking(int point) {
        return point != '\n' && !PdfFonts.of(false).charExists(point);
    }

    private static String withoutOurMarks(String text) {
        return UNPRINTED.matcher(text.replace('\t', ' ')).replaceAll("");
    }

    /** Thai puts no spaces between words, so a dictionary finds the breaks. */
    private static final class BetweenWords implements SplitCharacter {
        private char[] text = new char[0];
        private final BitSet breaks = new BitSet();

        @Override
        public boolean isSplitCharacter(int start, int current, int end, char[] characters, PdfChunk[] chunks) {
            if (current == start && !Arrays.equals(text, characters)) {
                text = characters.clone();
                breaks.clear();
                BreakIterator lines = BreakIterator.getLineInstance(Locale.forLanguageTag("th"));
                lines.setText(new String(characters));
                for (int at = lines.first(); at != BreakIterator.DONE; at = lines.next()) {
                    breaks.set(at);
                }
            }
            return characters[current] == ' ' || breaks.get(current + 1);
        }
    }
}
