package org.tonthun.web.features.boardpack;

import static java.util.Objects.requireNonNull;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tonthun.db.accounts.Accounts;
import org.tonthun.db.documents.Document;
import org.tonthun.db.documents.Documents;
import org.tonthun.db.documents.Kinds;
import org.tonthun.db.history.Stamp;
import org.tonthun.db.uploads.Uploads;
import org.tonthun.db.years.StoredYear;
import org.tonthun.db.years.YearStatus;
import org.tonthun.db.years.YearsAsOf;
import org.tonthun.domain.books.History;
import org.tonthun.domain.books.Statements;
import org.tonthun.domain.bridge.ProfitBridge;
import org.tonthun.domain.check.Finding;
import org.tonthun.domain.comparative.internal.Movements;
import org.tonthun.domain.dashboard.Dashboard;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.pack.Commentary;
import org.tonthun.domain.report.Cell;
import org.tonthun.domain.report.Passage;
import org.tonthun.domain.report.Report;
import org.tonthun.domain.report.Row;
import org.tonthun.domain.report.Table;
import org.tonthun.domain.statement.Period;
import org.tonthun.domain.text.Text;
import org.tonthun.web.features.dashboard.Dashboards;
import org.tonthun.web.features.risk.RiskOverview;
import org.tonthun.web.machinery.access.Refusal;
import org.tonthun.web.machinery.access.Visitor;
import org.tonthun.web.machinery.access.Workspace;
import org.tonthun.web.machinery.language.Messages;

/** The pages that only a board pack has: its summary, the manager's commentary, and the closing page. */
@ApplicationScoped
class PackPages {

    /** So that the summary stays on one page. The rest are counted. */
    private static final int MOST_CONCERNS = 8;

    private final Visitor visitor;
    private final Dashboards dashboards;
    private final Documents documents;
    private final YearsAsOf years;
    private final Uploads uploads;
    private final Accounts accounts;
    private final RiskOverview risks;

    PackPages(
            Visitor visitor,
            Dashboards dashboards,
            Documents documents,
            YearsAsOf years,
            Uploads uploads,
            Accounts accounts,
            RiskOverview risks) {
        this.risks = risks;
        this.visitor = visitor;
        this.dashboards = dashboards;
        this.documents = documents;
        this.years = years;
        this.uploads = uploads;
        this.accounts = accounts;
    }

    /** What changed, and what needs a decision. It has all that the overview says beside its figures. */
    Report summary(Workspace space, History history) {
        Report overview = space.inMonth()
                ? dashboards.ofMonth(space).report()
                : dashboards.of(space).report();
        List<Dashboard.Concern> concerns = space.inMonth()
                ? dashboards.ofMonth(space).concerns()
                : dashboards.of(space).concerns();
        List<Figure> keys = space.inMonth()
                ? overview.keyFigures()
                : dashboards.of(space).headlines().stream()
                        .map(Dashboard.Headline::figure)
                        .toList();
        Report.Builder summary = Report.titled(overview.title())
                .arranged("changed", "toDecide")
                .keyFigures(keys.stream().filter(Figure::isDefined).toArray(Figure[]::new));
        overview.charts().forEach(summary::chart);
        List<Text> changes = new ArrayList<>();
        ProfitBridge.note(history).ifPresent(why -> changes.add(why.message()));
        if (space.inMonth()) {
            Movements.report(history).ifPresent(moved -> changes.add(moved.answer()));
        }
        RiskOverview.Summary risk = risks.of(space);
        List<Text> pressing = Stream.concat(
                        risk.concerns().stream().map(RiskOverview.Concern::text),
                        concerns.stream().map(Dashboard.Concern::text))
                .toList();
        List<Text> decisions = new ArrayList<>(
                pressing.isEmpty()
                        ? List.of(Text.of("dashboard.allWell"))
                        : pressing.stream().limit(MOST_CONCERNS).toList());
        if (pressing.size() > MOST_CONCERNS) {
            decisions.add(Text.of("dashboard.more", Text.count((long) pressing.size() - MOST_CONCERNS)));
        }
        Stream<Text> notes = overview.findings().stream()
                .filter(finding -> finding.severity() == Finding.Severity.NOTE)
                .map(Finding::message)
                .filter(note -> !changes.contains(note));
        return summary.passage(Passage.list("changed", changes))
                .passage(Passage.list("toDecide", decisions))
                .passage(Passage.list(
                        "toBearInMind",
                        Stream.concat(Stream.of(risk.line().text()).filter(any -> !risk.isPressing()), notes)
                                .toList()))
                .answering(overview.answer());
    }

    Optional<Document<Commentary>> written(Workspace space) {
        return documents.named(
                Kinds.COMMENTARY.of(space.id(), space.year()), space.key().toString());
    }

    Optional<Report> commentary(Workspace space) {
        return written(space)
                .flatMap(document -> Optional.ofNullable(document.content().commentary())
                        .map(text -> Report.titled(Text.of("pack.withCommentary"))
                                .note(new Report.Note(space.status().title(), text))
                                .answering(
                                        Text.of("pack.writtenBy", person(document.stamp()), day(document.stamp())))));
    }

    Report closing(Workspace space, Statements statements, Set<PackSection> sections) {
        List<Row> rows = new ArrayList<>();
        Map<YearStatus, StoredYear> stood =
                years.asTheyStood(space.id(), space.year() - Dashboard.YEARS_SHOWN, space.year(), space.asOf());
        Set<Period> read = Stream.concat(
                        statements.years().stream().map(year -> Period.ofYear(year.year())),
                        statements.monthEnds().stream().map(Period::ofMonthEnd))
                .collect(Collectors.toSet());
        stood.keySet().removeIf(status -> !read.contains(status.period()));
        StoredYear own = Optional.ofNullable(stood.get(space.status())).orElseThrow(Refusal::notFound);
        stood.forEach((status, stored) -> {
            if (!status.period().isMonthEnd()) {
                rows.add(source(status, stored));
            }
        });
        Stream.of(space.year() - 1, space.year())
                .filter(year -> space.inMonth() || year == space.year())
                .forEach(year -> months(space, stood, year).ifPresent(rows::add));
        if (space.inMonth()) {
            rows.add(source(space.status(), own));
        }
        List<Text> methods = sections.stream()
                .map(section -> "pack.method." + section.field)
                .filter(Messages::has)
                .map(key -> Text.of(key))
                .toList();
        Report.Builder closing = Report.titled(Text.of("pack.closing"))
                .table(Table.of(
                        "packSources",
                        Stream.of("pack.period", "trace.source", "pack.lastChange", "column.status")
                                .map(Text::of)
                                .toList(),
                        rows));
        closing.passage(Passage.list("methods", methods));

        return closing.answering(
                own.approved()
                        ? Text.of(
                                "pack.approvedBy",
                                space.status().period().text(),
                                person(own.stamp()),
                                day(own.stamp()))
                        : Text.of("pack.notApproved", space.status().period().text()));
    }

    /** A year's other month-ends share a row, so that the page stays one page. */
    private Optional<Row> months(Workspace space, Map<YearStatus, StoredYear> stood, int year) {
        List<YearStatus> months = stood.keySet().stream()
                .filter(month -> month.year() == year && month.period().isMonthEnd() && !month.equals(space.status()))
                .toList();
        if (months.isEmpty()) {
            return Optional.empty();
        }
        List<Text> files = months.stream()
                .map(month -> file(requireNonNull(stood.get(month))))
                .distinct()
                .toList();
        return Optional.of(Row.of(
                Text.of("pack.monthEnds", Text.year(year), Text.count(months.size())),
                Cell.of(
                        files.size() == 1
                                ? files.get(0)
                                : Text.of("pack.files", files.get(0), files.get(files.size() - 1))),
                Cell.EMPTY,
                Cell.of(Text.of(
                        "pack.someApproved",
                        Text.count(months.stream().filter(YearStatus::approved).count()),
                        Text.count(months.size())))));
    }

    private Text file(StoredYear stored) {
        UUID upload = stored.uploadId();
        return upload == null ? Text.of("pack.entered") : Text.literal(uploads.fileName(upload));
    }

    private Row source(YearStatus status, StoredYear stored) {
        return Row.of(
                status.title(),
                Cell.of(file(stored)),
                Cell.of(Text.joined(List.of(person(stored.stamp()), day(stored.stamp())))),
                Cell.of(Text.joined(List.of(
                        Text.of(stored.approved() ? "status.approved" : "status.draft"),
                        Text.of("history.version", Text.count(stored.stamp().version()))))));
    }

    private Text person(Stamp stamp) {
        return Text.literal(accounts.fullNameOf(stamp.by()));
    }

    private Text day(Stamp stamp) {
        return Text.literal(visitor.language().date(stamp.at()));
    }
}
