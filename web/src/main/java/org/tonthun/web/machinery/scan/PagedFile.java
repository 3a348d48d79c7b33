package org.tonthun.web.machinery.scan;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.apache.pdfbox.pdmodel.encryption.InvalidPasswordException;
import org.tonthun.domain.scan.ReadPage;
import org.tonthun.domain.text.Text;
import org.tonthun.web.machinery.files.UnreadableFile;

/** A PDF or a picture that is open. Not thread-safe. Its pages count from 1. */
interface PagedFile extends Closeable {

    int MOST_PAGES = 400;

    /** A4 at 700 dpi. */
    long MOST_DOTS = 50_000_000;

    int pages();

    /** Empty where the page has no sound text of its own. */
    Optional<ReadPage> text(int page) throws IOException;

    GreyPage picture(int page) throws IOException;

    /** Of a page that has text, for its cut-outs. */
    default GreyPage pictureOfText(int page) throws IOException {
        return picture(page);
    }

    /** A page is in JPEG 2000, and the program that draws such pages is not installed. */
    final class NeedsPoppler extends IOException {
        private static final long serialVersionUID = 1;
    }

    /** Every how-manieth dot of a picture is decoded, which leaves at most A4 at 360 dpi. */
    static int thinning(int width, int height) {
        return 1 + (int) Math.sqrt((double) width * height / 13e6);
    }

    /** Refuses what is past a limit, locked or broken, before any of it is decoded. */
    static PagedFile open(Path file) {
        try {
            return PagedFormat.of(file).orElseThrow() == PagedFormat.PDF ? new PdfFile(file) : new PictureFile(file);
        } catch (InvalidPasswordException locked) {
            throw UnreadableFile.because(Text.of("file.encrypted"));
        } catch (UnreadableFile refusal) {
            throw refusal;
        } catch (IOException | RuntimeException damage) {
            throw UnreadableFile.because(Text.of("scan.broken"));
        }
    }

    static void requireDots(long width, long height) {
        if (width * height > MOST_DOTS) {
            throw UnreadableFile.pastLimit(Text.of("scan.tooManyDots"));
        }
    }
}
