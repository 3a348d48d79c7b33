package org.tonthun.web.features.dashboard;

import static java.util.Objects.requireNonNull;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;
import org.tonthun.db.uploads.Uploads;
import org.tonthun.domain.books.internal.OneOffs;
import org.tonthun.domain.bridge.ProfitBridge;
import org.tonthun.domain.check.Finding;
import org.tonthun.domain.dashboard.Dashboard;
import org.tonthun.domain.dashboard.MonthOverview;
import org.tonthun.domain.facts.FactSheet;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.figure.Source;
import org.tonthun.domain.report.Report;
import org.tonthun.domain.statement.SizeClass;
import org.tonthun.domain.text.Text;
import org.tonthun.web.features.organisation.SizeQuestion;
import org.tonthun.web.features.risk.RiskOverview;
import org.tonthun.web.machinery.access.Access;
import org.tonthun.web.machinery.access.Page;
import org.tonthun.web.machinery.access.Permission;
import org.tonthun.web.machinery.access.Workspace;
import org.tonthun.web.machinery.page.Pages;
import org.tonthun.web.machinery.page.Section;
import org.tonthun.web.machinery.report.OneOffForm;
import org.tonthun.web.machinery.report.OpenBooks;
import org.tonthun.web.machinery.report.ReportPages;
import org.tonthun.web.machinery.report.ReportView;

/** The page that a manager lands on. */
@Page
@Path("/organisations/{id}")
public class DashboardPage {
    private final Access access;
    private final Dashboards dashboards;
    private final Uploads uploads;
    private final ReportPages pages;
    private final OpenBooks books;
    private final RiskOverview risks;

    /** One that compares is itself a difference, and so is better or worse. */
    public record Card(ReportView.Shown figure, ReportView.@Nullable Shown change, boolean compares, String url) {}

    public record Item(Dashboard.Matter matter, Text text, String url) {}

    public record RiskLine(Text text, boolean pressing, Text tab, String url) {}

    @CheckedTemplate(basePath = "dashboard")
    static class Templates {
        static native TemplateInstance dashboard(
                ReportView view,
                Workspace space,
                List<Card> cards,
                Dashboard dashboard,
                List<Item> items,
                @Nullable Text factsWanted,
                @Nullable SizeQuestion size,
                @Nullable OneOffForm oneOffs,
                RiskLine risk);

        static native TemplateInstance month(
                ReportView view,
                Workspace space,
                List<Card> cards,
                List<Item> items,
                List<Finding> notes,
                @Nullable OneOffForm oneOffs,
                RiskLine risk);

        static native TemplateInstance empty(Workspace space);
    }

    DashboardPage(
            Access access,
            Dashboards dashboards,
            Uploads uploads,
            ReportPages pages,
            OpenBooks books,
            RiskOverview risks) {
        this.risks = risks;
        this.books = books;
        this.access = access;
        this.dashboards = dashboards;
        this.uploads = uploads;
        this.pages = pages;
    }

    @GET
    public Response latest(@RestPath long id) {
        Workspace space = access.enter(id, Permission.READ);
        return space.latest(any -> true)
                .map(latest -> show(access.select(space, latest.key())))
                .orElseGet(() -> Pages.show(Templates.empty(space)));
    }

    @GET
    @Path("years/{year}")
    public Response ofYear(@RestPath long id, @RestPath String year) {
        return show(access.enter(id, year, Permission.READ));
    }

    private Response show(Workspace space) {
        return space.inMonth() ? month(space) : year(space);
    }

    private Response month(Workspace space) {
        MonthOverview overview = dashboards.ofMonth(space);
        Report report = risks.withLimits(space, overview.report());
        List<Finding> notes = report.findings().stream()
                .filter(finding -> finding.severity() == Finding.Severity.NOTE
                        && !Set.of(MonthOverview.ON_LIMITS, ProfitBridge.WHY, OneOffs.UNDERLYING)
                                .contains(finding.code()))
                .toList();
        return pages.show(
                report,
                view -> Templates.month(
                        view,
                        space,
                        report.keyFigures().stream()
                                .map(figure -> card(
                                        new Dashboard.Headline(requireNonNull(figure.key()), figure, null),
                                        view,
                                        space))
                                .toList(),
                        items(space, overview.concerns()),
                        notes,
                        proposedOneOffs(space, report),
                        riskLine(space)));
    }

    private RiskLine riskLine(Workspace space) {
        RiskOverview.Summary risk = risks.of(space);
        return new RiskLine(
                risk.line().text(),
                risk.isPressing(),
                Text.of(risk.line().section()),
                risk.line().section().url(space));
    }

    private List<Item> items(Workspace space, List<Dashboard.Concern> concerns) {
        List<Item> items = new ArrayList<>();
        // The first has the line on risk.
        risks.of(space).concerns().stream()
                .skip(1)
                .forEach(concern -> items.add(new Item(
                        Dashboard.Matter.FINDING,
                        concern.text(),
                        concern.section().url(space))));
        space.farAhead()
                .forEach(period -> items.add(new Item(
                        Dashboard.Matter.FINDING,
                        Text.of("year.farAhead", Text.year(period.year())),
                        space.urlOf(period.key()) + "/statements")));
        int warnings = space.status().approved()
                ? 0
                : uploads.warningsOf(space.id(), space.status().period());
        if (warnings > 0) {
            items.add(new Item(
                    Dashboard.Matter.FINDING,
                    Text.of("dashboard.fileFindings", Text.count(warnings)),
                    Section.STATEMENTS.url(space) + "/findings"));
        }
        for (Dashboard.Concern concern : concerns) {
            boolean weakness = concern.matter() == Dashboard.Matter.WEAKNESS;
            items.add(new Item(
                    concern.matter(),
                    concern.text(),
                    weakness
                            ? Section.SCORECARD.url(space) + "?figure=" + concern.key()
                            : Dashboards.sectionOf(concern.key()).url(space)));
        }
        return items;
    }

    private Response year(Workspace space) {
        Dashboard dashboard = dashboards.of(space);
        List<Source> missing = dashboard.report().missing();
        List<Text> wanted = FactSheet.ASKED.stream()
                .filter(fact -> space.mayEditYear() && missing.contains(new Source.YearFact(space.year(), fact)))
                .map(Text::of)
                .toList();
        boolean asksFacts = !wanted.isEmpty();
        // The call for facts stands for all that waits on them.
        List<Dashboard.Concern> concerns = dashboard.concerns().stream()
                .filter(concern -> !asksFacts
                        || concern.matter() != Dashboard.Matter.MISSING
                        || !Set.of("spread.economic", "margin", "score").contains(concern.key()))
                .toList();
        return pages.show(
                dashboard.report(),
                view -> Templates.dashboard(
                        view,
                        space,
                        dashboard.headlines().stream()
                                .map(each -> card(each, view, space))
                                .toList(),
                        dashboard,
                        items(space, concerns),
                        asksFacts ? Text.of("dashboard.factsWanted", Text.joined(wanted)) : null,
                        asksFacts
                                ? null
                                : SizeQuestion.of(
                                        space,
                                        SizeClass.suggestedFor(requireNonNull(dashboard
                                                .report()
                                                .figure("totalAssets")
                                                .value())),
                                        dashboard.reservations()),
                        proposedOneOffs(space, dashboard.report()),
                        riskLine(space)));
    }

    private @Nullable OneOffForm proposedOneOffs(Workspace space, Report report) {
        if (!space.mayEditYear()
                || report.findings().stream()
                        .noneMatch(finding -> finding.code().equals(OneOffs.LIKELY))) {
            return null;
        }
        OneOffForm asked = OneOffForm.ofProposals(
                books.of(space, 0).history().last(), space.status().version());
        return asked.lines().isEmpty() ? null : asked;
    }

    private static Card card(Dashboard.Headline headline, ReportView view, Workspace space) {
        Figure change = headline.change();
        return new Card(
                view.rounded(headline.figure()),
                change == null || !change.isDefined() ? null : view.change(change),
                Set.of("profit.variance", "profit.change").contains(headline.key()),
                Dashboards.sectionOf(headline.key()).url(space));
    }
}
