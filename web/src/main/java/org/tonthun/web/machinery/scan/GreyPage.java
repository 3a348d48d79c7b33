package org.tonthun.web.machinery.scan;

import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** A page as shades of grey, from 0 for black to 255 for white, at about {@link #DPI}. */
final class GreyPage {

    static final int DPI = 300;

    /** The long side of A4. Larger sheets are drawn smaller, which bounds the memory. */
    static final int LONGEST = 3510;

    private static final int BLOCK = 96;
    private static final double MOST_SKEW = 8;

    final BufferedImage image;
    final int width;
    final int height;
    final byte[] dots;

    GreyPage(BufferedImage grey) {
        image = grey;
        width = grey.getWidth();
        height = grey.getHeight();
        dots = ((DataBufferByte) grey.getRaster().getDataBuffer()).getData();
    }

    static GreyPage blank(int width, int height) {
        GreyPage page =
                new GreyPage(new BufferedImage(Math.max(1, width), Math.max(1, height), BufferedImage.TYPE_BYTE_GRAY));
        Arrays.fill(page.dots, (byte) 255);
        return page;
    }

    static GreyPage drawn(BufferedImage source, AffineTransform placing, int width, int height) {
        GreyPage page = blank(width, height);
        Graphics2D pen = page.image.createGraphics();
        pen.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
        pen.drawImage(source, placing, null);
        pen.dispose();
        return page;
    }

    static GreyPage scaled(BufferedImage source, double factor) {
        return drawn(source, AffineTransform.getScaleInstance(factor, factor), (int) (source.getWidth() * factor), (int)
                (source.getHeight() * factor));
    }

    int at(int x, int y) {
        return dots[y * width + x] & 255;
    }

    GreyPage turned(int quarters) {
        boolean sideways = quarters % 2 == 1;
        int newWidth = sideways ? height : width;
        int newHeight = sideways ? width : height;
        AffineTransform turn = AffineTransform.getTranslateInstance(newWidth / 2.0, newHeight / 2.0);
        turn.quadrantRotate(quarters);
        turn.translate(-width / 2.0, -height / 2.0);
        return quarters == 0 ? this : drawn(image, turn, newWidth, newHeight);
    }

    /** Makes the paper white wherever it is tinted or in shadow. */
    void whitenPaper() {
        for (int top = 0; top < height; top += BLOCK) {
            for (int left = 0; left < width; left += BLOCK) {
                int paper = 128;
                for (int y = top; y < Math.min(height, top + BLOCK); y += 4) {
                    for (int x = left; x < Math.min(width, left + BLOCK); x += 4) {
                        paper = Math.max(paper, at(x, y));
                    }
                }
                for (int y = top; paper < 250 && y < Math.min(height, top + BLOCK); y++) {
                    for (int x = left; x < Math.min(width, left + BLOCK); x++) {
                        dots[y * width + x] = (byte) Math.min(255, at(x, y) * 255 / paper);
                    }
                }
            }
        }
    }

    /** The shade below which a dot is ink, by Otsu's method, and a little lighter so that thin strokes stay whole. */
    int inkShade() {
        long[] counts = new long[256];
        double sum = 0;
        for (byte dot : dots) {
            counts[dot & 255]++;
            sum += dot & 255;
        }
        int best = 128;
        double bestSpread = 0;
        double dark = 0;
        double darkSum = 0;
        for (int shade = 0; shade < 255; shade++) {
            dark += counts[shade];
            darkSum += (double) shade * counts[shade];
            double light = dots.length - dark;
            double spread =
                    dark == 0 || light == 0 ? 0 : dark * light * Math.pow(darkSum / dark - (sum - darkSum) / light, 2);
            best = spread > bestSpread ? shade : best;
            bestSpread = Math.max(spread, bestSpread);
        }
        return Math.max(128, Math.min(215, best + 15));
    }

    /** Turned by the angle at which its ink falls into the sharpest rows. */
    GreyPage straightened() {
        int ink = inkShade();
        int[] points = IntStream.range(0, dots.length / 7)
                .map(at -> at * 7)
                .filter(at -> (dots[at] & 255) < ink)
                .limit(300_000)
                .toArray();
        double angle = sharpest(points, sharpest(points, 0, MOST_SKEW, 0.25), 0.25, 0.025);
        return Math.abs(angle) < 0.04
                ? this
                : drawn(
                        image,
                        AffineTransform.getRotateInstance(Math.toRadians(-angle), width / 2.0, height / 2.0),
                        width,
                        height);
    }

    byte[] png() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
            ImageIO.write(image, "png", out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private double sharpest(int[] points, double around, double reach, double step) {
        double best = around;
        double bestScore = 0;
        for (int steps = (int) (-reach / step); steps * step <= reach; steps++) {
            double slope = Math.tan(Math.toRadians(around + steps * step));
            int[] rows = new int[(height + 2 * width) / 3 + 1];
            for (int point : points) {
                rows[(int) (Math.floorDiv(point, width) - slope * (point % width) + width) / 3]++;
            }
            double score = Arrays.stream(rows)
                    .mapToDouble(count -> (double) count * count)
                    .sum();
            best = score > bestScore ? around + steps * step : best;
            bestScore = Math.max(score, bestScore);
        }
        return best;
    }
}
