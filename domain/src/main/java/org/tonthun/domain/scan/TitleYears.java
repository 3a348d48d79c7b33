package org.tonthun.domain.scan;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.tonthun.domain.reading.Scan;

/** No total proves a year, so its readings are checked against each other, over all the pages. */
final class TitleYears {

    private static final Pattern YEAR = Pattern.compile("(?<![\\d,.])2[05]\\d\\d(?![\\d,])");

    private final Map<String, Integer> votes = new HashMap<>();
    private final List<Scan.Doubt> doubts = new ArrayList<>();

    TitleYears(List<ReadPage> pages) {
        pages.stream()
                .flatMap(page -> page.pieces().stream())
                .filter(piece -> !piece.number())
                .flatMap(piece -> Stream.concat(Stream.of(piece.text()), piece.others().stream()))
                .flatMap(text -> YEAR.matcher(text).results())
                .forEach(year -> votes.merge(year.group(), 1, Integer::sum));
    }

    ReadPage settled(ReadPage page) {
        int table = page.pieces().stream()
                .filter(Piece::isMoney)
                .mapToInt(piece -> piece.box().top())
                .min()
                .orElse(0);
        return new ReadPage(
                page.number(),
                page.pieces().stream()
                        .map(piece ->
                                piece.number() || piece.box().bottom() > table ? piece : settled(piece, page.number()))
                        .toList(),
                page.recognised());
    }

    List<Scan.Doubt> doubts() {
        return doubts;
    }

    /** The other readings of words are good only for their digits. */
    private Piece settled(Piece piece, int page) {
        List<String> seen = Stream.concat(piece.others().stream(), Stream.of(piece.text()))
                .map(text ->
                        YEAR.matcher(text).results().map(MatchResult::group).toList())
                .filter(years -> years.size() == 1)
                .map(years -> years.get(0))
                .toList();
        Matcher printed = Pattern.compile("(?<!\\d)\\d{4}(?!\\d)").matcher(piece.text());
        if (seen.isEmpty() || printed.results().count() != 1) {
            return piece;
        }
        String taken = Collections.max(
                seen,
                Comparator.comparingInt((String year) -> Collections.frequency(seen, year))
                        .thenComparingInt(year -> votes.getOrDefault(year, 0)));
        seen.stream()
                .filter(other -> !other.equals(taken)
                        && Collections.frequency(seen, other) == Collections.frequency(seen, taken)
                        && votes.getOrDefault(other, 0) * 2 > votes.getOrDefault(taken, 0))
                .findFirst()
                .ifPresent(other -> doubts.add(new Scan.Doubt(page, taken, other)));
        return Piece.words(piece.box(), printed.replaceFirst(taken));
    }
}
