package org.tonthun.web.features.loans;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.tonthun.db.documents.Kinds;
import org.tonthun.db.loans.LoanBookStore;
import org.tonthun.domain.effort.Effort;
import org.tonthun.domain.loans.internal.LoanClass;
import org.tonthun.domain.loans.internal.LoanRules;
import org.tonthun.domain.reading.internal.Days;
import org.tonthun.domain.statement.CalendarMonth;
import org.tonthun.domain.text.Text;
import org.tonthun.web.machinery.access.Page;
import org.tonthun.web.machinery.access.Permission;
import org.tonthun.web.machinery.access.Workspace;
import org.tonthun.web.machinery.form.Choice;
import org.tonthun.web.machinery.form.Form;
import org.tonthun.web.machinery.page.Frame;
import org.tonthun.web.machinery.page.Pages;
import org.tonthun.web.machinery.page.Section;
import org.tonthun.web.machinery.page.SoleDocumentRoutes;

/** How loans are classed and provided for. A manager sets and confirms it, from a month on. */
@Page
@Path("/organisations/{id}/loans/rules")
public class LoanRulesPage extends SoleDocumentRoutes<LoanRules> {
    private static final String FORM = "loanRules";

    private final LoanBooks books;
    private final LoanBookStore store;

    @CheckedTemplate(basePath = "loans")
    static class Templates {
        static native TemplateInstance rules(Workspace space, Form form, List<Choice> classes, List<Frame.Link> dated);
    }

    LoanRulesPage(LoanBooks books, LoanBookStore store) {
        this.books = books;
        this.store = store;
    }

    @Override
    protected Sole<LoanRules> soleIn(Workspace space) {
        return new Sole<>(
                Kinds.LOAN_RULES.of(space.id()), "", Text.of("loanRules.title"), FORM, space.url() + "/loans/rules");
    }

    @Override
    protected Permission toChange() {
        return Permission.APPROVE;
    }

    @Override
    protected Response restoring(Workspace space, Supplier<Response> restore) {
        return following(space, restore);
    }

    /** Shows the rules that hold from the month asked for, or else the latest. */
    @GET
    public Response show(@RestPath long id, @RestQuery @Nullable String from) {
        Workspace space = access.enter(id, Permission.READ);
        LoanRules rules = books.rules(id);
        LoanRules.Classing shown = rules.dated().stream()
                .filter(each -> from == null || from.equals(Objects.toString(each.from(), "")))
                .max(Comparator.comparing(each -> Objects.toString(each.from(), "")))
                .orElse(LoanRules.Classing.USUAL);
        return Pages.show(page(
                space,
                Form.empty(FORM)
                        .set("classing", shown)
                        .set("monthsKept", rules.kept())
                        .set(
                                "version",
                                documents
                                        .only(soleIn(space).shelf())
                                        .map(found -> found.stamp().version())
                                        .orElse(0))));
    }

    @POST
    public Response save(@RestPath long id) {
        Workspace space = access.enter(id, Permission.APPROVE);
        Form form = visitor.form(FORM);
        return Pages.submit(
                form,
                () -> following(space, () -> {
                    documents.saveOnly(
                            soleIn(space).shelf(),
                            books.rules(id)
                                    .with(
                                            form.bind("classing", LoanRules.Classing.class),
                                            form.bind("monthsKept", Integer.class)),
                            visitor.seenVersion(),
                            visitor.username());
                    return Pages.redirect(Section.LOANS.url(space));
                }),
                () -> page(space, form));
    }

    /** Books whose bands or collateral have changed are summed again, the earliest first, and their periods' facts follow. */
    private Response following(Workspace space, Supplier<Response> change) {
        LoanRules before = books.rules(space.id());
        Response reply = change.get();
        LoanRules after = books.rules(space.id());
        Effort.unwatch();
        Predicate<CalendarMonth> resummed =
                month -> !before.in(month).days().equals(after.in(month).days())
                        || before.in(month)
                                        .collateralPercent()
                                        .compareTo(after.in(month).collateralPercent())
                                != 0
                        || !before.products().equals(after.products());
        store.months(space.id()).stream()
                .filter(month -> resummed.test(month) || resummed.test(month.plus(-1)))
                .forEach(month -> books.follow(space, month));
        books.months(space.id()).stream()
                .filter(month -> !before.in(month).equals(after.in(month)))
                .forEach(month -> books.setFact(space, month, visitor.username()));
        return reply;
    }

    private TemplateInstance page(Workspace space, Form form) {
        return Templates.rules(
                space,
                form,
                Choice.of(LoanClass.values()),
                books.rules(space.id()).dated().stream()
                        .map(each -> Objects.toString(each.from(), ""))
                        .sorted()
                        .map(from -> new Frame.Link(
                                CalendarMonth.parse(from).map(Days::shortText).orElse(Text.of("loanRules.always")),
                                "?from=" + from,
                                from.equals(form.value("classing.from"))))
                        .toList());
    }
}
