package org.tonthun.web.features.allocation;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.allocation.Limits;
import org.tonthun.domain.allocation.MemberDividend;
import org.tonthun.domain.books.Books;
import org.tonthun.domain.books.internal.ToMembers;
import org.tonthun.domain.check.Checks;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.statement.Category;
import org.tonthun.web.machinery.access.Access;
import org.tonthun.web.machinery.access.Page;
import org.tonthun.web.machinery.access.Permission;
import org.tonthun.web.machinery.access.Visitor;
import org.tonthun.web.machinery.access.Workspace;
import org.tonthun.web.machinery.form.Form;
import org.tonthun.web.machinery.page.Pages;
import org.tonthun.web.machinery.report.ReportPages;
import org.tonthun.web.machinery.report.ReportView;

/** One member's dividend and refund, starting from the year's rates. Nothing is stored. */
@Page
@Path("/organisations/{id}/years/{year}/member-dividend")
public class MemberDividendPage {
    private static final String FORM = "member";

    private final Visitor visitor;
    private final Access access;
    private final ReportPages pages;
    private final Allocations allocations;

    record Typed(
            BigDecimal openingShares,
            @Nullable BigDecimal everyMonth,
            List<Month> months,
            BigDecimal dividendRate,
            @Nullable BigDecimal interestPaid,
            @Nullable BigDecimal refundRate,
            boolean paidByCutOff) {
        Typed {
            new Checks().notNegative("everyMonth", everyMonth).done();
        }
    }

    record Month(@Nullable BigDecimal bought) {
        Month {
            new Checks().notNegative("bought", bought).done();
        }
    }

    @CheckedTemplate(basePath = "allocation")
    static class Templates {
        static native TemplateInstance member(Form form, @Nullable ReportView view);
    }

    MemberDividendPage(Visitor visitor, Access access, ReportPages pages, Allocations allocations) {
        this.allocations = allocations;
        this.visitor = visitor;
        this.access = access;
        this.pages = pages;
    }

    @GET
    public Response show(@RestPath long id, @RestPath int year) {
        Books books = allocations.books(access.enter(id, year, Permission.READ));
        Form form = Form.empty(FORM)
                .set("dividendRate", typed(books.dividendRate()))
                .set("refundRate", typed(ToMembers.refundRate(books)));
        IntStream.range(0, books.year().length()).forEach(month -> form.addRow("months"));
        return Pages.show(Templates.member(form, null));
    }

    @POST
    public Response calculate(@RestPath long id, @RestPath int year) {
        Workspace space = access.enter(id, year, Permission.READ);
        Books books = allocations.books(space);
        Form form = visitor.form(FORM);
        return pages.calculate(
                form,
                () -> request(form.bind(Typed.class), books, allocations.limits(space))
                        .report()
                        .precededBy(books.troubles()),
                view -> Templates.member(form, view));
    }

    /** A rate that is worked out has more digits than a field takes. */
    private static @Nullable BigDecimal typed(Figure rate) {
        BigDecimal value = rate.value();
        return value == null || value.scale() <= 4
                ? value
                : value.setScale(4, RoundingMode.HALF_UP).stripTrailingZeros();
    }

    private static MemberDividend request(Typed typed, Books books, Limits limits) {
        BigDecimal usual = Objects.requireNonNullElse(typed.everyMonth(), BigDecimal.ZERO);
        List<BigDecimal> bought = typed.months().stream()
                .map(month -> Objects.requireNonNullElse(month.bought(), usual))
                .toList();
        return new MemberDividend(
                typed.openingShares(),
                bought,
                typed.dividendRate(),
                typed.interestPaid(),
                typed.refundRate(),
                books.year().length(),
                typed.paidByCutOff(),
                books.year().year(),
                limits.limits(),
                books.toDate(Category.MEMBER_LOAN_INTEREST).notBelowZero().value(),
                ToMembers.dividendBase(books).notBelowZero().value());
    }
}
