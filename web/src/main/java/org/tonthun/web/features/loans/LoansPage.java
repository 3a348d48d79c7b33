package org.tonthun.web.features.loans;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;
import org.tonthun.db.documents.Document;
import org.tonthun.db.documents.Documents;
import org.tonthun.db.documents.Kinds;
import org.tonthun.db.documents.Shelf;
import org.tonthun.db.loans.LoanBookStore;
import org.tonthun.db.years.YearStatus;
import org.tonthun.db.years.Years;
import org.tonthun.domain.check.Checks;
import org.tonthun.domain.effort.Effort;
import org.tonthun.domain.loans.internal.BookSums;
import org.tonthun.domain.loans.internal.ClassTotals;
import org.tonthun.domain.loans.internal.LoanRules;
import org.tonthun.domain.loans.internal.ProductSplit;
import org.tonthun.domain.loans.internal.Repayment;
import org.tonthun.domain.reading.internal.Days;
import org.tonthun.domain.statement.CalendarMonth;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.statement.FiscalYear;
import org.tonthun.domain.text.Text;
import org.tonthun.web.machinery.access.Access;
import org.tonthun.web.machinery.access.Page;
import org.tonthun.web.machinery.access.Permission;
import org.tonthun.web.machinery.access.Refusal;
import org.tonthun.web.machinery.access.Visitor;
import org.tonthun.web.machinery.access.Workspace;
import org.tonthun.web.machinery.form.Choice;
import org.tonthun.web.machinery.form.Form;
import org.tonthun.web.machinery.page.Frame;
import org.tonthun.web.machinery.page.Pages;
import org.tonthun.web.machinery.page.Section;
import org.tonthun.web.machinery.report.ReportPages;
import org.tonthun.web.machinery.report.ReportView;

/** A month's loan book, and what can be done with it. */
@Page
@Path("/organisations/{id}/loans")
public class LoansPage {
    static final String FORM = "loanBook";

    private final Visitor visitor;
    private final Access access;
    private final LoanBooks books;
    private final LoanBookStore store;
    private final Documents documents;
    private final Years years;
    private final ReportPages pages;

    /** What can be done with the month in hand. The products are those that lack a rate or a method. */
    public record Offers(
            String url, String month, boolean typed, boolean hasContracts, boolean splits, List<String> products) {}

    @CheckedTemplate(basePath = "loans")
    static class Templates {
        static native TemplateInstance loans(
                ReportView view,
                Workspace space,
                List<Frame.Link> months,
                Offers offers,
                Form form,
                List<Choice> methods,
                boolean pending);

        static native TemplateInstance empty(Workspace space, boolean pending);

        static native TemplateInstance delete(Text month, String back);
    }

    LoansPage(
            Visitor visitor,
            Access access,
            LoanBooks books,
            LoanBookStore store,
            Documents documents,
            Years years,
            ReportPages pages) {
        this.visitor = visitor;
        this.access = access;
        this.books = books;
        this.store = store;
        this.documents = documents;
        this.years = years;
        this.pages = pages;
    }

    static CalendarMonth monthOf(String end) {
        return CalendarMonth.parse(end).orElseThrow(Refusal::notFound);
    }

    static String url(Workspace space, CalendarMonth month) {
        return space.url() + "/loans/" + month;
    }

    @GET
    public Response latest(@RestPath long id) {
        Workspace space = access.enter(id, Permission.READ);
        NavigableSet<CalendarMonth> months = books.months(id);
        return months.isEmpty()
                ? Pages.show(Templates.empty(space, isPending(space)))
                : Pages.redirect(url(space, months.last()));
    }

    @GET
    @Path("{end:\\d{4}-\\d\\d}")
    public Response show(@RestPath long id, @RestPath String end) {
        Workspace space = access.enter(id, Permission.READ);
        return pages.show(books.report(space, monthOf(end)), view -> page(view, space, monthOf(end), null));
    }

    /** Takes the products' rates and methods, which hold for every book that lacks them. */
    @POST
    @Path("{end:\\d{4}-\\d\\d}")
    public Response answer(@RestPath long id, @RestPath String end) {
        Workspace space = access.enter(id, Permission.EDIT);
        CalendarMonth month = monthOf(end);
        Form form = visitor.form(FORM);
        return Pages.submit(
                form,
                () -> {
                    List<String> names = store.find(id, month)
                            .orElseThrow(Refusal::notFound)
                            .facts()
                            .products();
                    List<LoanRules.Terms> answers = new ArrayList<>();
                    for (String row : form.rows("products")) {
                        String product =
                                names.contains(form.value(row + ".product")) ? form.value(row + ".product") : "";
                        BigDecimal rate =
                                form.isBlank(row + ".rate") ? null : form.bind(row + ".rate", BigDecimal.class);
                        new Checks().rate(row + ".rate", rate).done();
                        answers.add(new LoanRules.Terms(
                                product,
                                rate,
                                form.isBlank(row + ".method") ? null : form.bind(row + ".method", Repayment.class)));
                    }
                    documents.saveOnly(
                            Kinds.LOAN_RULES.of(id),
                            books.rules(id).with(answers),
                            visitor.seenVersion(),
                            visitor.username());
                    Effort.unwatch();
                    store.months(id).stream()
                            .filter(later -> later.compareTo(month) >= 0)
                            .forEach(later -> books.follow(space, later));
                    return Pages.redirect(url(space, month), "done.saved");
                },
                () -> page(ReportView.of(books.report(space, month), visitor), space, month, form));
    }

    @POST
    @Path("{end:\\d{4}-\\d\\d}/split")
    public Response split(@RestPath long id, @RestPath String end) {
        Workspace space = access.enter(id, Permission.EDIT);
        CalendarMonth month = monthOf(end);
        return books.periodsOf(space, month)
                .filter(period -> !period.approved())
                .findFirst()
                .flatMap(period -> store.find(id, month)
                        .flatMap(stored -> splitOf(space, period, stored))
                        .map(split -> {
                            years.save(id, period.key(), split, period.version(), visitor.username());
                            return Pages.redirect(space.urlOf(period.key()) + "/statements", "done.saved");
                        }))
                .orElseGet(() -> Pages.redirect(url(space, month)));
    }

    private Optional<FiscalYear> splitOf(Workspace space, YearStatus period, LoanBookStore.Stored stored) {
        return years.find(space.id(), period.key())
                .flatMap(year -> ProductSplit.of(
                                year.content(),
                                stored.facts(),
                                stored.sums(),
                                visitor.language().say(Text.of(Category.MEMBER_LOAN)))
                        .filter(split -> !split.equals(year.content())));
    }

    @GET
    @Path("{end:\\d{4}-\\d\\d}/delete")
    public Response askToDelete(@RestPath long id, @RestPath String end) {
        Workspace space = access.enter(id, Permission.EDIT);
        return Pages.show(Templates.delete(monthOf(end).text(), url(space, monthOf(end))));
    }

    @POST
    @Path("{end:\\d{4}-\\d\\d}/delete")
    public Response delete(@RestPath long id, @RestPath String end) {
        Workspace space = access.enter(id, Permission.EDIT);
        CalendarMonth month = monthOf(end);
        if (visitor.parameter("confirm") == null) {
            return Pages.redirect(url(space, month) + "/delete");
        }
        Shelf<ClassTotals> typed = LoanBooks.typedShelf(id, month);
        documents
                .only(typed)
                .ifPresent(found ->
                        documents.setDeleted(typed, found.id(), found.stamp().version(), true, visitor.username()));
        store.delete(id, month);
        books.follow(space, month.plus(1));
        return Pages.redirect(Section.LOANS.url(space));
    }

    private boolean isPending(Workspace space) {
        return space.mayEdit() && store.pending(space.id()).isPresent();
    }

    private TemplateInstance page(ReportView view, Workspace space, CalendarMonth month, @Nullable Form typed) {
        Optional<LoanBookStore.Stored> stored = space.mayEdit() ? store.find(space.id(), month) : Optional.empty();
        List<String> lacking = stored.filter(LoanBookStore.Stored::hasContracts).stream()
                .flatMap(book -> book.sums().products().stream()
                        .filter(slice -> slice.withoutRate().signum() > 0
                                || slice.withoutSchedule().compareTo(slice.withoutInstalment()) > 0)
                        .map(BookSums.Slice::of)
                        .distinct()
                        .sorted()
                        .map(book.facts().products()::get))
                .toList();
        Form form = typed != null ? typed : Form.empty(FORM);
        if (typed == null && !lacking.isEmpty()) {
            Optional<Document<LoanRules>> rules = documents.only(Kinds.LOAN_RULES.of(space.id()));
            form.set("version", rules.map(found -> found.stamp().version()).orElse(0));
            lacking.forEach(product -> form.set(
                    form.addRow("products"),
                    rules.map(Document::content).orElse(LoanRules.NONE).termsOf(product)));
        }
        boolean splits = stored.flatMap(book -> books.periodsOf(space, month)
                        .filter(period -> !period.approved())
                        .findFirst()
                        .flatMap(period -> splitOf(space, period, book)))
                .isPresent();
        List<Frame.Link> months = books.months(space.id()).stream()
                .filter(other ->
                        Math.abs(other.monthsSince(month)) <= CalendarMonth.A_YEAR || other.month() == month.month())
                .map(other -> new Frame.Link(Days.shortText(other), url(space, other), other.equals(month)))
                .toList();
        return Templates.loans(
                view,
                space,
                months,
                new Offers(
                        url(space, month),
                        month.toString(),
                        stored.isEmpty(),
                        stored.filter(LoanBookStore.Stored::hasContracts).isPresent(),
                        splits,
                        lacking),
                form,
                Choice.of(Repayment.values()),
                isPending(space));
    }
}
