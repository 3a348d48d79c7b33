package org.tonthun.domain.peers;

import java.math.BigDecimal;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.check.Checks;
import org.tonthun.domain.dashboard.Measures;
import org.tonthun.domain.ratios.Ratio;
import org.tonthun.domain.statement.Era;
import org.tonthun.domain.statement.OrganisationKind;
import org.tonthun.domain.text.Text;

/** Published averages for an organisation's sector, as it has entered them. */
public record SectorAverages(List<Average> averages) {

    private static final int MOST = 500;
    private static final int SHIPPED_YEAR = 2568;

    /** For all savings cooperatives, second-hand from the Cooperative Auditing Department, whose reports use average equity. */
    private static final List<Average> SHIPPED = List.of(
            shipped(Ratio.CURRENT_RATIO, "0.40"),
            shipped(Ratio.LIABILITIES_TO_EQUITY, "1.18"),
            shipped(Ratio.RETURN_ON_ASSETS, "3.01"),
            shipped(Ratio.RETURN_ON_AVERAGE_EQUITY, "6.58"),
            shipped(Ratio.NET_MARGIN, "60.36"));

    /** The figure is one of {@link Measures#keys()}, and the year is of either era. */
    public record Average(
            int year,
            String figure,
            BigDecimal value,
            @Nullable String source) {

        public Average {
            new Checks()
                    .that(Era.isPlausible(year), "year", Text.of("problem.year"))
                    .that(Measures.keys().contains(figure), "figure", Text.of("problem.required"))
                    .length("source", source, 200)
                    .done();
            year = Era.buddhist(year);
        }
    }

    /** An average, and on whose word. */
    public record Published(Average average, Text source) {}

    public SectorAverages {
        Checks checks = new Checks().atMost("averages", averages, MOST);
        Set<String> seen = new HashSet<>();
        for (int index = 0; index < averages.size(); index++) {
            checks.that(
                    seen.add(averages.get(index).year() + averages.get(index).figure()),
                    "averages[" + index + "].figure",
                    Text.of("problem.averageTwice"));
        }
        checks.done();
        averages = List.copyOf(averages);
    }

    public static List<Average> shippedFor(OrganisationKind kind) {
        return kind == OrganisationKind.SAVINGS ? SHIPPED : List.of();
    }

    /** For each figure, the year's average or, until that is published, the year before's. Entered ones win over those shipped. */
    public List<Published> inForce(OrganisationKind kind, int year) {
        List<Published> all = Stream.concat(
                        averages.stream()
                                .map(each -> new Published(
                                        each,
                                        each.source() == null
                                                ? Text.of("sector.entered")
                                                : Text.literal(each.source()))),
                        shippedFor(kind).stream().map(each -> new Published(each, Text.of("sector.shipped"))))
                .toList();
        Map<String, Published> byFigure = new LinkedHashMap<>();
        for (int wanted : List.of(year, year - 1)) {
            all.stream()
                    .filter(each -> each.average.year() == wanted)
                    .forEach(each -> byFigure.putIfAbsent(each.average.figure(), each));
        }
        return List.copyOf(byFigure.values());
    }

    private static Average shipped(Ratio ratio, String value) {
        return new Average(SHIPPED_YEAR, ratio.key(), new BigDecimal(value), null);
    }
}
