package org.tonthun.web.features.forecast;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tonthun.db.documents.Document;
import org.tonthun.domain.books.History;
import org.tonthun.domain.check.Checks;
import org.tonthun.domain.check.InvalidInput;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.forecast.Assumed;
import org.tonthun.domain.forecast.ForecastPlan;
import org.tonthun.domain.forecast.PlanProposal;
import org.tonthun.domain.forecast.PlannedAmount;
import org.tonthun.domain.forecast.Premise;
import org.tonthun.domain.forecast.StressSizes;
import org.tonthun.domain.text.Text;
import org.tonthun.domain.whatif.Moved;
import org.tonthun.domain.whatif.Scenario;
import org.tonthun.web.features.risk.CarriedLoss;
import org.tonthun.web.machinery.form.Choice;
import org.tonthun.web.machinery.form.Form;
import org.tonthun.web.machinery.language.Language;

/** The editor of a plan: a row for each assumption, with its past values and a field for each year. */
public final class PlanForm {

    static final String NAME = "plan";

    /** In the choice of a what-if, the copy that the saved plan holds. */
    private static final String KEPT = "kept";

    private final Form form;
    private final Forecasts.Ground ground;
    private final @Nullable Scenario kept;

    /** A field, and the year that it is for. */
    public record YearField(String path, int year) {}

    /** The basis says where a proposal came from. */
    public record AssumptionRow(
            String path,
            Text label,
            List<Text> past,
            List<YearField> fields,
            @Nullable Text basis,
            boolean confirmable) {}

    private record Typed(int horizon, List<ForecastPlan.Course> assumptions, List<PlannedAmount> amounts) {}

    private PlanForm(Form form, Forecasts.Ground ground, @Nullable ForecastPlan saved) {
        this.form = form;
        this.ground = ground;
        this.kept = saved == null ? null : saved.scenario();
    }

    static PlanForm proposed(Forecasts.Ground ground, List<String> namesTaken, Language language) {
        Text usual = Text.of(
                "plan.usualName", Text.year(ground.year() + 1), Text.year(ground.year() + PlanProposal.USUAL_HORIZON));
        String name = language.say(usual);
        for (int number = 2; namesTaken.contains(name); number++) {
            name = language.say(Text.of("plan.numbered", usual, Text.count(number)));
        }
        Form form = Form.empty(NAME).set("horizon", PlanProposal.USUAL_HORIZON).set("name", name);
        return new PlanForm(form, ground, null).withEveryRow(PlanProposal.Suggestion::value);
    }

    /** A category that the base year has gained since gets a row that changes nothing, and one that it has lost gets none. */
    static PlanForm of(Document<ForecastPlan> document, Forecasts.Ground ground) {
        ForecastPlan plan = document.content();
        Set<Premise> proposed = ground.proposal().suggestions().stream()
                .map(PlanProposal.Suggestion::premise)
                .collect(Collectors.toSet());
        Form saved = Form.of(
                        NAME,
                        new ForecastPlan(
                                plan.name(),
                                plan.horizon(),
                                plan.assumptions().stream()
                                        .filter(course -> proposed.contains(course.premise()))
                                        .toList(),
                                null,
                                plan.stress(),
                                plan.amounts()))
                .set("version", document.stamp().version());
        saved.rows("assumptions").forEach(row -> saved.set(row + ".confirmed", !saved.checked(row + ".unconfirmed")));
        String start = plan.scenario() == null ? "" : KEPT;
        return new PlanForm(saved.set("scenario", start).set("applied", start), ground, plan)
                .withEveryRow(suggestion -> BigDecimal.ZERO);
    }

    /** A what-if that has just been chosen puts its dividend and refund rates into the first year's fields. */
    static PlanForm posted(Form form, Forecasts.Ground ground, @Nullable ForecastPlan saved) {
        PlanForm typed = new PlanForm(form, ground, saved);
        if (!form.value("scenario").equals(form.value("applied"))) {
            try {
                typed.takeRatesOfScenario();
            } catch (InvalidInput stale) {
                form.set("applied", "");
            }
        }
        return typed;
    }

    public Form form() {
        return form;
    }

    public boolean showsStress() {
        return form.value("view").equals("stress");
    }

    public List<Integer> pastYears() {
        return ground.proposal().years();
    }

    public List<Integer> years() {
        int horizon = IntStream.rangeClosed(1, ForecastPlan.MOST_YEARS)
                .filter(count -> form.value("horizon").equals("" + count))
                .findFirst()
                .orElse(PlanProposal.USUAL_HORIZON);
        return IntStream.rangeClosed(ground.year() + 1, ground.year() + horizon)
                .boxed()
                .toList();
    }

    public List<Choice> horizons() {
        return IntStream.rangeClosed(1, ForecastPlan.MOST_YEARS)
                .mapToObj(count -> new Choice("" + count, Text.count(count)))
                .toList();
    }

    public List<Choice> purposes() {
        return Choice.of(PlannedAmount.Purpose.values());
    }

    public List<Choice> assets() {
        return Choice.of(PlannedAmount.WRITTEN_OFF);
    }

    /** As a new plan, named after a test, with what that test costs among its amounts. */
    PlanForm carrying(CarriedLoss loss, Language language) {
        int year = Math.max(1, Math.min(years().size(), loss.year() - ground.year()));
        loss.parts()
                .forEach(part -> form.set(
                        form.addRow("amounts"),
                        new PlannedAmount(PlannedAmount.Purpose.ONE_OFF_LOSS, part.amount(), year, part.asset())));
        String name = language.say(Text.of("plan.afterEvent", Text.literal(loss.name())));
        form.set("name", name.length() > Checks.LONGEST_NAME ? loss.name() : name)
                .set("version", null);
        // The copy of a what-if belongs to the saved plan alone.
        if (form.value("scenario").equals(KEPT)) {
            form.set("scenario", null).set("applied", null);
        }
        return this;
    }

    /** The plan's years, by their numbers in it. */
    public List<Choice> yearChoices() {
        return years().stream()
                .map(year -> new Choice("" + (year - ground.year()), Text.year(year)))
                .toList();
    }

    public List<Choice> scenarios() {
        return Stream.concat(
                        Stream.ofNullable(kept)
                                .map(scenario ->
                                        new Choice(KEPT, Text.of("plan.keptScenario", Text.literal(scenario.name())))),
                        ground.scenarios().stream().map(each -> new Choice("" + each.id(), Text.literal(each.name()))))
                .toList();
    }

    public List<AssumptionRow> mainRows() {
        return rows(true);
    }

    public List<AssumptionRow> otherRows() {
        return rows(false);
    }

    /** Whether any of them is at fault, or moves anything. */
    public boolean showsOtherRows() {
        return otherRows().stream()
                .flatMap(row -> row.fields.stream())
                .anyMatch(field -> form.error(field.path) != null
                        || !form.value(field.path).matches("[0.]*"));
    }

    /** An answer need not wait for a name. */
    ForecastPlan plan(boolean named) {
        Typed typed = form.bindFilled(Typed.class, "amounts");
        StressSizes stress = stress();
        return new ForecastPlan(
                named || !form.isBlank("name") ? form.bind("name", String.class) : "…",
                typed.horizon,
                typed.assumptions.stream().map(this::marked).toList(),
                scenario(),
                stress.equals(StressSizes.USUAL) || form.isBlank("stress") ? null : stress,
                typed.amounts);
    }

    /** A proposal is confirmed by its tick, or by any change to it. */
    private ForecastPlan.Course marked(ForecastPlan.Course course) {
        boolean ticked = form.rows("assumptions").stream()
                .anyMatch(row -> is(row, course.premise()) && form.checked(row + ".confirmed"));
        boolean asProposed = ground.proposal().suggestions().stream()
                .filter(each -> each.needsConfirming() && each.premise().equals(course.premise()))
                .anyMatch(each -> course.steps().stream()
                        .map(ForecastPlan.Step::percent)
                        .filter(Objects::nonNull)
                        .allMatch(value -> value.compareTo(requireNonNull(each.value())) == 0));
        return new ForecastPlan.Course(course.assumed(), course.category(), course.steps(), asProposed && !ticked);
    }

    StressSizes stress() {
        return form.bind("stress", StressSizes.class);
    }

    private @Nullable Scenario scenario() {
        String chosen = form.value("scenario");
        if (chosen.isEmpty() || (chosen.equals(KEPT) && kept != null)) {
            return chosen.isEmpty() ? null : kept;
        }
        return ground.scenarios().stream()
                .filter(each -> chosen.equals("" + each.id()))
                .findFirst()
                .orElseThrow(() -> InvalidInput.of("scenario", Text.of("problem.scenarioGone")))
                .content();
    }

    private void takeRatesOfScenario() {
        Scenario scenario = scenario();
        History history = ground.past().history();
        Moved asItIs = Moved.of(history, List.of(), List.of());
        Moved moved = Moved.of(history, scenario == null ? List.of() : scenario.moves(), List.of());
        for (String row : form.rows("assumptions")) {
            Function<Moved, Figure> rate = is(row, Premise.of(Assumed.DIVIDEND_RATE))
                    ? Moved::dividendRate
                    : is(row, Premise.of(Assumed.REFUND_RATE)) ? Moved::refundRate : null;
            if (rate != null && rate.apply(moved).minus(rate.apply(asItIs)).shownSign() != 0) {
                form.set(row + ".steps[0].percent", PlanProposal.typed(rate.apply(moved)));
            }
        }
        form.set("applied", form.value("scenario"));
    }

    private PlanForm withEveryRow(Function<PlanProposal.Suggestion, @Nullable BigDecimal> value) {
        List<String> present = form.rows("assumptions");
        for (PlanProposal.Suggestion suggestion : ground.proposal().suggestions()) {
            if (present.stream().noneMatch(row -> is(row, suggestion.premise()))) {
                String row = form.addRow("assumptions");
                form.set(row + ".assumed", suggestion.premise().kind())
                        .set(row + ".category", suggestion.premise().category())
                        .set(row + ".steps[0].percent", value.apply(suggestion));
            }
        }
        if (form.isBlank("stress")) {
            form.set("stress", StressSizes.USUAL);
        }
        return this;
    }

    /** In the order proposed. */
    private List<AssumptionRow> rows(boolean main) {
        Map<String, String> paths = new HashMap<>();
        form.rows("assumptions")
                .forEach(row -> paths.putIfAbsent(form.value(row + ".assumed") + form.value(row + ".category"), row));
        List<Integer> years = years();
        List<AssumptionRow> rows = new ArrayList<>();
        for (PlanProposal.Suggestion suggestion : ground.proposal().suggestions()) {
            String row = paths.get(key(suggestion.premise()));
            if (row != null && suggestion.main() == main) {
                rows.add(new AssumptionRow(
                        row,
                        suggestion.premise().label(),
                        suggestion.past().stream()
                                .map(value -> value.isDefined() ? value.bareText() : Text.literal("—"))
                                .toList(),
                        IntStream.range(0, years.size())
                                .mapToObj(at -> new YearField(row + ".steps[" + at + "].percent", years.get(at)))
                                .toList(),
                        form.checked(row + ".confirmed") ? null : suggestion.basis(),
                        suggestion.needsConfirming()));
            }
        }
        return rows;
    }

    private boolean is(String row, Premise premise) {
        return key(premise).equals(form.value(row + ".assumed") + form.value(row + ".category"));
    }

    private static String key(Premise premise) {
        return premise.kind() + Objects.toString(premise.category(), "");
    }
}
