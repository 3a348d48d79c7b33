package org.tonthun.web.page;

import java.util.Optional;
import org.tonthun.db.years.YearStatus;
import org.tonthun.web.access.Workspace;

/** The pages in an organisation's navigation, in its order. */
public enum Section {
    OVERVIEW(Group.NONE, Scope.ORGANISATION, ""),
    OUTLOOK(Group.NONE, Scope.MONTH, "/outlook"),
    BUDGET(Group.NONE, Scope.YEAR_OR_MONTH, "/budget"),
    BOARD_PACK(Group.NONE, Scope.YEAR, "/board-pack"),
    STATEMENTS(Group.RECORDS, Scope.YEAR_OR_MONTH, "/statements"),
    ALL_YEARS(Group.RECORDS, Scope.ORGANISATION, "/all-years"),
    UPLOAD(Group.RECORDS, Scope.ORGANISATION, "/upload"),
    REALISED(Group.ANALYSIS, Scope.YEAR_OR_MONTH, "/realised"),
    SPREAD(Group.ANALYSIS, Scope.YEAR_OR_MONTH, "/spread"),
    TRENDS(Group.ANALYSIS, Scope.YEAR_OR_MONTH, "/trends"),
    COOPERATIVE_EVA(Group.ANALYSIS, Scope.YEAR, "/eva"),
    RATIOS(Group.SOUNDNESS, Scope.YEAR_OR_MONTH, "/ratios"),
    SCORECARD(Group.SOUNDNESS, Scope.YEAR, "/scorecard"),
    PEERS(Group.SOUNDNESS, Scope.YEAR, "/peers"),
    BENCHMARKS(Group.SOUNDNESS, Scope.ORGANISATION, "/benchmarks"),
    POLICY(Group.SOUNDNESS, Scope.ORGANISATION, "/policy"),
    WHAT_IF(Group.DECISIONS, Scope.YEAR_OR_MONTH, "/what-if"),
    GOAL_SEEK(Group.DECISIONS, Scope.YEAR_OR_MONTH, "/goal-seek"),
    RATE_SHOCK(Group.DECISIONS, Scope.YEAR_OR_MONTH, "/rate-shock"),
    ALLOCATION(Group.DECISIONS, Scope.YEAR, "/allocation"),
    MEMBER_DIVIDEND(Group.DECISIONS, Scope.YEAR, "/member-dividend"),
    PROJECTS(Group.STUDIES, Scope.ORGANISATION, "/projects"),
    BREAK_EVEN(Group.STUDIES, Scope.ORGANISATION, "/break-even"),
    COST_OF_CAPITAL(Group.STUDIES, Scope.ORGANISATION, "/cost-of-capital"),
    EVA(Group.STUDIES, Scope.ORGANISATION, "/eva"),
    LOAN_FUNDS(Group.STUDIES, Scope.ORGANISATION, "/loan-funds");

    /** A heading in the navigation. */
    public enum Group {
        NONE,
        RECORDS,
        ANALYSIS,
        SOUNDNESS,
        DECISIONS,
        STUDIES
    }

    /** Which statements a page can be about. */
    enum Scope {
        ORGANISATION,
        YEAR,
        MONTH,
        YEAR_OR_MONTH;

        boolean takes(YearStatus status) {
            return this != (status.months() == null ? MONTH : YEAR);
        }
    }

    final Group group;
    final Scope scope;
    final String path;

    Section(Group group, Scope scope, String path) {
        this.group = group;
        this.scope = scope;
        this.path = path;
    }

    /** For the statements in hand or, where it has no page for those, the nearest that it has one for. */
    public String url(Workspace workspace) {
        if (this == OVERVIEW) {
            return workspace.inYear() && !workspace.latest(any -> true).equals(Optional.of(workspace.status()))
                    ? workspace.yearUrl()
                    : workspace.url();
        }
        return nearest(workspace).map(status -> workspace.urlOf(status.key())).orElse(workspace.url()) + path;
    }

    private Optional<YearStatus> nearest(Workspace workspace) {
        if (scope == Scope.ORGANISATION) {
            return Optional.empty();
        }
        if (!workspace.inYear()) {
            return workspace.latest(scope::takes);
        }
        return Optional.of(workspace.status())
                .filter(scope::takes)
                .or(() -> workspace.latest(
                        status -> scope == Scope.YEAR && scope.takes(status) && status.year() <= workspace.year()))
                .or(() -> workspace.latest(scope::takes));
    }

    boolean isOfferedIn(Workspace workspace) {
        return (scope == Scope.ORGANISATION || workspace.latest(scope::takes).isPresent())
                && (this != UPLOAD || workspace.mayEdit());
    }

    boolean holds(Workspace workspace, String address) {
        String url = url(workspace);
        return address.equals(url)
                || (this == OVERVIEW
                        ? workspace.inYear() && address.equals(workspace.yearUrl())
                        : address.startsWith(url + "/"));
    }
}
