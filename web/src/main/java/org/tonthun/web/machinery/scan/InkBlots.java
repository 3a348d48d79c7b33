package org.tonthun.web.machinery.scan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.tonthun.domain.reading.Box;

/** Finds a page's letters and marks as blots of joined ink, without its rules, punch holes and specks. */
final class InkBlots {

    /** Longer than any stroke of a letter. */
    private static final int RULE = 90;

    /** More than a page of small print has. A photograph has far more. */
    private static final int MOST_RUNS = 600_000;

    private static final int SPECK = 5;

    /** Radii, for holes of 4 to 8 mm. */
    private static final int SMALLEST_HOLE = 22;

    private static final int LARGEST_HOLE = 46;
    private static final int MOST_TRIED = 12;
    private static final double[] COSINES = IntStream.range(0, 24)
            .mapToDouble(step -> Math.cos(step * Math.PI / 12))
            .toArray();

    private final GreyPage page;
    private final int ink;
    final List<Box> blots;

    /** The height of a letter's body. */
    final int unit;

    /** Wipes what is no letter off the page. */
    InkBlots(GreyPage page) {
        this.page = page;
        ink = page.inkShade();
        wipeRules();
        List<Box> found = label();
        int[] heights = found.stream()
                .filter(blot -> blot.height() >= 12 && blot.height() <= 80 && blot.width() >= 6)
                .mapToInt(Box::height)
                .sorted()
                .toArray();
        unit = heights.length == 0 ? 24 : heights[heights.length * 3 / 5];
        long holes = found.stream()
                .filter(blot -> blot.height() > 1.7 * unit && blot.height() < 8 * unit && blot.left() < page.width / 6)
                .sorted(Comparator.comparingInt(Box::height).reversed())
                .limit(MOST_TRIED)
                .filter(this::wipedAsAHole)
                .count();
        blots = (holes == 0 ? found : label())
                .stream()
                        .filter(blot -> blot.height() < 3.5 * unit
                                && !(blot.width() > 2 * unit && blot.height() < 0.4 * unit)
                                && !(blot.height() > 2 * unit && blot.width() < 0.3 * unit))
                        .toList();
    }

    private boolean isInk(int x, int y) {
        return page.at(x, y) < ink;
    }

    private void wipeRules() {
        List<Box> rules = new ArrayList<>();
        int[] down = new int[page.width];
        for (int y = 0; y <= page.height; y++) {
            int across = 0;
            for (int x = 0; x <= page.width; x++) {
                boolean inked = x < page.width && y < page.height && isInk(x, y);
                if (!inked && across >= RULE) {
                    rules.add(new Box(x - across - 8, y - 2, x + 8, y + 3));
                }
                across = inked ? across + 1 : 0;
                if (x < page.width) {
                    if (!inked && down[x] >= RULE + 20) {
                        rules.add(new Box(x - 2, y - down[x] - 8, x + 3, y + 8));
                    }
                    down[x] = inked ? down[x] + 1 : 0;
                }
            }
        }
        rules.forEach(rule -> wipe(rule, (x, y) -> true));
    }

    /** A punch hole is a ring or a disc in the margin. It may be broken, or touch the names beside it. */
    private boolean wipedAsAHole(Box blot) {
        double best = 0.8;
        Box hole = null;
        for (int y = blot.top() - 10; y < blot.bottom() + 10; y += 2) {
            for (int x = blot.left() - 30; x < Math.min(blot.right(), blot.left() + 100) + 30; x += 2) {
                double inside = inkAround(x, y, 12);
                for (int radius = SMALLEST_HOLE;
                        radius <= LARGEST_HOLE && (inside < 0.1 || inside > 0.95);
                        radius += 2) {
                    double round = inkAround(x, y, radius);
                    // The rim is the last circle that is mostly ink.
                    double rim = round > best ? round - inkAround(x, y, radius + 8) / 10 + radius / 1000.0 : 0;
                    if (rim > best) {
                        best = rim;
                        hole = new Box(x - radius, y - radius, x + radius, y + radius);
                    }
                }
            }
        }
        if (hole == null) {
            return false;
        }
        Box found = hole;
        int outer = IntStream.range(found.width() / 2, LARGEST_HOLE + 12)
                        .filter(radius -> inkAround(found.middleX(), found.middleY(), radius) < 0.2)
                        .findFirst()
                        .orElse(found.width() / 2)
                + 2;
        wipe(
                new Box(found.left() - outer, found.top() - outer, found.right() + outer, found.bottom() + outer),
                (x, y) -> Math.hypot((double) x - found.middleX(), (double) y - found.middleY()) <= outer);
        return true;
    }

    /** The part of a circle that is ink. */
    private double inkAround(int x, int y, int radius) {
        int inked = 0;
        for (int step = 0; step < COSINES.length; step++) {
            int across = x + (int) Math.round(radius * COSINES[step]);
            int down = y + (int) Math.round(radius * COSINES[(step + COSINES.length / 4) % COSINES.length]);
            inked += across >= 0 && down >= 0 && across < page.width && down < page.height && isInk(across, down)
                    ? 1
                    : 0;
        }
        return (double) inked / COSINES.length;
    }

    private void wipe(Box area, BiPredicate<Integer, Integer> within) {
        for (int y = Math.max(0, area.top()); y < Math.min(page.height, area.bottom()); y++) {
            for (int x = Math.max(0, area.left()); x < Math.min(page.width, area.right()); x++) {
                if (within.test(x, y)) {
                    page.dots[y * page.width + x] = (byte) 255;
                }
            }
        }
    }

    /** Joins each row's runs of ink to those that they touch in the row above. */
    private List<Box> label() {
        List<Box> runs = new ArrayList<>();
        int[] parents = new int[MOST_RUNS];
        int above = 0;
        for (int y = 0; y < page.height; y++) {
            int rowStart = runs.size();
            for (int x = 0; x < page.width && runs.size() < MOST_RUNS; x++) {
                int start = x;
                while (x < page.width && isInk(x, y)) {
                    x++;
                }
                if (x > start) {
                    int run = runs.size();
                    parents[run] = run;
                    runs.add(new Box(start, y, x, y + 1));
                    while (above < rowStart && runs.get(above).right() < start) {
                        above++;
                    }
                    for (int other = above; other < rowStart && runs.get(other).left() <= x; other++) {
                        parents[root(parents, other)] = root(parents, run);
                    }
                }
            }
            above = rowStart;
        }
        Map<Integer, Box> boxes = new HashMap<>();
        Map<Integer, Integer> areas = new HashMap<>();
        for (int run = 0; run < runs.size(); run++) {
            boxes.merge(root(parents, run), runs.get(run), Box::with);
            areas.merge(root(parents, run), runs.get(run).width(), Integer::sum);
        }
        return boxes.entrySet().stream()
                .filter(blot -> areas.getOrDefault(blot.getKey(), 0) > SPECK)
                .map(Map.Entry::getValue)
                .sorted(Comparator.comparingInt(Box::left))
                .toList();
    }

    private static int root(int[] parents, int run) {
        int root = run;
        while (parents[root] != root) {
            parents[root] = parents[parents[root]];
            root = parents[root];
        }
        return root;
    }
}
