package org.tonthun.web.machinery.files;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.stream.IntStream;
import org.tonthun.domain.text.Text;

/** Tells a text file's encoding from its bytes. */
final class Encodings {
    private static final Charset THAI = Charset.forName("x-windows-874");
    private static final int SAMPLE = 4096;
    private static final char UNDECODABLE = '\uFFFD';

    private Encodings() {}

    static String decode(byte[] content) {
        Charset charset = charset(content);
        String text = new String(content, charset);
        String start = text.substring(0, Math.min(text.length(), SAMPLE));
        long controls =
                start.chars().filter(c -> c < ' ' && !Character.isWhitespace(c)).count();
        if (controls > 2 && controls * 50 > start.length()) {
            throw UnreadableFile.because(Text.of("file.notSpreadsheet"));
        }
        // A PDF hands out the replacement character for letters that it can't name, and the reader mends those.
        CharBuffer sound = CharBuffer.allocate(text.indexOf(UNDECODABLE) < 0 ? 0 : text.length());
        if (charset.newDecoder().decode(ByteBuffer.wrap(content), sound, true).isError()) {
            long line = text.substring(0, Math.min(text.length(), sound.position() + 1))
                    .lines()
                    .count();
            throw UnreadableFile.because(Text.of("file.badEncoding", Text.count(line)));
        }
        return text.startsWith("\uFEFF") ? text.substring(1) : text;
    }

    static Charset charset(byte[] content) {
        int mark = content.length < 2 ? 0 : (content[0] & 0xFF) << 8 | (content[1] & 0xFF);
        if (mark == 0xFFFE || (mark != 0xFEFF && highBytes(content, 1))) {
            return StandardCharsets.UTF_16LE;
        }
        if (mark == 0xFEFF || highBytes(content, 0)) {
            return StandardCharsets.UTF_16BE;
        }
        // Thai in windows-874 is hardly ever valid UTF-8, so a file that mostly is has only a stray byte.
        String utf8 = new String(content, StandardCharsets.UTF_8);
        long faults = utf8.chars().filter(c -> c == UNDECODABLE).count();
        long sound = utf8.chars().filter(c -> c > 0x7F).count() - faults;
        return faults == 0 || sound > faults ? StandardCharsets.UTF_8 : THAI;
    }

    /** Whether every other byte is the high byte of a Latin or Thai letter, as in UTF-16 with no byte-order mark. */
    private static boolean highBytes(byte[] content, int first) {
        int pairs = Math.min(content.length, SAMPLE) / 2;
        long high = IntStream.range(0, pairs)
                .map(pair -> content[2 * pair + first])
                .filter(b -> b == 0 || b == 0x0E)
                .count();
        return pairs > 1 && high * 10 > pairs * 9L;
    }
}
