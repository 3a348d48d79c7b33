package org.tonthun.web.page;

import org.tonthun.web.access.Workspace;

/** The pages in an organisation's navigation, in its order. */
public enum Section {
    OVERVIEW(Group.NONE, false, ""),
    BOARD_PACK(Group.NONE, true, "/board-pack"),
    STATEMENTS(Group.RECORDS, true, "/statements"),
    ALL_YEARS(Group.RECORDS, false, "/all-years"),
    UPLOAD(Group.RECORDS, false, "/upload"),
    REALISED(Group.ANALYSIS, true, "/realised"),
    SPREAD(Group.ANALYSIS, true, "/spread"),
    TRENDS(Group.ANALYSIS, true, "/trends"),
    COOPERATIVE_EVA(Group.ANALYSIS, true, "/eva"),
    RATIOS(Group.SOUNDNESS, true, "/ratios"),
    SCORECARD(Group.SOUNDNESS, true, "/scorecard"),
    PEERS(Group.SOUNDNESS, true, "/peers"),
    BENCHMARKS(Group.SOUNDNESS, false, "/benchmarks"),
    POLICY(Group.SOUNDNESS, false, "/policy"),
    WHAT_IF(Group.DECISIONS, true, "/what-if"),
    GOAL_SEEK(Group.DECISIONS, true, "/goal-seek"),
    RATE_SHOCK(Group.DECISIONS, true, "/rate-shock"),
    ALLOCATION(Group.DECISIONS, true, "/allocation"),
    MEMBER_DIVIDEND(Group.DECISIONS, true, "/member-dividend"),
    PROJECTS(Group.STUDIES, false, "/projects"),
    BREAK_EVEN(Group.STUDIES, false, "/break-even"),
    COST_OF_CAPITAL(Group.STUDIES, false, "/cost-of-capital"),
    EVA(Group.STUDIES, false, "/eva"),
    LOAN_FUNDS(Group.STUDIES, false, "/loan-funds");

    /** A heading in the navigation. */
    public enum Group {
        NONE,
        RECORDS,
        ANALYSIS,
        SOUNDNESS,
        DECISIONS,
        STUDIES
    }

    final Group group;
    final boolean ofYear;
    final String path;

    Section(Group group, boolean ofYear, String path) {
        this.group = group;
        this.ofYear = ofYear;
        this.path = path;
    }

    public String url(Workspace workspace) {
        boolean ofEarlierYear = this == OVERVIEW
                && workspace.inYear()
                && workspace.year() != workspace.years().get(0).year();
        return (ofYear || ofEarlierYear ? workspace.yearUrl() : workspace.url()) + path;
    }

    boolean isOfferedIn(Workspace workspace) {
        return (!ofYear || workspace.hasYears()) && (this != UPLOAD || workspace.mayEdit());
    }

    boolean holds(Workspace workspace, String address) {
        String url = url(workspace);
        return address.equals(url)
                || (this == OVERVIEW
                        ? workspace.inYear() && address.equals(workspace.yearUrl())
                        : address.startsWith(url + "/"));
    }
}
