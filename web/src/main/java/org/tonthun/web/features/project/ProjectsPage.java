package org.tonthun.web.features.project;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;
import org.tonthun.db.documents.Document;
import org.tonthun.db.documents.Kinds;
import org.tonthun.db.documents.Shelf;
import org.tonthun.domain.project.Actuals;
import org.tonthun.domain.project.Driver;
import org.tonthun.domain.project.FeasibilityStudy;
import org.tonthun.domain.project.Project;
import org.tonthun.domain.project.ProjectLine;
import org.tonthun.domain.project.Risk;
import org.tonthun.domain.project.Uncertainty;
import org.tonthun.domain.report.Report;
import org.tonthun.domain.text.Text;
import org.tonthun.web.machinery.access.Page;
import org.tonthun.web.machinery.access.Permission;
import org.tonthun.web.machinery.access.Refusal;
import org.tonthun.web.machinery.access.Workspace;
import org.tonthun.web.machinery.export.Format;
import org.tonthun.web.machinery.export.Letterhead;
import org.tonthun.web.machinery.form.Choice;
import org.tonthun.web.machinery.form.Form;
import org.tonthun.web.machinery.page.Frame;
import org.tonthun.web.machinery.page.Listing;
import org.tonthun.web.machinery.page.Pages;
import org.tonthun.web.machinery.page.Section;
import org.tonthun.web.machinery.report.ReportView;
import org.tonthun.web.machinery.study.StudyRoutes;

/** Feasibility studies: their list and comparison, appraisal, risk, and plan against actual. */
@Page
@Path("/organisations/{id}/projects")
public class ProjectsPage extends StudyRoutes<FeasibilityStudy> {
    private final DiscountRates rates;

    @CheckedTemplate(basePath = "project")
    static class Templates {
        static native TemplateInstance projects(
                Listing<FeasibilityStudy> listing,
                List<Document<FeasibilityStudy>> ticked,
                @Nullable ReportView view,
                List<Frame.Link> examples);

        static native TemplateInstance edit(Editing editing, ProjectForm choices);

        static native TemplateInstance appraisal(
                ReportView view, FeasibilityStudy study, String url, List<Frame.Link> tabs, boolean offersResiduals);

        static native TemplateInstance risk(
                Form form,
                @Nullable ReportView view,
                FeasibilityStudy study,
                List<Frame.Link> tabs,
                List<Choice> drivers,
                List<Choice> shapes);

        static native TemplateInstance review(
                Form form,
                @Nullable ReportView view,
                FeasibilityStudy study,
                List<Frame.Link> tabs,
                List<Choice> years);
    }

    ProjectsPage(DiscountRates rates) {
        this.rates = rates;
    }

    @Override
    protected Shelf.Kind<FeasibilityStudy> kind() {
        return Kinds.PROJECT;
    }

    @Override
    protected Section section() {
        return Section.PROJECTS;
    }

    @Override
    protected String formName() {
        return ProjectForm.NAME;
    }

    @Override
    protected Form blank() {
        return ProjectForm.blank(visitor.parameter("quick") != null);
    }

    @Override
    protected FeasibilityStudy read(Form form) {
        return ProjectForm.read(form);
    }

    @Override
    protected FeasibilityStudy asStart(FeasibilityStudy example) {
        return example.with(example.risk(), List.of());
    }

    @Override
    protected void act(Form form) {
        ProjectForm.act(form, visitor);
    }

    @Override
    protected TemplateInstance editor(Workspace space, Editing editing) {
        return Templates.edit(editing, new ProjectForm(editing.form(), rates.of(space)));
    }

    @Override
    protected TemplateInstance page(ReportView view, FeasibilityStudy study, String url) {
        Project project = study.project();
        return Templates.appraisal(
                view,
                study,
                url,
                project == null ? List.of() : tabs(url),
                project != null && project.leavesBookValue() && mayChange(enter(Permission.READ)));
    }

    @Override
    protected Response list(Workspace space) {
        Listing<FeasibilityStudy> listing = listing(space);
        List<Document<FeasibilityStudy>> ticked = listing.ticked(visitor);
        return ticked.size() < 2
                ? Pages.show(Templates.projects(listing, ticked, null, examples(space)))
                : pages.show(
                        FeasibilityStudy.compare(
                                ticked.stream().map(Document::content).toList()),
                        view -> Templates.projects(listing, ticked, view, examples(space)));
    }

    @GET
    @Path(DOCUMENT + "/report")
    public Response fullReport(@RestPath long document) {
        FeasibilityStudy study = find(enter(Permission.READ), document).content();
        List<Report> parts = Stream.of(
                        Optional.of(study.report()),
                        study.riskReport(),
                        study.review().filter(any -> !study.actuals().isEmpty()))
                .flatMap(Optional::stream)
                .toList();
        return Format.ofDocument(visitor.parameter("format"))
                .document(Text.literal(study.name()), parts, false, Letterhead.of(visitor));
    }

    /** Only fills in what is blank, so it is safe on whichever version is the latest. */
    @POST
    @Path(DOCUMENT + "/residuals")
    public Response takeBookValues(@RestPath long document) {
        Workspace space = enter(Permission.EDIT);
        Document<FeasibilityStudy> saved = find(space, document);
        FeasibilityStudy study = saved.content();
        documents.update(
                shelf(space),
                document,
                study.name(),
                study.with(projectOf(study).withBookValuesAsResiduals()),
                saved.stamp().version(),
                visitor.username());
        return Pages.redirect(urlOf(space, document), "done.saved");
    }

    @GET
    @Path(DOCUMENT + "/risk")
    public Response risk(@RestPath long document) {
        return tryRisk(document);
    }

    /** Anyone may try other settings; saving them needs a writer. */
    @POST
    @Path(DOCUMENT + "/risk")
    public Response tryRisk(@RestPath long document) {
        Workspace space = enter(visitor.toTryOrSave());
        Document<FeasibilityStudy> saved = find(space, document);
        FeasibilityStudy study = saved.content();
        List<Choice> drivers = Driver.of(projectOf(study)).stream()
                .map(driver -> new Choice(driver.key(), driver.label()))
                .toList();
        Form form = formFor(saved);
        Supplier<FeasibilityStudy> typed = () -> study.with(form.bind("risk", Risk.class), study.actuals());
        return pages.edit(
                form,
                () -> typed.get().riskReport().orElseThrow(),
                view -> Templates.risk(
                        form,
                        view,
                        study,
                        tabs(urlOf(space, document)),
                        drivers,
                        Choice.of(Uncertainty.Shape.values())),
                () -> Pages.redirect(save(document, study.name(), typed.get()) + "/risk", "done.saved"));
    }

    @GET
    @Path(DOCUMENT + "/actuals")
    public Response review(@RestPath long document) {
        return enterActuals(document);
    }

    record TypedActuals(List<Actuals> actuals) {}

    @POST
    @Path(DOCUMENT + "/actuals")
    public Response enterActuals(@RestPath long document) {
        Workspace space = enter(visitor.toTryOrSave());
        Document<FeasibilityStudy> saved = find(space, document);
        FeasibilityStudy study = saved.content();
        Project project = projectOf(study);
        Form form = formFor(saved);
        form.rows("actuals").forEach(year -> listEveryLine(form, year, project));
        List<Choice> years = IntStream.rangeClosed(1, project.years())
                .mapToObj(year -> new Choice(Integer.toString(year), project.yearLabel(year)))
                .toList();
        Supplier<FeasibilityStudy> typed =
                () -> study.with(study.risk(), form.bind(TypedActuals.class).actuals());
        return pages.edit(
                form,
                () -> typed.get().review().orElseThrow(),
                view -> Templates.review(form, view, study, tabs(urlOf(space, document)), years),
                () -> Pages.redirect(save(document, study.name(), typed.get()) + "/actuals", "done.saved"));
    }

    private static void listEveryLine(Form form, String year, Project project) {
        Set<String> listed = form.rows(year + ".amounts").stream()
                .map(row -> form.value(row + ".line"))
                .collect(Collectors.toSet());
        project.lines().stream()
                .map(ProjectLine::name)
                .filter(listed::add)
                .forEach(name -> form.set(form.addRow(year + ".amounts") + ".line", name));
    }

    private Form formFor(Document<FeasibilityStudy> saved) {
        Form form = visitor.isPost() ? visitor.form(formName()) : formOf(saved);
        form.editRows();
        return form;
    }

    private static Project projectOf(FeasibilityStudy study) {
        return Optional.ofNullable(study.project()).orElseThrow(Refusal::notFound);
    }

    private List<Frame.Link> tabs(String url) {
        return Stream.of(
                        Map.entry("project.appraisal", url),
                        Map.entry("risk.title", url + "/risk"),
                        Map.entry("review.title", url + "/actuals"))
                .map(tab -> new Frame.Link(
                        Text.of(tab.getKey()), tab.getValue(), tab.getValue().equals(visitor.path())))
                .toList();
    }
}
