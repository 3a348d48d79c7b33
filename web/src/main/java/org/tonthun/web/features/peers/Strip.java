package org.tonthun.web.features.peers;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.dashboard.Measures;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.figure.Tone;
import org.tonthun.domain.peers.PeerComparison;
import org.tonthun.domain.peers.Standing;
import org.tonthun.domain.text.Text;
import org.tonthun.web.machinery.report.ReportView;

/**
 * A {@link Standing} as a page draws it. Places along the strip are in percent of its width.
 *
 * @param range from the lowest to the highest; null where those are not shown, as is the {@code band} between the quartiles
 */
public record Strip(
        Text name,
        ReportView.Shown own,
        ReportView.Shown middle,
        List<ReportView.Shown> quartiles,
        Tone tone,
        @Nullable Long ownAt,
        long middleAt,
        @Nullable Span band,
        @Nullable Span range) {

    public record Span(long from, long width) {}

    /** Strips under a heading. */
    public record Family(Text title, List<Strip> strips) {}

    static Strip of(Standing standing, Tone tone, ReportView view) {
        List<Figure> all = new ArrayList<>(List.of(standing.own(), standing.middle()));
        all.addAll(standing.quartiles());
        all.addAll(standing.extremes());
        if (standing.quartiles().isEmpty()) {
            // The average stands in the centre, with room for at least half its size on each side.
            Figure middle = standing.middle();
            double reach = Math.max(
                    Math.abs(value(middle)) / 2,
                    standing.own().isDefined() ? Math.abs(value(standing.own().minus(middle))) : 0);
            Figure room = Figure.constant(BigDecimal.valueOf(reach), middle.unit());
            all.addAll(List.of(middle.minus(room), middle.plus(room)));
        }
        DoubleSummaryStatistics scale =
                all.stream().filter(Figure::isDefined).mapToDouble(Strip::value).summaryStatistics();
        double width = scale.getMax() - scale.getMin();
        Function<Figure, Long> at =
                figure -> width == 0 ? 50L : Math.round(4 + 92 * (value(figure) - scale.getMin()) / width);
        return new Strip(
                Measures.label(standing.key()),
                view.rounded(standing.own()),
                view.spoken(standing.middle()),
                standing.quartiles().stream().map(view::spoken).toList(),
                tone,
                standing.own().isDefined() ? at.apply(standing.own()) : null,
                at.apply(standing.middle()),
                span(standing.quartiles(), at),
                span(standing.extremes(), at));
    }

    /** Weaknesses and strengths first, then the rest by what they measure. */
    static List<Family> families(PeerComparison comparison, ReportView view) {
        Map<Text, List<Strip>> families = new LinkedHashMap<>();
        List<Standing> rest = new ArrayList<>(comparison.standings());
        for (Tone tone : List.of(Tone.GOOD, Tone.BAD)) {
            List<Standing> marked = comparison.marked(tone);
            rest.removeAll(marked);
            families.put(
                    Text.of("peers." + tone),
                    marked.stream().map(each -> of(each, tone, view)).toList());
        }
        for (Standing each : rest) {
            Text title = Measures.ratioOf(each.key())
                    .map(ratio -> Text.of(ratio.family()))
                    .orElse(Text.of(each.isOfSize() ? "peers.size" : "peers.costAndReturn"));
            families.computeIfAbsent(title, any -> new ArrayList<>()).add(of(each, Tone.PLAIN, view));
        }
        return families.entrySet().stream()
                .filter(family -> !family.getValue().isEmpty())
                .map(family -> new Family(family.getKey(), family.getValue()))
                .toList();
    }

    private static @Nullable Span span(List<Figure> ends, Function<Figure, Long> at) {
        return ends.isEmpty() ? null : new Span(at.apply(ends.get(0)), at.apply(ends.get(1)) - at.apply(ends.get(0)));
    }

    private static double value(Figure figure) {
        return requireNonNull(figure.value()).doubleValue();
    }
}
