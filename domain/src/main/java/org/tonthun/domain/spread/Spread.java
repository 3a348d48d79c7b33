package org.tonthun.domain.spread;

import java.util.List;
import java.util.stream.Stream;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.statement.Side;
import org.tonthun.domain.text.Text;
import org.tonthun.domain.text.Unit;

/**
 * Return less cost, at stated rates. The economic view counts the dividend and the patronage refund as costs; the
 * accounting view does not.
 */
public record Spread(
        Position position,
        Figure totalFunds,
        Figure totalAssets,
        Figure returnOnAssets,
        Figure adminCost,
        Figure refundCost,
        View economic,
        View accounting) {

    public record View(Figure costOfFunds, Figure totalCost, Figure spread, Figure amount) {}

    public static Spread of(Position position) {
        Figure funds = position.amount(category -> category.side().isSource()).named("totalFunds");
        Figure assets =
                position.amount(category -> category.side() == Side.ASSET).named("totalAssets");
        Figure earned =
                position.yearly(category -> category.side() == Side.ASSET).labelled(Text.of("label.earned"));
        Figure onLiabilities = position.yearly(category -> category.side() == Side.LIABILITY)
                .labelled(Text.of("label.paidOnLiabilities"));
        Figure onEquity =
                position.yearly(category -> category.side() == Side.EQUITY).labelled(Text.of("label.paidOnEquity"));

        Figure returnOnAssets = earned.asPercentOf(assets).named("return");
        Figure admin = position.operatingExpense().asPercentOf(funds).named("adminCost");
        Figure refund = position.refund().asPercentOf(funds).named("refundCost");
        View economic = view("economic", onLiabilities.plus(onEquity), List.of(admin, refund), returnOnAssets, funds);
        View accounting = view("accounting", onLiabilities, List.of(admin), returnOnAssets, funds);
        return new Spread(position, funds, assets, returnOnAssets, admin, refund, economic, accounting);
    }

    private static View view(String name, Figure paid, List<Figure> otherCosts, Figure returnOnAssets, Figure funds) {
        Figure costOfFunds = paid.asPercentOf(funds).named("costOfFunds." + name);
        Figure totalCost = Figure.sum(
                        Unit.PERCENT,
                        Stream.concat(Stream.of(costOfFunds), otherCosts.stream())
                                .toList())
                .named("totalCost." + name);
        Figure spread = returnOnAssets.minus(totalCost).named("spread." + name);
        return new View(costOfFunds, totalCost, spread, funds.at(spread).named("spreadAmount." + name));
    }

    public List<Figure> figures() {
        return List.of(
                totalFunds,
                totalAssets,
                returnOnAssets,
                economic.costOfFunds,
                accounting.costOfFunds,
                adminCost,
                refundCost,
                economic.totalCost,
                accounting.totalCost,
                economic.spread,
                accounting.spread,
                economic.amount,
                accounting.amount);
    }
}
