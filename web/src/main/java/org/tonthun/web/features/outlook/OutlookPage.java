package org.tonthun.web.features.outlook;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;
import org.tonthun.db.documents.Document;
import org.tonthun.db.documents.Documents;
import org.tonthun.db.documents.Kinds;
import org.tonthun.db.years.PeriodKey;
import org.tonthun.domain.outlook.OutlookAnalysis;
import org.tonthun.domain.outlook.OutlookInputs;
import org.tonthun.domain.report.Report;
import org.tonthun.domain.statement.CalendarMonth;
import org.tonthun.web.features.loans.LoanBooks;
import org.tonthun.web.machinery.access.Access;
import org.tonthun.web.machinery.access.Page;
import org.tonthun.web.machinery.access.Permission;
import org.tonthun.web.machinery.access.Refusal;
import org.tonthun.web.machinery.access.Visitor;
import org.tonthun.web.machinery.access.Workspace;
import org.tonthun.web.machinery.form.Choice;
import org.tonthun.web.machinery.form.Form;
import org.tonthun.web.machinery.page.Pages;
import org.tonthun.web.machinery.page.Section;
import org.tonthun.web.machinery.report.MissingInputs;
import org.tonthun.web.machinery.report.OpenBooks;
import org.tonthun.web.machinery.report.ReportPages;
import org.tonthun.web.machinery.report.ReportView;

/** Where the year will land. Anyone may try a one-off; staff save it, and the overview then follows. */
@Page
@Path("/organisations/{id}/years/{month}/outlook")
public class OutlookPage {

    private static final String FORM = "outlook";
    private final LoanBooks loans;

    private final Visitor visitor;
    private final Access access;
    private final Outlooks outlooks;
    private final OpenBooks books;
    private final Documents documents;
    private final ReportPages pages;

    @CheckedTemplate(basePath = "outlook")
    static class Templates {
        static native TemplateInstance outlook(
                @Nullable ReportView view,
                Workspace space,
                Form form,
                List<Choice> months,
                @Nullable MissingInputs missing);
    }

    OutlookPage(
            Visitor visitor,
            Access access,
            Outlooks outlooks,
            OpenBooks books,
            Documents documents,
            ReportPages pages,
            LoanBooks loans) {
        this.loans = loans;
        this.visitor = visitor;
        this.access = access;
        this.outlooks = outlooks;
        this.books = books;
        this.documents = documents;
        this.pages = pages;
    }

    @GET
    public Response show(@RestPath long id, @RestPath String month) {
        Workspace space = enter(id, month, Permission.READ);
        Optional<Document<OutlookInputs>> saved = outlooks.saved(space);
        Form form = saved.isPresent()
                ? Pages.formOf(FORM, saved)
                : Form.of(FORM, OutlookInputs.NONE).set("version", 0);
        return pages.show(books.report(space, FORM, () -> report(space, form)), view -> page(view, space, form));
    }

    @POST
    public Response change(@RestPath long id, @RestPath String month) {
        Workspace space = enter(id, month, visitor.toTryOrSave());
        Form form = visitor.form(FORM);
        return pages.edit(form, () -> report(space, form), view -> page(view, space, form), () -> {
            documents.saveOnly(
                    Kinds.OUTLOOK.of(id, space.year()),
                    form.bind(OutlookInputs.class),
                    visitor.seenVersion(),
                    visitor.username());
            return Pages.redirect(Section.OUTLOOK.url(space), "done.saved");
        });
    }

    private Workspace enter(long id, String month, Permission permission) {
        return access.select(
                access.enter(id, permission),
                PeriodKey.parse(month).filter(PeriodKey::isMonthEnd).orElseThrow(Refusal::notFound));
    }

    private Report report(Workspace space, Form form) {
        return OutlookAnalysis.report(outlooks.request(space, form.bind(OutlookInputs.class)))
                .precededBy(loans.shortfall(space));
    }

    private static TemplateInstance page(@Nullable ReportView view, Workspace space, Form form) {
        CalendarMonth opening = space.status()
                .lastMonth()
                .orElseThrow()
                .plus(-space.status().period().month() - CalendarMonth.A_YEAR);
        List<Choice> months = IntStream.rangeClosed(1, CalendarMonth.A_YEAR)
                .mapToObj(
                        at -> new Choice(Integer.toString(at), opening.plus(at).text()))
                .toList();
        return Templates.outlook(
                view,
                space,
                form,
                months,
                view == null
                        ? null
                        : MissingInputs.of(List.of(view.report().figure("dividendRate.affordable")), space));
    }
}
