package org.tonthun.web.machinery.scan;

import java.awt.geom.AffineTransform;

/** Ways to redraw an amount, so that a further reading does not simply repeat the first one's mistake. */
enum Retouch {
    WIDER(1.3, 0, 1),
    THINNER(1.15, 1, 0.55),
    SOFTER(1, 2, 1),
    BOLDER(1.45, 1, 1.8),
    NARROWER(0.85, 0, 1),
    MUCH_WIDER(1.7, 1, 0.8);

    private final double stretch;
    private final int blurs;
    private final double gamma;

    Retouch(double stretch, int blurs, double gamma) {
        this.stretch = stretch;
        this.blurs = blurs;
        this.gamma = gamma;
    }

    GreyPage of(GreyPage cut) {
        GreyPage page = GreyPage.drawn(
                cut.image, AffineTransform.getScaleInstance(stretch, 1), (int) (cut.width * stretch), cut.height);
        for (int pass = 0; pass < blurs; pass++) {
            blur(page, 1);
            blur(page, page.width);
        }
        for (int at = 0; at < page.dots.length; at++) {
            page.dots[at] = (byte) (255 * Math.pow((page.dots[at] & 255) / 255.0, gamma));
        }
        return page;
    }

    /** The margins are white, so a row's end may run into the next row's start. */
    private static void blur(GreyPage page, int step) {
        byte[] before = page.dots.clone();
        for (int at = step; at < before.length - step; at++) {
            page.dots[at] = (byte) (((before[at - step] & 255) + (before[at] & 255) + (before[at + step] & 255)) / 3);
        }
    }
}
