package org.tonthun.web.features.upload;

import jakarta.enterprise.context.ApplicationScoped;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tonthun.db.organisations.Organisation;
import org.tonthun.db.organisations.Organisations;
import org.tonthun.db.uploads.RememberedCategories;
import org.tonthun.db.uploads.RememberedLayouts;
import org.tonthun.db.uploads.Upload;
import org.tonthun.db.uploads.UploadKind;
import org.tonthun.db.uploads.UploadState;
import org.tonthun.db.uploads.Uploads;
import org.tonthun.db.years.PeriodKey;
import org.tonthun.db.years.StoredYear;
import org.tonthun.db.years.YearStatus;
import org.tonthun.db.years.Years;
import org.tonthun.domain.books.internal.OneOffChoices;
import org.tonthun.domain.check.Finding;
import org.tonthun.domain.dashboard.Dashboard;
import org.tonthun.domain.peers.Standing;
import org.tonthun.domain.reading.FiscalCalendar;
import org.tonthun.domain.reading.Issuer;
import org.tonthun.domain.reading.Mends;
import org.tonthun.domain.reading.Reading;
import org.tonthun.domain.reading.RepeatedMends;
import org.tonthun.domain.reading.internal.ChosenColumns;
import org.tonthun.domain.reading.internal.FurtherFindings;
import org.tonthun.domain.statement.CalendarMonth;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.statement.Fact;
import org.tonthun.domain.statement.FiscalYear;
import org.tonthun.domain.statement.Line;
import org.tonthun.domain.text.Text;
import org.tonthun.web.features.loans.LoanBooks;
import org.tonthun.web.machinery.access.Workspace;
import org.tonthun.web.machinery.form.Form;
import org.tonthun.web.machinery.scan.DecodedFile;
import org.tonthun.web.machinery.scan.Decoders;

/** Reads statements with all that is known of their organisation, and saves them. */
@ApplicationScoped
class StatementFiles implements FileHandler {
    private final Uploads uploads;
    private final RememberedCategories remembered;
    private final RememberedLayouts layouts;
    private final Decoders decoders;
    private final Years years;
    private final Organisations organisations;
    private final StatementDoubts doubts;
    private final SavedFiles saved;
    private final LoanBooks loans;

    private record Ground(
            Map<String, Category> remembered,
            FiscalCalendar calendar,
            @Nullable Upload lastMonth,
            Map<String, ChosenColumns> layouts,
            List<Line> latest) {}

    /** A year or month-end to save, and the version of it that the preview compared it with. */
    record Replacement(PeriodKey key, FiscalYear year, int seenVersion) {}

    StatementFiles(
            Uploads uploads,
            RememberedCategories remembered,
            RememberedLayouts layouts,
            Decoders decoders,
            Years years,
            Organisations organisations,
            StatementDoubts doubts,
            SavedFiles saved,
            LoanBooks loans) {
        this.loans = loans;
        this.uploads = uploads;
        this.remembered = remembered;
        this.layouts = layouts;
        this.decoders = decoders;
        this.years = years;
        this.organisations = organisations;
        this.doubts = doubts;
        this.saved = saved;
    }

    @Override
    public UploadKind kind() {
        return UploadKind.STATEMENTS;
    }

    @Override
    public Object ground(Upload upload) {
        return groundOf(upload);
    }

    private Ground groundOf(Upload upload) {
        long id = upload.organisation();
        List<YearStatus> periods = years.statuses(id);
        FiscalCalendar calendar = YearStatus.calendarOf(
                periods, organisations.find(id).map(Organisation::yearEnd).orElse(null));
        boolean fresh = upload.mends().equals(Mends.NONE) && upload.state() != UploadState.SAVED;
        return new Ground(
                remembered.of(id),
                new FiscalCalendar(calendar.yearEnd(), calendar.keepsMonths() || upload.batch() != null),
                fresh && !upload.hasPages()
                        ? uploads.lastMendedMonth(id)
                                .filter(last -> !last.hasPages())
                                .orElse(null)
                        : null,
                fresh ? layouts.of(id, kind(), ChosenColumns.class) : Map.of(),
                periods.stream()
                        .filter(period -> !period.deleted() && upload.state() != UploadState.SAVED)
                        .findFirst()
                        .flatMap(latest -> years.find(id, latest.key()))
                        .map(latest -> latest.content().lines())
                        .orElse(List.of()));
    }

    @Override
    public Interpretation read(Upload upload, DecodedFile file) {
        Ground ground = groundOf(upload);
        Map<Mends, Reading> readings = new HashMap<>();
        Function<Mends, Reading> reader = mends -> readings.computeIfAbsent(
                mends, any -> file.asStatements(ground.remembered, mends, ground.calendar, ground.latest));
        Upload last = ground.lastMonth;
        Mends mends = last == null
                ? upload.mends()
                : RepeatedMends.of(
                        last.mends(),
                        decoders.cellsOf(last).asStatements(Map.of(), Mends.NONE, ground.calendar),
                        reader);
        mends = ground.layouts.isEmpty()
                ? mends
                : ChosenColumns.repeated(ground.layouts, reader.apply(Mends.NONE), mends);
        Reading reading = reader.apply(mends);
        if (upload.mends().columns().isEmpty() && !mends.columns().isEmpty()) {
            reading = FurtherFindings.onAll(
                    reading, Finding.note("COLUMNS_AS_BEFORE", Text.of("reading.columnsAsBefore")));
        }
        return new Interpretation(mends, reading, Issuer.of(file.grids()).orElse(null), null, List.of());
    }

    @Override
    public Standing judge(Workspace space, Upload upload, List<Upload> batch) {
        FileSummary summary = FileSummary.of(upload).orElseThrow();
        List<IncomingYear> own = summary.periods();
        return new Standing(
                Text.joined(own.stream().map(IncomingYear::name).toList()),
                own.stream()
                        .map(year -> Objects.requireNonNullElse(
                                year.content().end(), "" + year.content().year()))
                        .max(Comparator.naturalOrder())
                        .orElse(""),
                Text.of(
                        "label.partOf",
                        Text.of("figure.totalAssets"),
                        Text.money(
                                own.isEmpty()
                                        ? BigDecimal.ZERO
                                        : own.get(own.size() - 1).uses())),
                doubts.inBatch(space, upload, summary, batch).orElse(null),
                space.calendar().yearEnd() == null && !own.stream().allMatch(IncomingYear::isDated));
    }

    @Override
    public Offer offer(Workspace space, Upload upload, Interpretation read) {
        OneOffChoices choices = oneOffChoices(space);
        Reading reading = read.reading();
        return new StatementOffer(
                space,
                read,
                IntStream.range(0, reading.years().size())
                        .mapToObj(at -> IncomingYear.of(
                                withLoanBook(
                                        space, choices.appliedTo(reading.years().get(at))),
                                reading.datings().get(at),
                                key -> years.find(space.id(), key)))
                        .toList(),
                doubts.on(space, upload, FileSummary.of(read), List.of()),
                (ticked, by) -> saved.keep(upload, read, () -> save(space, upload, read, ticked, by)));
    }

    @Override
    public Mends mend(Upload upload, Mends earlier, Form typed) {
        return PeriodFields.shownIn(typed).mend(earlier, typed);
    }

    /** The first file that tells the year-end month also sets it. */
    private String save(Workspace space, Upload upload, Interpretation read, List<Replacement> ticked, String by) {
        ticked.forEach(each -> years.saveUploaded(space.id(), each.key, each.year, each.seenVersion, upload.id(), by));
        for (Reading.Table table : read.reading().tables()) {
            for (Reading.Row row : table.rows()) {
                if (row.origin() == Reading.Origin.CHOSEN
                        && row.kind() == Reading.RowKind.LINE
                        && row.category() != null) {
                    remembered.add(space.id(), row.memoryKey(), row.category());
                }
            }
        }
        if (!read.mends().columns().isEmpty()) {
            ChosenColumns.in(
                            decoders.cellsOf(upload).asStatements(Map.of(), Mends.NONE, space.calendar()), read.mends())
                    .forEach((layout, chosen) -> layouts.put(space.id(), kind(), layout, chosen));
        }
        if (space.calendar().yearEnd() == null) {
            Optional.ofNullable(read.mends().yearEnd())
                    .or(() -> ticked.stream()
                            .map(Replacement::year)
                            .filter(year -> year.months() != null)
                            .flatMap(year -> year.lastMonth().stream())
                            .max(Comparator.naturalOrder())
                            .map(CalendarMonth::month))
                    .ifPresent(month -> organisations.setYearEnd(space.id(), month));
        }
        return space.urlOf(ticked.get(ticked.size() - 1).key);
    }

    /** From the last few years, and then the latest month-end, which is the newest word on an account. */
    private OneOffChoices oneOffChoices(Workspace space) {
        return new OneOffChoices(space.latest(any -> true)
                .map(latest -> Stream.concat(
                                years
                                        .between(space.id(), latest.year() - Dashboard.YEARS_SHOWN, latest.year())
                                        .stream(),
                                years.find(space.id(), latest.key()).map(StoredYear::content).stream())
                        .toList())
                .orElse(List.of()));
    }

    /** Statements that come after their month's loan book take its non-performing loans, unless they print their own. */
    private FiscalYear withLoanBook(Workspace space, FiscalYear year) {
        return year.lastMonth()
                .filter(any -> year.facts().nonPerformingLoans() == null)
                .map(month -> loans.nonPerformingIn(space.id(), month))
                .map(amount -> year.with(Fact.NON_PERFORMING_LOANS, amount))
                .orElse(year);
    }
}
