package org.tonthun.web.features.whatif;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.tonthun.db.documents.Document;
import org.tonthun.db.json.StoredJson;
import org.tonthun.domain.check.Checks;
import org.tonthun.domain.check.InvalidInput;
import org.tonthun.domain.check.Problem;
import org.tonthun.domain.report.Report;
import org.tonthun.domain.text.Text;
import org.tonthun.domain.whatif.GoalSeek;
import org.tonthun.domain.whatif.GoalSeekRequest;
import org.tonthun.domain.whatif.Lever;
import org.tonthun.domain.whatif.LeverShare;
import org.tonthun.domain.whatif.Move;
import org.tonthun.domain.whatif.Scenario;
import org.tonthun.domain.whatif.WhatIf;
import org.tonthun.web.machinery.form.Choice;
import org.tonthun.web.machinery.form.Form;
import org.tonthun.web.machinery.language.Digits;
import org.tonthun.web.machinery.language.Language;

/** A goal as it is typed, and once it is solved, the levers that reach it. */
public final class GoalForm {
    private final Form form;
    private final List<Document<Scenario>> saved;
    private final Language language;
    private final List<ShownLever> levers = new ArrayList<>();
    private final Map<String, String> shared = new LinkedHashMap<>();

    /** A lever's row. The fields are those of the scenario that pulls it, and are empty where it can't get there. The number names its fields for sharing. */
    public record ShownLever(Lever lever, int number, String rate, Map<String, String> fields) {}

    /** A released address gives a target alone, and means a change in the spread. */
    GoalForm(Form form, List<Document<Scenario>> saved, Language language) {
        this.form = form.isBlank("aim")
                ? form.set(
                        "aim", form.isBlank("target") ? GoalSeekRequest.Aim.DIVIDEND_RATE : GoalSeekRequest.Aim.SPREAD)
                : form;
        this.saved = saved;
        this.language = language;
    }

    public Form form() {
        return form;
    }

    public List<Choice> aims() {
        return Choice.of(GoalSeekRequest.Aim.DIVIDEND_RATE, GoalSeekRequest.Aim.PROFIT, GoalSeekRequest.Aim.SPREAD);
    }

    public List<Choice> starts() {
        return saved.stream()
                .map(each -> new Choice("" + each.id(), Text.literal(each.name())))
                .toList();
    }

    public List<ShownLever> levers() {
        return levers;
    }

    /** The fields of the scenario that shares the goal among the ticked levers. */
    public Map<String, String> shared() {
        return shared;
    }

    Report solve(ScenarioGround ground) {
        BigDecimal target = form.bind("target", BigDecimal.class);
        GoalSeekRequest.Aim aim = form.bind("aim", GoalSeekRequest.Aim.class);
        List<Move> start = start(ground);
        Function<List<LeverShare>, GoalSeek.Solution> solve = share -> ground.seek(aim, target, start, share);
        GoalSeek.Solution each = solve.apply(List.of());
        // The order of the table depends on the target, so the fields are numbered by name.
        List<String> byName =
                each.levers().stream().map(GoalForm::nameOf).sorted().toList();
        GoalSeek.Solution solution = share(each, byName, solve);
        solution.levers()
                .forEach(lever -> levers.add(show(lever, Collections.binarySearch(byName, nameOf(lever)), start)));
        shared.putAll(scenario(
                start,
                solution.shared(),
                Text.of(
                        "share.scenarioName",
                        solution.report().figure("goal.gap").text())));
        return solution.report();
    }

    private List<Move> start(ScenarioGround ground) {
        if (form.isBlank("from")) {
            return List.of();
        }
        List<Move> moves = saved.stream()
                .filter(each -> form.value("from").equals("" + each.id()))
                .findFirst()
                .orElseThrow(() -> InvalidInput.of("from", Text.of("problem.scenarioGone")))
                .content()
                .moves();
        List<Problem> stale = WhatIf.attempt(ground.trying(moves)).problems();
        if (!stale.isEmpty()) {
            throw InvalidInput.of("from", stale.get(0).message());
        }
        return moves;
    }

    /** If the sharing is refused, the levers stay on the page with what was typed. */
    private GoalSeek.Solution share(
            GoalSeek.Solution each, List<String> byName, Function<List<LeverShare>, GoalSeek.Solution> solve) {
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

    private ShownLever show(Lever lever, int number, List<Move> start) {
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
                scenario(start, moves, Text.of("goalSeek.scenarioName", lever.name(), Text.literal(typed))));
    }

    /** The fields of a scenario's form; none without a move to add. */
    private Map<String, String> scenario(List<Move> start, List<Move> added, Text title) {
        Map<String, String> fields = new LinkedHashMap<>();
        if (added.isEmpty()) {
            return fields;
        }
        List<Move> moves = Stream.concat(start.stream(), added.stream()).toList();
        for (int index = 0; index < moves.size(); index++) {
            flatten("moves[" + index + "]", StoredJson.tree((Record) moves.get(index)), fields);
        }
        String name = language.say(title);
        fields.put("name", name.substring(0, Math.min(name.length(), Checks.LONGEST_NAME)));
        return fields;
    }

    private static void flatten(String path, JsonNode node, Map<String, String> fields) {
        if (node.isValueNode()) {
            fields.put(path, node.isNumber() ? node.decimalValue().toPlainString() : node.asText());
        }
        node.properties().forEach(field -> flatten(path + "." + field.getKey(), field.getValue(), fields));
        for (int index = 0; node.isArray() && index < node.size(); index++) {
            flatten(path + "[" + index + "]", node.get(index), fields);
        }
    }
}
