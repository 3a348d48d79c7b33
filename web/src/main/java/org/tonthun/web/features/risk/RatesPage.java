package org.tonthun.web.features.risk;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.Map;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.treasury.internal.RateMove;
import org.tonthun.domain.treasury.internal.Repricing;
import org.tonthun.web.machinery.access.Access;
import org.tonthun.web.machinery.access.Page;
import org.tonthun.web.machinery.access.Permission;
import org.tonthun.web.machinery.access.Visitor;
import org.tonthun.web.machinery.access.Workspace;
import org.tonthun.web.machinery.form.Form;
import org.tonthun.web.machinery.report.OpenBooks;
import org.tonthun.web.machinery.report.ReportPages;
import org.tonthun.web.machinery.report.ReportView;

/** What reprices when, and what a move of rates does to the next twelve months' profit. */
@Page
@Path("/organisations/{id}/years/{year}/rates")
public class RatesPage {
    private final Visitor visitor;
    private final Access access;
    private final Risks risks;
    private final OpenBooks books;
    private final ReportPages pages;

    @CheckedTemplate(basePath = "risk")
    static class Templates {
        static native TemplateInstance rates(@Nullable ReportView view, Workspace space, Form form);
    }

    RatesPage(Visitor visitor, Access access, Risks risks, OpenBooks books, ReportPages pages) {
        this.visitor = visitor;
        this.access = access;
        this.risks = risks;
        this.books = books;
        this.pages = pages;
    }

    @GET
    public Response show(@RestPath long id, @RestPath String year) {
        Workspace space = access.enter(id, year, Permission.READ).today();
        Form form = visitor.form("treasury");
        Map.of("shift", 1, "loanPassThrough", 0, "savingsPassThrough", 100)
                .forEach((field, usual) -> form.set(field, form.isBlank(field) ? usual : form.value(field)));
        return pages.calculate(
                form,
                () -> {
                    RateMove move = form.bind(RateMove.class);
                    return books.report(
                            space,
                            move.toString(),
                            () -> new Repricing(risks.holdings(space), move)
                                    .report()
                                    .precededBy(risks.dateAssumed(space)));
                },
                view -> Templates.rates(view, space, form));
    }
}
