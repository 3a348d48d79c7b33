package org.tonthun.web.whatif;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;
import org.tonthun.db.json.StoredJson;
import org.tonthun.domain.books.Statements;
import org.tonthun.domain.check.Checks;
import org.tonthun.domain.spread.SpreadAnalysis;
import org.tonthun.domain.spread.SpreadRequest;
import org.tonthun.domain.text.Text;
import org.tonthun.domain.whatif.GoalSeek;
import org.tonthun.domain.whatif.GoalSeekRequest;
import org.tonthun.domain.whatif.Lever;
import org.tonthun.web.access.Access;
import org.tonthun.web.access.Page;
import org.tonthun.web.access.Permission;
import org.tonthun.web.access.Visitor;
import org.tonthun.web.access.Workspace;
import org.tonthun.web.allocation.Allocations;
import org.tonthun.web.form.Form;
import org.tonthun.web.language.Digits;
import org.tonthun.web.page.Pages;
import org.tonthun.web.report.MissingInputs;
import org.tonthun.web.report.OpenBooks;
import org.tonthun.web.report.ReportPages;
import org.tonthun.web.report.ReportView;

@Page
@Path("/organisations/{id}/years/{year}/goal-seek")
public class GoalSeekPage {
    private final Visitor visitor;
    private final Access access;
    private final OpenBooks books;
    private final Allocations allocations;
    private final ReportPages pages;

    /** A lever's row. The fields are those of the scenario that pulls it, and are empty where it can't get there. */
    public record ShownLever(Lever lever, String rate, Map<String, String> fields) {}

    @CheckedTemplate(basePath = "whatif")
    static class Templates {
        static native TemplateInstance goalSeek(
                Form form, Workspace space, @Nullable ReportView view, List<ShownLever> levers, MissingInputs missing);
    }

    GoalSeekPage(Visitor visitor, Access access, OpenBooks books, Allocations allocations, ReportPages pages) {
        this.allocations = allocations;
        this.visitor = visitor;
        this.access = access;
        this.books = books;
        this.pages = pages;
    }

    @GET
    public Response show(@RestPath long id, @RestPath String year) {
        Workspace space = access.enter(id, year, Permission.READ);
        Statements statements = books.of(space, 0);
        MissingInputs missing = MissingInputs.of(
                SpreadAnalysis.report(new SpreadRequest(statements.years(), statements.monthEnds())), space);
        Form form = visitor.form("goalSeek");
        Supplier<TemplateInstance> question = () -> Templates.goalSeek(form, space, null, List.of(), missing);
        if (visitor.parameter("target") == null) {
            return Pages.show(question.get());
        }
        return Pages.submit(
                form,
                () -> {
                    GoalSeek.Solution solution = GoalSeek.solve(new GoalSeekRequest(
                            statements.years(),
                            form.bind("target", BigDecimal.class),
                            null,
                            allocations.limits(id).limits(),
                            statements.monthEnds()));
                    List<ShownLever> levers =
                            solution.levers().stream().map(this::show).toList();
                    return pages.show(
                            solution.report(), view -> Templates.goalSeek(form, space, view, levers, missing));
                },
                question);
    }

    private ShownLever show(Lever lever) {
        Map<String, String> fields = new LinkedHashMap<>();
        lever.move().ifPresent(move -> {
            StoredJson.tree((Record) move)
                    .properties()
                    .forEach(field -> fields.put(
                            "moves[0]." + field.getKey(), field.getValue().asText()));
            String name = visitor.language()
                    .say(Text.of(
                            "goalSeek.scenarioName",
                            lever.name(),
                            Text.literal(fields.getOrDefault("moves[0].rate", ""))));
            fields.put("name", name.substring(0, Math.min(name.length(), Checks.LONGEST_NAME)));
        });
        BigDecimal rate = lever.leading().value();
        return new ShownLever(lever, rate == null ? "" : Digits.fixed(rate, 3) + "%", fields);
    }
}
