package org.tonthun.web.machinery.page;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tonthun.db.years.YearStatus;
import org.tonthun.domain.text.Text;
import org.tonthun.web.machinery.access.Workspace;

/** The pages of each {@link Place}, in their order. Each is a tab, or another view under the tab of one before it. */
public enum Section {
    OVERVIEW(Place.OVERVIEW, Scope.ORGANISATION, ""),
    ALL_YEARS(Place.BOOKS, Scope.ORGANISATION, "/all-years"),
    STATEMENTS(Place.BOOKS, Scope.YEAR_OR_MONTH, "/statements"),
    SIDE_BY_SIDE(STATEMENTS, Scope.YEAR_OR_MONTH, "/side-by-side"),
    BUDGET(Place.BOOKS, Scope.YEAR_OR_MONTH, "/budget"),
    FACTS(Place.BOOKS, Scope.ORGANISATION, "/facts"),
    POSITIONS(Place.BOOKS, Scope.YEAR_OR_MONTH, "/positions"),
    UPLOAD(Place.BOOKS, Scope.ORGANISATION, "/upload"),
    SPREAD(Place.PERFORMANCE, Scope.YEAR_OR_MONTH, "/spread"),
    REALISED(SPREAD, Scope.YEAR_OR_MONTH, "/realised"),
    WHY(Place.PERFORMANCE, Scope.YEAR_OR_MONTH, "/why"),
    TRENDS(Place.PERFORMANCE, Scope.YEAR_OR_MONTH, "/trends"),
    OUTLOOK(Place.PERFORMANCE, Scope.MONTH, "/outlook"),
    COOPERATIVE_EVA(Place.PERFORMANCE, Scope.YEAR, "/eva"),
    STRESS(Place.RISKS, Scope.YEAR_OR_MONTH, "/stress"),
    CASH(Place.RISKS, Scope.YEAR_OR_MONTH, "/cash"),
    COUNTERPARTIES(Place.RISKS, Scope.YEAR_OR_MONTH, "/counterparties"),
    LOANS(Place.RISKS, Scope.ORGANISATION, "/loans"),
    RATES(Place.RISKS, Scope.YEAR_OR_MONTH, "/rates"),
    RATE_SHOCK(RATES, Scope.YEAR_OR_MONTH, "/rate-shock"),
    SCORECARD(Place.SOUNDNESS, Scope.YEAR, "/scorecard"),
    RATIOS(SCORECARD, Scope.YEAR_OR_MONTH, "/ratios"),
    PEERS(Place.SOUNDNESS, Scope.YEAR, "/peers"),
    WHAT_IF(Place.DECIDE, Scope.YEAR_OR_MONTH, "/what-if"),

    FORECAST(Place.DECIDE, Scope.YEAR, "/forecast"),
    ALLOCATION(Place.DECIDE, Scope.YEAR, "/allocation"),
    MEMBER_DIVIDEND(ALLOCATION, Scope.YEAR, "/member-dividend"),
    WELFARE_FUNDS(Place.DECIDE, Scope.ORGANISATION, "/welfare-funds"),
    PROJECTS(Place.STUDIES, Scope.ORGANISATION, "/projects"),
    BREAK_EVEN(Place.STUDIES, Scope.ORGANISATION, "/break-even"),
    COST_OF_CAPITAL(Place.STUDIES, Scope.ORGANISATION, "/cost-of-capital"),
    EVA(Place.STUDIES, Scope.ORGANISATION, "/eva"),
    LOAN_FUNDS(Place.STUDIES, Scope.ORGANISATION, "/loan-funds"),
    BOARD_PACK(Place.PAPERS, Scope.YEAR_OR_MONTH, "/board-pack"),
    GENERAL_MEETING(Place.PAPERS, Scope.YEAR, "/general-meeting"),
    POLICY(Place.SETTINGS, Scope.ORGANISATION, "/policy"),
    RISK_LIMITS(POLICY, Scope.YEAR_OR_MONTH, "/limits"),
    LIMITS(POLICY, Scope.YEAR, "/allocation/limits"),
    DETAILS(Place.SETTINGS, Scope.ORGANISATION, "/policy/details"),
    BENCHMARKS(Place.SETTINGS, Scope.ORGANISATION, "/benchmarks"),

    SECTOR_AVERAGES(Place.SETTINGS, Scope.ORGANISATION, "/sector-averages");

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

    final Place place;
    final Scope scope;
    final String path;

    private final @Nullable Section under;

    Section(Place place, Scope scope, String path) {
        this(place, null, scope, path);
    }

    Section(Section tab, Scope scope, String path) {
        this(tab.place, tab, scope, path);
    }

    Section(Place place, @Nullable Section under, Scope scope, String path) {
        this.under = under;
        this.place = place;
        this.scope = scope;
        this.path = path;
    }

    Section tab() {
        return under == null ? this : under;
    }

    /** The views under its tab, itself among them. */
    Stream<Section> views() {
        return Arrays.stream(values()).filter(section -> section.tab() == tab());
    }

    Text tabName() {
        return views().count() > 1 ? Text.of("tab." + tab()) : Text.of(this);
    }

    /** The view that its tab opens on: the first that is about the statements in hand, else the first on offer. */
    Optional<Section> opening(Workspace workspace) {
        return views().filter(view -> view.isOfferedIn(workspace))
                .min(Comparator.comparing(view -> workspace.inYear()
                        && view.scope != Scope.ORGANISATION
                        && !view.scope.takes(workspace.status())));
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
                && switch (this) {
                    case UPLOAD, DETAILS -> workspace.mayEdit();
                    case FACTS -> workspace.mayEdit() && workspace.hasYears();
                    default -> true;
                };
    }

    /** Whether the page at that address gives a verdict on its period, rather than showing its lines or looking ahead. */
    public static boolean judges(Workspace workspace, String address) {
        return holding(workspace, address)
                        .filter(section -> switch (section.place) {
                            case OVERVIEW, PERFORMANCE, SOUNDNESS -> true;
                            default ->
                                section == BOARD_PACK
                                        || section == RISK_LIMITS
                                        || section == SIDE_BY_SIDE
                                        || section == BUDGET
                                        || section == ALLOCATION;
                        })
                        .isPresent()
                && !address.matches(".*/(history.*|deductions|limits/edit)");
    }

    /** The one that a page belongs to: of those whose address it starts with, the longest. */
    static Optional<Section> holding(Workspace workspace, String address) {
        String rest = address.replaceFirst("^/organisations/\\d+(/years/[^/]+)?", "");
        boolean dated = address.startsWith(workspace.url() + "/years/");
        if (rest.isEmpty() || rest.startsWith("/budgets/")) {
            return Optional.of(rest.isEmpty() ? OVERVIEW : BUDGET);
        }
        return Arrays.stream(values())
                .filter(section -> section != OVERVIEW
                        && (section.scope != Scope.ORGANISATION) == dated
                        && (rest + "/").startsWith(section.path + "/"))
                .max(Comparator.comparingInt(section -> section.path.length()));
    }
}
