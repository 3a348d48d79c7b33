package org.tonthun.web.features.upload;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.tonthun.db.uploads.Upload;
import org.tonthun.db.uploads.UploadKind;
import org.tonthun.db.years.Years;
import org.tonthun.domain.books.History;
import org.tonthun.domain.books.Jumps;
import org.tonthun.domain.check.Finding;
import org.tonthun.domain.statement.CalendarMonth;
import org.tonthun.domain.statement.FiscalYear;
import org.tonthun.domain.statement.Period;
import org.tonthun.domain.text.Text;
import org.tonthun.web.machinery.access.Workspace;

/** Holds a file's statements against the organisation's, and against those that came with them. */
@ApplicationScoped
class StatementDoubts {
    private final Years years;
    private final Belonging belonging;

    /** The codes of findings that a file may be another organisation's. */
    static final Set<String> ANOTHERS = Set.of("OTHER_ORGANISATION", "OTHER_YEAR_END");

    StatementDoubts(Years years, Belonging belonging) {
        this.years = years;
        this.belonging = belonging;
    }

    /** Where it may be another organisation's, or a month-end of it moves oddly from the one before. */
    List<Finding> on(Workspace space, Upload upload, FileSummary summary, List<Upload> batch) {
        List<Finding> doubts = new ArrayList<>();
        List<IncomingYear> own = summary.periods();
        belonging.doubt(space, upload, summary.issuer(), batch).ifPresent(doubts::add);
        own.stream()
                .filter(year ->
                        year.isDated() && Workspace.isFarAhead(year.content().year()))
                .findFirst()
                .ifPresent(year -> doubts.add(Finding.warning(
                        "YEAR_AHEAD",
                        Text.of("year.farAhead", Text.year(year.content().year())))));
        Integer yearEnd = space.calendar().yearEnd();
        // The reader itself asks about a month-end that doesn't count from the year-end.
        if (yearEnd != null) {
            own.stream()
                    .filter(year -> year.isDated() && !year.isMonthEnd())
                    .flatMap(year -> year.content().lastMonth().stream())
                    .max(Comparator.naturalOrder())
                    .filter(end -> end.month() != yearEnd)
                    .ifPresent(end -> doubts.add(Finding.warning(
                            "OTHER_YEAR_END",
                            Text.of("preview.otherYearEnd", end.text(), CalendarMonth.name(yearEnd)))));
        }
        List<IncomingYear> incoming = Stream.concat(own.stream(), periodsOf(batch))
                .filter(IncomingYear::isDated)
                .toList();
        own.stream()
                .filter(IncomingYear::isMonthEnd)
                .forEach(month -> doubts.addAll(jumps(space, month.content(), incoming)));
        return doubts;
    }

    /** Why it can't be saved unseen. */
    Optional<Text> inBatch(Workspace space, Upload upload, FileSummary summary, List<Upload> batch) {
        List<Period> all = periodsOf(batch)
                .filter(IncomingYear::isDated)
                .map(IncomingYear::which)
                .toList();
        return on(space, upload, summary, batch).stream()
                .map(Finding::message)
                .findFirst()
                .or(() -> Optional.ofNullable(summary.doubt()))
                .or(() -> summary.periods().stream()
                        .flatMap(year -> {
                            IncomingYear beside =
                                    IncomingYear.of(year.content(), year.dating(), key -> years.find(space.id(), key));
                            String key = !beside.isNew()
                                            || space.find(year.which()).isPresent()
                                    ? "batch.stored"
                                    : !beside.lost().isEmpty()
                                                    || !beside.keptFromDeleted().isEmpty()
                                            ? "batch.wasDeleted"
                                            : Collections.frequency(all, year.which()) > 1 ? "batch.twice" : null;
                            return Stream.ofNullable(key)
                                    .map(why -> Text.of(why, year.which().text()));
                        })
                        .findFirst());
    }

    private static Stream<IncomingYear> periodsOf(List<Upload> batch) {
        return batch.stream()
                .filter(file -> file.kind() == UploadKind.STATEMENTS)
                .flatMap(file -> FileSummary.of(file).stream())
                .flatMap(summary -> summary.periods().stream());
    }

    private List<Finding> jumps(Workspace space, FiscalYear month, List<IncomingYear> incoming) {
        boolean first = month.length() == 1;
        return Stream.of(
                        first ? Period.ofYear(month.year() - 1) : new Period(month.year(), month.length() - 1),
                        new Period(month.year() - 1, CalendarMonth.A_YEAR))
                .limit(first ? 2 : 1)
                .flatMap(before -> incoming.stream()
                        .filter(each -> each.which().equals(before))
                        .map(IncomingYear::content)
                        .findFirst()
                        .or(() -> space.find(before)
                                .flatMap(status -> years.find(space.id(), status.key()))
                                .map(stored -> FileSummary.totalsOf(stored.content())))
                        .map(content -> before.isMonthEnd()
                                ? History.of(List.of(), List.of(content, month))
                                : History.of(List.of(content), List.of(month)))
                        .stream())
                .findFirst()
                .map(Jumps::of)
                .orElse(List.of());
    }
}
