package org.tonthun.web.features.risk;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.RestPath;
import org.tonthun.db.documents.Kinds;
import org.tonthun.domain.text.Text;
import org.tonthun.domain.treasury.internal.RiskLimits;
import org.tonthun.web.machinery.access.Page;
import org.tonthun.web.machinery.access.Permission;
import org.tonthun.web.machinery.access.Workspace;
import org.tonthun.web.machinery.form.Choice;
import org.tonthun.web.machinery.form.Form;
import org.tonthun.web.machinery.page.Pages;
import org.tonthun.web.machinery.page.Section;
import org.tonthun.web.machinery.page.SoleDocumentRoutes;
import org.tonthun.web.machinery.report.JudgedBy;
import org.tonthun.web.machinery.report.ReportPages;
import org.tonthun.web.machinery.report.ReportView;

/** The limits on borrowing, liquidity and counterparties. Everyone reads them; a manager sets them. */
@Page
@Path("/organisations/{id}/years/{year}/limits")
public class RiskLimitsPage extends SoleDocumentRoutes<RiskLimits> {
    private static final String FORM = "riskLimits";

    private final Risks risks;
    private final JudgedBy judgedBy;
    private final ReportPages pages;

    @CheckedTemplate(basePath = "risk")
    static class Templates {
        static native TemplateInstance limits(ReportView view, Workspace space);

        static native TemplateInstance editLimits(Workspace space, Form form, List<Choice> kinds);
    }

    RiskLimitsPage(Risks risks, JudgedBy judgedBy, ReportPages pages) {
        this.risks = risks;
        this.judgedBy = judgedBy;
        this.pages = pages;
    }

    @Override
    protected Sole<RiskLimits> soleIn(Workspace space) {
        return new Sole<>(
                Kinds.RISK_LIMITS.of(space.id()),
                "",
                Text.of(Section.RISK_LIMITS),
                FORM,
                Section.RISK_LIMITS.url(space));
    }

    @Override
    protected Permission toChange() {
        return Permission.APPROVE;
    }

    @Override
    protected Workspace enter(long organisation, Permission permission) {
        return access.enter(organisation, inAddress("year"), permission);
    }

    @GET
    public Response show(@RestPath long id) {
        Workspace space = enter(id, Permission.READ);
        return pages.show(risks.limits(space), view -> Templates.limits(view, space));
    }

    /** Each kind that has no limit yet gets an empty row. */
    @GET
    @Path("edit")
    public Response edit(@RestPath long id) {
        Workspace space = enter(id, Permission.APPROVE).today();
        RiskLimits limits = judgedBy.riskLimits(space);
        Form form = Form.of(FORM, limits)
                .set(
                        "version",
                        documents
                                .only(soleIn(space).shelf())
                                .map(found -> found.stamp().version())
                                .orElse(0));
        Stream.of(RiskLimits.Kind.values())
                .filter(kind -> limits.limits().stream().noneMatch(limit -> limit.kind() == kind))
                .forEach(kind -> form.set(form.addRow("limits") + ".kind", kind));
        return Pages.show(editor(space, form));
    }

    @POST
    @Path("edit")
    public Response save(@RestPath long id) {
        Workspace space = enter(id, Permission.APPROVE);
        Form form = visitor.form(FORM);
        return Pages.edit(
                form,
                () -> {
                    List<String> unused = form.rows("limits").stream()
                            .filter(row -> Stream.of(".value", ".from", ".source")
                                    .allMatch(field -> form.isBlank(row + field)))
                            .toList();
                    // A box that is not ticked sends nothing, and with none ticked the rules would be missing.
                    form.set("rules.confirmed", form.checked("rules.confirmed"));
                    documents.saveOnly(
                            soleIn(space).shelf(),
                            form.bindWithout(unused, RiskLimits.class),
                            visitor.seenVersion(),
                            visitor.username());
                    return Pages.redirect(Section.RISK_LIMITS.url(space), "done.saved");
                },
                () -> editor(space, form));
    }

    private static TemplateInstance editor(Workspace space, Form form) {
        return Templates.editLimits(space, form, Choice.of(RiskLimits.Kind.values()));
    }
}
