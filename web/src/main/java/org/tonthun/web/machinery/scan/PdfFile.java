package org.tonthun.web.machinery.scan;

import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.graphics.image.PDImage;
import org.apache.pdfbox.rendering.ImageType;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.apache.pdfbox.rendering.PageDrawer;
import org.apache.pdfbox.rendering.PageDrawerParameters;
import org.tonthun.domain.scan.ReadPage;
import org.tonthun.domain.text.Text;
import org.tonthun.web.machinery.files.UnreadableFile;

/** A PDF, which is read from the disk as its pages are needed. */
final class PdfFile implements PagedFile {
    /** Pictures of this many dots may be the page itself, under a typed header or footer. */
    private static final long SCAN_DOTS = 400_000;
    /** A page that takes this many bytes to draw, with little text, may have its letters as outlines. */
    private static final int OUTLINE_BYTES = 60_000;

    private static final int FEW_LETTERS = 200;

    private final Path file;
    private final PDDocument document;

    PdfFile(Path file) throws IOException {
        this.file = file;
        document = Loader.loadPDF(file.toFile());
        // Kept pictures would fill the memory.
        document.setResourceCache(null);
        if (document.getNumberOfPages() > MOST_PAGES) {
            document.close();
            throw UnreadableFile.pastLimit(Text.of("scan.tooManyPages", Text.count(MOST_PAGES)));
        }
    }

    @Override
    public int pages() {
        return document.getNumberOfPages();
    }

    /** Where it has text, the page is from now on drawn the way up that the text runs. */
    @Override
    public Optional<ReadPage> text(int number) throws IOException {
        PDPage page = document.getPage(number - 1);
        long dots = new PdfPictures(page.getResources()).dots;
        List<PdfLetters.Letter> letters = PdfLetters.of(document, number);
        ReadPage text = new ReadPage(number, PdfText.of(letters, scale(page)), false);
        boolean sound = PdfText.isSound(text.pieces());
        boolean saysAll = (sound && text.hasAmounts())
                || (dots < SCAN_DOTS
                        && (letters.size() < FEW_LETTERS
                                ? !mayHoldOutlines(page) && (sound || letters.size() < 10)
                                : sound));
        if (saysAll && !letters.isEmpty()) {
            page.setRotation(90 * letters.get(0).quarters());
        }
        return Optional.of(text).filter(any -> saysAll);
    }

    /** A form counts too, as what it draws is not in the page's own stream. */
    private static boolean mayHoldOutlines(PDPage page) throws IOException {
        try (InputStream contents = page.getContents()) {
            return contents.readNBytes(OUTLINE_BYTES).length == OUTLINE_BYTES
                    || (page.getResources() != null
                            && page.getResources().getXObjectNames().iterator().hasNext());
        }
    }

    @Override
    public GreyPage picture(int number) throws IOException {
        PDPage page = document.getPage(number - 1);
        PdfPictures pictures = new PdfPictures(page.getResources());
        Optional<Poppler> poppler = pictures.jpeg2000 || pictures.heavy ? Poppler.find() : Optional.empty();
        if (poppler.isPresent()) {
            return poppler.get().draw(file, number);
        }
        if (pictures.jpeg2000) {
            throw new NeedsPoppler();
        }
        return drawn(number, true);
    }

    /** Pictures on a page with text are only its decoration, so none has to be decoded. */
    @Override
    public GreyPage pictureOfText(int number) throws IOException {
        return drawn(number, false);
    }

    private GreyPage drawn(int number, boolean withPictures) throws IOException {
        PDFRenderer renderer = new PDFRenderer(document) {
            @Override
            protected PageDrawer createPageDrawer(PageDrawerParameters parameters) throws IOException {
                return new ThinningDrawer(parameters, withPictures);
            }
        };
        renderer.setSubsamplingAllowed(true);
        renderer.setAnnotationsFilter(annotation -> false);
        renderer.setRenderingHints(new RenderingHints(Map.of(
                RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR,
                RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON)));
        return new GreyPage(renderer.renderImage(number - 1, scale(document.getPage(number - 1)), ImageType.GRAY));
    }

    /** PDFBox thins a picture only from twice the size drawn, which a page at 600 dpi just misses. */
    private static final class ThinningDrawer extends PageDrawer {
        private final boolean withPictures;

        ThinningDrawer(PageDrawerParameters parameters, boolean withPictures) throws IOException {
            super(parameters);
            this.withPictures = withPictures;
        }

        @Override
        public void drawImage(PDImage picture) throws IOException {
            if (withPictures) {
                super.drawImage(picture);
            }
        }

        @Override
        protected int getSubsampling(PDImage picture, AffineTransform placing) {
            return Math.max(
                    super.getSubsampling(picture, placing),
                    PagedFile.thinning(picture.getWidth(), picture.getHeight()));
        }
    }

    @Override
    public void close() throws IOException {
        document.close();
    }

    /** Every page is drawn at the same size, whatever its paper claims to be. */
    private static float scale(PDPage page) {
        PDRectangle paper = page.getCropBox();
        return GreyPage.LONGEST / Math.max(1, Math.max(paper.getWidth(), paper.getHeight()));
    }
}
