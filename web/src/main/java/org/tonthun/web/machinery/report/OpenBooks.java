package org.tonthun.web.machinery.report;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tonthun.db.years.Years;
import org.tonthun.domain.books.Statements;
import org.tonthun.domain.report.Report;
import org.tonthun.domain.statement.FiscalYear;
import org.tonthun.domain.statement.Period;
import org.tonthun.web.machinery.access.Workspace;

/** Gathers the statements that an analysis of the year or month-end in hand rests on. */
@ApplicationScoped
public class OpenBooks {

    private static final int MOST_LINES_KEPT = 100_000;

    private final Years years;

    /** A month's page reads up to two years of months. Any write changes the keys. */
    private final Cache<YearKey, List<FiscalYear>> monthEnds = Caffeine.newBuilder()
            .maximumWeight(MOST_LINES_KEPT)
            .weigher((YearKey key, List<FiscalYear> months) ->
                    months.stream().mapToInt(month -> month.lines().size()).sum())
            .softValues()
            .build();

    private final Cache<ReportKey, Report> reports =
            Caffeine.newBuilder().maximumSize(32).softValues().build();

    private record YearKey(long organisation, long revision, int year) {}

    private record ReportKey(long organisation, long revision, Period period, String name) {}

    OpenBooks(Years years) {
        this.years = years;
    }

    /** Nothing later than the statements in hand, and as many earlier years as are asked for. */
    public Statements of(Workspace space, int yearsBefore) {
        int year = space.year();
        if (!space.inMonth()) {
            return new Statements(
                    years.between(space.id(), year - yearsBefore, year),
                    monthEnds(space, year - yearsBefore + 1, year).toList());
        }
        // Until last year has closed, rates are carried over from the one before.
        int first =
                year - Math.max(yearsBefore, space.find(Period.ofYear(year - 1)).isPresent() ? 1 : 2);
        return new Statements(
                years.between(space.id(), first, year - 1),
                monthEnds(space, year - 1, year)
                        .filter(month -> month.year() < year
                                || month.length() <= space.status().period().month())
                        .toList());
    }

    /** A report is asked for again with each figure that is opened, so it is kept. The name must tell it from any other. */
    public Report report(Workspace space, String name, Supplier<Report> make) {
        ReportKey key =
                new ReportKey(space.id(), space.revision(), space.status().period(), name);
        Report report = reports.getIfPresent(key);
        if (report == null) {
            report = make.get();
            reports.put(key, report);
        }
        return report;
    }

    private Stream<FiscalYear> monthEnds(Workspace space, int first, int last) {
        return IntStream.rangeClosed(first, last)
                .filter(year -> space.latest(status -> status.year() == year && status.months() != null)
                        .isPresent())
                .mapToObj(year -> monthEnds.get(
                        new YearKey(space.id(), space.revision(), year), key -> years.monthEnds(space.id(), year)))
                .flatMap(List::stream);
    }
}
