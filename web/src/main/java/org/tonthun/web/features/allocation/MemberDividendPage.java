package org.tonthun.web.features.allocation;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;
import org.tonthun.db.years.Years;
import org.tonthun.domain.allocation.MemberDividend;
import org.tonthun.domain.books.Books;
import org.tonthun.domain.books.Troubles;
import org.tonthun.domain.check.Checks;
import org.tonthun.domain.check.Finding;
import org.tonthun.domain.statement.FiscalYear;
import org.tonthun.web.machinery.access.Access;
import org.tonthun.web.machinery.access.Page;
import org.tonthun.web.machinery.access.Permission;
import org.tonthun.web.machinery.access.Refusal;
import org.tonthun.web.machinery.access.Visitor;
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
    private final Years years;
    private final ReportPages pages;

    record Typed(
            BigDecimal openingShares,
            @Nullable BigDecimal everyMonth,
            List<Month> months,
            BigDecimal dividendRate,
            @Nullable BigDecimal interestPaid,
            @Nullable BigDecimal refundRate) {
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

    MemberDividendPage(Visitor visitor, Access access, Years years, ReportPages pages) {
        this.visitor = visitor;
        this.access = access;
        this.years = years;
        this.pages = pages;
    }

    @GET
    public Response show(@RestPath long id, @RestPath int year) {
        FiscalYear content = content(id, year);
        Form form = Form.empty(FORM)
                .set("dividendRate", Books.of(content).dividendRate().value())
                .set("refundRate", content.facts().refundRate());
        IntStream.range(0, MemberDividend.MONTHS).forEach(month -> form.addRow("months"));
        return Pages.show(Templates.member(form, null));
    }

    @POST
    public Response calculate(@RestPath long id, @RestPath int year) {
        List<Finding> troubles = Troubles.of(content(id, year));
        Form form = visitor.form(FORM);
        return pages.calculate(
                form,
                () -> request(form.bind(Typed.class)).report().precededBy(troubles),
                view -> Templates.member(form, view));
    }

    private FiscalYear content(long id, int year) {
        return years.find(id, access.enter(id, year, Permission.READ).year())
                .orElseThrow(Refusal::notFound)
                .content();
    }

    private static MemberDividend request(Typed typed) {
        BigDecimal usual = Objects.requireNonNullElse(typed.everyMonth(), BigDecimal.ZERO);
        List<BigDecimal> bought = typed.months().stream()
                .map(month -> Objects.requireNonNullElse(month.bought(), usual))
                .toList();
        return new MemberDividend(
                typed.openingShares(), bought, typed.dividendRate(), typed.interestPaid(), typed.refundRate());
    }
}
