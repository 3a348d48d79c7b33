package org.tonthun.domain.reading.internal;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.check.Finding;
import org.tonthun.domain.reading.Reading;
import org.tonthun.domain.reading.Scan;
import org.tonthun.domain.reading.Spelling;
import org.tonthun.domain.reading.spelling.TextForms;
import org.tonthun.domain.reading.vocabulary.NearWords;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.statement.Line;
import org.tonthun.domain.text.Text;

/**
 * The organisation's latest statements as evidence: the same line, of about the same size, has the same name and category, and
 * much the same leading digits. The totals still decide every digit.
 */
public final class Precedent {
    /** One amount may be this many times the other. Income and expense grow through a year, and start again. */
    private static final int BALANCE_SPREAD = 2;

    private static final int RESULT_SPREAD = 15;
    private static final int MOST_LINES = 500;
    private static final int LEADING_DIGITS = 3;

    /** Reads the file with these cells, if it is a scan, and these remembered categories. */
    public interface Reader {
        Reading read(@Nullable Scan scan, Map<String, Category> remembered);
    }

    private final List<Line> lines;
    private final Map<String, List<Line>> byName;

    public Precedent(List<Line> latest) {
        lines = latest;
        byName = latest.stream().collect(Collectors.groupingBy(line -> TextForms.key(line.name())));
    }

    public Reading read(@Nullable Scan scan, Map<String, Category> remembered, Reader reader) {
        Reading first = reader.read(scan, remembered);
        List<Reading.Row> rows = rowsOf(first).toList();
        Map<String, Long> named =
                rows.stream().collect(Collectors.groupingBy(row -> TextForms.key(row.name()), Collectors.counting()));
        Map<String, Category> known = new HashMap<>(remembered);
        Map<String, Finding> said = new HashMap<>();
        Map<List<Integer>, Scan.Spot> redone = new HashMap<>();
        boolean recognised = scan != null
                && lines.size() <= MOST_LINES
                && scan.spots().stream().anyMatch(Scan.Spot::recognised);
        for (Reading.Row row : rows) {
            boolean unsure = row.origin() == Reading.Origin.GUESS || row.origin() == Reading.Origin.NONE;
            Line same = named.getOrDefault(TextForms.key(row.name()), 0L) > 1
                    ? null
                    : only(byName.getOrDefault(TextForms.key(row.name()), List.of()))
                            .or(() -> recognised ? nearlyNamed(row, named.keySet()) : Optional.empty())
                            .orElse(null);
            if (same == null) {
                continue;
            }
            if (unsure
                    && isAboutAsLarge(row, same)
                    && (row.category() == null
                            || row.category().side() == same.category().side())) {
                known.put(row.memoryKey(), same.category());
                said.put(
                        row.id(),
                        Finding.note(
                                "LIKE_LAST_PERIOD",
                                Text.of(
                                        "reading.likeLastPeriod",
                                        Text.literal(row.name()),
                                        Text.of(same.category()),
                                        Text.literal(same.name()))));
            } else if (row.origin() == Reading.Origin.RULE
                    && row.category() != same.category()
                    && row.category() != Category.NET_PROFIT
                    && same.category() != Category.NET_PROFIT
                    && byName.containsKey(TextForms.key(row.name()))
                    && isAboutAsLarge(row, same)) {
                said.put(
                        row.id(),
                        Finding.warning(
                                "UNLIKE_LAST_PERIOD",
                                Text.of(
                                        "reading.unlikeLastPeriod",
                                        Text.literal(row.name()),
                                        Text.of(requireNonNull(row.category())),
                                        Text.of(same.category()))));
            }
            if (scan != null) {
                row.amounts().stream()
                        .filter(Reading.Amount::unproved)
                        .flatMap(amount -> scan.at(row.number(), amount.column()).stream())
                        .forEach(spot -> redone.put(
                                List.of(spot.row(), spot.column()),
                                withLeadingDigits(
                                        spot,
                                        same.amount().abs().divide(first.unit().inBaht(BigDecimal.ONE)))));
            }
        }
        Reading second = known.equals(remembered) && redone.isEmpty()
                ? first
                : reader.read(
                        scan == null
                                ? null
                                : new Scan(
                                        scan.spots().stream()
                                                .map(spot ->
                                                        redone.getOrDefault(List.of(spot.row(), spot.column()), spot))
                                                .toList(),
                                        scan.doubts()),
                        known);
        return FurtherFindings.onRows(second, said);
    }

    private static Stream<Reading.Row> rowsOf(Reading reading) {
        return reading.tables().stream()
                .flatMap(table -> table.rows().stream())
                .filter(row -> row.kind() == Reading.RowKind.LINE);
    }

    /** The one line that is missing from this file, and whose name is within a few misread letters. */
    private Optional<Line> nearlyNamed(Reading.Row row, Set<String> present) {
        String name = TextForms.key(row.name());
        return only(byName.entrySet().stream()
                .filter(other -> !present.contains(other.getKey())
                        && NearWords.distance(name, other.getKey()) * 3
                                <= other.getKey().length())
                .flatMap(other -> other.getValue().stream())
                .toList());
    }

    private static Optional<Line> only(List<Line> lines) {
        return lines.size() == 1 ? Optional.of(lines.get(0)) : Optional.empty();
    }

    private static boolean isAboutAsLarge(Reading.Row row, Line before) {
        boolean steady = before.category().side().isOnBalanceSheet() && before.category() != Category.NET_PROFIT;
        BigDecimal spread = BigDecimal.valueOf(steady ? BALANCE_SPREAD : RESULT_SPREAD);
        BigDecimal was = before.amount().abs();
        return row.amounts().stream()
                .flatMap(amount -> Stream.ofNullable(amount.value()))
                .map(BigDecimal::abs)
                .anyMatch(now -> now.multiply(spread).compareTo(was) >= 0
                        && was.multiply(spread).compareTo(now) >= 0);
    }

    /** Adds as readings the earlier amount, if what was read is near it, and what was read with the earlier amount's first digits. */
    private static Scan.Spot withLeadingDigits(Scan.Spot spot, BigDecimal earlier) {
        String read = spot.text().replaceAll("[()-]", "");
        String was = String.format(Locale.ROOT, read.contains(".") ? "%,.2f" : "%,.0f", earlier);
        Stream<String> near = IntStream.rangeClosed(1, Math.min(LEADING_DIGITS + 1, was.length()))
                .filter(kept -> was.length() - kept <= read.length())
                .mapToObj(kept -> was.substring(0, kept) + read.substring(read.length() - (was.length() - kept)))
                .filter(other -> NearWords.distance(digitsOf(other), digitsOf(read)) == 1);
        List<String> others = Stream.concat(
                        spot.others().stream(),
                        Stream.concat(
                                        near,
                                        Stream.of(was)
                                                .filter(any -> NearWords.distance(digitsOf(was), digitsOf(read)) * 4
                                                        <= digitsOf(was).length()))
                                .filter(other -> Spelling.amount(other).isPresent())
                                .map(other -> spot.text().replace(read, other)))
                .filter(other -> !other.equals(spot.text()))
                .distinct()
                .toList();
        return new Scan.Spot(
                spot.row(), spot.column(), spot.text(), others, spot.recognised(), spot.page(), spot.box());
    }

    private static String digitsOf(String amount) {
        return amount.replaceAll("\\D", "");
    }
}
