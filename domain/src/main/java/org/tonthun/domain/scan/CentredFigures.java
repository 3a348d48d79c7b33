package org.tonthun.domain.scan;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tonthun.domain.reading.Box;

/** A word processor centres a row's figures beside a name that wraps, so that they stand between its two halves. */
final class CentredFigures {
    private CentredFigures() {}

    static List<List<Piece>> joined(List<List<Piece>> printed) {
        List<List<Piece>> rows = new ArrayList<>(printed);
        int pitch = IntStream.range(1, rows.size())
                .map(at -> printed.get(at).get(0).box().middleY()
                        - printed.get(at - 1).get(0).box().middleY())
                .sorted()
                .skip(rows.size() / 2)
                .findFirst()
                .orElse(0);
        for (int at = 1; at + 1 < rows.size(); at++) {
            List<Piece> figures = rows.get(at);
            List<Piece> above = rows.get(at - 1);
            List<Piece> below = rows.get(at + 1);
            if (figures.stream().allMatch(Piece::number)
                    && Stream.concat(above.stream(), below.stream()).noneMatch(Piece::isMoney)
                    && standsBetween(
                            figures.get(0).box(),
                            above.get(0).box(),
                            below.get(0).box(),
                            pitch)) {
                List<Piece> halves =
                        Stream.concat(above.stream(), below.stream()).toList();
                String name = halves.stream()
                        .map(Piece::text)
                        .collect(Collectors.joining(" "))
                        .replaceAll("(?<=\\p{IsThai}) (?=\\p{IsThai})", "");
                Box extent = halves.stream().map(Piece::box).reduce(Box::with).orElseThrow();
                Box level = figures.get(0).box();
                Piece whole = Piece.words(
                        new Box(above.get(0).box().left(), level.top(), extent.right(), level.bottom()), name);
                rows.subList(at - 1, at + 2).clear();
                rows.add(
                        at - 1,
                        Stream.concat(Stream.of(whole), figures.stream()).toList());
            }
        }
        return rows;
    }

    /** A total with no name also has words above and below it, but a whole line away. */
    private static boolean standsBetween(Box figures, Box above, Box below, int pitch) {
        int up = figures.middleY() - above.middleY();
        int down = below.middleY() - figures.middleY();
        return Math.abs(up - down) < figures.height() && up + down < 1.4 * pitch;
    }
}
