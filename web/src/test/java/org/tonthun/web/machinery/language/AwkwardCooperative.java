package org.tonthun.web.machinery.language;

import static org.tonthun.domain.statement.Category.*;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.function.ToLongFunction;
import org.tonthun.domain.books.InterestGroup;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.statement.Fact;
import org.tonthun.domain.statement.Facts;
import org.tonthun.domain.statement.FiscalYear;
import org.tonthun.domain.statement.Line;
import org.tonthun.domain.statement.Side;

/** Made-up years that balance, drawn so that zeros, losses, deficits and trading are common. */
record AwkwardCooperative(FiscalYear before, FiscalYear year) {
    static AwkwardCooperative of(long seed) {
        Random random = new Random(seed);
        boolean trades = random.nextInt(4) == 0;
        return new AwkwardCooperative(draw(random, 2567, trades), draw(random, 2568, trades));
    }

    List<FiscalYear> years() {
        return List.of(before, year);
    }

    /** The same year with one more expense, still unpaid. */
    AwkwardCooperative poorerBy(long amount) {
        BigDecimal cost = BigDecimal.valueOf(amount);
        List<Line> lines = new ArrayList<>(year.lines().stream()
                .map(line -> line.category() == NET_PROFIT
                        ? line.withAmount(line.amount().subtract(cost))
                        : line)
                .toList());
        lines.add(Line.of("more expense", OPERATING_EXPENSE, cost));
        lines.add(Line.of("unpaid", OTHER_LIABILITY, cost));
        return new AwkwardCooperative(before, year.withLines(lines));
    }

    private static FiscalYear draw(Random random, int number, boolean trades) {
        Map<Category, Long> amounts = new EnumMap<>(Category.class);
        BiConsumer<Category, Integer> sometimes =
                (category, most) -> amounts.put(category, random.nextInt(4) == 0 ? 0L : random.nextInt(most));
        List.of(BANK_DEPOSIT, MEMBER_LOAN, SECURITIES, FIXED_ASSET, MEMBER_SAVINGS, BORROWING, SHARE_CAPITAL)
                .forEach(category -> sometimes.accept(category, 1000));
        List.of(RESERVE, OTHER_INCOME, OPERATING_EXPENSE, BAD_DEBT_EXPENSE)
                .forEach(category -> sometimes.accept(category, category == RESERVE ? 200 : 20));
        if (trades) {
            amounts.put(SALES, 500L);
            amounts.put(COST_OF_SALES, 400L + random.nextInt(130));
        } else {
            for (InterestGroup group : InterestGroup.values()) {
                amounts.put(
                        group.interest(),
                        amounts.getOrDefault(group.balances().get(0), 0L)
                                * random.nextInt(group.isSource() ? 4 : 9)
                                / 100);
            }
        }
        ToLongFunction<Side> total = side -> Category.on(side).stream()
                .mapToLong(category -> amounts.getOrDefault(category, 0L))
                .sum();
        amounts.put(NET_PROFIT, total.applyAsLong(Side.INCOME) - total.applyAsLong(Side.EXPENSE));
        long gap = total.applyAsLong(Side.ASSET) - total.applyAsLong(Side.LIABILITY) - total.applyAsLong(Side.EQUITY);
        amounts.put(gap < 0 ? OTHER_EQUITY : ACCUMULATED_FUND, gap);

        boolean rated = trades && random.nextBoolean();
        List<Line> lines = amounts.entrySet().stream()
                .filter(each -> each.getValue() != 0 || each.getKey() == NET_PROFIT || random.nextBoolean())
                .map(each -> new Line(
                        each.getKey().name(),
                        each.getKey(),
                        BigDecimal.valueOf(each.getValue()),
                        rated && InterestGroup.holding(each.getKey()).isPresent()
                                ? BigDecimal.valueOf(random.nextInt(8))
                                : null,
                        each.getKey() == BANK_DEPOSIT || each.getKey() == MEMBER_SAVINGS))
                .toList();
        Map<Fact, BigDecimal> facts = new EnumMap<>(Fact.class);
        for (Fact fact : List.of(
                Fact.DIVIDEND_RATE,
                Fact.REFUND_RATE,
                Fact.BOND_YIELD,
                Fact.NON_PERFORMING_LOANS,
                Fact.WELFARE_ALLOCATION,
                Fact.MEMBERS)) {
            if (random.nextInt(15) > 0) {
                facts.put(fact, BigDecimal.valueOf(random.nextInt(6)));
            }
        }
        if (gap < 0 && random.nextBoolean()) {
            facts.put(Fact.LOSS_BROUGHT_FORWARD, BigDecimal.valueOf(-gap));
        }
        return new FiscalYear(number, lines, Facts.of(facts));
    }
}
