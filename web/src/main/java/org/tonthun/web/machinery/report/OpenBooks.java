package org.tonthun.web.machinery.report;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tonthun.db.history.AsOf;
import org.tonthun.db.years.YearsAsOf;
import org.tonthun.domain.books.Statements;
import org.tonthun.domain.report.Report;
import org.tonthun.domain.statement.FiscalYear;
import org.tonthun.domain.statement.Period;
import org.tonthun.web.machinery.access.Workspace;

/** Gathers the statements that an analysis of the year or month-end in hand rests on, as they were when it was approved. */
@ApplicationScoped
public class OpenBooks {

    private static final int MOST_LINES_KEPT = 100_000;

    /** Early in a year, bonus and funds go by the year before last, whose dividend was paid on its mean shares. */
    private static final int YEARS_BEHIND_A_DIVIDEND = 3;

    private final YearsAsOf years;
    private final AllocatedYears allocated;

    /** A month's page reads up to two years of months. Any write changes the keys. */
    private final Cache<YearKey, List<FiscalYear>> monthEnds = Caffeine.newBuilder()
            .maximumWeight(MOST_LINES_KEPT)
            .weigher((YearKey key, List<FiscalYear> months) ->
                    months.stream().mapToInt(month -> month.lines().size()).sum())
            .softValues()
            .build();

    private final Cache<ReportKey, Object> reports =
            Caffeine.newBuilder().maximumSize(192).softValues().build();

    private record YearKey(long organisation, long revision, AsOf moment, int year) {}

    private record ReportKey(
            long organisation,
            long revision,
            AsOf moment,
            @Nullable Period period,
            String name) {}

    OpenBooks(YearsAsOf years, AllocatedYears allocated) {
        this.allocated = allocated;
        this.years = years;
    }

    /** All that the rates in force and the highest dividend rest on. Every page that shows either takes these, and so they agree. */
    public Statements forAdvice(Workspace space) {
        return forAdvice(space, 0);
    }

    /** The same, with at least this many earlier years. */
    public Statements forAdvice(Workspace space, int yearsBefore) {
        return allocated.complete(space, space.year(), of(space, Math.max(yearsBefore, YEARS_BEHIND_A_DIVIDEND)));
    }

    /** The same for a closed year, whichever period is in hand. */
    public Statements forAdviceOn(Workspace space, int year, int yearsBefore) {
        return allocated.complete(space, year, closed(space, year, Math.max(yearsBefore, YEARS_BEHIND_A_DIVIDEND)));
    }

    /** Nothing later than the statements in hand, and as many earlier years as are asked for. */
    public Statements of(Workspace space, int yearsBefore) {
        int year = space.year();
        if (!space.inMonth()) {
            return closed(space, year, yearsBefore);
        }
        // Until last year has closed, rates are carried over from the one before.
        List<FiscalYear> closed = years.between(space.id(), year - Math.max(yearsBefore, 1), year - 1, space.asOf());
        return new Statements(
                closed.isEmpty() && yearsBefore < 2
                        ? years.between(space.id(), year - 2, year - 2, space.asOf())
                        : closed,
                monthEnds(space, year - 1, year)
                        .filter(month -> month.year() < year
                                || month.length() <= space.status().period().month())
                        .toList());
    }

    private Statements closed(Workspace space, int year, int yearsBefore) {
        return new Statements(
                years.between(space.id(), year - yearsBefore, year, space.asOf()),
                monthEnds(space, year - yearsBefore + 1, year).toList());
    }

    /** The year in hand, after as many earlier ones as are asked for. */
    public List<FiscalYear> years(Workspace space, int yearsBefore) {
        return years.between(space.id(), space.year() - yearsBefore, space.year(), space.asOf());
    }

    /** A report is asked for again with each figure that is opened, so it is kept. The name must tell it from any other. */
    public Report report(Workspace space, String name, Supplier<Report> make) {
        return kept(space, name, Report.class, make);
    }

    /** The same for anything else that is made from the period in hand, and is safe to share between threads. */
    public <T> T kept(Workspace space, String name, Class<T> type, Supplier<T> make) {
        ReportKey key = new ReportKey(
                space.id(),
                space.revision(),
                space.asOf(),
                space.inYear() ? space.status().period() : null,
                type.getSimpleName() + " " + name);
        T made = type.cast(reports.getIfPresent(key));
        if (made == null) {
            made = make.get();
            reports.put(key, made);
        }
        return made;
    }

    /** The same for something that is not safe to share. One request at a time has it, and any other makes its own. */
    public <T, R> R lending(Workspace space, String name, Class<T> type, Supplier<T> make, Function<T, R> use) {
        Lent shelf =
                kept(space, type.getSimpleName() + " " + name, Lent.class, () -> new Lent(new AtomicReference<>()));
        T borrowed = Objects.requireNonNullElseGet(type.cast(shelf.item.getAndSet(null)), make);
        R result = use.apply(borrowed);
        shelf.item.set(borrowed);
        return result;
    }

    private record Lent(AtomicReference<Object> item) {}

    private Stream<FiscalYear> monthEnds(Workspace space, int first, int last) {
        return IntStream.rangeClosed(first, last)
                .filter(year -> !space.asOf().isToday()
                        || space.latest(status -> status.year() == year && status.months() != null)
                                .isPresent())
                .mapToObj(year -> monthEnds.get(
                        new YearKey(space.id(), space.revision(), space.asOf(), year),
                        key -> years.monthEnds(space.id(), year, space.asOf())))
                .flatMap(List::stream);
    }
}
