package org.tonthun.web.features.year;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;
import org.tonthun.db.years.Years;
import org.tonthun.domain.books.internal.ToMembers;
import org.tonthun.domain.check.Checks;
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
import org.tonthun.web.machinery.form.Form;
import org.tonthun.web.machinery.page.Pages;
import org.tonthun.web.machinery.report.MissingInputs;

/** Saves the facts and lines that a report asked for, and goes back to it. */
@Page
@Path("/organisations/{id}/years/{year}/missing")
public class MissingInputsPage {
    private final Visitor visitor;
    private final Access access;
    private final Years years;

    record Absent(Category category, @Nullable BigDecimal amount) {
        Absent {
            new Checks()
                    .that(!category.side().isOnBalanceSheet(), "amount", Text.of("error.request"))
                    .done();
        }
    }

    record LineRate(int line, @Nullable BigDecimal rate) {
        LineRate {
            new Checks().rate("rate", rate).done();
        }
    }

    record Supplied(int version, Facts facts, List<Absent> absent, List<LineRate> rates) {}

    @CheckedTemplate(basePath = "year")
    static class Templates {
        static native TemplateInstance missing(MissingInputs missing, String back);
    }

    MissingInputsPage(Visitor visitor, Access access, Years years) {
        this.visitor = visitor;
        this.access = access;
        this.years = years;
    }

    @POST
    public Response save(@RestPath long id, @RestPath String year) {
        Workspace space = access.enter(id, year, Permission.EDIT);
        Form form = visitor.form(MissingInputs.FORM);
        String back = Pages.local(visitor.parameter("back"));
        FiscalYear stored =
                years.find(id, space.key()).orElseThrow(Refusal::notFound).content();
        return Pages.submit(
                form,
                () -> {
                    Supplied supplied = form.bind(Supplied.class);

                    years.save(id, space.key(), completed(stored, supplied), supplied.version(), visitor.username());
                    return Pages.redirect(back, "done.saved");
                },
                () -> Templates.missing(asked(form, stored), back));
    }

    private FiscalYear completed(FiscalYear stored, Supplied supplied) {
        List<Line> lines = new ArrayList<>(stored.lines());
        for (LineRate given : supplied.rates()) {
            if (given.rate() != null) {
                lines.set(given.line(), lineOf(stored, given.line()).withRate(given.rate()));
            }
        }
        for (Absent absent : supplied.absent()) {
            // Someone else may have added the line since it was asked for.
            if (absent.amount() != null && !stored.has(absent.category())) {
                lines.add(Line.of(
                        visitor.language().say(Text.of(absent.category())), absent.category(), absent.amount()));
            }
        }
        FiscalYear completed = stored.withLines(lines);
        for (Map.Entry<Fact, BigDecimal> fact : supplied.facts().known().entrySet()) {
            completed = completed.with(fact.getKey(), fact.getValue());
        }
        return ToMembers.withRefundInStep(stored.facts(), completed);
    }

    private static Line lineOf(FiscalYear year, int index) {
        if (index < 0 || index >= year.lines().size()) {
            throw Refusal.notFound();
        }
        return year.lines().get(index);
    }

    private MissingInputs asked(Form form, FiscalYear stored) {
        return new MissingInputs(
                form,
                Arrays.stream(Fact.values())
                        .filter(fact -> visitor.parameter("facts." + fact.key()) != null)
                        .toList(),
                form.rows("absent").stream()
                        .map(row -> form.bind(row + ".category", Category.class))
                        .toList(),
                form.rows("rates").stream()
                        .map(row -> lineOf(stored, form.bind(row + ".line", Integer.class)))
                        .map(line -> Text.of("label.rateOf", Text.literal(line.name())))
                        .toList());
    }
}
