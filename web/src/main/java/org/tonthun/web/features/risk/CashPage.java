package org.tonthun.web.features.risk;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.Optional;
import java.util.function.Supplier;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;
import org.tonthun.db.documents.Document;
import org.tonthun.db.documents.Kinds;
import org.tonthun.domain.check.Finding;
import org.tonthun.domain.report.Report;
import org.tonthun.domain.text.Text;
import org.tonthun.domain.treasury.internal.CashInputs;
import org.tonthun.domain.treasury.internal.CashPlan;
import org.tonthun.domain.treasury.internal.CashReport;
import org.tonthun.domain.treasury.internal.Holdings;
import org.tonthun.web.machinery.access.Page;
import org.tonthun.web.machinery.access.Permission;
import org.tonthun.web.machinery.access.Workspace;
import org.tonthun.web.machinery.form.Form;
import org.tonthun.web.machinery.page.Pages;
import org.tonthun.web.machinery.page.Section;
import org.tonthun.web.machinery.page.SoleDocumentRoutes;
import org.tonthun.web.machinery.report.OpenBooks;
import org.tonthun.web.machinery.report.ReportPages;
import org.tonthun.web.machinery.report.ReportView;

/** Twelve months of cash. Anyone may try other assumptions, and staff may save them. */
@Page
@Path("/organisations/{id}/years/{year}/cash")
public class CashPage extends SoleDocumentRoutes<CashInputs> {
    private static final String FORM = "cashPlan";

    private final Risks risks;
    private final OpenBooks books;
    private final ReportPages pages;

    @CheckedTemplate(basePath = "risk")
    static class Templates {
        static native TemplateInstance cash(@Nullable ReportView view, Workspace space, Form form, boolean proposed);
    }

    CashPage(Risks risks, OpenBooks books, ReportPages pages) {
        this.risks = risks;
        this.books = books;
        this.pages = pages;
    }

    @Override
    protected Sole<CashInputs> soleIn(Workspace space) {
        return new Sole<>(
                Kinds.CASH_PLAN.of(space.id(), space.key()), "", Text.of(Section.CASH), FORM, Section.CASH.url(space));
    }

    @Override
    protected Workspace enter(long organisation, Permission permission) {
        return access.enter(organisation, inAddress("year"), permission).today();
    }

    @GET
    public Response show(@RestPath long id) {
        Workspace space = enter(id, Permission.READ);
        Optional<Document<CashInputs>> saved = risks.savedPlan(space);
        CashInputs inputs = saved.map(Document::content)
                .orElseGet(() -> books.kept(
                        space,
                        "cash " + visitor.language(),
                        CashInputs.class,
                        () -> risks.proposed(space, risks.holdings(space), visitor.language())));
        Form form = Form.of(FORM, inputs)
                .set("version", saved.map(found -> found.stamp().version()).orElse(0));
        return pages.show(
                books.report(space, "cash " + visitor.language(), () -> report(space, inputs)),
                view -> Templates.cash(view, space, form, saved.isEmpty()));
    }

    @POST
    public Response change(@RestPath long id) {
        Workspace space = enter(id, visitor.saves() ? Permission.EDIT : Permission.READ);
        Form typed = visitor.form(FORM);
        Form form = typed.checked("propose")
                ? Form.of(FORM, risks.proposed(space, risks.holdings(space), visitor.language()))
                        .set("version", typed.value("version"))
                : typed;
        form.editRows();
        Supplier<CashInputs> inputs = () -> form.bindFilled(CashInputs.class, "flows", "creditLines");
        return pages.edit(
                form, () -> report(space, inputs.get()), view -> Templates.cash(view, space, form, false), () -> {
                    documents.saveOnly(soleIn(space).shelf(), inputs.get(), visitor.seenVersion(), visitor.username());
                    return Pages.redirect(Section.CASH.url(space), "done.saved");
                });
    }

    private Report report(Workspace space, CashInputs inputs) {
        Holdings holdings = risks.holdings(space);
        Report report = CashReport.of(holdings, inputs).precededBy(risks.dateAssumed(space));
        Optional<Finding> against = risks.before(space, space.status())
                .map(last -> access.lookAt(space, last.key()).today())
                .flatMap(last -> {
                    Holdings then = risks.holdings(last);
                    return CashReport.againstPlan(
                            holdings, new CashPlan(then, risks.plan(last, then, visitor.language())));
                });
        return report.toBuilder().findings(against.stream().toList()).answering(report.answer());
    }
}
