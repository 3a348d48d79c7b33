package org.tonthun.web.machinery.scan;

import java.awt.geom.AffineTransform;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.reading.Box;
import org.tonthun.domain.scan.Piece;
import org.tonthun.domain.scan.ReadPage;

/**
 * One amount's part of its page.
 *
 * @param png as it is printed, for people
 * @param alone cleaned, to be read again; null where the PDF has text
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
record CutOut(byte[] png, @Nullable GreyPage alone) {

    /** A page that was read in full, with the cut-outs of its numbers by their boxes. */
    record Page(ReadPage read, Map<Box, CutOut> cutOuts) {

        static Page of(ReadPage text, GreyPage picture) {
            return new Page(
                    text,
                    text.pieces().stream()
                            .filter(Piece::number)
                            .map(Piece::box)
                            .distinct()
                            .collect(Collectors.toMap(box -> box, box -> CutOut.of(picture, box, null))));
        }
    }

    static CutOut of(GreyPage page, Box box, @Nullable GreyPage alone) {
        int margin = Math.max(8, Math.min(40, box.height() / 2));
        return new CutOut(
                GreyPage.drawn(
                                page.image,
                                AffineTransform.getTranslateInstance(
                                        (double) margin - box.left(), (double) margin - box.top()),
                                Math.min(page.width, box.width() + 2 * margin),
                                Math.min(page.height, box.height() + 2 * margin))
                        .png(),
                alone);
    }
}
