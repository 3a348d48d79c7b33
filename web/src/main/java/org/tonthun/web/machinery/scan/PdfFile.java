package org.tonthun.web.machinery.scan;

import static java.util.Objects.requireNonNull;

import java.awt.RenderingHints;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.rendering.ImageType;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.scan.Piece;
import org.tonthun.domain.scan.ReadPage;
import org.tonthun.domain.text.Text;
import org.tonthun.web.machinery.files.UnreadableFile;

/** A PDF, which is read from the disk as its pages are needed. */
final class PdfFile implements PagedFile {

    private static final int MOST_OBJECTS = 1000;

    /** A picture of this many dots is the page itself, and any text over it is some scanner's guess. */
    private static final long SCAN_DOTS = 1_500_000;

    private final PDDocument document;

    PdfFile(Path file) throws IOException {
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

    @Override
    public Optional<ReadPage> text(int page) throws IOException {
        long dots = largestPicture(document.getPage(page - 1).getResources(), new HashSet<>());
        List<Piece> pieces = dots >= SCAN_DOTS ? List.of() : PdfText.of(document, page, scale(page));
        return PdfText.isSound(pieces)
                        || (pieces.isEmpty()
                                && dots == 0
                                && !document.getPage(page - 1).hasContents())
                ? Optional.of(new ReadPage(page, pieces, false))
                : Optional.empty();
    }

    @Override
    public GreyPage picture(int page) throws IOException {
        largestPicture(document.getPage(page - 1).getResources(), new HashSet<>());
        PDFRenderer renderer = new PDFRenderer(document);
        renderer.setSubsamplingAllowed(true);
        renderer.setAnnotationsFilter(annotation -> false);
        renderer.setRenderingHints(new RenderingHints(Map.of(
                RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR,
                RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON)));
        return new GreyPage(renderer.renderImage(page - 1, scale(page), ImageType.GRAY));
    }

    @Override
    public void close() throws IOException {
        document.close();
    }

    /** Every page is drawn at the same size, whatever its paper claims to be. */
    private float scale(int page) {
        PDRectangle paper = document.getPage(page - 1).getCropBox();
        return GreyPage.LONGEST / Math.max(1, Math.max(paper.getWidth(), paper.getHeight()));
    }

    /** By what the pictures declare, so that one past the limit is refused before it is decoded. */
    private static long largestPicture(@Nullable PDResources resources, Set<COSStream> seen) {
        long largest = 0;
        COSDictionary objects =
                resources == null ? null : resources.getCOSObject().getCOSDictionary(COSName.XOBJECT);
        for (COSName name : objects == null ? Set.<COSName>of() : objects.keySet()) {
            if (requireNonNull(objects).getDictionaryObject(name) instanceof COSStream object
                    && seen.size() < MOST_OBJECTS
                    && seen.add(object)) {
                long width = Math.max(0, object.getInt(COSName.WIDTH));
                long height = Math.max(0, object.getInt(COSName.HEIGHT));
                PagedFile.requireDots(width, height);
                COSDictionary inner = object.getCOSDictionary(COSName.RESOURCES);
                largest = Math.max(
                        largest,
                        Math.max(width * height, inner == null ? 0 : largestPicture(new PDResources(inner), seen)));
            }
        }
        return largest;
    }
}
