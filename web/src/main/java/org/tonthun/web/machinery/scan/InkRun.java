package org.tonthun.web.machinery.scan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.tonthun.domain.reading.Box;

/**
 * Blots that follow each other on a line, with their marks: a name, a number, or several that stand close.
 *
 * @param body around its full-sized letters alone
 */
record InkRun(Box body, List<Box> blots) {

    static final int MARGIN = 14;

    /** As a part of the page's usual letter. */
    private static final double SMALLEST_LETTER = 0.45;

    /** Far more than a statement has on a page. */
    private static final int MOST_BLOTS = 12_000;

    /** From the top down. A dash that stands alone is a run too. */
    static List<InkRun> of(InkBlots page) {
        int unit = page.unit;
        if (page.blots.size() > MOST_BLOTS) {
            return List.of();
        }
        List<InkRun> runs = new ArrayList<>();
        List<Box> marks = new ArrayList<>();
        for (Box blot : page.blots) {
            if (isMark(blot, page)) {
                marks.add(blot);
            } else {
                join(runs, new InkRun(blot, new ArrayList<>(List.of(blot))), unit);
            }
        }
        // Vowels and tone marks that have run together can pass for a letter of their own, and so can half of a broken
        // digit.
        for (InkRun small : List.copyOf(runs)) {
            if (small.body.width() < 2.5 * unit
                    && runs.stream()
                            .anyMatch(other -> other.body.width() > small.body.width() + unit
                                    && other.body.overlapX(small.body)
                                            > (small.body.height() < 0.68 * unit && other.body.overlapY(small.body) > 0
                                                    ? -0.6 * unit
                                                    : 0)
                                    && other.body.overlapY(small.body) > -0.45 * unit)) {
                runs.remove(small);
                marks.addAll(small.blots);
            }
        }
        List<InkRun> dashes = new ArrayList<>();
        for (Box mark : marks) {
            runs.stream()
                    .filter(run -> run.takes(mark, unit))
                    .max(Comparator.comparingInt(run -> run.body.overlapY(mark)))
                    .ifPresentOrElse(run -> run.blots.add(mark), () -> {
                        if (mark.width() > 1.6 * mark.height() && mark.width() > 0.25 * unit && mark.height() > 1) {
                            dashes.add(new InkRun(
                                    new Box(
                                            mark.left(),
                                            mark.middleY() - unit / 2,
                                            mark.right(),
                                            mark.middleY() + unit / 2),
                                    List.of(mark)));
                        }
                    });
        }
        // A letter that the scanner broke leaves a gap until its fragments are back.
        List<InkRun> whole = new ArrayList<>();
        runs.stream()
                .map(run -> of(run.blots, unit))
                .sorted(Comparator.comparingInt(run -> run.body.left()))
                .forEach(run -> join(whole, run, unit));
        return Stream.concat(whole.stream().map(run -> of(run.blots, unit)), dashes.stream())
                .sorted(Comparator.comparingInt(run -> run.body.top()))
                .toList();
    }

    /** A letter of smaller print is as tall as a vowel mark, but stands over or under no taller letter. */
    private static boolean isMark(Box blot, InkBlots page) {
        return blot.height() < SMALLEST_LETTER * page.unit
                || (blot.height() < 0.68 * page.unit
                        && page.blots.stream()
                                .anyMatch(other -> other.height() > 1.2 * blot.height()
                                        && other.overlapX(blot) > 0
                                        && other.overlapY(blot) > -0.6 * page.unit));
    }

    private static void join(List<InkRun> runs, InkRun next, int unit) {
        for (int at = runs.size() - 1; at >= 0; at--) {
            InkRun run = runs.get(at);
            if (run.body.overlapY(next.body) > 0.55 * Math.min(unit, next.body.height())
                    && next.extent().left() - run.extent().right() < 1.2 * unit) {
                run.blots.addAll(next.blots);
                // A blot that reaches into the next line must not draw that line in.
                Box wider = run.body.with(next.body);
                Box level = run.body.height() <= next.body.height() ? run.body : next.body;
                runs.set(
                        at,
                        new InkRun(
                                wider.height() > 2.2 * unit
                                        ? new Box(wider.left(), level.top(), wider.right(), level.bottom())
                                        : wider,
                                run.blots));
                return;
            }
        }
        runs.add(next);
    }

    /** Its body lies between the usual top and the usual foot of its letters, whatever a few tall ones do. */
    private static InkRun of(List<Box> blots, int unit) {
        int tall = blots.stream().mapToInt(Box::height).sorted().toArray()[blots.size() * 3 / 4];
        List<Box> measured = blots.stream()
                .filter(blot -> blot.height() >= 0.68 * Math.min(unit, tall))
                .toList();
        Box extent = blots.stream()
                .filter(blot -> measured.contains(blot) || blot.width() > 0.25 * unit)
                .reduce(Box::with)
                .orElseThrow();
        return new InkRun(
                new Box(extent.left(), median(measured, Box::top), extent.right(), median(measured, Box::bottom)),
                blots);
    }

    private static int median(List<Box> boxes, ToIntFunction<Box> edge) {
        return boxes.stream().mapToInt(edge).sorted().toArray()[boxes.size() / 2];
    }

    private boolean takes(Box mark, int unit) {
        boolean level = body.overlapY(mark) > 0;
        return body.overlapX(mark) > (level ? -0.9 * unit : -0.2 * unit)
                && mark.bottom() > body.top() - unit
                && mark.top() < body.bottom() + 0.4 * unit;
    }

    Box extent() {
        return blots.stream().reduce(Box::with).orElseThrow();
    }

    boolean isDash() {
        return blots.size() == 1 && blots.get(0).height() * 2 < body.height();
    }

    /** The part of it between two distances from the page's left edge. */
    Optional<InkRun> between(int from, int to, int unit) {
        List<Box> part = blots.stream()
                .filter(blot -> blot.middleX() >= from && blot.middleX() < to)
                .toList();
        return part.stream().anyMatch(blot -> blot.height() >= SMALLEST_LETTER * unit)
                ? Optional.of(of(part, unit))
                : Optional.empty();
    }

    /** Alone on white paper, with a {@link #MARGIN}. */
    GreyPage cutFrom(GreyPage page) {
        Box extent = extent();
        GreyPage cut = GreyPage.blank(extent.width() + 2 * MARGIN, extent.height() + 2 * MARGIN);
        for (Box blot : blots) {
            int left = Math.max(0, blot.left() - 2);
            int right = Math.min(page.width, blot.right() + 2);
            for (int y = Math.max(0, blot.top() - 2); y < Math.min(page.height, blot.bottom() + 2); y++) {
                System.arraycopy(
                        page.dots,
                        y * page.width + left,
                        cut.dots,
                        (y - extent.top() + MARGIN) * cut.width + left - extent.left() + MARGIN,
                        right - left);
            }
        }
        return cut;
    }
}
