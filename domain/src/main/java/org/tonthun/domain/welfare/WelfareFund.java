package org.tonthun.domain.welfare;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.check.Checks;
import org.tonthun.domain.check.Finding;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.figure.Finance;
import org.tonthun.domain.report.Chart;
import org.tonthun.domain.report.Report;
import org.tonthun.domain.report.Row;
import org.tonthun.domain.report.Study;
import org.tonthun.domain.report.Table;
import org.tonthun.domain.text.Text;
import org.tonthun.domain.text.Unit;

/**
 * A fund that profit feeds and members' claims drain. It earns nothing itself, and both flows fall at each year's end.
 *
 * @param claimRate the percent of members who claim in a year
 * @param years ten if absent
 */
public record WelfareFund(
        String name,
        BigDecimal balance,
        BigDecimal allocation,
        BigDecimal members,
        BigDecimal claimRate,
        BigDecimal benefit,
        @Nullable BigDecimal memberGrowth,
        @Nullable Integer years)
        implements Study {

    public static final int USUAL_YEARS = 10;

    public WelfareFund {
        new Checks()
                .name("name", name)
                .notNegative("balance", balance)
                .notNegative("allocation", allocation)
                .notNegative("members", members)
                .rate("claimRate", claimRate)
                .notNegative("benefit", benefit)
                .between("memberGrowth", memberGrowth, -100, 100)
                .between("years", years == null ? null : BigDecimal.valueOf(years), 1, 50)
                .done();
    }

    @Override
    public Report report() {
        int span = years == null ? USUAL_YEARS : years;
        Figure opening = input("balance", Unit.MONEY, balance);
        Figure yearly = input("allocation", Unit.MONEY, allocation);
        Figure people = input("members", Unit.COUNT, members);
        Figure rate = input("claimRate", Unit.PERCENT, claimRate);
        Figure each = input("benefit", Unit.MONEY, benefit);
        Figure growth = input("memberGrowth", Unit.PERCENT, memberGrowth == null ? BigDecimal.ZERO : memberGrowth);
        List<Text> labels = new ArrayList<>();
        List<Figure> claims = new ArrayList<>();
        List<Figure> balances = new ArrayList<>();
        List<Row> rows = new ArrayList<>();
        Figure left = opening;
        for (int year = 1; year <= span; year++) {
            Text label = Text.of("welfare.year", Text.count(year));
            Figure count = Finance.compound(people, growth, year - 1)
                    .labelled(Text.of("label.partOf", label, Text.of("welfare.members")));
            Figure paid =
                    each.times(count.at(rate)).labelled(Text.of("label.partOf", label, Text.of("welfare.claims")));
            left = left.plus(yearly).minus(paid).labelled(Text.of("label.partOf", label, Text.of("welfare.closing")));
            labels.add(label);
            claims.add(paid);
            balances.add(left);
            rows.add(Row.of(label, List.of(count, yearly, paid, left)));
        }
        Figure needed = Figure.sum(Unit.MONEY, claims)
                .over(Figure.constant(span, Unit.COUNT))
                .named("allocation.needed");
        Figure extra = needed.changeFrom(yearly).named("allocation.extra");
        OptionalInt dry = firstShort(balances, year -> Figure.constant(0, Unit.MONEY));
        Figure runsOut = (dry.isPresent()
                        ? Figure.fixed(
                                BigDecimal.valueOf(dry.getAsInt()), Unit.COUNT, Text.of("welfare.firstBelowZero"))
                        : Figure.undefined(Unit.COUNT, Text.of("welfare.lasts", Text.count(span))))
                .named("runsOut");
        Figure closing = left.named("balance.closing");
        Report.Builder report = Report.titled(Text.of("welfare.title"))
                .keyFigures(closing, needed, extra)
                .figures(runsOut)
                .series("balance.byYear", balances)
                .chart(Chart.of(
                        "welfare",
                        Chart.Kind.COLUMNS,
                        labels,
                        List.of(new Chart.Series(Text.of("welfare.closing"), balances))))
                .table(Table.of(
                        "welfare",
                        Stream.of(
                                        "sector.year",
                                        "welfare.members",
                                        "welfare.allocation",
                                        "welfare.claims",
                                        "welfare.closing")
                                .map(Text::of)
                                .toList(),
                        rows));
        // Where claims fall, the level amount comes too late for the first years.
        firstShort(balances, year -> extra.times(Figure.constant(year, Unit.COUNT)))
                .ifPresent(year -> report.finding(
                        Finding.warning("SHORT_ON_THE_WAY", Text.of("welfare.shortOnTheWay", Text.count(year)))));
        Text fate = dry.isPresent()
                ? Text.of("welfare.runsOut", Text.count(dry.getAsInt()))
                : Text.of("welfare.endsWith", Text.count(span), closing.text());
        return report.answering(Text.sentences(fate, Text.of("welfare.needs", needed.text(), Text.count(span))))
                .ofStudy(name, null);
    }

    /** The first year, from 1, whose balance is below 0 even with this much more. */
    private static OptionalInt firstShort(List<Figure> balances, IntFunction<Figure> more) {
        return IntStream.rangeClosed(1, balances.size())
                .filter(year -> balances.get(year - 1).plus(more.apply(year)).shownSign() < 0)
                .findFirst();
    }

    private static Figure input(String field, Unit unit, BigDecimal value) {
        return Figure.field(field, Text.of("welfare." + field), unit, value);
    }
}
