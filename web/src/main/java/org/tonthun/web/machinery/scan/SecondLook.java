package org.tonthun.web.machinery.scan;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tonthun.domain.reading.FiscalCalendar;
import org.tonthun.domain.reading.Mends;
import org.tonthun.domain.reading.Reading;
import org.tonthun.domain.reading.Scan;
import org.tonthun.domain.reading.StatementReader;
import org.tonthun.domain.scan.AmountReadings;

/** Reads again, in every way, the amounts that the totals have not proved. It only adds readings; the totals choose among them. */
final class SecondLook {

    private SecondLook() {}

    static Scan at(Scan scan, Function<Scan.Spot, Optional<CutOut>> cutOuts, Tesseract tesseract) {
        Set<Scan.Spot> unproved = new HashSet<>();
        for (Reading.Table table : StatementReader.read(scan, Map.of(), Mends.NONE, FiscalCalendar.UNKNOWN)
                .tables()) {
            table.rows()
                    .forEach(row -> row.amounts().stream()
                            .filter(Reading.Amount::unproved)
                            .forEach(amount ->
                                    scan.at(row.number(), amount.column()).ifPresent(unproved::add)));
        }
        Map<Scan.Spot, GreyPage> pictures = new LinkedHashMap<>();
        unproved.forEach(
                spot -> cutOuts.apply(spot).map(CutOut::alone).ifPresent(picture -> pictures.put(spot, picture)));
        List<GreyPage> lines = pictures.values().stream()
                .flatMap(picture -> Stream.of(Retouch.values()).map(retouch -> retouch.of(picture)))
                .toList();
        Supplier<List<List<Tesseract.Word>>> asThai = tesseract.start(lines, Tesseract.Script.THAI);
        List<List<List<Tesseract.Word>>> passes =
                List.of(tesseract.read(lines, Tesseract.Script.FIGURES), asThai.get());

        Map<Scan.Spot, List<String>> seen = new HashMap<>();
        int ways = Retouch.values().length;
        for (Scan.Spot spot : pictures.keySet()) {
            int first = seen.size() * ways;
            seen.put(
                    spot,
                    passes.stream()
                            .flatMap(pass -> pass.subList(first, first + ways).stream())
                            .map(words ->
                                    words.stream().map(Tesseract.Word::text).collect(Collectors.joining()))
                            .filter(AmountReadings::isOneAmount)
                            .toList());
        }
        return new Scan(
                scan.spots().stream()
                        .map(spot -> withMore(spot, seen.getOrDefault(spot, List.of())))
                        .toList(),
                scan.doubts());
    }

    private static Scan.Spot withMore(Scan.Spot spot, List<String> readings) {
        if (readings.isEmpty()) {
            return spot;
        }
        List<String> ranked = AmountReadings.rank(
                Stream.of(List.of(spot.text(), spot.text()), spot.others(), readings)
                        .flatMap(List::stream)
                        .toList(),
                AmountReadings.hasSatang(spot.text()));
        return new Scan.Spot(
                spot.row(),
                spot.column(),
                ranked.get(0),
                ranked.subList(1, ranked.size()),
                true,
                spot.page(),
                spot.box());
    }
}
