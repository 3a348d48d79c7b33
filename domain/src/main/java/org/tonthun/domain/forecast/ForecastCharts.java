package org.tonthun.domain.forecast;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tonthun.domain.books.Books;
import org.tonthun.domain.dashboard.WatchedLimit;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.report.Chart;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.statement.Side;
import org.tonthun.domain.text.Text;
import org.tonthun.domain.text.Unit;

/** Charts that join the past years to the forecast. */
final class ForecastCharts {

    private final Forecast forecast;
    private final List<Books> past;
    private final List<Text> labels;

    ForecastCharts(Forecast forecast) {
        this.forecast = forecast;
        List<Books> all = forecast.opening.history.all();
        past = all.subList(Math.max(0, all.size() - PlanProposal.YEARS_BACK), all.size());
        labels = Stream.concat(
                        past.stream().map(Books::heading),
                        forecast.years.stream().map(year -> Text.year(year.year)))
                .toList();
    }

    List<Chart> all(List<Figure> highestDividends) {
        List<Chart.Series> borrowing = new ArrayList<>(joined(books -> books.total(Category.BORROWING)));
        WatchedLimit.BORROWING
                .among(forecast.yardsticks.targets())
                .ifPresent(ceiling -> borrowing.add(new Chart.Series(
                        Text.of("forecast.ceiling"),
                        Collections.nCopies(labels.size(), Figure.constant(ceiling.value(), Unit.MONEY)))));
        List<Chart.Series> dividend = new ArrayList<>(joined(Books::dividendRate));
        dividend.add(series("figure.dividendRate.affordable", past.size(), highestDividends));
        return List.of(
                Chart.of("forecastProfit", Chart.Kind.LINES, labels, joined(Books::profit)),
                Chart.of("forecastBorrowing", Chart.Kind.LINES, labels, borrowing),
                Chart.of("forecastDividend", Chart.Kind.LINES, labels, dividend),
                Chart.of("forecastAssets", Chart.Kind.LINES, labels, joined(books -> books.total(Side.ASSET))));
    }

    /** Both lines hold the base year, so that they meet. */
    private List<Chart.Series> joined(Function<Books, Figure> measure) {
        List<Figure> actual = past.stream().map(measure).toList();
        List<Figure> ahead = Stream.concat(
                        Stream.of(actual.get(actual.size() - 1)),
                        IntStream.range(0, forecast.years.size())
                                .mapToObj(forecast::books)
                                .map(measure))
                .toList();
        return List.of(series("forecast.actual", 0, actual), series("forecast.ahead", past.size() - 1, ahead));
    }

    private Chart.Series series(String key, int first, List<Figure> points) {
        Figure gap = Figure.undefined(points.get(0).unit(), Text.of("forecast.otherLine"));
        return new Chart.Series(
                Text.of(key),
                IntStream.range(-first, labels.size() - first)
                        .mapToObj(at -> at < 0 || at >= points.size() ? gap : points.get(at))
                        .toList());
    }
}
