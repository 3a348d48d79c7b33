package org.tonthun.web.machinery.scan;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.pdfbox.io.IOUtils;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.graphics.image.JPEGFactory;
import org.apache.pdfbox.pdmodel.graphics.image.LosslessFactory;
import org.apache.pdfbox.pdmodel.graphics.image.PDImageXObject;
import org.tonthun.domain.text.Text;
import org.tonthun.web.machinery.files.UnreadableFile;

/** Makes one PDF of several pictures, a page each, so that they are kept and read as any scan is. */
public final class JoinedPictures {
    private static final float A4_POINTS = 842;

    private JoinedPictures() {}

    public static boolean takes(Path file) {
        return PagedFormat.of(file).filter(format -> format != PagedFormat.PDF).isPresent();
    }

    /** A JPEG goes in as it is, and a PNG in the shades of grey in which it would be read. */
    public static void write(List<Path> pictures, OutputStream out) throws IOException {
        try (PDDocument document = new PDDocument(IOUtils.createTempFileOnlyStreamCache())) {
            for (Path path : pictures) {
                PDImageXObject picture = pictureOf(path, document);
                float scale = A4_POINTS / Math.max(picture.getWidth(), picture.getHeight());
                PDRectangle paper = new PDRectangle(picture.getWidth() * scale, picture.getHeight() * scale);
                PDPage page = new PDPage(paper);
                document.addPage(page);
                try (PDPageContentStream contents = new PDPageContentStream(document, page)) {
                    contents.drawImage(picture, 0, 0, paper.getWidth(), paper.getHeight());
                }
            }
            document.save(out);
        }
    }

    private static PDImageXObject pictureOf(Path path, PDDocument document) {
        try (PagedFile file = PagedFile.open(path)) {
            return PagedFormat.of(path).orElseThrow() == PagedFormat.JPEG
                    ? JPEGFactory.createFromByteArray(document, Files.readAllBytes(path))
                    : LosslessFactory.createFromImage(document, file.picture(1).image);
        } catch (IOException damage) {
            throw UnreadableFile.because(Text.of("scan.broken"));
        }
    }
}
