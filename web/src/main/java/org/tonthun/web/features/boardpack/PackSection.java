package org.tonthun.web.features.boardpack;

/** What a board pack can hold, in its order. */
enum PackSection {
    SUMMARY("summary"),
    COMMENTARY("withCommentary"),
    STATEMENTS("statements"),
    WHY("why"),
    BUDGET("budget"),
    OUTLOOK("outlook"),
    SOURCES_AND_USES("sourcesAndUses"),
    MONTHS("months"),
    COST_AND_RETURN("costAndReturn"),
    SPREAD("spread"),
    SCORECARD("scorecard"),
    /** Each scenario has a field of its own instead. */
    SCENARIOS("scenarios"),
    ALLOCATION("allocation"),
    /** So has each plan. */
    PLANS("plans");

    /** Its field in the form, and in the address of a pack. */
    final String field;

    PackSection(String field) {
        this.field = field;
    }
}
