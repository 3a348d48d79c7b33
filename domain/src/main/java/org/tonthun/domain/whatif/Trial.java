package org.tonthun.domain.whatif;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.check.Checks;
import org.tonthun.domain.check.Finding;
import org.tonthun.domain.check.InvalidInput;
import org.tonthun.domain.check.Problem;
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

    /** A change in member-loan interest carries the refund with it. */
    Position position() {
        Position was = base.position();
        Position moved = new Position(holdings, was.operatingExpense(), was.refund());
        Figure extra = moved.yearly(category -> category == Category.MEMBER_LOAN)
                .minus(was.yearly(category -> category == Category.MEMBER_LOAN))
                .labelled(Text.of("whatIf.extraInterest"));
        boolean loansMoved = !loansOf(moved).equals(loansOf(was));
        Figure refund = was.refund();
        if (refundRate != null) {
            Figure interest = base.books().memberLoanInterest();
            refund = (loansMoved ? interest.plus(extra) : interest)
                    .at(refundRate)
                    .labelled(Text.of("whatIf.refund"));
        } else if (loansMoved) {
            refund = refund.plus(extra.at(base.refundRate())).labelled(Text.of("whatIf.refund"));
        }
        return new Position(holdings, was.operatingExpense(), refund);
    }

    Figure refundRate() {
        return refundRate == null ? base.refundRate() : refundRate;
    }

    /** The points by which moves cut the dividend rate. */
    List<Figure> dividendCuts() {
        return dividendCuts;
    }

    private static List<Holding> loansOf(Position position) {
        return position.holdings().stream()
                .filter(holding -> holding.category() == Category.MEMBER_LOAN)
                .toList();
    }

    private void apply(Move move, Inputs inputs) {
        if (move instanceof Move.SetRate set) {
            setRate(set, inputs);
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
        replace(line, Holding.atRate(requireNonNull(line.name()), line.category(), line.amount(), rate));
        if (line.category() == Category.SHARE_CAPITAL) {
            dividendCuts.add(base.onAllShares(line.rate().minus(rate), line));
        }
    }

    private void transfer(Move.Transfer move, Inputs inputs) {
        List<Figure> amounts = new ArrayList<>();
        for (int index = 0; index < move.from().size(); index++) {
            String row = "from[" + index + "]";
            Holding line =
                    onSide(Lines.require(holdings, move.from().get(index).line(), row + ".line"), false, row + ".line");
            amounts.add(inputs.of(
                    row + ".amount",
                    Text.of("whatIf.takenFrom", line.label()),
                    Unit.MONEY,
                    move.from().get(index).amount()));
            take(line, amounts.get(index), row + ".amount");
        }
        add(move.to(), Figure.sum(Unit.MONEY, amounts).labelled(Text.of("whatIf.transferred")), false, "to", inputs);
    }

    private void take(Holding line, Figure amount, String field) {
        Figure left = line.amount().minus(amount);
        if (left.isNegative()) {
            throw InvalidInput.of(
                    field,
                    Text.of("problem.beyondSource", line.label(), line.amount().text()));
        }
        replace(
                line,
                Holding.atRate(requireNonNull(line.name()), line.category(), left.labelled(after(line)), line.rate()));
    }

    private void add(Move.Target target, Figure amount, boolean source, String field, Inputs inputs) {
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
            return;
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
        replace(line, new Holding(line.name(), line.category(), total, blended, yearly, line.implied()));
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
