package org.tonthun.web.features.dashboard;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.enterprise.context.ApplicationScoped;
import org.tonthun.db.documents.Document;
import org.tonthun.db.documents.Documents;
import org.tonthun.db.documents.Kinds;
import org.tonthun.db.scoring.Scorings;
import org.tonthun.domain.books.History;
import org.tonthun.domain.dashboard.Dashboard;
import org.tonthun.domain.dashboard.Measures;
import org.tonthun.domain.dashboard.MonthOverview;
import org.tonthun.domain.dashboard.MonthRequest;
import org.tonthun.domain.dashboard.Policy;
import org.tonthun.domain.statement.Period;
import org.tonthun.web.features.outlook.Outlooks;
import org.tonthun.web.machinery.access.Workspace;
import org.tonthun.web.machinery.page.Section;
import org.tonthun.web.machinery.report.OpenBooks;

/** Gathers what the overview of a year or a month is made from. */
@ApplicationScoped
public class Dashboards {
    private final OpenBooks books;
    private final Scorings scorings;
    private final Outlooks outlooks;
    private final Documents documents;

    /** It takes six years to make, and is asked for again with each figure opened. Any write changes the key. */
    private final Cache<Key, Dashboard> recent =
            Caffeine.newBuilder().maximumSize(32).softValues().build();

    private final Cache<Key, MonthOverview> recentMonths =
            Caffeine.newBuilder().maximumSize(32).softValues().build();

    private record Key(long organisation, long revision, Period period) {
        Key(Workspace space) {
            this(space.id(), space.revision(), space.status().period());
        }
    }

    Dashboards(OpenBooks books, Scorings scorings, Outlooks outlooks, Documents documents) {
        this.outlooks = outlooks;
        this.documents = documents;
        this.books = books;
        this.scorings = scorings;
    }

    public Dashboard of(Workspace space) {
        return recent.get(new Key(space), key -> make(space));
    }

    public MonthOverview ofMonth(Workspace space) {
        return recentMonths.get(
                new Key(space),
                key -> MonthOverview.of(MonthRequest.of(
                        outlooks.request(space),
                        documents
                                .only(Kinds.BUDGET.of(space.id(), space.year()))
                                .map(Document::content)
                                .orElse(null),
                        scorings.policy(space.id()).targets())));
    }

    private Dashboard make(Workspace space) {
        History history = books.of(space, Dashboard.YEARS_SHOWN).history();
        Policy policy = scorings.policy(space.id());
        return Dashboard.of(
                history,
                scorings.of(space.organisation(), space.status(), history.last().year(), policy),
                scorings.deductions(space.id(), space.year()),
                policy.targets());
    }

    /** The page that shows a figure. */
    static Section sectionOf(String key) {
        return switch (key) {
            case "lossBroughtForward" -> Section.ALLOCATION;
            case "", "netProfit", "equity", "borrowing", "largestCoopDeposit", "profit.toDate" -> Section.STATEMENTS;
            case "score" -> Section.SCORECARD;
            case "profit.change" -> Section.WHY;
            case "totalAssets", "profit.month" -> Section.TRENDS;
            case "outlook", "dividendRate.affordable" -> Section.OUTLOOK;
            case "profit.variance" -> Section.BUDGET;
            case "months" -> Section.ALL_YEARS;
            case "wacc", "warr", "margin" -> Section.REALISED;
            default -> Measures.ratioOf(key).isPresent() ? Section.RATIOS : Section.SPREAD;
        };
    }
}
