package org.tonthun.domain.scan;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The headings over a scan's columns. They are short and often underlined, so OCR reads them worst of all: only what is
 * plainly a heading is kept, and a lost year is supplied where the title and the other column leave no doubt.
 */
final class ColumnTitles {

    static final Pattern YEAR = Pattern.compile("(?<!\\d)2[05]\\d\\d(?!\\d)");

    private static final Pattern KNOWN =
            Pattern.compile("(?i)เดบิต|เครดิต|ยอด|จำนวน|เดือน|สะสม|พันบาท|ล้านบาท|debit|credit|amount|baht");

    /** A longer heading with a year is a date. */
    static final int LONGEST_YEAR = 12;

    private ColumnTitles() {}

    /** Above the first line, a number is a heading: "ปี2559" can look like 1,125.59. */
    static Piece asWords(Piece piece) {
        return !piece.number()
                ? piece
                : Piece.words(
                        piece.box(),
                        Stream.concat(Stream.of(piece.text()), piece.others().stream())
                                .map(text -> text.replaceAll("\\D", ""))
                                .filter(digits -> digits.matches("\\d{0,2}25\\d\\d"))
                                .map(digits -> digits.substring(digits.length() - 4))
                                .findFirst()
                                .orElse(piece.text()));
    }

    /** The rows are those above the first line, by column of the sheet. */
    static void tidy(List<Map<Integer, Piece>> top, boolean twoYears) {
        Map<Integer, Integer> years = new HashMap<>();
        Map<Integer, Piece> yearRow = null;
        for (Map<Integer, Piece> row : top) {
            for (int column :
                    row.keySet().stream().filter(each -> each % 2 == 1).toList()) {
                Piece piece = requireNonNull(row.get(column));
                Optional<Integer> year = yearOf(piece);
                if (year.isPresent()) {
                    years.put(column, year.get());
                    yearRow = row;
                    row.put(column, piece.text().length() > LONGEST_YEAR ? piece : heading(piece, year.get()));
                } else if (!KNOWN.matcher(piece.text()).find()) {
                    row.remove(column);
                }
            }
        }
        int titled = top.stream()
                .map(row -> row.get(0))
                .filter(Objects::nonNull)
                .flatMap(piece -> yearOf(piece).stream())
                .max(Integer::compare)
                .orElse(0);
        int first = years.getOrDefault(1, 0);
        int second = years.getOrDefault(3, 0);
        if (twoYears && yearRow != null && Math.abs(first - second) != 1 && (first == titled || second == titled - 1)) {
            Piece known = yearRow.entrySet().stream()
                    .filter(cell -> cell.getKey() % 2 == 1)
                    .findFirst()
                    .orElseThrow()
                    .getValue();
            top.forEach(row -> row.entrySet()
                    .removeIf(cell ->
                            cell.getKey() % 2 == 1 && yearOf(cell.getValue()).isPresent()));
            yearRow.put(1, heading(known, titled));
            yearRow.put(3, heading(known, titled - 1));
        }
    }

    private static Piece heading(Piece read, int year) {
        return Piece.words(read.box(), "ปี " + year);
    }

    private static Optional<Integer> yearOf(Piece piece) {
        return YEAR.matcher(piece.text())
                .results()
                .map(year -> Integer.valueOf(year.group()))
                .max(Integer::compare);
    }
}
