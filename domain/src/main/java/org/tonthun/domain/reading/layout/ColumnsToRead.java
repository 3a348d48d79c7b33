package org.tonthun.domain.reading.layout;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tonthun.domain.reading.ColumnRole;
import org.tonthun.domain.reading.Reading;
import org.tonthun.domain.reading.vocabulary.HeadingWord;
import org.tonthun.domain.statement.CalendarMonth;

/**
 * Chooses the columns of figures that are read, and accounts for every other. Arithmetic comes first: a column that is a part of
 * another, a percentage or a change is explained. Headings settle what is left, and what neither does is in doubt.
 */
final class ColumnsToRead {
    /** The share of rows in which a sum must hold. It is lower where signs are inferred from names. */
    private static final double NEARLY_ALL = 0.9;

    private static final double MOST = 0.75;

    /** With more series than this, only runs of neighbours are added up. */
    private static final int MOST_COMBINED = 7;

    /** The role of every column of figures. */
    final Map<Integer, ColumnRole> roles = new HashMap<>();

    /** The columns that are left out, and that nothing explains. */
    final Set<Integer> unexplained = new TreeSet<>();

    /** The columns that are read for want of better, and may not hold the closing balances. */
    final Set<Integer> unsure = new TreeSet<>();

    final Map<Integer, Integer> years = new HashMap<>();

    private final TableRows stretch;
    private final ColumnFigures figures;
    private final boolean trial;

    /** The columns are those that hold money, or may. One that is given as ignored has a heading that is not known. */
    ColumnsToRead(TableRows stretch, List<Reading.Column> columns, List<Integer> names) {
        this.stretch = stretch;
        figures = new ColumnFigures(
                stretch.body(), columns.stream().map(Reading.Column::index).toList(), names);
        columns.forEach(column -> roles.put(column.index(), ColumnRole.IGNORED));
        List<Reading.Column> money =
                columns.stream().filter(column -> !isDerived(column, columns)).toList();
        List<FigureSeries> sided = DebitsAndCredits.of(figures, money);
        trial = stretch.title() == StatementTitle.TRIAL_BALANCE
                || money.stream()
                        .anyMatch(column -> column.role() == ColumnRole.DEBIT || column.role() == ColumnRole.CREDIT)
                || (stretch.title() == StatementTitle.NONE
                        && sided.stream()
                                .anyMatch(each -> each.isSided()
                                        && Math.abs(figures.leaning(each.values())) > MOST
                                        && ColumnFigures.agree(ColumnFigures.sum(each.values()), 0)));
        List<FigureSeries> open = withoutParts(
                trial
                        ? sided
                        : money.stream()
                                .map(column -> new FigureSeries(
                                        Map.of(column.index(), ColumnRole.AMOUNT),
                                        figures.of(column.index()),
                                        column.heading(),
                                        column.year()))
                                .toList());
        Set<Integer> unknown = money.stream()
                .filter(column -> column.role() == ColumnRole.IGNORED)
                .map(Reading.Column::index)
                .collect(Collectors.toSet());
        // Beside figures that are known, others are not read on a guess.
        Map<Boolean, List<FigureSeries>> strange = open.stream()
                .collect(Collectors.partitioningBy(each ->
                        open.size() > 1 && unknown.containsAll(each.roles().keySet()) && !each.isClosing()));
        int titled =
                Captions.years(stretch.titles()).stream().max(Integer::compare).orElse(0);
        boolean endKnown = requireNonNull(strange.get(false)).stream()
                .anyMatch(each -> !each.says(HeadingWord.YEAR_BEFORE)
                        && Objects.requireNonNullElse(each.year(), titled) >= titled);
        requireNonNull(strange.get(true)).stream()
                .filter(each -> !(endKnown && each.isOnTheWay()))
                .forEach(each -> unexplained.addAll(each.roles().keySet()));
        byPeriod(latestOfMonths(requireNonNull(strange.get(false)))).forEach(this::choose);
    }

    private boolean isDerived(Reading.Column column, List<Reading.Column> columns) {
        List<Reading.Column> amounts = columns.stream()
                .filter(other -> other.index() != column.index() && other.role() == ColumnRole.AMOUNT)
                .toList();
        if (columns.size() > 2 * MOST_COMBINED) {
            return false;
        }
        if (amounts.stream().anyMatch(other -> figures.isShareOf(column.index(), other.index()))) {
            roles.put(column.index(), ColumnRole.SHARE);
            return true;
        }
        return column.year() == null
                && amounts.stream()
                        .anyMatch(now -> amounts.stream()
                                .anyMatch(before -> now.year() != null
                                        && before.year() != null
                                        && now.yearOrZero() > before.yearOrZero()
                                        && column.role() != ColumnRole.DEBIT
                                        && column.role() != ColumnRole.CREDIT
                                        && figures.isChange(column.index(), now.index(), before.index())));
    }

    private List<FigureSeries> withoutParts(List<FigureSeries> all) {
        List<FigureSeries> distinct = new ArrayList<>();
        for (FigureSeries each : all.stream()
                .sorted(Comparator.comparing(FigureSeries::isOnTheWay).thenComparing(each -> !each.isSided()))
                .toList()) {
            boolean repeats = trial
                    && distinct.stream()
                            .anyMatch(other -> (each.year() == null
                                            || other.year() == null
                                            || each.year().equals(other.year()))
                                    && figures.adds(each.values(), List.of(other.values()), 1));
            if (!repeats
                    && !(trial
                            && all.size() > 1
                            && each.year() == null
                            && !each.isClosing()
                            && DoubleStream.of(each.values()).allMatch(value -> value == 0))) {
                distinct.add(each);
            }
        }
        distinct.sort(Comparator.comparingInt(FigureSeries::lastColumn));
        List<FigureSeries> left = new ArrayList<>(distinct);
        for (FigureSeries whole : distinct) {
            List<FigureSeries> others =
                    distinct.stream().filter(other -> !other.equals(whole)).toList();
            choicesAmong(others).filter(parts -> isSum(whole, parts)).forEach(parts -> {
                left.removeAll(parts);
                // With a movement's signs turned, the opening balance is the sum.
                if (trial
                        && !whole.isClosing()
                        && parts.stream().noneMatch(part -> part.says(HeadingWord.OPENING, HeadingWord.ADJUSTMENT))
                        && !parts.stream().allMatch(part -> part.says(HeadingWord.DEBIT, HeadingWord.CREDIT))
                        && !whole.says(HeadingWord.TOTAL, HeadingWord.TO_DATE)) {
                    unsure.addAll(whole.roles().keySet());
                }
            });
        }
        // Signs that are inferred can make each of two columns seem the other's sum.
        return left.isEmpty() ? distinct : left;
    }

    private static Stream<List<FigureSeries>> choicesAmong(List<FigureSeries> series) {
        int count = series.size();
        return (count < MOST_COMBINED
                        ? IntStream.range(1, 1 << count)
                                .mapToObj(bits -> IntStream.range(0, count)
                                        .filter(at -> (bits >> at & 1) == 1)
                                        .mapToObj(series::get)
                                        .toList())
                        : IntStream.range(0, Math.min(3, count))
                                .boxed()
                                .flatMap(from -> IntStream.rangeClosed(
                                                Math.max(from, Math.min(count, 2 * CalendarMonth.A_YEAR) - 3),
                                                Math.min(count, 2 * CalendarMonth.A_YEAR))
                                        .mapToObj(to -> series.subList(from, to))))
                .filter(parts -> parts.size() > 1);
    }

    /** In a statement, this year is also last year plus the change, so two parts need a heading to bear them out. */
    private boolean isSum(FigureSeries whole, List<FigureSeries> parts) {
        boolean plausible = trial
                || parts.size() > 2
                || whole.says(HeadingWord.TOTAL, HeadingWord.TO_DATE)
                || (whole.isClosing() && parts.stream().anyMatch(FigureSeries::isOnTheWay));
        boolean inferred =
                trial && Stream.concat(Stream.of(whole), parts.stream()).anyMatch(each -> !each.isSided());
        return plausible
                && figures.adds(
                        whole.values(),
                        parts.stream().map(FigureSeries::values).toList(),
                        inferred ? MOST : NEARLY_ALL);
    }

    /** Of balances at several dates of a year, the latest is read. An income statement's months may be each month's own, so they stay a question. */
    private List<FigureSeries> latestOfMonths(List<FigureSeries> series) {
        List<FigureSeries> dated = series.stream()
                .filter(each -> each.date() != null)
                .sorted(Comparator.comparing(each -> requireNonNull(each.date())))
                .toList();
        if (dated.size() < 2 || !(trial || stretch.title() == StatementTitle.BALANCE_SHEET)) {
            return series;
        }
        FigureSeries latest = dated.get(dated.size() - 1);
        FigureSeries before = dated.get(dated.size() - 2);
        int apart = requireNonNull(latest.date()).monthsSince(requireNonNull(before.date()));
        if (apart == 0
                || (dated.size() == 2
                        ? !Objects.equals(latest.year(), before.year())
                        : apart >= CalendarMonth.A_YEAR)) {
            return series;
        }
        double moved = ColumnFigures.size(figures.each(at -> latest.values()[at] - before.values()[at]));
        if (trial && moved > ColumnFigures.size(latest.values()) / 3) {
            unsure.addAll(latest.roles().keySet());
        }
        return series.stream()
                .filter(each -> each.equals(latest) || !dated.contains(each))
                .toList();
    }

    /** A column with no year of its own is of the titles' year, or the latest. */
    private Collection<List<FigureSeries>> byPeriod(List<FigureSeries> series) {
        int now = Captions.years(stretch.titles()).stream()
                .max(Integer::compare)
                .or(() -> series.stream()
                        .filter(each -> !each.says(HeadingWord.OPENING))
                        .map(FigureSeries::year)
                        .filter(Objects::nonNull)
                        .max(Integer::compare))
                .orElse(0);
        return series.stream()
                .collect(Collectors.groupingBy(each -> each.says(HeadingWord.OPENING)
                        ? now
                        : each.year() != null ? each.year() : each.says(HeadingWord.YEAR_BEFORE) ? now - 1 : now))
                .values();
    }

    private void choose(List<FigureSeries> period) {
        List<FigureSeries> closing =
                period.stream().filter(FigureSeries::isClosing).toList();
        List<FigureSeries> toDate = period.stream()
                .filter(each -> each.says(HeadingWord.TO_DATE) && !each.says(HeadingWord.OPENING))
                .toList();
        List<FigureSeries> ends =
                period.stream().filter(each -> !each.isOnTheWay()).toList();
        if (!trial) {
            // Two columns of one year may be lines and their subtotals. The checks tell that from a repeated year.
            List<FigureSeries> kept = toDate.size() == 1
                    ? ends.stream()
                            .filter(each -> toDate.contains(each)
                                    || !each.heading().strip().matches("(?s)(ประจำ)?เดือน.*"))
                            .toList()
                    : ends;
            (kept.isEmpty() ? period : kept).forEach(this::read);
        } else if (closing.size() == 1 || (closing.isEmpty() && toDate.size() == 1)) {
            FigureSeries chosen = (closing.isEmpty() ? toDate : closing).get(0);
            read(chosen);
            // Plain debits and credits beside a balance are its movements.
            ends.stream()
                    .filter(each -> !each.equals(chosen) && each.roles().size() == 1)
                    .forEach(each -> unexplained.addAll(each.roles().keySet()));
        } else if (addUp(period, ends)) {
            period.forEach(this::read);
            if (period.stream().anyMatch(each -> each.says(HeadingWord.OPENING))) {
                ends.forEach(each -> unsure.addAll(each.roles().keySet()));
            }
            period.stream()
                    .filter(each -> !each.says(HeadingWord.OPENING, HeadingWord.DEBIT, HeadingWord.CREDIT))
                    .forEach(each -> unsure.addAll(each.roles().keySet()));
        } else {
            List<FigureSeries> likeliest = ends.isEmpty() ? period : ends;
            FigureSeries last = likeliest.get(likeliest.size() - 1);
            read(last);
            likeliest.stream()
                    .filter(each -> !each.equals(last))
                    .forEach(each -> unexplained.addAll(each.roles().keySet()));
            if (last.isOnTheWay()
                    || period.stream()
                            .anyMatch(each -> each.says(HeadingWord.OPENING)
                                    && ColumnFigures.size(last.values()) < MOST * ColumnFigures.size(each.values()))) {
                unsure.addAll(last.roles().keySet());
            }
        }
    }

    /** Where no closing balance is printed, it is the opening one with its movements, or a balance with its adjustments. */
    private static boolean addUp(List<FigureSeries> period, List<FigureSeries> ends) {
        List<FigureSeries> opening =
                period.stream().filter(each -> each.says(HeadingWord.OPENING)).toList();
        boolean adjusted = opening.isEmpty()
                && ends.size() == 1
                && period.stream().allMatch(each -> ends.contains(each) || each.says(HeadingWord.ADJUSTMENT));
        return period.size() > 1
                && period.stream().allMatch(FigureSeries::isSided)
                && (adjusted
                        || (opening.size() == 1
                                && ends.stream()
                                        .allMatch(each -> ColumnFigures.size(each.values())
                                                < MOST
                                                        * ColumnFigures.size(
                                                                opening.get(0).values()))
                                && ends.size() <= 1));
    }

    /** An opening balance's own date is not that of what it adds up to. */
    private void read(FigureSeries series) {
        roles.putAll(series.roles());
        Integer year = series.year();
        if (year != null && !series.says(HeadingWord.OPENING)) {
            series.roles().keySet().forEach(column -> years.put(column, year));
        }
    }
}
