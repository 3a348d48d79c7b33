package org.tonthun.web.features.boardpack;

import java.util.List;

/** What a board pack can hold, in its order. */
enum PackSection {
    SUMMARY("summary"),
    COMMENTARY("withCommentary"),
    MOVEMENTS("movements"),
    STATEMENTS("statements"),
    WHY("why"),
    BUDGET("budget"),
    OUTLOOK("outlook"),
    SOURCES_AND_USES("sourcesAndUses"),
    MONTHS("months"),
    COST_AND_RETURN("costAndReturn"),
    SPREAD("spread"),
    SCORECARD("scorecard"),
    LIMITS("limits"),
    CASH("cash"),
    COUNTERPARTIES("counterparties"),
    LOANS("loans"),
    STRESS("stress"),
    /** Each scenario has a field of its own instead. */
    SCENARIOS("scenarios"),
    ALLOCATION("allocation"),
    /** So has each plan. */
    PLANS("plans"),
    MONTHLY_SUMMARY("monthlySummary");

    /** A monthly pack leaves these out until someone ticks them, so that it stays short. */
    static final List<PackSection> ON_REQUEST_IN_A_MONTH =
            List.of(STATEMENTS, WHY, MONTHS, COST_AND_RETURN, MONTHLY_SUMMARY);

    /** Its field in the form, and in the address of a pack. */
    final String field;

    PackSection(String field) {
        this.field = field;
    }
}
