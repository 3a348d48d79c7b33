package org.tonthun.web.features.year;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;
import org.tonthun.db.documents.Documents;
import org.tonthun.db.documents.Kinds;
import org.tonthun.db.years.YearStatus;
import org.tonthun.domain.statement.CalendarMonth;
import org.tonthun.domain.statement.Period;
import org.tonthun.domain.text.Text;
import org.tonthun.web.machinery.access.Access;
import org.tonthun.web.machinery.access.Page;
import org.tonthun.web.machinery.access.Permission;
import org.tonthun.web.machinery.access.Workspace;
import org.tonthun.web.machinery.page.Pages;

/** Every fiscal year with its months and its budget: what is in, and what is missing. */
@Page
@Path("/organisations/{id}/all-years")
public class BooksPage {

    private final Access access;
    private final Documents documents;

    public record ShownYear(int year, @Nullable YearStatus own, List<ShownMonth> months, boolean budgeted) {}

    /** One that is not stored is missing if a later one of its year is in, or the year has closed; otherwise it is to come. */
    public record ShownMonth(CalendarMonth end, @Nullable YearStatus stored, boolean missing) {
        public Text name() {
            return CalendarMonth.shortName(end.month());
        }
    }

    @CheckedTemplate(basePath = "year")
    static class Templates {
        static native TemplateInstance allYears(Workspace space, List<ShownYear> years, List<Integer> deletedBudgets);
    }

    BooksPage(Access access, Documents documents) {
        this.access = access;
        this.documents = documents;
    }

    @GET
    public Response show(@RestPath long id) {
        Workspace space = access.enter(id, Permission.READ);
        List<Integer> budgeted = documents.yearsWith(Kinds.BUDGET, id);
        List<ShownYear> years = Stream.concat(
                        budgeted.stream(),
                        Stream.concat(space.years().stream(), space.monthEnds().stream())
                                .map(YearStatus::year))
                .distinct()
                .sorted(Comparator.reverseOrder())
                .map(year -> new ShownYear(
                        year,
                        space.find(Period.ofYear(year)).orElse(null),
                        months(space, year),
                        budgeted.contains(year)))
                .toList();
        return Pages.show(Templates.allYears(space, years, documents.yearsWithDeleted(Kinds.BUDGET, id)));
    }

    private static List<ShownMonth> months(Workspace space, int year) {
        YearStatus latest = space.latest(status -> status.year() == year && status.months() != null)
                .orElse(null);
        if (latest == null) {
            return List.of();
        }
        int gone = latest.period().month();
        CalendarMonth end = latest.lastMonth().orElseThrow();
        Integer yearEnd = space.calendar().yearEnd();
        // A short year has fewer months left than its count says.
        int length = gone
                + CalendarMonth.A_YEAR
                - (yearEnd == null ? Math.min(gone, CalendarMonth.A_YEAR) : end.placeInYear(yearEnd));
        boolean over = space.latest(
                        status -> status.year() > year || status.period().equals(Period.ofYear(year)))
                .isPresent();
        return IntStream.rangeClosed(1, length)
                .mapToObj(month -> {
                    Optional<YearStatus> stored = space.find(new Period(year, month));
                    return new ShownMonth(
                            stored.flatMap(YearStatus::lastMonth).orElse(end.plus(month - gone)),
                            stored.orElse(null),
                            month < gone || (over && month < length));
                })
                .toList();
    }
}
