package org.tonthun.web.features.spread;

import jakarta.enterprise.context.ApplicationScoped;
import org.tonthun.domain.books.Statements;
import org.tonthun.domain.report.Report;
import org.tonthun.domain.spread.SpreadAnalysis;
import org.tonthun.domain.spread.SpreadRequest;
import org.tonthun.web.machinery.access.Workspace;
import org.tonthun.web.machinery.report.JudgedBy;
import org.tonthun.web.machinery.report.OpenBooks;

/** Makes the report on the period in hand at today's rates. Its answer heads both views of the cost of funds. */
@ApplicationScoped
public class Spreads {
    private final OpenBooks books;
    private final JudgedBy judgedBy;

    Spreads(OpenBooks books, JudgedBy judgedBy) {
        this.books = books;
        this.judgedBy = judgedBy;
    }

    public Report of(Workspace space) {
        return books.report(space, "spread", () -> {
            Statements statements = books.forAdvice(space);
            return SpreadAnalysis.report(new SpreadRequest(
                    statements.years(),
                    statements.monthEnds(),
                    judgedBy.limits(space).limits()));
        });
    }
}
