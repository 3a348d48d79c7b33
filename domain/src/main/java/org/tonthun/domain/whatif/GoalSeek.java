package org.tonthun.domain.whatif;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.tonthun.domain.books.History;
import org.tonthun.domain.books.InterestGroup;
import org.tonthun.domain.check.Checks;
import org.tonthun.domain.check.Finding;
import org.tonthun.domain.check.InvalidInput;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.figure.Figures;
import org.tonthun.domain.report.Cell;
import org.tonthun.domain.report.Report;
import org.tonthun.domain.report.Row;
import org.tonthun.domain.report.Table;
import org.tonthun.domain.spread.Holding;
import org.tonthun.domain.spread.Spread;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.statement.Fact;
import org.tonthun.domain.statement.Side;
import org.tonthun.domain.text.Text;
import org.tonthun.domain.text.Unit;

/** Solves for the rate that reaches a target. The spread is linear in each rate, so every answer is a formula. */
public final class GoalSeek {
    private static final BigDecimal HIGHEST_RATE = BigDecimal.valueOf(100);

    private final Baseline base;
    private final Goal goal;
    private final Figure target;
    private final List<Lever> levers = new ArrayList<>();
    private final Map<Lever, Finding> objections = new HashMap<>();
    private final List<SharedGoal.Pull> pulls = new ArrayList<>();

    /** The levers come with the smallest change of rate first, then those that could not be pulled so far, and last those that can't get there. The moves are those of a shared target. */
    public record Solution(Report report, List<Lever> levers, List<Move> shared) {

        public Solution(Report report, List<Lever> levers) {
            this(report, levers, List.of());
        }
    }

    private GoalSeek(Baseline base, Goal goal) {
        this.base = base;
        this.goal = goal;
        this.target = goal.gap;
        // The dividend and the refund are paid out of profit, so neither is a way to more of it.
        Lines.of(base.position().holdings()).forEach((reference, holding) -> {
            Category category = holding.category();
            if ((category == Category.SHARE_CAPITAL && goal.aim == GoalSeekRequest.Aim.SPREAD)
                    || (category != Category.CASH
                            && InterestGroup.holding(category).isPresent())) {
                levers.add(lever(reference, holding));
            }
        });
        if (goal.aim != GoalSeekRequest.Aim.PROFIT) {
            levers.add(refundLever());
        }
        levers.sort(Comparator.comparing((Lever lever) -> !lever.leading().isDefined())
                .thenComparing(objections::containsKey)
                .thenComparing(
                        lever -> distance(lever).value(), Comparator.nullsLast(Comparator.comparing(BigDecimal::abs))));
    }

    public static Report report(GoalSeekRequest request) {
        return solve(request).report();
    }

    public static Solution solve(GoalSeekRequest request) {
        Baseline year =
                Baseline.of(History.of(request.years(), request.monthEnds()), request.limits(), request.outlook());
        Outcome scenario = new Outcome(year, request.moves(), "");
        if (!scenario.problems().isEmpty()) {
            throw new InvalidInput(scenario.problems());
        }
        Baseline start = request.moves().isEmpty() ? year : scenario.after;
        Goal goal = new Goal(request, year, start);
        GoalSeek seek = new GoalSeek(start, goal);
        Report.Builder report = Report.titled(year.books().ofYear(Text.of("goalSeek.title")))
                .figures(goal.asked.named("target", Text.of(goal.aim)), goal.gap.named("goal.gap"))
                .findings(scenario.objections())
                .findings(scenario.remarks())
                .findings(year.findings())
                .table(seek.table());
        if (goal.isAboveCap()) {
            year.objectionTo(Text.of(Category.SHARE_CAPITAL), Category.SHARE_CAPITAL, goal.asked)
                    .ifPresent(report::finding);
        }
        UnaryOperator<Text> afterNeed =
                rates -> goal.need().map(need -> Text.sentences(need, rates)).orElse(rates);
        if (!request.share().isEmpty() && seek.target.isDefined() && !seek.target.isZero()) {
            SharedGoal shared = new SharedGoal(seek.base, seek.target, seek.pulls(request.share()), request.share());
            return new Solution(
                    report.answering(afterNeed.apply(shared.describe(report))),
                    List.copyOf(seek.levers),
                    shared.moves());
        }
        if (seek.levers.isEmpty()) {
            return new Solution(report.answering(goal.gap, Text.of("goalSeek.none", seek.target.text())), List.of());
        }
        Lever lead = seek.levers.get(0);
        if (request.line() != null) {
            Holding line = Lines.require(seek.base.position().holdings(), request.line(), "line");
            new Checks()
                    .that(
                            goal.aim == GoalSeekRequest.Aim.SPREAD
                                    || line.category().side() != Side.EQUITY,
                            "line",
                            Text.of("problem.noLever"))
                    .done();
            lead = seek.lever(request.line(), line);
            Figure onBase = Objects.requireNonNullElse(
                    lead.onDividendBase(), Figure.undefined(Unit.PERCENT, Text.of("goalSeek.noDividendBase")));
            report.figures(lead.required().named("requiredRate"), onBase.named("requiredRate.onDividendBase"));
        }
        // Nearly every small line would need an absurd rate, so only the legal cap is pointed out on levers not asked
        // about.
        Stream.concat(
                        Stream.ofNullable(seek.objections.get(lead)),
                        seek.levers.stream()
                                .map(seek.objections::get)
                                .filter(found -> found != null && found.code().equals("ABOVE_LIMIT")))
                .distinct()
                .forEach(report::finding);
        return new Solution(
                report.answering(goal.gap, afterNeed.apply(seek.answer(lead, request.line() != null))),
                List.copyOf(seek.levers));
    }

    private List<SharedGoal.Pull> pulls(List<LeverShare> shares) {
        List<SharedGoal.Pull> chosen = new ArrayList<>();
        for (LeverShare share : shares) {
            String field = "share[" + chosen.size() + "].line";
            Holding line =
                    share.line() == null ? null : Lines.require(base.position().holdings(), share.line(), field);
            SharedGoal.Pull pull = pulls.stream()
                    .filter(each -> Objects.equals(each.line(), line))
                    .findFirst()
                    .orElseThrow(() -> InvalidInput.of(field, Text.of("problem.noLever")));
            new Checks()
                    .that(!chosen.contains(pull), field, Text.of("problem.leverTwice"))
                    .done();
            chosen.add(pull);
        }
        return chosen;
    }

    private Text answer(Lever lead, boolean askedFor) {
        if (target.isZero()) {
            return Text.of("goalSeek.nothingNeeded");
        }
        if (lead.leading().isDefined()) {
            Text step = Text.of(
                    goal.aim != GoalSeekRequest.Aim.SPREAD
                            ? (target.isPositive() ? "goalSeek.step" : "goalSeek.roomToMove")
                            : askedFor ? "goalSeek.thisLine" : "goalSeek.answer",
                    target.text(),
                    lead.name(),
                    precisely(lead.current()),
                    precisely(lead.leading()));
            return objections.containsKey(lead) ? Text.sentences(step, Text.of("whatIf.objected")) : step;
        }
        return (askedFor ? Stream.of(lead) : levers.stream())
                .map(Lever::leading)
                .filter(rate -> !Figures.missingFrom(List.of(rate)).isEmpty())
                .map(rate -> Text.of("answer.undefined", requireNonNull(rate.reason())))
                .findFirst()
                .orElse(Text.of(askedFor ? "goalSeek.notThisLine" : "goalSeek.none", target.text()));
    }

    private Lever lever(String reference, Holding line) {
        Figure required;
        Figure kept = line.amount();
        if (line.category().side().isSource()) {
            required = line.rate().minus(target.asPercentOf(line.amount()));
        } else {
            // The spread amount is a rate on assets applied to funds; the two differ only in a year that is out of
            // balance.
            Spread spread = base.spread();
            boolean balanced = spread.totalFunds().minus(spread.totalAssets()).isZero();
            kept = balanced
                    ? line.amount()
                    : line.amount().times(spread.totalFunds().over(spread.totalAssets()));
            if (line.category() == Category.MEMBER_LOAN) {
                kept = goal.counted(kept, line.amount()).labelled(Text.of("goalSeek.afterRefund", line.label()));
            }
            required = line.rate().plus(target.asPercentOf(kept));
        }
        Figure dividendBase = base.books().fact(Fact.DIVIDEND_BASE);
        Figure onBase = line.category() == Category.SHARE_CAPITAL && dividendBase.isDefined()
                ? possible(
                        line.rate().minus(target.asPercentOf(base.onAllShares(dividendBase, line))),
                        Text.of("figure.requiredRate.onDividendBase"))
                : null;
        Text name = Text.literal(reference);
        Lever lever = new Lever(
                reference,
                name,
                Lever.Bearer.of(line.category()),
                line.rate(),
                possible(required, Text.of("goalSeek.requiredOf", name)),
                onBase);
        pulls.add(new SharedGoal.Pull(lever, onBase == null ? kept : base.onAllShares(dividendBase, line), line));
        base.objectionTo(name, line.category(), lever.leading())
                .or(() -> base.objectionTo(name, line.category(), lever.required()))
                .ifPresent(objection -> objections.put(lever, objection));
        return lever;
    }

    private Lever refundLever() {
        Text name = Text.of(Fact.REFUND_RATE);
        // A new rate replaces the amount paid, so the step is measured from what that amount comes to.
        Figure current = base.books().fact(Fact.REFUND_PAID).isDefined()
                ? base.position().refund().asPercentOf(base.loanInterest()).labelled(name)
                : base.refundRate();
        Figure counted = goal.countedInterest();
        Figure required = current.minus(target.asPercentOf(counted));
        Lever lever = new Lever(
                null,
                name,
                Lever.Bearer.BORROWERS,
                current,
                possible(required, Text.of("goalSeek.requiredOf", name)),
                null);
        pulls.add(new SharedGoal.Pull(lever, counted, null));
        return lever;
    }

    private static Figure possible(Figure rate, Text label) {
        BigDecimal value = rate.value();
        if (value != null && (value.signum() < 0 || value.compareTo(HIGHEST_RATE) > 0)) {
            return Figure.undefined(
                            Unit.PERCENT, Text.of(value.signum() < 0 ? "goalSeek.belowZero" : "goalSeek.aboveHundred"))
                    .labelled(label);
        }
        return rate.labelled(label);
    }

    private Table table() {
        List<Row> rows = new ArrayList<>();
        for (Lever lever : levers) {
            Text reason = lever.leading().reason();
            rows.add(Row.of(
                    lever.name(),
                    Cell.of(Text.of(lever.bearer())),
                    Cell.of(lever.current()),
                    new Cell.Value(lever.leading(), lever.onDividendBase() == null ? null : Text.of("goalSeek.onBase")),
                    reason == null ? Cell.of(distance(lever)) : Cell.of(Text.of("goalSeek.cannot", reason))));
            if (lever.onDividendBase() != null) {
                rows.add(Row.of(
                        Text.of("goalSeek.onClosingShares", lever.name()),
                        Cell.EMPTY,
                        Cell.of(lever.current()),
                        Cell.of(lever.required()),
                        Cell.EMPTY));
            }
        }
        return Table.of(
                "levers",
                List.of(
                        Text.of("goalSeek.lever"),
                        Text.of("goalSeek.bearer"),
                        Text.of("goalSeek.now"),
                        Text.of("figure.requiredRate"),
                        Text.of("column.change")),
                rows);
    }

    private static Figure distance(Lever lever) {
        return lever.leading().changeFrom(lever.current()).labelled(Text.of("label.changeOf", lever.name()));
    }

    private static Text precisely(Figure rate) {
        return Text.number(requireNonNull(rate.value()).setScale(3, RoundingMode.HALF_UP));
    }
}
