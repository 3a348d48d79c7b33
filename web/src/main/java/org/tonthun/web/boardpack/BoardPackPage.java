package org.tonthun.web.boardpack;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jboss.resteasy.reactive.RestPath;
import org.tonthun.db.documents.Document;
import org.tonthun.db.documents.Documents;
import org.tonthun.db.documents.Kinds;
import org.tonthun.db.scoring.Scorings;
import org.tonthun.domain.allocation.Proposal;
import org.tonthun.domain.books.Statements;
import org.tonthun.domain.check.Checks;
import org.tonthun.domain.check.InvalidInput;
import org.tonthun.domain.dashboard.Dashboard;
import org.tonthun.domain.realised.RealisedAnalysis;
import org.tonthun.domain.realised.RealisedRequest;
import org.tonthun.domain.report.Report;
import org.tonthun.domain.scorecard.ScorecardAnalysis;
import org.tonthun.domain.scorecard.Scoring;
import org.tonthun.domain.spread.SpreadAnalysis;
import org.tonthun.domain.spread.SpreadRequest;
import org.tonthun.domain.statement.FiscalYear;
import org.tonthun.domain.text.Text;
import org.tonthun.domain.trends.Trends;
import org.tonthun.domain.trends.TrendsRequest;
import org.tonthun.domain.whatif.Scenario;
import org.tonthun.domain.whatif.WhatIf;
import org.tonthun.web.access.Access;
import org.tonthun.web.access.Page;
import org.tonthun.web.access.Permission;
import org.tonthun.web.access.Visitor;
import org.tonthun.web.access.Workspace;
import org.tonthun.web.allocation.Allocations;
import org.tonthun.web.dashboard.Dashboards;
import org.tonthun.web.export.Format;
import org.tonthun.web.export.Letterhead;
import org.tonthun.web.form.Form;
import org.tonthun.web.page.Pages;
import org.tonthun.web.report.OpenBooks;

/** One PDF for a year, with the sections that the user ticks. */
@Page
@Path("/organisations/{id}/years/{year}/board-pack")
public class BoardPackPage {
    private static final String FORM = "pack";
    private static final List<String> SECTIONS =
            List.of("summary", "sourcesAndUses", "costAndReturn", "spread", "scorecard", "allocation");
    /** So that the summary stays on one page. */
    private static final int MOST_CONCERNS = 14;

    private final Visitor visitor;
    private final Access access;
    private final OpenBooks books;
    private final Documents documents;
    private final Scorings scorings;
    private final Dashboards dashboards;
    private final Allocations allocations;

    @CheckedTemplate(basePath = "boardpack")
    static class Templates {
        static native TemplateInstance pack(
                Form form, Workspace space, List<String> sections, List<Document<Scenario>> scenarios, boolean hasPlan);
    }

    BoardPackPage(
            Visitor visitor,
            Access access,
            OpenBooks books,
            Documents documents,
            Scorings scorings,
            Dashboards dashboards,
            Allocations allocations) {
        this.visitor = visitor;
        this.access = access;
        this.books = books;
        this.documents = documents;
        this.scorings = scorings;
        this.dashboards = dashboards;
        this.allocations = allocations;
    }

    @GET
    public Response show(@RestPath long id, @RestPath int year) {
        Workspace space = access.enter(id, year, Permission.READ);
        List<Document<Scenario>> scenarios = documents.kept(Kinds.SCENARIO.of(id, space.year()));
        Optional<Proposal> plan = allocations.saved(id, space.year()).map(Document::content);
        Form form = visitor.form(FORM);
        Supplier<TemplateInstance> page = () -> Templates.pack(
                form,
                space,
                SECTIONS.stream()
                        .filter(section -> plan.isPresent() || !section.equals("allocation"))
                        .toList(),
                scenarios,
                plan.isPresent());
        if (form.isBlank("format")) {
            SECTIONS.forEach(section -> form.set(section, true));
            scenarios.forEach(scenario -> form.set("d" + scenario.id(), true));
            return Pages.show(page.get());
        }
        return Pages.submit(
                form,
                () -> {
                    List<Scenario> chosen = scenarios.stream()
                            .filter(scenario -> form.checked("d" + scenario.id()))
                            .map(Document::content)
                            .toList();
                    List<Report> reports = reports(space, form, chosen, plan.filter(any -> form.checked("allocation")));
                    new Checks()
                            .that(!reports.isEmpty(), "", Text.of("problem.noSections"))
                            .done();
                    return Format.pdf(
                            Text.of("label.ofYear", Text.of("Section.BOARD_PACK"), Text.year(space.year())),
                            reports,
                            Letterhead.of(visitor));
                },
                page);
    }

    private List<Report> reports(Workspace space, Form form, List<Scenario> scenarios, Optional<Proposal> plan) {
        Statements statements = books.of(space, Dashboard.YEARS_SHOWN);
        List<FiscalYear> history = statements.years();
        List<Report> reports = new ArrayList<>();
        if (form.checked("summary")) {
            reports.add(dashboards.of(space).summary(MOST_CONCERNS));
        }
        if (form.checked("sourcesAndUses")) {
            reports.add(Trends.report(new TrendsRequest(history, Dashboard.YEARS_SHOWN, statements.monthEnds())));
        }
        if (form.checked("costAndReturn")) {
            reports.add(RealisedAnalysis.report(new RealisedRequest(history, null, statements.monthEnds())));
        }
        if (form.checked("spread")) {
            reports.add(SpreadAnalysis.report(new SpreadRequest(history)));
        }
        if (form.checked("scorecard")) {
            Scoring scoring = scorings.of(space.organisation(), space.status(), history.get(history.size() - 1));
            reports.add(ScorecardAnalysis.report(
                    history, scoring.mainEntry(), scoring, scorings.deductions(space.id(), space.year())));
        }
        if (!scenarios.isEmpty()) {
            reports.add(WhatIf.compare(
                    history, scenarios, allocations.limits(space.id()).limits()));
        }
        try {
            plan.ifPresent(
                    proposal -> reports.add(allocations.report(space.id(), history.get(history.size() - 1), proposal)));
        } catch (InvalidInput noLongerWorks) {
            throw InvalidInput.of("allocation", noLongerWorks.problems().get(0).message());
        }
        return reports;
    }
}
