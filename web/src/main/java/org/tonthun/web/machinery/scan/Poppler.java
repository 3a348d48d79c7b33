package org.tonthun.web.machinery.scan;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Poppler's {@code pdftoppm}, which draws the pages that PDFBox can't: those in JPEG 2000, and those too heavy for a small heap. */
record Poppler(InstalledProgram program) {
    private static final Pattern GREY_MAP = Pattern.compile("P5\\s(\\d{1,4})\\s(\\d{1,4})\\s255\\s");

    static Optional<Poppler> find() {
        return InstalledProgram.named("pdftoppm", System.getenv()).findFirst().map(Poppler::new);
    }

    GreyPage draw(Path pdf, int number) throws IOException {
        String page = Integer.toString(number);
        byte[] drawn;
        try {
            drawn = program.run(
                    List.of(
                            "-f",
                            page,
                            "-l",
                            page,
                            "-gray",
                            "-cropbox",
                            "-scale-to",
                            Integer.toString(GreyPage.LONGEST),
                            pdf.toAbsolutePath().toString()),
                    new byte[0]);
        } catch (UncheckedIOException damage) {
            throw damage.getCause();
        }
        Matcher head = GREY_MAP.matcher(new String(drawn, 0, Math.min(drawn.length, 20), StandardCharsets.ISO_8859_1));
        if (!head.lookingAt()) {
            throw new IOException("pdftoppm drew no page");
        }
        GreyPage picture = GreyPage.blank(Integer.parseInt(head.group(1)), Integer.parseInt(head.group(2)));
        System.arraycopy(drawn, head.end(), picture.dots, 0, Math.min(picture.dots.length, drawn.length - head.end()));
        return picture;
    }
}
