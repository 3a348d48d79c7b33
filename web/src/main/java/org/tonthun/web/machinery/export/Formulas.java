package org.tonthun.web.machinery.export;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.figure.Finance;
import org.tonthun.domain.figure.Origin;
import org.tonthun.domain.text.Text;
import org.tonthun.domain.text.Unit;
import org.tonthun.web.machinery.export.SheetPlan.Address;

/** Turns a figure's origin into a spreadsheet formula. Percentages stay as they are typed, so formulas divide by 100. */
final class Formulas {
    /** Well inside a spreadsheet's limits of 8,192 characters and 255 arguments. */
    private static final int LONGEST_PART = 1500;

    private static final int MOST_ARGUMENTS = 60;
    /** Excel nests 64 functions. A part may still be put inside a few more. */
    private static final int DEEPEST_PART = 48;

    private static final int SUM = 1;
    private static final int PRODUCT = 2;
    private static final int ATOM = 3;

    private final WorkbookLayout layout;
    private final Letterhead head;
    private final Map<List<Figure>, Address> gathered = new HashMap<>();
    /** Parts that were too long or too deep to stand inside another. */
    private final Map<Figure, Address> setAside = new HashMap<>();

    /** The strength says whether it needs brackets inside another. */
    private record Term(String text, int strength) {
        /** Brackets count as functions do, which errs on the safe side. */
        boolean fitsInAnother() {
            int depth = 0;
            for (int at = 0; at < text.length() && depth <= DEEPEST_PART; at++) {
                depth += text.charAt(at) == '(' ? 1 : text.charAt(at) == ')' ? -1 : 0;
            }
            return depth <= DEEPEST_PART && text.length() <= LONGEST_PART;
        }

        String within(int needed) {
            return strength < needed ? "(" + text + ")" : text;
        }
    }

    Formulas(WorkbookLayout layout, Letterhead head) {
        this.layout = layout;
        this.head = head;
    }

    /** For the cell at this address: the figure's own formula at its home, and a reference to that elsewhere. */
    String of(Figure figure, Address at) {
        return (at.equals(layout.homes.get(figure)) ? spelled(figure, at.sheet()) : term(figure, at.sheet())).text();
    }

    private Term term(Figure figure, SheetPlan here) {
        Address home = layout.homes.getOrDefault(figure, setAside.get(figure));
        if (home == null) {
            Term term = spelled(figure, here);
            if (term.fitsInAnother()) {
                return term;
            }
            home = helper(spelled(figure, layout.workings).text(), figure);
            setAside.put(figure, home);
        }
        return new Term(home.from(here), ATOM);
    }

    private Term spelled(Figure figure, SheetPlan here) {
        if (!(figure.origin() instanceof Origin.Computed computed)) {
            BigDecimal constant = requireNonNull(figure.value());
            return new Term(
                    constant.round(MathContext.DECIMAL64).stripTrailingZeros().toPlainString(),
                    constant.signum() < 0 ? 0 : ATOM);
        }
        List<Figure> operands = computed.operands();
        BiFunction<Integer, Integer, String> part =
                (index, strength) -> term(operands.get(index), here).within(strength);
        IntFunction<String> whole = index -> part.apply(index, 0);
        IntFunction<String> rate = index -> part.apply(index, PRODUCT) + "/100";
        IntFunction<String> from = index -> range(operands.subList(index, operands.size()), here);
        return switch (computed.operation()) {
            case SUM -> sum(operands, here);
            case DIFFERENCE -> new Term(part.apply(0, SUM) + "-" + part.apply(1, PRODUCT), SUM);
            case PRODUCT -> new Term(part.apply(0, PRODUCT) + "*" + part.apply(1, ATOM), PRODUCT);
            case QUOTIENT -> new Term(part.apply(0, PRODUCT) + "/" + part.apply(1, ATOM), PRODUCT);
            case AT_RATE -> new Term(part.apply(0, PRODUCT) + "*" + part.apply(1, ATOM) + "/100", PRODUCT);
            case AS_PERCENT -> new Term(part.apply(0, PRODUCT) + "/" + part.apply(1, ATOM) + "*100", PRODUCT);
            case MIN -> call("MIN", whole.apply(0), whole.apply(1));
            case MAX -> call("MAX", whole.apply(0), whole.apply(1));
            case ROUND -> call("ROUND", whole.apply(0), whole.apply(1));
            case ROUND_UP -> call("ROUNDUP", whole.apply(0), whole.apply(1));
            case ROUND_DOWN -> call("ROUNDDOWN", whole.apply(0), whole.apply(1));
            case IF_BELOW -> call("IF", whole.apply(0) + "<" + whole.apply(1), whole.apply(2), whole.apply(3));
            case COMPOUND -> {
                int periods = requireNonNull(operands.get(2).value()).intValue();
                yield new Term(
                        part.apply(0, PRODUCT) + (periods < 0 ? "/" : "*") + "(1+" + rate.apply(1) + ")"
                                + (Math.abs(periods) == 1 ? "" : "^" + Math.abs(periods)),
                        PRODUCT);
            }
            // A spreadsheet's NPV discounts its first value, so the flow of now stands outside it.
            case NPV ->
                operands.size() == 2
                        ? term(operands.get(1), here)
                        : new Term(
                                part.apply(1, SUM) + "+"
                                        + call("NPV", rate.apply(0), from.apply(2))
                                                .text(),
                                SUM);
            // The root that we found is the guess, so that of several the same one is shown.
            case IRR -> orNone(call("IRR", from.apply(1), rate.apply(0)));
            case MIRR -> orNone(call("MIRR", from.apply(2), rate.apply(0), rate.apply(1)));
            case PAYBACK ->
                call(
                        "IF",
                        whole.apply(operands.size() - 1) + "<0",
                        "\"—\"",
                        call("MAX", crossings(operands, here)).text());
        };
    }

    private Term sum(List<Figure> terms, SheetPlan here) {
        if (terms.size() <= 2) {
            return terms.size() == 1
                    ? term(terms.get(0), here)
                    : terms.isEmpty()
                            ? new Term("0", ATOM)
                            : new Term(
                                    term(terms.get(0), here).within(SUM) + "+"
                                            + term(terms.get(1), here).within(SUM),
                                    SUM);
        }
        List<String> parts = new ArrayList<>();
        for (int first = 0, length; first < terms.size(); first += length) {
            length = runAt(terms, first);
            parts.add(
                    length > 1
                            ? range(terms.subList(first, first + length), here)
                            : term(terms.get(first), here).text());
        }
        String joined = String.join(",", parts);
        return call(
                "SUM",
                parts.size() > MOST_ARGUMENTS || joined.length() > 4 * LONGEST_PART ? range(terms, here) : joined);
    }

    /** How many of the figures from {@code first} on stand next to each other, down a column or along a row. */
    private int runAt(List<Figure> figures, int first) {
        Address start = layout.homes.get(figures.get(first));
        int longest = 1;
        for (int down = 0; start != null && down <= 1; down++) {
            int length = 1;
            while (first + length < figures.size()
                    && start.moved(down * length, (1 - down) * length)
                            .equals(layout.homes.get(figures.get(first + length)))) {
                length++;
            }
            longest = Math.max(longest, length);
        }
        return longest;
    }

    /** Figures that don't stand next to each other are first gathered among the workings. */
    private String range(List<Figure> figures, SheetPlan here) {
        Address first = layout.homes.get(figures.get(0));
        if (first != null && runAt(figures, 0) == figures.size()) {
            return first.from(here) + ":"
                    + requireNonNull(layout.homes.get(figures.get(figures.size() - 1)))
                            .cell();
        }
        Address start = gathered.get(figures);
        if (start == null) {
            List<String> formulas = figures.stream()
                    .map(figure -> term(figure, layout.workings).text())
                    .toList();
            start = IntStream.range(0, figures.size())
                    .mapToObj(index -> helper(formulas.get(index), figures.get(index)))
                    .toList()
                    .get(0);
            gathered.put(figures, start);
        }
        return start.from(here) + ":" + start.moved(figures.size() - 1, 0).cell();
    }

    /** For each period, when in it the running total rises through zero, or 0 if it doesn't. */
    private String crossings(List<Figure> totals, SheetPlan here) {
        List<String> cells = totals.stream()
                .map(total -> term(total, layout.workings).within(ATOM))
                .toList();
        List<Address> rows = new ArrayList<>();
        for (int period = 0; period + 1 < totals.size(); period++) {
            String owed = cells.get(period);
            String next = cells.get(period + 1);
            boolean crosses =
                    totals.get(period).isNegative() && !totals.get(period + 1).isNegative();
            Figure time = Figure.constant(crosses ? period : 0, Unit.YEARS);
            rows.add(helper(
                    "IF(AND(" + owed + "<0," + next + ">=0)," + period + "+" + owed + "/(" + owed + "-" + next + "),0)",
                    (crosses ? time.plus(Finance.payback(totals.subList(period, period + 2))) : time)
                            .labelled(Text.of("workbook.crossing", Text.count(period + 1L)))));
        }
        return rows.get(0).from(here) + ":" + rows.get(rows.size() - 1).cell();
    }

    private Address helper(String formula, Figure figure) {
        Text label = Objects.requireNonNullElse(figure.label(), Text.of("workbook.step"));
        return layout.workings
                .add(
                        new SheetPlan.Words(head.say(label), SheetPlan.Look.PLAIN),
                        new SheetPlan.Helper(formula, requireNonNull(figure.value()), figure.unit()))
                .moved(0, 1);
    }

    private static Term orNone(Term rate) {
        return call("IFERROR", rate.text() + "*100", "\"—\"");
    }

    private static Term call(String function, String... arguments) {
        return new Term(function + "(" + String.join(",", arguments) + ")", ATOM);
    }
}
