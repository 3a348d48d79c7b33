package org.tonthun.web.features.risk;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.tonthun.db.documents.Document;
import org.tonthun.db.documents.Documents;
import org.tonthun.db.documents.Kinds;
import org.tonthun.domain.report.Report;
import org.tonthun.domain.stress.internal.StartingPoint;
import org.tonthun.domain.stress.internal.StressReport;
import org.tonthun.domain.stress.internal.StressTest;
import org.tonthun.domain.treasury.internal.Holdings;
import org.tonthun.web.features.loans.LoanBooks;
import org.tonthun.web.features.positions.PositionBooks;
import org.tonthun.web.machinery.access.Access;
import org.tonthun.web.machinery.access.Visitor;
import org.tonthun.web.machinery.access.Workspace;
import org.tonthun.web.machinery.report.DividendRooms;
import org.tonthun.web.machinery.report.OpenBooks;

/** Gathers what a stress test of the period in hand starts from, and runs the saved ones. */
@ApplicationScoped
public class StressTests {
    /** Each listed test is run on two periods whenever the page is drawn. */
    private static final int MOST_LISTED = 10;

    private final Risks risks;
    private final PositionBooks positions;
    private final DividendRooms rooms;
    private final LoanBooks loans;
    private final Documents documents;
    private final OpenBooks books;
    private final Access access;
    private final Visitor visitor;

    StressTests(
            Risks risks,
            PositionBooks positions,
            DividendRooms rooms,
            LoanBooks loans,
            Documents documents,
            OpenBooks books,
            Access access,
            Visitor visitor) {
        this.risks = risks;
        this.positions = positions;
        this.rooms = rooms;
        this.loans = loans;
        this.documents = documents;
        this.books = books;
        this.access = access;
        this.visitor = visitor;
    }

    private StartingPoint startOf(Workspace space) {
        Holdings holdings = risks.holdings(space);
        return StartingPoint.proposed(
                holdings,
                risks.plan(space, holdings, visitor.language()),
                rooms.of(space, holdings.books()),
                loans.recent(space).orElse(null));
    }

    /** An editor needs it again at each keystroke. */
    public <R> R from(Workspace space, Function<StartingPoint, R> use) {
        return books.lending(space, visitor.language().name(), StartingPoint.class, () -> startOf(space), use);
    }

    /** The same for the period before, which the first does not have. */
    <R> R fromBefore(Workspace space, Function<Optional<StartingPoint>, R> use) {
        return risks.before(space, space.status())
                .map(last -> from(access.lookAt(space, last.key()).today(), start -> use.apply(Optional.of(start))))
                .orElseGet(() -> use.apply(Optional.empty()));
    }

    /** For a plan that starts from the year in hand: that year or, where only a month of the next has positions, the latest such. */
    public Workspace bestKnownFor(Workspace year) {
        return year.latest(period -> period.months() != null && period.year() == year.year() + 1)
                .filter(month -> positions.of(year, year.status()).positions().isEmpty()
                        && !positions.of(year, month).positions().isEmpty())
                .map(month -> access.lookAt(year, month.key()))
                .orElse(year)
                .today();
    }

    /** The most lately saved. */
    public List<StressTest> kept(Workspace space) {
        return documents.kept(Kinds.STRESS_TEST.of(space.id())).stream()
                .sorted(Comparator.comparing(
                                (Document<StressTest> saved) -> saved.stamp().at())
                        .reversed())
                .limit(MOST_LISTED)
                .map(Document::content)
                .toList();
    }

    /** The standing tests and the saved ones, with any test that is in hand. */
    Report standing(Workspace space, @Nullable StressTest inHand) {
        List<StressTest> tests = kept(space);
        return from(space, now -> {
            Function<Optional<StartingPoint>, Report> report = before -> {
                List<StressReport.Saved> saved = tests.stream()
                        .map(test -> new StressReport.Saved(
                                test.name(), test.on(now), before.map(test::on).orElse(null)))
                        .toList();
                return inHand == null
                        ? StressReport.standing(now, saved)
                        : StressReport.standingAnd(now, saved, inHand.on(now));
            };
            return tests.isEmpty() ? report.apply(Optional.empty()) : fromBefore(space, report);
        });
    }

    public Report standing(Workspace space) {
        return books.report(
                space.today(),
                "standing " + visitor.language(),
                () -> standing(space.today(), null).precededBy(risks.dateAssumed(space)));
    }
}
