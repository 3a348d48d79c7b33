package org.tonthun.web.features.scorecard;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.tonthun.db.documents.Documents;
import org.tonthun.db.documents.Kinds;
import org.tonthun.db.scoring.Scorings;
import org.tonthun.domain.report.Report;
import org.tonthun.domain.scorecard.Deductions;
import org.tonthun.domain.scorecard.ScorecardAnalysis;
import org.tonthun.domain.scorecard.Scoring;
import org.tonthun.domain.statement.FiscalYear;
import org.tonthun.domain.text.Text;
import org.tonthun.web.features.organisation.SizeQuestion;
import org.tonthun.web.machinery.access.Access;
import org.tonthun.web.machinery.access.Page;
import org.tonthun.web.machinery.access.Permission;
import org.tonthun.web.machinery.access.Visitor;
import org.tonthun.web.machinery.access.Workspace;
import org.tonthun.web.machinery.form.Choice;
import org.tonthun.web.machinery.form.Form;
import org.tonthun.web.machinery.page.Frame;
import org.tonthun.web.machinery.page.Pages;
import org.tonthun.web.machinery.page.Section;
import org.tonthun.web.machinery.report.JudgedBy;
import org.tonthun.web.machinery.report.MissingInputs;
import org.tonthun.web.machinery.report.OpenBooks;
import org.tonthun.web.machinery.report.ReportPages;
import org.tonthun.web.machinery.report.ReportView;

@Page
@Path("/organisations/{id}/years/{year}/scorecard")
public class ScorecardPage {
    private static final String FORM = "deductions";

    private final Visitor visitor;
    private final Access access;
    private final OpenBooks books;
    private final Documents documents;
    private final Scorings scorings;
    private final ReportPages pages;
    private final JudgedBy judgedBy;

    @CheckedTemplate(basePath = "scorecard")
    static class Templates {
        static native TemplateInstance scorecard(
                ReportView view,
                MissingInputs missing,
                Workspace space,
                Scoring scoring,
                Scoring.Entry entry,
                List<Frame.Link> tabs,
                @Nullable SizeQuestion size);

        static native TemplateInstance deductions(Form form, Workspace space, List<Choice> steps);
    }

    ScorecardPage(
            Visitor visitor,
            Access access,
            OpenBooks books,
            Documents documents,
            Scorings scorings,
            ReportPages pages,
            JudgedBy judgedBy) {
        this.judgedBy = judgedBy;
        this.visitor = visitor;
        this.access = access;
        this.books = books;
        this.documents = documents;
        this.scorings = scorings;
        this.pages = pages;
    }

    @GET
    public Response show(@RestPath long id, @RestPath int year, @RestQuery @Nullable String benchmark) {
        Workspace space = access.enter(id, year, Permission.READ);
        List<FiscalYear> history = books.years(space, 1);
        Scoring scoring = judgedBy.scoring(space, history.get(history.size() - 1));
        Scoring.Entry entry = scoring.find(benchmark).orElse(scoring.mainEntry());
        Report report = ScorecardAnalysis.report(history, entry, scoring, judgedBy.deductions(space));
        List<Frame.Link> tabs = scoring.benchmarks().stream()
                .map(each -> new Frame.Link(each.title(), Frame.Link.to("benchmark", each.key()), each.equals(entry)))
                .toList();
        return pages.show(
                report,
                view -> Templates.scorecard(
                        view,
                        MissingInputs.of(report, space),
                        space,
                        scoring,
                        entry,
                        tabs,
                        SizeQuestion.of(space, scoring.size(), report.findings())));
    }

    @GET
    @Path("deductions")
    public Response deductions(@RestPath long id, @RestPath int year) {
        Workspace space = access.enter(id, year, Permission.EDIT);
        return Pages.show(page(space, Pages.formOf(FORM, documents.only(Kinds.DEDUCTIONS.of(id, space.year())))));
    }

    @POST
    @Path("deductions")
    public Response saveDeductions(@RestPath long id, @RestPath int year) {
        Workspace space = access.enter(id, year, Permission.EDIT);
        Form form = visitor.form(FORM);
        return Pages.submit(
                form,
                () -> {
                    scorings.saveDeductions(
                            id, space.year(), form.bind(Deductions.class), visitor.seenVersion(), visitor.username());
                    return Pages.redirect(Section.SCORECARD.url(space), "done.saved");
                },
                () -> page(space, form));
    }

    private static TemplateInstance page(Workspace space, Form form) {
        return Templates.deductions(
                form,
                space,
                Deductions.STEPS.stream()
                        .map(step -> new Choice(step.toString(), Text.count(step)))
                        .toList());
    }
}
