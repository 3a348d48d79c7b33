package org.tonthun.web.features.whatif;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;
import org.tonthun.db.json.StoredJson;
import org.tonthun.domain.allocation.Limit;
import org.tonthun.domain.books.Statements;
import org.tonthun.domain.check.Checks;
import org.tonthun.domain.check.InvalidInput;
import org.tonthun.domain.spread.SpreadAnalysis;
import org.tonthun.domain.spread.SpreadRequest;
import org.tonthun.domain.text.Text;
import org.tonthun.domain.whatif.GoalSeek;
import org.tonthun.domain.whatif.GoalSeekRequest;
import org.tonthun.domain.whatif.Lever;
import org.tonthun.domain.whatif.LeverShare;
import org.tonthun.domain.whatif.Move;
import org.tonthun.web.features.allocation.Allocations;
import org.tonthun.web.machinery.access.Access;
import org.tonthun.web.machinery.access.Page;
import org.tonthun.web.machinery.access.Permission;
import org.tonthun.web.machinery.access.Visitor;
import org.tonthun.web.machinery.access.Workspace;
import org.tonthun.web.machinery.form.Form;
import org.tonthun.web.machinery.language.Digits;
import org.tonthun.web.machinery.page.Pages;
import org.tonthun.web.machinery.report.MissingInputs;
import org.tonthun.web.machinery.report.OpenBooks;
import org.tonthun.web.machinery.report.ReportPages;
import org.tonthun.web.machinery.report.ReportView;

@Page
@Path("/organisations/{id}/years/{year}/goal-seek")
public class GoalSeekPage {
    private final Visitor visitor;
    private final Access access;
    private final OpenBooks books;
    private final Allocations allocations;
    private final ReportPages pages;

    /** A lever's row. The fields are those of the scenario that pulls it, and are empty where it can't get there. The number names its fields for sharing. */
    public record ShownLever(Lever lever, int number, String rate, Map<String, String> fields) {}

    @CheckedTemplate(basePath = "whatif")
    static class Templates {
        static native TemplateInstance goalSeek(
                Form form,
                Workspace space,
                @Nullable ReportView view,
                List<ShownLever> levers,
                Map<String, String> shared,
                MissingInputs missing);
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
        Statements statements = books.of(space.today(), 0);
        MissingInputs missing = MissingInputs.of(
                SpreadAnalysis.report(new SpreadRequest(statements.years(), statements.monthEnds())), space);
        Form form = visitor.form("goalSeek");
        Supplier<TemplateInstance> question = () -> Templates.goalSeek(form, space, null, List.of(), Map.of(), missing);
        if (visitor.parameter("target") == null) {
            return Pages.show(question.get());
        }
        return Pages.submit(
                form,
                () -> {
                    BigDecimal target = form.bind("target", BigDecimal.class);
                    List<Limit> limits = allocations.limits(space).limits();
                    Function<List<LeverShare>, GoalSeek.Solution> solve = share -> GoalSeek.solve(new GoalSeekRequest(
                            statements.years(), target, null, limits, statements.monthEnds(), share));
                    GoalSeek.Solution each = solve.apply(List.of());
                    // The order of the table depends on the target, so the fields are numbered by name.
                    List<String> byName = each.levers().stream()
                            .map(GoalSeekPage::nameOf)
                            .sorted()
                            .toList();
                    GoalSeek.Solution solution = shared(form, each, byName, solve);
                    List<ShownLever> levers = solution.levers().stream()
                            .map(lever -> show(lever, Collections.binarySearch(byName, nameOf(lever))))
                            .toList();
                    Map<String, String> shared =
                            scenario(solution.shared(), Text.of("share.scenarioName", Text.money(target)));
                    return pages.show(
                            solution.report(), view -> Templates.goalSeek(form, space, view, levers, shared, missing));
                },
                question);
    }

    /** If the sharing is refused, the levers stay on the page with what was typed. */
    private static GoalSeek.Solution shared(
            Form form,
            GoalSeek.Solution each,
            List<String> byName,
            Function<List<LeverShare>, GoalSeek.Solution> solve) {
        List<LeverShare> shares = new ArrayList<>();
        for (int number = 0; number < byName.size(); number++) {
            String limit = "limit_" + number;
            try {
                if (form.checked("share_" + number)) {
                    shares.add(new LeverShare(
                            byName.get(number).isEmpty() ? null : byName.get(number),
                            form.isBlank(limit) ? null : form.bind(limit, BigDecimal.class)));
                }
            } catch (InvalidInput refusal) {
                form.reject(limit, refusal.problems().get(0).message());
            }
        }
        try {
            return shares.isEmpty() || form.rejected() ? each : solve.apply(shares);
        } catch (InvalidInput refusal) {
            refusal.problems().forEach(problem -> form.reject("", problem.message()));
            return each;
        }
    }

    private static String nameOf(Lever lever) {
        return Objects.requireNonNullElse(lever.line(), "");
    }

    private ShownLever show(Lever lever, int number) {
        List<Move> moves = lever.move().stream().toList();
        String typed = moves.stream()
                .map(move -> StoredJson.tree((Record) move).path("rate").asText())
                .findFirst()
                .orElse("");
        BigDecimal rate = lever.leading().value();
        return new ShownLever(
                lever,
                number,
                rate == null ? "" : Digits.fixed(rate, 3) + "%",
                scenario(moves, Text.of("goalSeek.scenarioName", lever.name(), Text.literal(typed))));
    }

    /** The fields of a scenario's form; none without a move. */
    private Map<String, String> scenario(List<Move> moves, Text title) {
        Map<String, String> fields = new LinkedHashMap<>();
        for (int index = 0; index < moves.size(); index++) {
            String row = "moves[" + index + "].";
            StoredJson.tree((Record) moves.get(index))
                    .properties()
                    .forEach(field ->
                            fields.put(row + field.getKey(), field.getValue().asText()));
        }
        if (!moves.isEmpty()) {
            String name = visitor.language().say(title);
            fields.put("name", name.substring(0, Math.min(name.length(), Checks.LONGEST_NAME)));
        }
        return fields;
    }
}
