package org.tonthun.web.machinery.scan;

import static java.util.Objects.requireNonNull;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.pdmodel.PDResources;
import org.jspecify.annotations.Nullable;

/** What the pictures on a page of a PDF declare, so that one past the limit is refused before it is decoded. */
final class PdfPictures {
    private static final int MOST_OBJECTS = 1000;
    /** PDFBox unpacks all of a picture that is not a JPEG, before it thins it. */
    private static final long MOST_UNPACKED = 48 << 20;

    private final Set<COSStream> seen = new HashSet<>();
    /** Of all the pictures together, since a scanner may cut a page into strips. */
    long dots;

    boolean jpeg2000;
    boolean heavy;

    PdfPictures(@Nullable PDResources resources) {
        if (resources != null) {
            survey(resources.getCOSObject());
        }
    }

    private void survey(COSDictionary resources) {
        COSDictionary objects = resources.getCOSDictionary(COSName.XOBJECT);
        for (COSName name : objects == null ? Set.<COSName>of() : objects.keySet()) {
            if (requireNonNull(objects).getDictionaryObject(name) instanceof COSStream object
                    && seen.size() < MOST_OBJECTS
                    && seen.add(object)) {
                count(object);
                Optional.ofNullable(object.getCOSDictionary(COSName.RESOURCES)).ifPresent(this::survey);
            }
        }
    }

    private void count(COSStream object) {
        long width = Math.max(0, object.getInt(COSName.WIDTH));
        long height = Math.max(0, object.getInt(COSName.HEIGHT));
        PagedFile.requireDots(width, height);
        dots += width * height;
        jpeg2000 |= isPackedAs(object, COSName.JPX_DECODE);
        int colours = COSName.DEVICEGRAY.equals(object.getCOSName(COSName.COLORSPACE)) ? 1 : 3;
        heavy |= !isPackedAs(object, COSName.DCT_DECODE)
                && width * height * colours * object.getInt(COSName.BITS_PER_COMPONENT, 1) / 8 > MOST_UNPACKED;
    }

    private static boolean isPackedAs(COSStream object, COSName filter) {
        return object.getFilters() instanceof COSArray several
                ? several.indexOfObject(filter) >= 0
                : filter.equals(object.getFilters());
    }
}
