package org.tonthun.web.features.loans;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.Optional;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.tonthun.db.documents.Document;
import org.tonthun.db.documents.Documents;
import org.tonthun.domain.check.Checks;
import org.tonthun.domain.check.InvalidInput;
import org.tonthun.domain.loans.internal.ClassTotals;
import org.tonthun.domain.reading.internal.Days;
import org.tonthun.domain.statement.CalendarMonth;
import org.tonthun.domain.text.Text;
import org.tonthun.web.machinery.access.Access;
import org.tonthun.web.machinery.access.Page;
import org.tonthun.web.machinery.access.Permission;
import org.tonthun.web.machinery.access.Visitor;
import org.tonthun.web.machinery.access.Workspace;
import org.tonthun.web.machinery.form.Form;
import org.tonthun.web.machinery.page.Pages;

/** Types a month's five classes, for a cooperative that has no register to hand. */
@Page
@Path("/organisations/{id}/loans/totals/edit")
public class LoanTotalsPage {
    private static final String FORM = "classTotals";

    private final Visitor visitor;
    private final Access access;
    private final Documents documents;
    private final LoanBooks books;

    @CheckedTemplate(basePath = "loans")
    static class Templates {
        static native TemplateInstance totals(Workspace space, Form form);
    }

    LoanTotalsPage(Visitor visitor, Access access, Documents documents, LoanBooks books) {
        this.visitor = visitor;
        this.access = access;
        this.documents = documents;
        this.books = books;
    }

    @GET
    public Response edit(@RestPath long id, @RestQuery @DefaultValue("") String month) {
        Workspace space = access.enter(id, Permission.EDIT);
        Optional<CalendarMonth> wanted =
                CalendarMonth.parse(month).or(() -> space.latest(any -> true).map(space::lastMonthOf));
        Optional<Document<ClassTotals>> saved = wanted.flatMap(end -> documents.only(LoanBooks.typedShelf(id, end)));
        String shown = wanted.map(CalendarMonth::toString).orElse("");
        Form form = Form.empty(FORM)
                .set("month", shown)
                .set("monthShown", shown)
                .set("version", saved.map(found -> found.stamp().version()).orElse(0));
        saved.ifPresent(found -> form.set("totals", found.content()));
        return Pages.show(Templates.totals(space, form));
    }

    /** A form that was drawn for another month has seen no version of this one's. */
    @POST
    public Response save(@RestPath long id) {
        Workspace space = access.enter(id, Permission.EDIT);
        Form form = visitor.form(FORM);
        return Pages.submit(
                form,
                () -> {
                    CalendarMonth month = Days.month(form.value("month"))
                            .orElseThrow(() -> InvalidInput.of("month", Text.of("problem.limitMonth")));
                    new Checks()
                            .that(
                                    books.find(id, month)
                                            .filter(book -> book.typed() == null)
                                            .isEmpty(),
                                    "month",
                                    Text.of("problem.hasRegister"))
                            .done();
                    form.requireFilled("totals.normal");
                    documents.saveOnly(
                            LoanBooks.typedShelf(id, month),
                            form.bind("totals", ClassTotals.class),
                            month.toString().equals(form.value("monthShown")) ? visitor.seenVersion() : 0,
                            visitor.username());
                    books.setFact(space, month, visitor.username());
                    return Pages.redirect(LoansPage.url(space, month), "done.saved");
                },
                () -> Templates.totals(space, form));
    }
}
