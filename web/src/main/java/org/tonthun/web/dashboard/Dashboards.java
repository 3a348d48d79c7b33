package org.tonthun.web.dashboard;

import jakarta.enterprise.context.ApplicationScoped;
import org.tonthun.db.scoring.Scorings;
import org.tonthun.db.years.Years;
import org.tonthun.domain.dashboard.Dashboard;
import org.tonthun.domain.dashboard.Measures;
import org.tonthun.web.access.Workspace;
import org.tonthun.web.page.Section;

/** Gathers what a year's dashboard is made from. */
@ApplicationScoped
public class Dashboards {
    private final Years years;
    private final Scorings scorings;

    Dashboards(Years years, Scorings scorings) {
        this.years = years;
        this.scorings = scorings;
    }

    public Dashboard of(Workspace space) {
        return Dashboard.of(
                years.between(space.id(), space.year() - Dashboard.YEARS_SHOWN, space.year()),
                scorings.of(space.organisation(), space.status()),
                scorings.deductions(space.id(), space.year()),
                scorings.policy(space.id()).targets());
    }

    /** The page that shows a figure. */
    static Section sectionOf(String key) {
        return switch (key) {
            case "", "netProfit" -> Section.STATEMENTS;
            case "score" -> Section.SCORECARD;
            case "totalAssets" -> Section.TRENDS;
            case "wacc", "warr", "margin" -> Section.REALISED;
            default -> Measures.ratioOf(key).isPresent() ? Section.RATIOS : Section.SPREAD;
        };
    }
}
