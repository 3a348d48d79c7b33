package org.tonthun.web.features.boardpack;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import org.tonthun.domain.report.Chart;
import org.tonthun.domain.report.Report;
import org.tonthun.domain.report.Table;
import org.tonthun.web.features.loans.LoanBooks;
import org.tonthun.web.features.positions.PositionBooks;
import org.tonthun.web.features.risk.Risks;
import org.tonthun.web.features.risk.StressTests;
import org.tonthun.web.machinery.access.Visitor;
import org.tonthun.web.machinery.access.Workspace;

/** The risk pages as a pack has them: each answer with all its findings, and only its main chart or table. */
@ApplicationScoped
class PackRisks {
    /** Counterparties beyond the largest few are on their page. */
    private static final int MOST_COUNTERPARTIES = 8;

    private final Risks risks;
    private final PositionBooks positions;
    private final LoanBooks loans;
    private final StressTests tests;
    private final Visitor visitor;

    PackRisks(Risks risks, PositionBooks positions, LoanBooks loans, StressTests tests, Visitor visitor) {
        this.risks = risks;
        this.positions = positions;
        this.loans = loans;
        this.tests = tests;
        this.visitor = visitor;
    }

    boolean knowsPositions(Workspace space) {
        return !positions.of(space, space.status()).positions().isEmpty();
    }

    boolean knowsLoans(Workspace space) {
        return loans.recent(space).isPresent();
    }

    Report limits(Workspace space) {
        return risks.limits(space);
    }

    Report cash(Workspace space) {
        return risks.cash(space, visitor.language()).keeping(Chart.class::isInstance);
    }

    Report counterparties(Workspace space) {
        Report report = tables(risks.counterparties(space), "exposures");
        Report.Builder shortened = report.toBuilder();
        report.tables().forEach(table -> shortened.replacingTable(table.firstRows(MOST_COUNTERPARTIES)));
        return shortened.answering(report.answer());
    }

    Report loans(Workspace space) {
        return tables(loans.report(space, loans.recent(space).orElseThrow().month()), "classes");
    }

    Report stress(Workspace space) {
        return tables(tests.standing(space), "standing", "savedTests");
    }

    private static Report tables(Report report, String... keys) {
        return report.keeping(
                exhibit -> exhibit instanceof Table && List.of(keys).contains(exhibit.key()));
    }
}
