package org.tonthun.web.dashboard;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import org.tonthun.db.scoring.Scorings;
import org.tonthun.db.years.Years;
import org.tonthun.domain.dashboard.Dashboard;
import org.tonthun.domain.dashboard.Measures;
import org.tonthun.domain.statement.FiscalYear;
import org.tonthun.web.access.Workspace;
import org.tonthun.web.page.Section;

/** Gathers what a year's dashboard is made from. */
@ApplicationScoped
public class Dashboards {
    private final Years years;
    private final Scorings scorings;

    /** It takes six years to make, and is asked for again with each figure opened. Any write changes the key. */
    private final Cache<Key, Dashboard> recent =
            Caffeine.newBuilder().maximumSize(32).softValues().build();

    private record Key(long organisation, long revision, int year) {}

    Dashboards(Years years, Scorings scorings) {
        this.years = years;
        this.scorings = scorings;
    }

    public Dashboard of(Workspace space) {
        return recent.get(new Key(space.id(), space.revision(), space.year()), key -> make(space));
    }

    private Dashboard make(Workspace space) {
        List<FiscalYear> history = years.between(space.id(), space.year() - Dashboard.YEARS_SHOWN, space.year());
        return Dashboard.of(
                history,
                scorings.of(space.organisation(), space.status(), history.get(history.size() - 1)),
                scorings.deductions(space.id(), space.year()),
                scorings.policy(space.id()).targets());
    }

    /** The page that shows a figure. */
    static Section sectionOf(String key) {
        return switch (key) {
            case "lossBroughtForward" -> Section.ALLOCATION;
            case "", "netProfit", "equity" -> Section.STATEMENTS;
            case "score" -> Section.SCORECARD;
            case "totalAssets" -> Section.TRENDS;
            case "wacc", "warr", "margin" -> Section.REALISED;
            default -> Measures.ratioOf(key).isPresent() ? Section.RATIOS : Section.SPREAD;
        };
    }
}
