package org.tonthun.web.features.budget;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.Optional;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;
import org.tonthun.db.uploads.Uploads;
import org.tonthun.db.years.PeriodKey;
import org.tonthun.domain.budget.Budget;
import org.tonthun.domain.budget.BudgetAnalysis;
import org.tonthun.domain.report.Report;
import org.tonthun.web.machinery.access.Access;
import org.tonthun.web.machinery.access.Page;
import org.tonthun.web.machinery.access.Permission;
import org.tonthun.web.machinery.access.Refusal;
import org.tonthun.web.machinery.access.Workspace;
import org.tonthun.web.machinery.page.Pages;
import org.tonthun.web.machinery.report.JudgedBy;
import org.tonthun.web.machinery.report.OpenBooks;
import org.tonthun.web.machinery.report.ReportPages;
import org.tonthun.web.machinery.report.ReportView;

/** A month or a year against its budget. */
@Page
@Path("/organisations/{id}/years/{year}/budget")
public class BudgetPage {

    private final Access access;
    private final OpenBooks books;
    private final JudgedBy judgedBy;
    private final ReportPages pages;
    private final Uploads uploads;

    @CheckedTemplate(basePath = "budget")
    static class Templates {
        static native TemplateInstance budget(@Nullable ReportView view, Workspace space, boolean uploaded);
    }

    BudgetPage(Access access, OpenBooks books, JudgedBy judgedBy, ReportPages pages, Uploads uploads) {
        this.uploads = uploads;
        this.access = access;
        this.books = books;
        this.judgedBy = judgedBy;
        this.pages = pages;
    }

    @GET
    public Response show(@RestPath long id, @RestPath String year) {
        Workspace organisation = access.enter(id, Permission.READ);
        PeriodKey key = PeriodKey.parse(year).orElseThrow(Refusal::notFound);
        if (key instanceof PeriodKey.OfYear wanted && organisation.find(key).isEmpty()) {
            return Pages.redirect(Budgets.reportUrl(organisation, Budgets.shelf(id, wanted.year())));
        }
        Workspace space = access.select(organisation, key);
        Optional<Budget> budget = judgedBy.budget(space);
        if (budget.isEmpty()) {
            return Pages.show(Templates.budget(null, space, false));
        }
        Report report = books.report(
                space, "budget", () -> BudgetAnalysis.report(books.of(space, 1).history(), budget.get()));
        return pages.show(
                report,
                view -> Templates.budget(
                        view,
                        space,
                        !uploads.ofBudget(id, space.year(), Integer.MAX_VALUE).isEmpty()));
    }
}
