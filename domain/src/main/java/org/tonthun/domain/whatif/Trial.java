package org.tonthun.domain.whatif;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.books.InterestGroup;
import org.tonthun.domain.check.Checks;
import org.tonthun.domain.check.Finding;
import org.tonthun.domain.check.InvalidInput;
import org.tonthun.domain.check.Problem;
import org.tonthun.domain.effort.Effort;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.spread.Holding;
import org.tonthun.domain.spread.Position;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.statement.Fact;
import org.tonthun.domain.statement.Side;
import org.tonthun.domain.text.Text;
import org.tonthun.domain.text.Unit;

/** A position as a scenario's moves change it. The year itself is never touched. */
final class Trial {
    private final Baseline base;

    private final List<Problem> problems = new ArrayList<>();
    private List<Holding> holdings;
    private @Nullable Figure refundRate;
    private final List<Figure> dividendCuts = new ArrayList<>();
    private boolean reservePaidOut;
    private boolean movesOldFunds;
    /** The lines that took money at a rate which the statements only imply. */
    private final Map<String, Holding> assumed = new LinkedHashMap<>();

    /** A move that can't be made is noted among the problems and passed over. */
    Trial(Baseline base, List<Move> moves, String path) {
        this.base = base;

        this.holdings = base.position().holdings();
        for (int index = 0; index < moves.size(); index++) {
            List<Holding> before = holdings;
            holdings = new ArrayList<>(before);
            try {
                apply(moves.get(index), new Inputs(Problem.path(path, "moves[" + index + "]"), index + 1));
            } catch (InvalidInput refusal) {
                holdings = before;
                problems.addAll(refusal.under("moves[" + index + "]").problems());
            }
        }
    }

    /** Makes figures of a move's own numbers. */
    private record Inputs(String path, int number) {
        Figure of(String field, Text label, Unit unit, BigDecimal value) {
            return Figure.field(
                    Problem.path(path, field), Text.of("whatIf.inMove", label, Text.count(number)), unit, value);
        }
    }

    List<Problem> problems() {
        return problems;
    }

    /** What the scenario does that can't be done. It is still worked out. */
    List<Finding> objections() {
        List<Finding> findings = new ArrayList<>();
        Set<Figure> standing =
                base.position().holdings().stream().map(Holding::rate).collect(Collectors.toSet());
        holdings.stream()
                .filter(line -> !standing.contains(line.rate()))
                .forEach(line -> base.objectionTo(line.label(), line.category(), line.rate())
                        .ifPresent(findings::add));
        if (reservePaidOut) {
            findings.add(Finding.warning("RESERVE_PAID_OUT", Text.of("whatIf.reservePaidOut")));
        }
        return findings;
    }

    List<Holding> assumedRates() {
        return List.copyOf(assumed.values());
    }

    /** Whether savings or borrowing move from one line to another. */
    boolean movesOldFunds() {
        return movesOldFunds;
    }

    /** A change in member-loan interest carries the refund with it. */
    Position position() {
        Position was = base.position();
        Figure refund = was.refund();
        if (refundRate != null) {
            refund = loanInterest().at(refundRate).labelled(Text.of("whatIf.refund"));
        } else if (loansMoved()) {
            refund = refund.plus(extraLoanInterest().at(base.refundRate())).labelled(Text.of("whatIf.refund"));
        }
        return new Position(holdings, was.operatingExpense(), refund);
    }

    Figure loanInterest() {
        return loansMoved() ? base.loanInterest().plus(extraLoanInterest()) : base.loanInterest();
    }

    private boolean loansMoved() {
        return !loansAmong(holdings).equals(loansAmong(base.position().holdings()));
    }

    private Figure extraLoanInterest() {
        Position was = base.position();
        return new Position(holdings, was.operatingExpense(), was.refund())
                .yearly(Category.MEMBER_LOAN::equals)
                .minus(was.yearly(Category.MEMBER_LOAN::equals))
                .labelled(Text.of("whatIf.extraInterest"));
    }

    Figure refundRate() {
        return refundRate == null ? base.refundRate() : refundRate;
    }

    /** The points by which moves cut the dividend rate. */
    List<Figure> dividendCuts() {
        return dividendCuts;
    }

    private static List<Holding> loansAmong(List<Holding> holdings) {
        return holdings.stream()
                .filter(holding -> holding.category() == Category.MEMBER_LOAN)
                .toList();
    }

    private void apply(Move move, Inputs inputs) {
        if (move instanceof Move.SetRate set) {
            setRate(set, inputs);
        } else if (move instanceof Move.ChangeRate change) {
            changeRate(change, inputs);
        } else if (move instanceof Move.SetRefundRate set) {
            refundRate = inputs.of("rate", Text.of(Fact.REFUND_RATE), Unit.PERCENT, set.rate());
        } else if (move instanceof Move.Transfer transfer) {
            transfer(transfer, inputs);
        } else if (move instanceof Move.RaiseFunds raise) {
            Figure amount = inputs.of("amount", Text.of("whatIf.raised"), Unit.MONEY, raise.amount());
            add(raise.source(), amount, true, "source", inputs);
            add(raise.use(), amount, false, "use", inputs);
        } else if (move instanceof Move.RepayFunds repay) {
            Figure amount = inputs.of("amount", Text.of("whatIf.repaid"), Unit.MONEY, repay.amount());
            Holding source = onSide(Lines.require(holdings, repay.source(), "source"), true, "source");
            take(source, amount, "amount");
            take(onSide(Lines.require(holdings, repay.use(), "use"), false, "use"), amount, "amount");
            reservePaidOut |= source.category() == Category.RESERVE;
        }
    }

    private void setRate(Move.SetRate move, Inputs inputs) {
        Holding line = Lines.require(holdings, move.line(), "line");
        Figure rate = inputs.of("rate", Text.of("label.rateOf", line.label()), Unit.PERCENT, move.rate());
        reprice(line, rate, share(move.share(), inputs));
    }

    private void changeRate(Move.ChangeRate move, Inputs inputs) {
        List<Holding> lines = move.line() != null
                ? List.of(Lines.require(holdings, move.line(), "line"))
                : holdings.stream()
                        .filter(line -> line.category() == move.category()
                                && line.name() != null
                                && !line.amount().isZero())
                        .map(line -> Lines.rated(line, "category"))
                        .toList();
        new Checks()
                .that(!lines.isEmpty(), "category", Text.of("problem.nothingInCategory"))
                .done();
        Effort.spend((long) lines.size() * holdings.size() / 64);
        Figure points = inputs.of("points", Text.of("whatIf.points"), Unit.PERCENT, move.points());
        Figure share = share(move.share(), inputs);
        lines.forEach(line -> reprice(
                line, line.rate().plus(points).notBelowZero().labelled(Text.of("label.rateOf", after(line))), share));
    }

    private static @Nullable Figure share(@Nullable BigDecimal percent, Inputs inputs) {
        return percent == null ? null : inputs.of("share", Text.of("whatIf.share"), Unit.PERCENT, percent);
    }

    /** A rate that reaches only a share of the balance blends with the old one. */
    private void reprice(Holding line, Figure offered, @Nullable Figure share) {
        Figure rate = share == null
                ? offered
                : line.rate()
                        .plus(offered.minus(line.rate()).at(share))
                        .labelled(Text.of("whatIf.blended", line.label()));
        replace(line, Holding.atRate(requireNonNull(line.name()), line.category(), line.amount(), rate));
        if (line.category() == Category.SHARE_CAPITAL) {
            dividendCuts.add(base.onAllShares(line.rate().minus(rate), line));
        }
    }

    private void transfer(Move.Transfer move, Inputs inputs) {
        List<Figure> amounts = new ArrayList<>();
        // Savings can't be moved into an asset. That is said of the line they come from, as it was released.
        boolean funds = isRepayable(Lines.require(holdings, move.from().get(0).line(), "from[0].line")
                        .category())
                && !isAsset(move.to());
        for (int index = 0; index < move.from().size(); index++) {
            String row = "from[" + index + "]";
            Holding line = Lines.require(holdings, move.from().get(index).line(), row + ".line");
            if (funds) {
                requireRepayable(line, row + ".line");
            } else {
                onSide(line, false, row + ".line");
            }
            amounts.add(inputs.of(
                    row + ".amount",
                    Text.of("whatIf.takenFrom", line.label()),
                    Unit.MONEY,
                    move.from().get(index).amount()));
            take(line, amounts.get(index), row + ".amount");
        }
        Holding to = add(
                move.to(),
                Figure.sum(Unit.MONEY, amounts).labelled(Text.of("whatIf.transferred")),
                funds,
                "to",
                inputs);
        if (funds) {
            requireRepayable(to, move.to().line() == null ? "to.category" : "to.line");
            movesOldFunds = true;
        }
    }

    private boolean isAsset(Move.Target target) {
        Category category = target.line() == null
                ? target.category()
                : Lines.require(holdings, target.line(), "to.line").category();
        return category != null && category.side() == Side.ASSET;
    }

    private static boolean isRepayable(Category category) {
        return InterestGroup.holding(category).filter(InterestGroup::isSource).isPresent();
    }

    private static void requireRepayable(Holding line, String field) {
        new Checks()
                .that(isRepayable(line.category()), field, Text.of("problem.notSavingsOrBorrowing"))
                .done();
    }

    private void take(Holding line, Figure amount, String field) {
        Figure left = line.amount().minus(amount);
        if (left.isNegative()) {
            throw InvalidInput.of(
                    field,
                    Text.of("problem.beyondSource", line.label(), line.amount().text()));
        }
        Holding less =
                Holding.atRate(requireNonNull(line.name()), line.category(), left.labelled(after(line)), line.rate());
        replace(
                line,
                new Holding(less.name(), less.category(), less.amount(), less.rate(), less.yearly(), line.implied()));
    }

    /** Returns the line that takes the money, as it then stands. */
    private Holding add(Move.Target target, Figure amount, boolean source, String field, Inputs inputs) {
        String name = Objects.requireNonNullElse(target.name(), "");
        Holding line = target.line() != null
                ? Lines.require(holdings, target.line(), field + ".line")
                : Lines.find(holdings, name, field + ".name")
                        .map(found -> Lines.rated(found, field + ".name"))
                        .orElse(null);
        Figure rate = target.rate() == null
                ? null
                : inputs.of(
                        field + ".rate",
                        Text.of("label.rateOf", line == null ? Text.literal(name) : line.label()),
                        Unit.PERCENT,
                        target.rate());
        if (line == null) {
            new Checks()
                    .that(
                            target.category() != null,
                            field + ".category",
                            Text.of("problem.newLine", Text.literal(name)))
                    .that(rate != null, field + ".rate", Text.of("problem.newLine", Text.literal(name)))
                    .done();
            holdings.add(onSide(
                    Holding.atRate(name, requireNonNull(target.category()), amount, requireNonNull(rate)),
                    source,
                    field + ".category"));
            return holdings.get(holdings.size() - 1);
        }
        onSide(line, source, field + (target.line() != null ? ".line" : ".name"));
        if (target.line() == null && target.category() != null && target.category() != line.category()) {
            throw InvalidInput.of(
                    field + ".category", Text.of("problem.otherCategory", line.label(), Text.of(line.category())));
        }
        Figure total = line.amount().plus(amount).labelled(after(line));
        Figure yearly = line.yearly()
                .plus(amount.at(rate == null ? line.rate() : rate))
                .labelled(Text.of("label.yearlyOf", line.label()));
        Figure blended =
                rate == null ? line.rate() : yearly.asPercentOf(total).labelled(Text.of("label.rateOf", line.label()));
        if (rate == null && line.implied()) {
            assumed.putIfAbsent(requireNonNull(line.name()), line);
        }
        Holding grown = new Holding(line.name(), line.category(), total, blended, yearly, line.implied());
        replace(line, grown);
        return grown;
    }

    private static Holding onSide(Holding line, boolean source, String field) {
        Side side = line.category().side();
        if (source ? !side.isSource() : (side != Side.ASSET || line.category() == Category.LOAN_ALLOWANCE)) {
            throw InvalidInput.of(field, Text.of(source ? "problem.notASource" : "problem.notAnAsset"));
        }
        return line;
    }

    private static Text after(Holding line) {
        return Text.of("whatIf.after", line.label());
    }

    private void replace(Holding before, Holding after) {
        holdings.set(holdings.indexOf(before), after);
    }
}
