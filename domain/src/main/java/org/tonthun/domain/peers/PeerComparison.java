package org.tonthun.domain.peers;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.tonthun.domain.check.Finding;
import org.tonthun.domain.dashboard.Measures;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.figure.Tone;
import org.tonthun.domain.report.Cell;
import org.tonthun.domain.report.Report;
import org.tonthun.domain.report.Row;
import org.tonthun.domain.report.Table;
import org.tonthun.domain.text.Text;
import org.tonthun.domain.text.Unit;

/** One organisation's figures beside its sector's averages, and among a group of peers. */
public final class PeerComparison {

    /** In a smaller pool, a member could tell the others' figures from the quartiles. */
    public static final int SMALLEST_POOL = 10;

    /** With fewer, a quartile is little more than one neighbour. */
    private static final int FEWEST_TO_JUDGE = 4;

    private final Measures own;
    private final Group group;
    private final Report.Builder builder;
    private final List<Standing> sector = new ArrayList<>();
    private final List<Standing> standings = new ArrayList<>();
    private final Set<String> judged = new HashSet<>();
    private final Map<String, Figure> figures = new HashMap<>();
    private final Report report;

    /** Unless it is anonymous, it includes the organisation itself. It gives the distribution of each of {@link Measures#keys()}. */
    public record Group(int size, Function<String, Distribution> figures, boolean anonymous) {}

    private PeerComparison(int year, Measures own, Group group, List<SectorAverages.Published> averages) {
        this.own = own;
        this.group = group;
        builder = Report.titled(Text.of("label.ofYear", Text.of("peers.title"), Text.year(year)))
                .findings(own.findings());
        compareWithSector(averages);
        compareWithGroup();
        report = builder.answering(answer());
    }

    public static PeerComparison of(int year, Measures own, Group group, List<SectorAverages.Published> averages) {
        return new PeerComparison(year, own, group, averages);
    }

    public static Report report(int year, Measures own, int groupSize, Function<String, Distribution> group) {
        return of(year, own, new Group(groupSize, group, false), List.of()).report();
    }

    public Report report() {
        return report;
    }

    public List<Standing> sector() {
        return List.copyOf(sector);
    }

    /** Those that the organisation and enough others have. */
    public List<Standing> standings() {
        return List.copyOf(standings);
    }

    /** Strengths or weaknesses. */
    public List<Standing> marked(Tone tone) {
        return standings.stream()
                .filter(each -> judged.contains(each.key()) && !each.isOfSize() && each.tone() == tone)
                .toList();
    }

    private void compareWithSector(List<SectorAverages.Published> averages) {
        List<Row> rows = new ArrayList<>();
        for (SectorAverages.Published published : averages) {
            String key = published.average().figure();
            Figure figure = figure(key);
            Text source = Text.of(
                    "label.ofYear",
                    published.source(),
                    Text.year(published.average().year()));
            Figure average = Figure.fixed(published.average().value(), figure.unit(), source)
                    .named("sector." + key, Text.of("sector.averageOf", Measures.label(key)));
            builder.figures(figure, average);
            sector.add(new Standing(key, figure, average, List.of(), List.of()));
            rows.add(Row.of(
                    Measures.label(key),
                    Cell.of(figure),
                    Cell.of(average),
                    Cell.of(Text.year(published.average().year()))));
        }
        if (!rows.isEmpty()) {
            builder.table(Table.of(
                            "sector",
                            List.of(
                                    Text.of("column.item"),
                                    Text.of("peers.own"),
                                    Text.of("sector.average"),
                                    Text.of("sector.year")),
                            rows))
                    .finding(Finding.note(
                            "SECTOR_SOURCE",
                            Text.of(
                                    "sector.sources",
                                    Text.joined(averages.stream()
                                            .map(each -> Text.of(
                                                    "sector.ofYear",
                                                    each.source(),
                                                    Text.year(each.average().year())))
                                            .distinct()
                                            .toList()))));
        }
    }

    private void compareWithGroup() {
        List<Row> rows = new ArrayList<>();
        for (String key : Measures.keys()) {
            Figure figure = figure(key);
            Distribution peers = known(key);
            Figure median = among("median", key, peers.median(), figure.unit(), peers);
            List<Figure> quartiles = List.of(
                    among("lowerQuartile", key, peers.quartile(1), figure.unit(), peers),
                    among("upperQuartile", key, peers.quartile(3), figure.unit(), peers));
            List<Figure> cells = new ArrayList<>(List.of(figure, quartiles.get(0), median, quartiles.get(1)));
            List<Figure> extremes = List.of();
            if (!group.anonymous) {
                BigDecimal value = figure.value();
                cells.add(among(
                        "percentile",
                        key,
                        value == null ? Double.NaN : peers.percentile(value.doubleValue()),
                        Unit.COUNT,
                        peers));
                extremes = List.of(
                        among("lowest", key, peers.quartile(0), figure.unit(), peers),
                        among("highest", key, peers.quartile(4), figure.unit(), peers));
            }
            builder.figures(cells).figures(extremes);
            if (figure.isDefined() && peers.count() > 1) {
                standings.add(new Standing(key, figure, median, quartiles, extremes));
                rows.add(Row.of(Measures.label(key), cells));
            }
            if (peers.count() >= FEWEST_TO_JUDGE) {
                judged.add(key);
            }
        }
        if (!rows.isEmpty()) {
            builder.table(Table.of(
                            "peers",
                            Stream.of(
                                            "column.item",
                                            "peers.own",
                                            "peers.lowerQuartile",
                                            "peers.median",
                                            "peers.upperQuartile",
                                            "peers.percentile")
                                    .limit(group.anonymous ? 5 : 6)
                                    .map(Text::of)
                                    .toList(),
                            rows))
                    .findings(own.reservations());
            own.scorecard()
                    .caveat()
                    .ifPresent(caveat ->
                            builder.finding(Finding.note("UNOFFICIAL_BANDS", Text.of("peers.scoreNote", caveat))));
        }
    }

    /** Made once, so that both tables show the same figure. */
    private Figure figure(String key) {
        return figures.computeIfAbsent(key, own::get);
    }

    private Distribution known(String key) {
        Distribution peers = group.figures.apply(key);
        return group.anonymous && peers.count() < SMALLEST_POOL ? Distribution.of(DoubleStream.empty()) : peers;
    }

    private Text answer() {
        List<Text> sentences = new ArrayList<>();
        standings.stream()
                .filter(each -> each.key().equals("spread.economic"))
                .findFirst()
                .ifPresent(spread -> sentences.add(Text.of(
                        "peers.answer",
                        spread.own().text(),
                        spread.middle().text(),
                        Text.count(known(spread.key()).count()))));
        if (standings.stream().anyMatch(each -> judged.contains(each.key()))) {
            sentences.add(Text.of(
                    "peers.counted",
                    Text.count(marked(Tone.GOOD).size()),
                    Text.count(marked(Tone.BAD).size())));
        } else if (sentences.isEmpty() && !standings.isEmpty()) {
            sentences.add(Text.of("peers.few", Text.count(group.size)));
        }
        List<Standing> known =
                sector.stream().filter(each -> each.own().isDefined()).toList();
        if (!known.isEmpty()) {
            sentences.add(Text.of(
                    "sector.answer",
                    Text.count(known.size()),
                    Text.count(known.stream()
                            .filter(each -> each.tone() == Tone.GOOD)
                            .count()),
                    Text.count(known.stream()
                            .filter(each -> each.tone() == Tone.BAD)
                            .count())));
        }
        if (group.anonymous && standings.isEmpty()) {
            sentences.add(Text.of("pool.tooFew", Text.count(SMALLEST_POOL)));
        }
        return sentences.stream().reduce(Text::sentences).orElse(Text.of("peers.alone"));
    }

    private static Figure among(String what, String key, double value, Unit unit, Distribution peers) {
        return (Double.isNaN(value)
                        ? Figure.undefined(unit, Text.of("peers.unknown"))
                        : Figure.solved(value, unit, Text.of("peers.among", Text.count(peers.count()))))
                .named(what + "." + key, Text.of("label.partOf", Text.of("peers." + what), Measures.label(key)));
    }
}
