package org.tonthun.domain.scan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.tonthun.domain.reading.Box;

/**
 * A run of words, or one number, on a page.
 *
 * @param box around its letters' bodies, without the marks above and below them
 * @param others other readings of it, the likelier first
 */
public record Piece(Box box, String text, List<String> others, boolean number) {

    public static Piece words(Box box, String text) {
        return new Piece(box, text, List.of(), false);
    }

    /** Pieces from the top down, and each row from the left. */
    public static List<List<Piece>> inRows(List<Piece> pieces) {
        int usual = usualHeight(pieces);
        List<List<Piece>> rows = new ArrayList<>();
        for (Piece piece : pieces.stream()
                .sorted(Comparator.comparingInt(each -> each.box.middleY()))
                .toList()) {
            List<Piece> last = rows.isEmpty() ? List.of() : rows.get(rows.size() - 1);
            boolean joins = !last.isEmpty()
                    && piece.box.middleY() - last.get(last.size() / 2).box.middleY() <= usual
                    && last.stream().allMatch(other -> other.box.overlapX(piece.box) < usual);
            if (!joins) {
                rows.add(new ArrayList<>());
            }
            rows.get(rows.size() - 1).add(piece);
        }
        rows.forEach(row -> row.sort(Comparator.comparingInt(piece -> piece.box.left())));
        return rows;
    }

    /** The measure of every distance on a page. */
    static int usualHeight(List<Piece> pieces) {
        return pieces.stream()
                .map(piece -> piece.box.height())
                .sorted()
                .skip(pieces.size() / 2)
                .findFirst()
                .orElse(1);
    }

    /** Whether it is written as only money is: with thousands or satang. */
    public boolean isMoney() {
        return number && AmountReadings.isMoney(text);
    }
}
