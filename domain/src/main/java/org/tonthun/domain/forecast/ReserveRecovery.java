package org.tonthun.domain.forecast;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.figure.Operation;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.text.Text;

/** How long the reserve takes to regain its level after a one-off loss. Each level is taken once its year's profit has been allocated. */
final class ReserveRecovery {
    private ReserveRecovery() {}

    /** Empty where the plan has no such loss. */
    static Optional<Text> of(Forecast forecast) {
        return forecast.premises.firstLoss().stream()
                .mapToObj(year -> after(forecast, year))
                .findFirst();
    }

    private static Text after(Forecast forecast, int lossYear) {
        Figure before = levelOf(lossYear == 1 ? forecast.base : forecast.years.get(lossYear - 2));
        List<ForecastYear> since = forecast.years.subList(lossYear - 1, forecast.years.size());
        ForecastYear lowest = since.stream()
                .reduce((one, later) -> levelOf(later).minus(levelOf(one)).isNegative() ? later : one)
                .orElseThrow();
        if (levelOf(lowest).minus(before).shownSign() >= 0) {
            return Text.of("recovery.absorbed");
        }
        Text fall = Text.of("recovery.falls", before.text(), levelOf(lowest).text(), Text.year(lowest.year));
        Optional<ForecastYear> back = since.stream()
                .filter(year ->
                        year.year > lowest.year && levelOf(year).minus(before).shownSign() >= 0)
                .findFirst();
        if (back.isPresent()) {
            return Text.sentences(
                    fall,
                    Text.of(
                            "recovery.back",
                            Text.year(back.get().year),
                            Text.count((long) back.get().year - since.get(0).year)));
        }
        ForecastYear last = forecast.last();
        Figure missing = before.minus(levelOf(last));
        Figure pace = last.payout.retained();
        // While a deficit is being made good, all the profit is retained, which is no lasting pace.
        return Text.sentences(
                fall,
                pace.shownSign() > 0 && last.deficit.shownSign() == 0
                        ? Text.of(
                                "recovery.later",
                                Text.year(last.year),
                                missing.text(),
                                Text.count(requireNonNull(missing.over(pace)
                                                .rounded(Operation.ROUND_UP, 0)
                                                .value())
                                        .longValue()))
                        : Text.of("recovery.never", Text.year(last.year), missing.text()));
    }

    private static Figure levelOf(ForecastYear year) {
        return year.balance(Category.RESERVE).plus(year.payout.retained());
    }
}
