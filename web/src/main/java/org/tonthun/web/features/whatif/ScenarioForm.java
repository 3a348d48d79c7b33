package org.tonthun.web.features.whatif;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tonthun.domain.books.InterestGroup;
import org.tonthun.domain.check.InvalidInput;
import org.tonthun.domain.check.Problem;
import org.tonthun.domain.report.Report;
import org.tonthun.domain.spread.Holding;
import org.tonthun.domain.spread.Position;
import org.tonthun.domain.statement.CalendarMonth;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.statement.Side;
import org.tonthun.domain.text.Text;
import org.tonthun.domain.whatif.Lines;
import org.tonthun.domain.whatif.Move;
import org.tonthun.domain.whatif.Scenario;
import org.tonthun.domain.whatif.WhatIf;
import org.tonthun.web.machinery.form.Choice;
import org.tonthun.web.machinery.form.Form;

/** A scenario as it is typed. A move that is at fault is refused beside its field, and the others still count. */
public final class ScenarioForm {
    static final String NAME = "scenario";

    private final Form form;
    private final Map<String, Holding> held;
    private final List<Move> moves = new ArrayList<>();
    private final Report report;

    ScenarioForm(Form form, ScenarioGround ground) {
        this.form = form;
        held = Lines.of(Position.of(ground.statements().history().last()).holdings());
        List<String> rows = new ArrayList<>();
        for (String row : form.rows("moves")) {
            // The choice of one line is hidden while a whole category is chosen.
            if (!form.isBlank(row + ".category")) {
                form.set(row + ".line", "");
            }
            try {
                moves.add(form.bind(row, Move.class));
                rows.add(row);
            } catch (InvalidInput refusal) {
                form.rejectOnceTyped(refusal);
            }
        }
        WhatIf.Attempt attempt = WhatIf.attempt(ground.trying(moves));
        for (Problem problem : attempt.problems()) {
            int end = problem.field().indexOf(']');
            form.reject(
                    rows.get(Integer.parseInt(problem.field().substring("moves[".length(), end)))
                            + problem.field().substring(end + 1),
                    problem.message());
        }
        report = attempt.report();
    }

    /** Carries out a pressed "add a move" button. */
    static void addMove(Form form) {
        if (!form.isBlank("addMove") && form.rows("moves").size() < Scenario.MOST_MOVES) {
            String row = form.addRow("moves");
            form.set(row + ".type", form.value("addMove")).set("focus", row);
            if (form.value("addMove").equals("changeRate")) {
                form.set(row + ".category", Category.MEMBER_LOAN);
            }
            if (form.value("addMove").equals("transfer")) {
                form.addRow(row + ".from");
            }
        }
    }

    public Form form() {
        return form;
    }

    Report report() {
        return report;
    }

    Scenario scenario() {
        return new Scenario(form.value("name"), moves);
    }

    public List<Choice.Group> lines() {
        return lines(category -> true);
    }

    public List<Choice.Group> assets() {
        return lines(category -> category.side() == Side.ASSET);
    }

    public List<Choice.Group> sources() {
        return lines(category -> category.side().isSource());
    }

    /** The lines that money can move between. */
    public List<Choice.Group> movable() {
        return lines(ScenarioForm::isMovable);
    }

    public List<Choice> movableCategories() {
        return Choice.of(
                Arrays.stream(Category.values()).filter(ScenarioForm::isMovable).toList());
    }

    /** The categories that the year holds, and that bear a rate. */
    public List<Choice> ratedCategories() {
        return Choice.of(held.values().stream()
                .map(Holding::category)
                .distinct()
                .sorted()
                .filter(category -> category != Category.CASH
                        && InterestGroup.holding(category).isPresent())
                .toList());
    }

    public List<Choice> months() {
        return IntStream.rangeClosed(1, CalendarMonth.A_YEAR)
                .mapToObj(month -> new Choice("" + month, Text.count(month)))
                .toList();
    }

    private static boolean isMovable(Category category) {
        return category.side() == Side.ASSET
                ? category != Category.LOAN_ALLOWANCE
                : InterestGroup.holding(category).isPresent();
    }

    public List<Choice> assetCategories() {
        return Choice.of(Category.on(Side.ASSET).stream()
                .filter(category -> category != Category.LOAN_ALLOWANCE)
                .toList());
    }

    public List<Choice> sourceCategories() {
        return Choice.of(Arrays.stream(Category.values())
                .filter(category -> category.side().isSource())
                .toList());
    }

    /** The year's lines with their amounts and rates, and those that the moves add. */
    private List<Choice.Group> lines(Predicate<Category> wanted) {
        Map<Side, List<Choice>> bySide = new EnumMap<>(Side.class);

        held.forEach((reference, holding) -> {
            if (wanted.test(holding.category())) {
                bySide.computeIfAbsent(holding.category().side(), side -> new ArrayList<>())
                        .add(new Choice(
                                reference,
                                Text.of(
                                        "whatIf.lineChoice",
                                        Text.literal(reference),
                                        holding.rate().isDefined()
                                                ? holding.rate().text()
                                                : Text.of("whatIf.rateUnknown"),
                                        holding.amount().text())));
            }
        });
        moves.stream().flatMap(ScenarioForm::targets).forEach(target -> {
            if (target.line() == null
                    && target.name() != null
                    && target.category() != null
                    && wanted.test(target.category())
                    && !held.containsKey(target.name())) {
                bySide.computeIfAbsent(target.category().side(), side -> new ArrayList<>())
                        .add(new Choice(target.name(), Text.literal(target.name())));
            }
        });
        return bySide.entrySet().stream()
                .map(side -> new Choice.Group(Text.of(side.getKey()), side.getValue()))
                .toList();
    }

    private static Stream<Move.Target> targets(Move move) {
        if (move instanceof Move.RaiseFunds raise) {
            return Stream.of(raise.source(), raise.use());
        }
        return move instanceof Move.Transfer transfer ? Stream.of(transfer.to()) : Stream.empty();
    }
}
