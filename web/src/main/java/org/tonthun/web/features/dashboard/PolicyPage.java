package org.tonthun.web.features.dashboard;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Optional;
import org.jboss.resteasy.reactive.RestPath;
import org.tonthun.db.documents.Documents;
import org.tonthun.db.documents.Kinds;
import org.tonthun.db.organisations.Organisation;
import org.tonthun.db.organisations.Organisations;
import org.tonthun.db.scoring.Scorings;
import org.tonthun.domain.books.History;
import org.tonthun.domain.dashboard.CorePolicy;
import org.tonthun.domain.dashboard.Measures;
import org.tonthun.domain.dashboard.Policy;
import org.tonthun.domain.dashboard.WatchedLimit;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.text.Text;
import org.tonthun.domain.treasury.internal.LimitStanding;
import org.tonthun.domain.treasury.internal.RiskLimits;
import org.tonthun.web.features.organisation.OrganisationDetails;
import org.tonthun.web.features.risk.RiskOverview;
import org.tonthun.web.machinery.access.Access;
import org.tonthun.web.machinery.access.Page;
import org.tonthun.web.machinery.access.Permission;
import org.tonthun.web.machinery.access.Visitor;
import org.tonthun.web.machinery.access.Workspace;
import org.tonthun.web.machinery.form.Choice;
import org.tonthun.web.machinery.form.Form;
import org.tonthun.web.machinery.page.Pages;
import org.tonthun.web.machinery.page.Section;
import org.tonthun.web.machinery.report.JudgedBy;
import org.tonthun.web.machinery.report.OpenBooks;

/** An organisation's vision, policies and targets. Everyone reads them; a manager sets them. */
@Page
@Path("/organisations/{id}/policy")
public class PolicyPage {
    static final String FORM = "policy";
    private static final List<String> STATEMENTS =
            List.of("vision", "mission", "interestRates", "risk", "allocation", "dividends");

    private final Visitor visitor;
    private final Access access;
    private final Documents documents;
    private final OpenBooks books;
    private final Scorings scorings;
    private final Organisations organisations;
    private final JudgedBy judgedBy;
    private final RiskOverview risks;

    public record Standing(
            String figure, Text name, Text target, Text actual, boolean known, boolean missed, String url) {}

    @CheckedTemplate(basePath = "dashboard")
    static class Templates {
        static native TemplateInstance policy(
                Workspace space,
                Form form,
                List<String> written,
                List<Standing> targets,
                List<CorePolicy> core,
                Text size);

        static native TemplateInstance editPolicy(
                Workspace space,
                Form form,
                List<String> statements,
                List<Choice> figures,
                List<Choice> bounds,
                List<Choice> benchmarks,
                List<WatchedLimit> limits);

        static native TemplateInstance details(Workspace space, Form form);
    }

    PolicyPage(
            Visitor visitor,
            Access access,
            Documents documents,
            OpenBooks books,
            Scorings scorings,
            Organisations organisations,
            JudgedBy judgedBy,
            RiskOverview risks) {
        this.risks = risks;
        this.judgedBy = judgedBy;
        this.visitor = visitor;
        this.access = access;
        this.documents = documents;
        this.books = books;
        this.scorings = scorings;
        this.organisations = organisations;
    }

    @GET
    public Response show(@RestPath long id) {
        Workspace space = access.enter(id, Permission.READ);
        Policy policy = scorings.policy(id);
        Form form = Form.of(FORM, policy);
        return Pages.show(Templates.policy(
                space,
                form,
                STATEMENTS.stream().filter(field -> !form.isBlank(field)).toList(),
                standings(space, policy),
                policy.core(),
                sizeOf(space)));
    }

    @GET
    @Path("edit")
    public Response edit(@RestPath long id) {
        return Pages.show(editor(
                access.enter(id, Permission.APPROVE),
                LimitFields.drawnOut(Pages.formOf(FORM, documents.only(Kinds.POLICY.of(id))))));
    }

    @POST
    @Path("edit")
    public Response save(@RestPath long id) {
        Workspace space = access.enter(id, Permission.APPROVE);
        Form form = visitor.form(FORM);
        return Pages.edit(
                form,
                () -> {
                    documents.saveOnly(
                            Kinds.POLICY.of(id), LimitFields.read(form), visitor.seenVersion(), visitor.username());
                    return Pages.redirect(Section.POLICY.url(space), "done.saved");
                },
                () -> editor(space, form));
    }

    /** Staff choose the type and size class, which decide the bands that apply. */
    @GET
    @Path("details")
    public Response details(@RestPath long id) {
        Workspace space = access.enter(id, Permission.EDIT);
        return Pages.show(Templates.details(space, OrganisationDetails.form(space.organisation())));
    }

    @POST
    @Path("details")
    public Response saveDetails(@RestPath long id) {
        Workspace space = access.enter(id, Permission.EDIT);
        Form form =
                visitor.form("organisation").set("name", space.organisation().name());
        return Pages.submit(
                form,
                () -> {
                    OrganisationDetails.save(form, organisations, id);
                    if (access.enter(id, Permission.EDIT).doubtsNumbering()) {
                        return Pages.redirect(Section.ALL_YEARS.url(space) + "/renumber", "done.saved");
                    }
                    String back = visitor.parameter("back");
                    return Pages.redirect(back == null ? Section.POLICY.url(space) : Pages.local(back), "done.saved");
                },
                () -> Templates.details(space, form));
    }

    private Text sizeOf(Workspace space) {
        Organisation organisation = space.organisation();
        return organisation.sizeChosen()
                ? Text.of(organisation.sizeClass())
                : space.hasYears()
                        ? Text.of(
                                "organisation.sizeAsSuggested",
                                Text.of(organisation.sizeIn(
                                        books.years(space, 0).get(0))))
                        : Text.of("organisation.sizeNotChosen");
    }

    private List<Standing> standings(Workspace space, Policy policy) {
        if (!space.hasYears()) {
            return policy.targets().stream()
                    .map(target -> new Standing(
                            target.figure(),
                            Measures.label(target.figure()),
                            target.describe(),
                            Text.of("undefined"),
                            false,
                            false,
                            space.url()))
                    .toList();
        }
        Workspace year = access.lookAt(space, space.key());
        History history = books.of(year, 1).history();
        Measures latest =
                Measures.of(history, judgedBy.scoring(year, history.last().year()), judgedBy.deductions(year));
        return policy.targets().stream()
                .map(target -> {
                    Optional<RiskLimits.Kind> kind = JudgedBy.kindOf(target);
                    if (kind.isPresent()) {
                        LimitStanding limit = risks.of(year).limits().stream()
                                .filter(each -> each.kind() == kind.get())
                                .findFirst()
                                .orElseThrow();
                        return new Standing(
                                target.figure(),
                                LimitStanding.nameOf(limit.kind()),
                                limit.bound(),
                                limit.actual().text(),
                                limit.status() == LimitStanding.Status.MET,
                                limit.status() == LimitStanding.Status.BROKEN,
                                Section.RISK_LIMITS.url(year));
                    }
                    Figure actual = latest.get(target.figure());
                    return new Standing(
                            target.figure(),
                            Measures.label(target.figure()),
                            target.describe(),
                            actual.text(),
                            actual.isDefined(),
                            latest.misses(target),
                            Dashboards.sectionOf(target.figure()).url(space));
                })
                .toList();
    }

    private TemplateInstance editor(Workspace space, Form form) {
        List<Choice> figures = Measures.keys().stream()
                .map(key -> new Choice(key, Measures.label(key)))
                .toList();
        List<Choice> benchmarks = scorings.benchmarks(space.organisation()).stream()
                .map(entry -> new Choice(entry.key(), entry.title()))
                .toList();
        return Templates.editPolicy(
                space,
                form,
                STATEMENTS,
                figures,
                Choice.of(Policy.Bound.values()),
                benchmarks,
                List.of(WatchedLimit.values()));
    }
}
