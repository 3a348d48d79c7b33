package org.tonthun.domain.scan;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.tonthun.domain.reading.Box;
import org.tonthun.domain.reading.Spelling;

/** The columns of numbers on a page, found by their right edges. */
final class PageColumns {

    private static final BigDecimal SMALL = BigDecimal.valueOf(1000);

    /** Note numbers are not kept, as the next page may lack them. Nor are a scan's percentages, which would raise false alarms. */
    record Column(Box box, List<Piece> numbers, boolean kept) {}

    private final List<Column> columns = new ArrayList<>();

    PageColumns(List<List<Piece>> rows, int unit, boolean recognised) {
        Set<Piece> amongWords = new HashSet<>();
        for (List<Piece> row : rows) {
            for (int at = 1; at < row.size(); at++) {
                if (!row.get(at - 1).number()
                        && row.get(at).box().overlapX(row.get(at - 1).box()) > -unit) {
                    amongWords.add(row.get(at));
                }
            }
        }
        List<List<Piece>> groups = new ArrayList<>();
        for (Piece number : rows.stream()
                .flatMap(List::stream)
                .filter(Piece::number)
                .sorted(Comparator.comparingInt(piece -> piece.box().right()))
                .toList()) {
            List<Piece> last = groups.isEmpty() ? List.of() : groups.get(groups.size() - 1);
            if (last.isEmpty()
                    || number.box().right() - last.get(last.size() - 1).box().right() > unit * 3 / 2) {
                groups.add(new ArrayList<>());
            }
            groups.get(groups.size() - 1).add(number);
        }
        groups.removeIf(amongWords::containsAll);
        boolean anyLarge = groups.stream().anyMatch(group -> !isSmall(group));
        for (List<Piece> group : groups) {
            boolean money = group.stream().anyMatch(Piece::isMoney);
            if (group.size() > 1 || money) {
                columns.add(new Column(
                        group.stream().map(Piece::box).reduce(Box::with).orElseThrow(),
                        group,
                        recognised
                                ? money && !(anyLarge && isSmall(group))
                                : !(anyLarge
                                        && group.stream()
                                                .allMatch(piece -> piece.text().matches("\\d\\d?")))));
            }
        }
    }

    List<Column> kept() {
        return columns.stream().filter(Column::kept).toList();
    }

    Optional<Column> holding(Piece number) {
        return columns.stream()
                .filter(column -> column.numbers().contains(number))
                .findFirst();
    }

    /** The column that a heading stands over. */
    Optional<Column> under(Piece heading) {
        return columns.stream()
                .filter(column -> column.box().overlapX(heading.box()) > 0)
                .max(Comparator.comparingInt(column -> column.box().overlapX(heading.box())));
    }

    /** A column of nil amounts is still one of money. */
    static boolean isSmall(List<Piece> group) {
        List<BigDecimal> sizes = group.stream()
                .flatMap(piece -> Spelling.amount(piece.text()).stream())
                .map(BigDecimal::abs)
                .filter(size -> size.signum() > 0)
                .toList();
        return !sizes.isEmpty()
                && sizes.stream().filter(size -> size.compareTo(SMALL) >= 0).count() * 5 < sizes.size();
    }
}
