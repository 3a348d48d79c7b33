package org.tonthun.domain.whatif;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.books.InterestGroup;
import org.tonthun.domain.check.Checks;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.report.Cell;
import org.tonthun.domain.report.Report;
import org.tonthun.domain.report.Row;
import org.tonthun.domain.report.Table;
import org.tonthun.domain.spread.Holding;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.text.Text;
import org.tonthun.domain.text.Unit;

/** A target shared equally in baht among levers. One that reaches its limit passes the rest on. */
final class SharedGoal {

    /**
     * A lever with what its rate applies to.
     *
     * @param amount the baht that 100 points of it are worth
     * @param line null for the refund rate
     */
    record Pull(Lever lever, Figure amount, @Nullable Holding line) {

        boolean isCost() {
            return line == null || line.category().side().isSource();
        }
    }

    private record Part(Pull pull, Figure limit, Figure room) {}

    private final Baseline base;
    private final Figure target;
    private final List<Part> parts = new ArrayList<>();
    private final Map<Part, Figure> borne = new HashMap<>();
    private final Map<Part, Figure> rates = new HashMap<>();
    private final Figure unmet;

    /** Each pull goes with the share at the same index. */
    SharedGoal(Baseline base, Figure target, List<Pull> pulls, List<LeverShare> shares) {
        this.base = base;
        this.target = target;
        for (int index = 0; index < pulls.size(); index++) {
            Pull pull = pulls.get(index);
            boolean falls = pull.isCost() != target.isNegative();
            BigDecimal chosen = shares.get(index).limit();
            Text label = Text.of("share.limitOf", pull.lever.name());
            Figure limit = chosen != null
                    ? Figure.field("share[" + index + "].limit", label, Unit.PERCENT, chosen)
                    : outermost(pull, falls).labelled(label);
            Figure distance = falls ? pull.lever.current().minus(limit) : limit.minus(pull.lever.current());
            Figure room = pull.amount
                    .notBelowZero()
                    .at(distance.notBelowZero())
                    .labelled(Text.of("share.roomOf", pull.lever.name()));
            new Checks()
                    .that(
                            room.isDefined(),
                            "share[" + index + "].line",
                            Text.of("problem.needsRate", pull.lever.name()))
                    .done();
            parts.add(new Part(pull, limit, room));
        }
        List<Part> tightestFirst = parts.stream()
                .sorted(Comparator.comparing(part -> requireNonNull(part.room.value())))
                .toList();
        Figure left = target.absolute();
        for (int index = 0; index < parts.size(); index++) {
            Part part = tightestFirst.get(index);
            Figure taken = left.over(Figure.constant(parts.size() - (long) index, Unit.COUNT))
                    .atMost(part.room)
                    .labelled(Text.of("share.borneOf", part.pull.lever.name()));
            borne.put(part, taken);
            left = left.minus(taken).labelled(Text.of("share.left"));
        }
        unmet = left.named("share.unmet");
        parts.stream().filter(part -> part.pull.line != null).forEach(part -> rates.put(part, rate(part)));
        parts.stream().filter(part -> part.pull.line == null).forEach(part -> rates.put(part, refundRate(part)));
    }

    /** Those that change a rate, each rounded as a single lever's is. */
    List<Move> moves() {
        return parts.stream()
                .filter(part -> borne(part).isPositive())
                .flatMap(part -> {
                    Lever lever = part.pull.lever;
                    return new Lever(
                                    lever.line(),
                                    lever.name(),
                                    lever.bearer(),
                                    lever.current(),
                                    requireNonNull(rates.get(part)),
                                    null)
                            .move().stream();
                })
                .toList();
    }

    /** Adds its tables, and returns the answer. */
    Text describe(Report.Builder report) {
        List<Row> rows = new ArrayList<>();
        Map<Lever.Bearer, List<Figure>> byBearer = new EnumMap<>(Lever.Bearer.class);
        for (Part part : parts) {
            Lever lever = part.pull.lever;
            Figure rate = requireNonNull(rates.get(part))
                    .named("share.rate." + rows.size(), Text.of("goalSeek.requiredOf", lever.name()));
            Figure amount = borne(part).named("share.amount." + rows.size(), Text.of("share.borneOf", lever.name()));
            report.figures(rate, amount);
            rows.add(Row.of(
                    lever.name(),
                    Cell.of(lever.current()),
                    new Cell.Value(rate, amount.showsAs(part.room) ? Text.of("share.atLimit") : null),
                    Cell.of(amount),
                    Cell.of(Text.of(lever.bearer()))));
            byBearer.computeIfAbsent(lever.bearer(), any -> new ArrayList<>()).add(amount);
            Holding line = part.pull.line;
            if (line != null && amount.isPositive()) {
                base.objectionTo(lever.name(), line.category(), rate).ifPresent(report::finding);
            }
        }
        List<Figure> totals = byBearer.entrySet().stream()
                .map(each -> Figure.sum(Unit.MONEY, each.getValue())
                        .named("share.borne." + each.getKey(), Text.of(each.getKey())))
                .toList();
        report.figures(unmet)
                .keyFigures(totals.toArray(Figure[]::new))
                .table(Table.of(
                        "share",
                        Stream.of(
                                        "goalSeek.lever",
                                        "goalSeek.now",
                                        "figure.requiredRate",
                                        "share.baht",
                                        "goalSeek.bearer")
                                .map(Text::of)
                                .toList(),
                        rows));
        Text who = Text.joined(totals.stream()
                .map(total -> Text.of("share.bears", requireNonNull(total.label()), total.text()))
                .toList());
        Text sentence = Text.of(target.isNegative() ? "share.gives" : "share.answer", who);
        return unmet.shownSign() > 0 ? Text.sentences(Text.of("share.short", unmet.text()), sentence) : sentence;
    }

    private Figure borne(Part part) {
        return requireNonNull(borne.get(part));
    }

    private Figure signed(Part part) {
        return target.isNegative() ? borne(part).negated() : borne(part);
    }

    private Figure rate(Part part) {
        Figure current = part.pull.lever.current();
        if (!part.pull.amount.isPositive()) {
            return current;
        }
        Figure step = signed(part).asPercentOf(part.pull.amount);
        return part.pull.isCost() ? current.minus(step) : current.plus(step);
    }

    /** The refund is also paid on the interest that the other levers add. */
    private Figure refundRate(Part refund) {
        List<Figure> added = parts.stream()
                .flatMap(part -> Stream.ofNullable(part.pull.line)
                        .filter(line -> line.category() == Category.MEMBER_LOAN)
                        .map(line ->
                                line.amount().at(requireNonNull(rates.get(part)).minus(line.rate()))))
                .toList();
        if (added.isEmpty() || !refund.pull.amount.isPositive()) {
            return rate(refund);
        }
        Figure extra = Figure.sum(Unit.MONEY, added).labelled(Text.of("whatIf.extraInterest"));
        Figure rate = base.position()
                .refund()
                .plus(extra.at(base.refundRate()))
                .minus(signed(refund).times(base.loanInterest().over(refund.pull.amount)))
                .asPercentOf(base.loanInterest().plus(extra));
        return target.isNegative()
                ? rate.atMost(refund.limit.atLeast(refund.pull.lever.current()))
                : rate.notBelowZero();
    }

    /** With no limit given, a rate stops at 0, at the dividend's cap, or where it would be no real rate. */
    private Figure outermost(Pull pull, boolean falls) {
        if (falls) {
            return Figure.constant(0, Unit.PERCENT);
        }
        Holding line = pull.line;
        return line == null
                ? Figure.constant(100, Unit.PERCENT)
                : line.category() == Category.SHARE_CAPITAL
                        ? base.dividendCap()
                        : Figure.constant(InterestGroup.HIGHEST_PLAUSIBLE, Unit.PERCENT);
    }
}
