package org.tonthun.web.machinery.page;

import jakarta.inject.Named;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tonthun.db.years.YearStatus;
import org.tonthun.domain.statement.CalendarMonth;
import org.tonthun.domain.statement.Period;
import org.tonthun.domain.text.Text;
import org.tonthun.web.machinery.access.Visitor;
import org.tonthun.web.machinery.access.Workspace;
import org.tonthun.web.machinery.language.Language;
import org.tonthun.web.machinery.language.Messages;

/** What stands around every page: navigation, the year switch, and the confirmation of what was just done. */
@Singleton
@Named("frame")
public class Frame {
    private final Visitor visitor;

    public record Link(Text label, String url, boolean current) {

        /** This page with one parameter set. Only today's view of an approved period outlasts the change. */
        public static String to(String parameter, Object value) {
            return "?" + parameter + "=" + value + (Templating.visitor().wantsToday() ? "&asOf=today" : "");
        }

        /** Tabs that set a parameter, the first by default; none where there is no choice. */
        public static <E extends Enum<E>> List<Link> among(List<E> choices, String parameter, @Nullable E chosen) {
            return choices.stream()
                    .filter(any -> choices.size() > 1)
                    .map(each -> new Link(
                            Text.of(each),
                            to(parameter, each),
                            each == Objects.requireNonNullElse(chosen, choices.get(0))))
                    .toList();
        }
    }

    public record Menu(@Nullable Text heading, List<Link> links) {}

    Frame(Visitor visitor) {
        this.visitor = visitor;
    }

    public List<Menu> menus() {
        Workspace workspace = visitor.workspace();
        if (workspace == null) {
            return generalMenus();
        }
        Optional<Place> here = Section.holding(workspace, visitor.path()).map(section -> section.place);
        return List.of(new Menu(
                null,
                Arrays.stream(Place.values())
                        .flatMap(place -> offered(workspace, place).limit(1))
                        .map(first -> new Link(
                                Text.of(first.place),
                                inThisView(first.url(workspace)),
                                here.equals(Optional.of(first.place))))
                        .toList()));
    }

    /** The tabs of the place that the page is in. */
    public List<Link> tabs() {
        Workspace workspace = visitor.workspace();
        Section here = workspace == null
                ? null
                : Section.holding(workspace, visitor.path()).orElse(null);
        return workspace == null || here == null
                ? List.of()
                : offered(workspace, here.place)
                        .map(section -> new Link(
                                section.tabName(), inThisView(section.url(workspace)), section.tab() == here.tab()))
                        .toList();
    }

    /** The views under the tab that the page is in. */
    public List<Link> views() {
        Workspace workspace = visitor.workspace();
        return workspace == null
                ? List.of()
                : Section.holding(workspace, visitor.path()).stream()
                        .flatMap(here -> here.views()
                                .filter(view -> view.isOfferedIn(workspace))
                                .map(view -> new Link(Text.of(view), inThisView(view.url(workspace)), view == here)))
                        .toList();
    }

    private String inThisView(String url) {
        return visitor.wantsToday() ? url + "?asOf=today" : url;
    }

    private static Stream<Section> offered(Workspace workspace, Place place) {
        return Arrays.stream(Section.values())
                .filter(section -> section.place == place && section.tab() == section)
                .flatMap(tab -> tab.opening(workspace).stream());
    }

    /** The current section in each of the organisation's fiscal years: in the year's own statements, or its latest month. */
    public List<Link> years() {
        Workspace workspace = visitor.workspace();
        if (workspace == null || !workspace.inYear()) {
            return List.of();
        }
        Section section = current(workspace);
        Set<Integer> seen = new HashSet<>();
        return Stream.concat(workspace.years().stream(), workspace.monthEnds().stream())
                .filter(status -> section.scope.takes(status) && seen.add(status.year()))
                .sorted(Comparator.comparing(YearStatus::year).reversed())
                .map(status -> new Link(
                        Text.year(status.year()),
                        workspace.urlOf(status.key()) + section.path,
                        status.year() == workspace.year()))
                .toList();
    }

    /** The current section in each month-end of this fiscal year, and in the year itself. */
    public List<Link> months() {
        Workspace workspace = visitor.workspace();
        if (workspace == null || !workspace.inYear()) {
            return List.of();
        }
        Section section = current(workspace);
        return Stream.concat(
                        workspace.monthEnds().stream()
                                .filter(status -> status.year() == workspace.year())
                                .sorted(Comparator.comparingInt(
                                        status -> status.period().month())),
                        workspace.find(Period.ofYear(workspace.year())).stream())
                .filter(section.scope::takes)
                .map(status -> new Link(
                        status.lastMonth()
                                .map(end -> CalendarMonth.shortName(end.month()))
                                .orElse(Text.of("nav.wholeYear")),
                        workspace.urlOf(status.key()) + section.path,
                        status.equals(workspace.status())))
                .toList();
    }

    private Section current(Workspace workspace) {
        return Section.holding(workspace, visitor.path())
                .filter(section -> section.scope != Section.Scope.ORGANISATION)
                .orElse(Section.OVERVIEW);
    }

    public @Nullable Text done() {
        String key = "done." + visitor.parameter("done");
        return Messages.has(key) ? Text.of(key) : null;
    }

    public Language otherLanguage() {
        return visitor.language() == Language.TH ? Language.EN : Language.TH;
    }

    public String otherLanguageUrl() {
        // A posted address may have no page of its own to come back to.
        Workspace workspace = visitor.workspace();
        String back = !visitor.isPost() ? visitor.uri() : workspace == null ? "/" : workspace.url();
        return "/language/" + otherLanguage().tag() + "?back=" + Pages.encode(back);
    }

    private List<Menu> generalMenus() {
        List<Menu> menus = new ArrayList<>();
        menus.add(new Menu(
                null,
                List.of(
                        link("organisations.title", "/organisations"),
                        link("league.title", "/league"),
                        link("shared.title", "/counterparties"),
                        link("account.title", "/account"))));
        if (visitor.account().administrator()) {
            menus.add(new Menu(
                    Text.of("admin.title"),
                    List.of(
                            link("admin.users", "/admin/users"),
                            link("admin.organisations", "/admin/organisations"),
                            link("admin.log", "/admin/log"),
                            link("admin.backup", "/admin/backup"))));
        }
        return menus;
    }

    private Link link(String key, String url) {
        return new Link(Text.of(key), url, visitor.path().startsWith(url));
    }
}
