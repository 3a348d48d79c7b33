package org.tonthun.web.features.upload;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tonthun.db.organisations.Organisations;
import org.tonthun.db.uploads.Scans;
import org.tonthun.db.uploads.Upload;
import org.tonthun.db.uploads.Uploads;
import org.tonthun.db.years.StoredYear;
import org.tonthun.db.years.Years;
import org.tonthun.domain.books.History;
import org.tonthun.domain.books.Jumps;
import org.tonthun.domain.books.internal.OneOffChoices;
import org.tonthun.domain.check.Finding;
import org.tonthun.domain.dashboard.Dashboard;
import org.tonthun.domain.reading.AmountUnit;
import org.tonthun.domain.reading.FiscalCalendar;
import org.tonthun.domain.reading.Grid;
import org.tonthun.domain.reading.Issuer;
import org.tonthun.domain.reading.Mends;
import org.tonthun.domain.reading.Reading;
import org.tonthun.domain.reading.RepeatedMends;
import org.tonthun.domain.reading.Scan;
import org.tonthun.domain.reading.StatementReader;
import org.tonthun.domain.statement.CalendarMonth;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.statement.FiscalYear;
import org.tonthun.domain.statement.Period;
import org.tonthun.domain.text.Text;
import org.tonthun.web.machinery.access.Workspace;
import org.tonthun.web.machinery.files.FileDecoder;

/** Reads uploads with all that is known of their organisation, and saves what was read. */
@ApplicationScoped
class FileReadings {

    private final Uploads uploads;
    private final Scans scans;
    private final Years years;
    private final Organisations organisations;

    FileReadings(Uploads uploads, Scans scans, Years years, Organisations organisations) {
        this.uploads = uploads;
        this.scans = scans;
        this.years = years;
        this.organisations = organisations;
    }

    /** Files that are read together are compared with each other, as well as with what is stored. */
    List<ReadFile> read(Workspace space, List<Upload> files) {
        Map<String, Category> remembered = uploads.remembered(space.id());
        FiscalCalendar calendar = space.calendar();
        Optional<Upload> lastMonth = uploads.lastMendedMonth(space.id()).filter(last -> !last.isScan());
        Optional<Reading> asItCame = lastMonth.map(
                last -> StatementReader.read(FileDecoder.decode(last.content()), Map.of(), Mends.NONE, calendar));
        OneOffChoices choices = oneOffChoices(space);
        List<ReadFile> read = new ArrayList<>();
        for (Upload upload : files) {
            Scan scan = upload.isScan() ? scans.result(upload.id()).orElse(null) : null;
            FiscalCalendar known =
                    new FiscalCalendar(calendar.yearEnd(), calendar.keepsMonths() || upload.batch() != null);
            List<Grid> sheets = sheetsOf(upload, scan);
            Function<Mends, Reading> reader = reader(space, upload, sheets, scan, remembered, known);
            Mends mends = upload.mends().equals(Mends.NONE) && !upload.isScan() && asItCame.isPresent()
                    ? RepeatedMends.of(lastMonth.orElseThrow().mends(), asItCame.get(), reader)
                    : upload.mends();
            Reading reading = reader.apply(mends);
            List<IncomingYear> incoming = IntStream.range(0, reading.years().size())
                    .mapToObj(at -> IncomingYear.of(
                            choices.appliedTo(reading.years().get(at)),
                            reading.datings().get(at),
                            key -> years.find(space.id(), key)))
                    .toList();
            read.add(new ReadFile(
                    upload,
                    mends,
                    reading,
                    incoming,
                    List.of(),
                    scan,
                    Issuer.of(sheets).orElse(null)));
        }
        List<IncomingYear> all = read.stream()
                .flatMap(file -> file.years().stream())
                .filter(IncomingYear::isDated)
                .toList();
        Belonging belonging = belonging(space).among(read);
        return read.stream()
                .map(file -> file.withDoubts(Stream.concat(
                                belonging.doubtsOn(file).stream(),
                                file.years().stream()
                                        .filter(IncomingYear::isMonthEnd)
                                        .flatMap(month -> jumps(space, month.content(), all).stream()))
                        .toList()))
                .toList();
    }

    private Belonging belonging(Workspace space) {
        // Before its first file, a name typed in English is no evidence against a Thai heading.
        boolean unknown = organisations.awaitsName(space.id())
                || (!space.hasStatements() && !space.organisation().name().matches("(?s).*\\p{IsThai}.*"));
        return new Belonging(
                unknown
                        ? List.of()
                        : Stream.concat(Stream.of(space.organisation().name()), uploads.issuers(space.id()).stream())
                                .toList(),
                space.calendar().yearEnd());
    }

    private static List<Grid> sheetsOf(Upload upload, @Nullable Scan scan) {
        return upload.isScan()
                ? Stream.ofNullable(scan).map(Scan::grid).toList()
                : FileDecoder.decode(upload.content());
    }

    /** With the mends that it has. */
    Reading again(Workspace space, Upload upload) {
        Scan scan = scans.result(upload.id()).orElse(null);
        return reader(space, upload, sheetsOf(upload, scan), scan, uploads.remembered(space.id()), space.calendar())
                .apply(upload.mends());
    }

    private Function<Mends, Reading> reader(
            Workspace space,
            Upload upload,
            List<Grid> sheets,
            @Nullable Scan scan,
            Map<String, Category> remembered,
            FiscalCalendar calendar) {
        if (!upload.isScan()) {
            return mends -> StatementReader.read(sheets, remembered, mends, calendar);
        }
        if (scan != null) {
            return mends -> StatementReader.read(scan, remembered, mends, calendar);
        }
        Text why = scans.unsaved(space.id(), upload.id())
                .filter(status -> !status.refusal().isEmpty())
                .map(status -> Text.of(status.refusal()))
                .orElse(Text.of("State.READING"));
        return mends -> new Reading(List.of(), List.of(Finding.error("NOT_READ", why)), AmountUnit.BAHT, List.of());
    }

    /** The first file that tells the year-end month also sets it, as the first file names an organisation that was made for it. */
    @Transactional
    void save(Workspace space, ReadFile file, List<Uploads.Replacement> ticked, String by) {
        uploads.mend(file.upload().id(), file.mends());
        uploads.confirm(space.id(), file.upload().id(), ticked, file.choices(), file.warnings(), by);
        Optional<Issuer> issuer = Optional.ofNullable(file.issuer());
        issuer.ifPresent(printed -> uploads.noteIssuer(file.upload().id(), printed.name()));
        organisations.nameAfterFile(space.id(), issuer);
        if (space.calendar().yearEnd() == null) {
            Optional.ofNullable(file.mends().yearEnd())
                    .or(() -> ticked.stream()
                            .map(Uploads.Replacement::year)
                            .filter(year -> year.months() != null)
                            .flatMap(year -> year.lastMonth().stream())
                            .max(Comparator.naturalOrder())
                            .map(CalendarMonth::month))
                    .ifPresent(month -> organisations.setYearEnd(space.id(), month));
        }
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
                                .map(StoredYear::content))
                        .map(content -> before.isMonthEnd()
                                ? History.of(List.of(), List.of(content, month))
                                : History.of(List.of(content), List.of(month)))
                        .stream())
                .findFirst()
                .map(Jumps::of)
                .orElse(List.of());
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
}
