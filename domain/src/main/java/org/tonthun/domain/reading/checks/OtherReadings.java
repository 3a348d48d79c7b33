package org.tonthun.domain.reading.checks;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tonthun.domain.reading.Mends;
import org.tonthun.domain.reading.Reading;
import org.tonthun.domain.reading.Scan;
import org.tonthun.domain.reading.Spelling;
import org.tonthun.domain.reading.meaning.ClassifiedRow;
import org.tonthun.domain.reading.meaning.ClassifiedStatement;
import org.tonthun.domain.reading.structure.RowFigures;

/**
 * Where totals disagree, tries the other readings of a scan's amounts. One is taken only if totals then agree exactly, none
 * stops agreeing, and no other choice would do as well. No digit is ever worked out from a total, and a search that is cut short chooses nothing.
 */
public final class OtherReadings {

    /** Each try classifies the statements again. */
    private static final int MOST_TRIES = 150;

    private static final int MOST_TOGETHER = 4;
    /** With more readings than this under one total, too many choices would close its gap by chance. */
    private static final int MOST_COMBINED = 60;

    /**
     * Another reading of one cell, and by how much it would change the amount.
     *
     * @param spliced whether it was put together from two readings. There are many such, so one is only ever tried alone.
     */
    record Swap(String row, int column, String text, BigDecimal change, Footing.Entry entry, boolean spliced) {}

    private final Map<List<Integer>, Scan.Spot> spots = new HashMap<>();
    private final Function<Mends, List<ClassifiedStatement>> classify;
    private Mends mends;
    private int tries;

    private OtherReadings(Scan scan, Mends typed, Function<Mends, List<ClassifiedStatement>> classify) {
        scan.spots().forEach(spot -> spots.put(List.of(spot.row(), spot.column()), spot));
        this.classify = classify;
        mends = typed;
    }

    /** The user's mends, with the readings that were taken added as if typed. */
    public static Mends choose(Scan scan, Mends typed, Function<Mends, List<ClassifiedStatement>> classify) {
        OtherReadings search = new OtherReadings(scan, typed, classify);
        boolean improved = true;
        while (improved) {
            improved = search.improve();
        }
        return search.mends;
    }

    /** The smallest sums first, as they leave the least to chance. */
    private boolean improve() {
        List<ClassifiedStatement> statements = classify.apply(mends);
        List<Footing> footings = Footing.of(statements);
        Set<Footing.Entry> proved = footings.stream()
                .filter(Footing::isExact)
                .flatMap(footing -> footing.lines().stream())
                .collect(Collectors.toSet());
        List<Swap> swaps = swaps(statements).stream()
                .filter(swap -> !proved.contains(swap.entry()))
                .toList();
        for (Footing off : footings.stream()
                .filter(footing -> !footing.isExact())
                .sorted(Comparator.comparingInt(footing -> footing.lines().size()))
                .toList()) {
            ClassifiedRow total = off.total();
            List<Swap> bearing = swaps.stream()
                    .filter(swap -> off.lines().contains(swap.entry())
                            || (total != null && swap.entry().equals(Footing.Entry.of(total, off.series()))))
                    .toList();
            List<Swap> whole = bearing.stream().filter(swap -> !swap.spliced()).toList();
            List<List<Swap>> closing = closing(whole, 1, off, footings);
            closing = closing.isEmpty()
                    ? closing(bearing.stream().filter(Swap::spliced).toList(), 1, off, footings)
                    : closing;
            for (int size = 2;
                    size <= (whole.size() > MOST_COMBINED ? 2 : MOST_TOGETHER) && closing.isEmpty();
                    size++) {
                closing = closing(whole, size, off, footings);
            }
            if (closing.size() == 1 && tries <= MOST_TRIES) {
                mends = with(closing.get(0));
                return true;
            }
        }
        // A misread can also hide which lines a total adds up, so that no gap points to it.
        List<Swap> alone = footings.stream().allMatch(Footing::isExact)
                ? List.of()
                : swaps.stream()
                        .filter(swap -> !swap.spliced() && helps(List.of(swap), footings))
                        .toList();
        Optional<Swap> only = alone.stream()
                .filter(swap -> alone.stream()
                                .filter(other -> other.change()
                                                .abs()
                                                .compareTo(swap.change().abs())
                                        == 0)
                                .count()
                        == 1)
                .findFirst()
                .filter(any -> tries <= MOST_TRIES);
        only.ifPresent(swap -> mends = with(List.of(swap)));
        return only.isPresent();
    }

    private List<List<Swap>> closing(List<Swap> swaps, int size, Footing off, List<Footing> footings) {
        List<List<Swap>> closing = new ArrayList<>();
        combine(swaps, 0, size, new ArrayList<>(), off.gap(), closing);
        closing.removeIf(choice -> !helps(choice, footings));
        return closing;
    }

    /** Whether a line adds or deducts is left to the trial that follows, so each change may count either way. */
    private static void combine(
            List<Swap> swaps, int from, int size, List<Swap> chosen, BigDecimal gap, List<List<Swap>> into) {
        if (chosen.size() == size) {
            if (closes(chosen, 0, gap)) {
                into.add(List.copyOf(chosen));
            }
            return;
        }
        for (int at = from; at < swaps.size(); at++) {
            Swap next = swaps.get(at);
            if (chosen.stream().noneMatch(swap -> swap.row().equals(next.row()) && swap.column() == next.column())) {
                chosen.add(next);
                combine(swaps, at + 1, size, chosen, gap, into);
                chosen.remove(chosen.size() - 1);
            }
        }
    }

    private static boolean closes(List<Swap> chosen, int at, BigDecimal gap) {
        return at == chosen.size()
                ? gap.signum() == 0
                : closes(chosen, at + 1, gap.add(chosen.get(at).change()))
                        || closes(chosen, at + 1, gap.subtract(chosen.get(at).change()));
    }

    private boolean helps(List<Swap> choice, List<Footing> before) {
        if (++tries > MOST_TRIES) {
            return false;
        }
        Set<String> was = exact(before);
        Set<String> now = exact(Footing.of(classify.apply(with(choice))));
        return now.containsAll(was) && now.size() > was.size();
    }

    private static Set<String> exact(List<Footing> footings) {
        return footings.stream().filter(Footing::isExact).map(Footing::name).collect(Collectors.toSet());
    }

    /** A cell that was typed, or already swapped, has no other reading. */
    private List<Swap> swaps(List<ClassifiedStatement> statements) {
        List<Swap> swaps = new ArrayList<>();
        for (ClassifiedRow row : statements.stream()
                .flatMap(statement -> statement.rows().stream())
                .filter(row -> row.isLine() || row.kind() == Reading.RowKind.TOTAL)
                .toList()) {
            for (RowFigures.MoneyCell cell : row.figures().cells()) {
                int column = cell.column().index();
                Scan.Spot spot = spots.get(List.of(row.printed().cells().number(), column));
                if (spot != null
                        && row.printed().mend().amounts().stream().noneMatch(mend -> mend.column() == column)) {
                    Stream.concat(spot.others().stream(), spliced(spot).stream())
                            .distinct()
                            .forEach(text -> Spelling.amount(text)
                                    .map(row.printed().table().unit()::inBaht)
                                    .ifPresent(amount -> swaps.add(new Swap(
                                            row.printed().mend().row(),
                                            column,
                                            text,
                                            amount.subtract(cell.baht()),
                                            Footing.Entry.of(row, cell.series()),
                                            !spot.others().contains(text)))));
                }
            }
        }
        return swaps;
    }

    /** Each reading may have a different digit wrong. So the likeliest is also tried with any one digit that another has in its place. */
    private static List<String> spliced(Scan.Spot spot) {
        String best = spot.text();
        return spot.others().stream()
                .filter(other -> other.length() == best.length())
                .flatMap(other -> IntStream.range(0, best.length())
                        .filter(at -> other.charAt(at) != best.charAt(at)
                                && Character.isDigit(other.charAt(at))
                                && Character.isDigit(best.charAt(at)))
                        .mapToObj(at -> best.substring(0, at) + other.charAt(at) + best.substring(at + 1)))
                .toList();
    }

    private Mends with(List<Swap> choice) {
        Mends more = mends;
        for (Swap swap : choice) {
            Mends.RowMend row = more.row(swap.row());
            more = more.with(new Mends.RowMend(
                    row.row(),
                    row.category(),
                    row.fact(),
                    row.counted(),
                    row.current(),
                    row.rate(),
                    Stream.concat(row.amounts().stream(), Stream.of(new Mends.AmountMend(swap.column(), swap.text())))
                            .toList()));
        }
        return more;
    }
}
