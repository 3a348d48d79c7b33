package org.tonthun.domain.dashboard;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.books.Troubles;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.spread.SpreadAnalysis;
import org.tonthun.domain.statement.Fact;
import org.tonthun.domain.text.Text;

/** How a year stands, in a sentence that leads with the worst true thing. */
final class YearInASentence {
    private YearInASentence() {}

    /** The change is the spread's, and null in a first year. */
    static Text of(Measures year, @Nullable Figure change) {
        Figure equity = year.get("equity");
        Figure profit = year.get("netProfit");
        Figure deficit = year.books().fact(Fact.LOSS_BROUGHT_FORWARD);
        Text loss = Text.of("dashboard.loss", profit.negated().text());
        if (equity.isNegative()) {
            Text insolvent = Text.of("dashboard.insolvent", equity.negated().text());
            return profit.isNegative() ? Text.sentences(insolvent, loss) : insolvent;
        }
        if (profit.isNegative()) {
            return deficit.isPositive() ? Text.sentences(loss, Text.of("dashboard.alsoDeficit", deficit.text())) : loss;
        }
        if (deficit.isPositive()) {
            Text carried = Text.of("dashboard.deficit", deficit.text());
            return profit.isPositive()
                    ? Text.sentences(carried, Text.of("dashboard.againstDeficit", profit.text()))
                    : carried;
        }
        Text result = year.books().year().trades()
                ? trading(year)
                : year.get("spread.economic").isDefined()
                        ? spread(year.get("spread.economic"), change)
                        : fromStatementsAlone(year);
        return Troubles.possibleDeficit(year.books().year())
                .map(amount -> Text.sentences(Text.of("dashboard.negativeLines", Text.money(amount)), result))
                .orElse(result);
    }

    /** No verdict, since the dividend that would decide it is not known. */
    private static Text fromStatementsAlone(Measures year) {
        Figure profit = year.get("netProfit");
        Figure growth = year.get("assetGrowth");
        Text assets = year.get("totalAssets").text();
        List<Text> sentences = new ArrayList<>();
        if (profit.isDefined()) {
            sentences.add(Text.of("dashboard.profit", profit.text()));
        }
        sentences.add(
                switch (growth.shownSign()) {
                    case 1 -> Text.of("dashboard.assetsGrew", growth.text(), assets);
                    case -1 -> Text.of("dashboard.assetsFell", growth.negated().text(), assets);
                    default -> Text.of("dashboard.assets", assets);
                });
        SpreadAnalysis.beforeDividend(year.spread())
                .filter(any -> !year.books().year().trades())
                .ifPresent(sentences::add);
        return sentences.stream().reduce(Text::sentences).orElseThrow();
    }

    /** The spread leaves trading out, so alone it would mislead. */
    private static Text trading(Measures year) {
        Figure profit = year.get("netProfit");
        Figure gross = year.books().grossProfit();
        Figure spread = year.get("spread.economic");
        Text reason = profit.isDefined() ? gross.reason() : profit.reason();
        Text result = reason != null
                ? fromStatementsAlone(year)
                : Text.of(
                        gross.isNegative() ? "dashboard.tradesAtLoss" : "dashboard.trades",
                        profit.text(),
                        (gross.isNegative() ? gross.negated() : gross).text());
        return spread.shownSign() < 0
                ? Text.sentences(Text.of("dashboard.interestShort", spread.text()), result)
                : result;
    }

    private static Text spread(Figure spread, @Nullable Figure change) {
        Text sentence = switch (spread.shownSign()) {
            case 1 -> Text.of("dashboard.covers", spread.text());
            case -1 -> Text.of("dashboard.short", spread.text());
            default -> Text.of("dashboard.even");
        };
        return change == null || !change.isDefined() ? sentence : Text.of("dashboard.since", sentence, change.text());
    }
}
