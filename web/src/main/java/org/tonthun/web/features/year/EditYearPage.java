package org.tonthun.web.features.year;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.tonthun.db.years.PeriodKey;
import org.tonthun.db.years.StoredYear;
import org.tonthun.db.years.Years;
import org.tonthun.domain.books.Books;
import org.tonthun.domain.books.internal.ToMembers;
import org.tonthun.domain.check.Checks;
import org.tonthun.domain.statement.CalendarMonth;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.statement.Fact;
import org.tonthun.domain.statement.Facts;
import org.tonthun.domain.statement.FiscalYear;
import org.tonthun.domain.statement.Line;
import org.tonthun.domain.text.Text;
import org.tonthun.web.machinery.access.Access;
import org.tonthun.web.machinery.access.Page;
import org.tonthun.web.machinery.access.Permission;
import org.tonthun.web.machinery.access.Refusal;
import org.tonthun.web.machinery.access.Visitor;
import org.tonthun.web.machinery.access.Workspace;
import org.tonthun.web.machinery.form.Choice;
import org.tonthun.web.machinery.form.Form;
import org.tonthun.web.machinery.page.Paged;
import org.tonthun.web.machinery.page.Pages;
import org.tonthun.web.machinery.page.Section;

/** Types a year or a month-end in, or changes one, with no file. */
@Page
@Path("/organisations/{id}")
public class EditYearPage {
    private final Visitor visitor;
    private final Access access;
    private final Years years;

    @CheckedTemplate(basePath = "year")
    static class Templates {
        static native TemplateInstance edit(
                Form form,
                boolean isNew,
                YearEditor.Totals totals,
                Paged<Line> page,
                List<Choice.Group> categories,
                List<Choice> recurrences,
                List<Fact> facts,
                String cancel);
    }

    EditYearPage(Visitor visitor, Access access, Years years) {
        this.visitor = visitor;
        this.access = access;
        this.years = years;
    }

    @GET
    @Path("all-years/new")
    public Response blank(@RestPath long id, @RestQuery boolean copy, @RestQuery @Nullable String month) {
        Workspace space = access.enter(id, Permission.EDIT);
        Integer yearEnd = space.calendar().yearEnd();
        if (month != null && yearEnd != null) {
            FiscalYear like = space.latest(any -> true)
                    .flatMap(status -> years.find(id, status.key()))
                    .orElseThrow(Refusal::notFound)
                    .content();
            return Pages.show(page(
                    space,
                    YearEditor.monthEnd(
                            like,
                            CalendarMonth.parse(month).orElseThrow(Refusal::notFound),
                            yearEnd,
                            visitor.language()),
                    List.of()));
        }
        Form form = copy && space.hasYears()
                ? YearEditor.following(withDividendOnShares(stored(space).content()), visitor.language())
                : YearEditor.blank(space.nextYear(), visitor.language());
        return Pages.show(page(space, form, List.of()));
    }

    @POST
    @Path("all-years/new")
    public Response create(@RestPath long id) {
        return save(access.enter(id, Permission.EDIT), List.of());
    }

    @GET
    @Path("years/{year}/statements/edit")
    public Response edit(@RestPath long id, @RestPath String year) {
        Workspace space = access.enter(id, year, Permission.EDIT);
        StoredYear stored = stored(space);
        if (stored.approved()) {
            throw new Refusal(409, Text.of("error.locked", space.key().text()));
        }
        FiscalYear content = withDividendOnShares(stored.content());
        Form form = YearEditor.of(
                content, stored.stamp().version(), Paged.of(content.lines(), YearEditor.LINES_A_PAGE, visitor));
        return Pages.show(page(space, form, content.lines()));
    }

    @POST
    @Path("years/{year}/statements/edit")
    public Response update(@RestPath long id, @RestPath String year) {
        Workspace space = access.enter(id, year, Permission.EDIT);
        return save(space, withDividendOnShares(stored(space).content()).lines());
    }

    private Response save(Workspace space, List<Line> stored) {
        Form form = visitor.form(YearEditor.FORM);
        if (space.inYear()) {
            form.set("year", space.year());
            space.status().lastMonth().ifPresent(end -> form.set("end", end.toString()));
        }
        return Pages.edit(
                form,
                () -> {
                    YearEditor.Typed typed = YearEditor.read(form, !space.inYear());
                    FiscalYear year = ToMembers.withRefundInStep(factsOf(space), typed.within(stored));
                    PeriodKey key = PeriodKey.of(year, space.inYear() ? space.inMonth() : form.checked("monthEnd"));
                    new Checks()
                            .that(!key.isMonthEnd() || year.months() != null, "months", Text.of("problem.required"))
                            .that(
                                    space.inYear() || space.find(key).isEmpty(),
                                    key.isMonthEnd() ? "end" : "year",
                                    Text.of("problem.yearExists"))
                            .done();
                    years.save(space.id(), key, year, typed.version(), visitor.username());
                    return Pages.redirect(
                            space.urlOf(key) + "/statements",
                            Workspace.isFarAhead(year.year()) ? "done.savedFarAhead" : "done.saved");
                },
                () -> page(space, form, stored));
    }

    private TemplateInstance page(Workspace space, Form form, List<Line> stored) {
        List<Fact> facts = Arrays.stream(Fact.values())
                .filter(fact -> fact != Fact.DIVIDEND_RATE)
                .toList();
        String cancel = (space.inYear() ? Section.STATEMENTS : Section.ALL_YEARS).url(space);
        return Templates.edit(
                form,
                !space.inYear(),
                YearEditor.totals(form, stored),
                Paged.of(stored, YearEditor.LINES_A_PAGE, visitor),
                Choice.categories(),
                List.of(new Choice("true", Text.of("oneOff.yes")), new Choice("false", Text.of("oneOff.no"))),
                facts,
                cancel);
    }

    private StoredYear stored(Workspace space) {
        return years.find(space.id(), space.key()).orElseThrow(Refusal::notFound);
    }

    /** The form has one place for the dividend rate: the share line. */
    private static FiscalYear withDividendOnShares(FiscalYear year) {
        BigDecimal rate = Books.of(year).dividendRate().value();
        if (rate == null || !year.has(Category.SHARE_CAPITAL)) {
            return year;
        }
        List<Line> lines = year.lines().stream()
                .map(line ->
                        line.category() == Category.SHARE_CAPITAL && line.rate() == null ? line.withRate(rate) : line)
                .toList();
        return year.withLines(lines).withFacts(year.facts().with(Fact.DIVIDEND_RATE, null));
    }

    private Facts factsOf(Workspace space) {
        return space.inYear()
                ? years.find(space.id(), space.key())
                        .map(found -> found.content().facts())
                        .orElse(Facts.NONE)
                : Facts.NONE;
    }
}
