package org.tonthun.domain.loans.internal;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Which contracts stand behind a sum. Whatever is null doesn't narrow them. */
public record ContractFilter(
        @Nullable List<Integer> standings,
        @Nullable List<Integer> standingsBefore,
        @Nullable Integer product,
        @Nullable Integer unit,
        @Nullable String member,
        int leastDays,
        int mostDays,
        int marks) {
    private static final int ANY = Integer.MAX_VALUE;

    /** The key is the end of a sum's source, such as {@code class.DOUBTFUL} or {@code unit.3.npl}. Empty for one that is not known. */
    public static Optional<ContractFilter> of(
            String key, BookSums sums, LoanRules.Classing rules, LoanRules.Classing before) {
        List<String> parts = List.of(key.split("\\.", -1));
        String second = parts.size() > 1 ? parts.get(1) : "";
        int place = second.matches("\\d{1,5}") ? Integer.parseInt(second) : -1;
        List<Integer> bad = rules.standings(LoanClass::isNonPerforming);
        List<Integer> good = rules.standings(each -> !each.isNonPerforming());
        List<Integer> part = key.endsWith(".npl") ? bad : null;
        return Optional.ofNullable(
                switch (parts.get(0)) {
                    case "all" -> ofStandings(null, null);
                    case "performing" -> ofStandings(good, null);
                    case "class" ->
                        ofStandings(rules.standings(each -> each.name().equals(second)), null);
                    case "new" -> ofStandings(bad, before.standings(each -> !each.isNonPerforming()));
                    case "cured" -> ofStandings(good, before.standings(LoanClass::isNonPerforming));
                    case "product" -> new ContractFilter(part, null, place, null, null, 0, ANY, 0);
                    case "unit" -> new ContractFilter(part, null, null, place, null, 0, ANY, 0);
                    case "marked" -> new ContractFilter(null, null, null, null, null, 0, ANY, place);
                    case "borrower" ->
                        place < 0 || place >= sums.largest().size()
                                ? null
                                : new ContractFilter(
                                        null,
                                        null,
                                        null,
                                        null,
                                        sums.largest().get(place).member(),
                                        0,
                                        ANY,
                                        0);
                    case "age" ->
                        place < 0 || place > BookSums.AGES.size()
                                ? null
                                : new ContractFilter(
                                        null,
                                        null,
                                        null,
                                        null,
                                        null,
                                        place == 0 ? 0 : BookSums.AGES.get(place - 1) + 1,
                                        place == BookSums.AGES.size() ? ANY : BookSums.AGES.get(place),
                                        0);
                    default -> null;
                });
    }

    /** How many contracts it finds, where the book's sums can tell without reading them. */
    public OptionalInt countIn(BookSums sums) {
        boolean byAge = leastDays > 0 || mostDays < ANY;
        if (standingsBefore != null
                || member != null
                || (unit != null && sums.units().stream().noneMatch(slice -> slice.of() == unit))) {
            return OptionalInt.empty();
        }
        Stream<BookSums.Slice> slices;
        if (byAge || marks != 0) {
            long age = BookSums.AGES.stream().filter(last -> last < leastDays).count();
            slices = sums.ages().stream()
                    .filter(slice -> (!byAge || slice.of() == age) && (slice.standing() & marks) == marks);
        } else {
            Integer place = unit == null ? product : unit;
            slices = (unit == null ? sums.products() : sums.units())
                    .stream()
                            .filter(slice -> place == null || slice.of() == place)
                            .filter(slice -> standings == null || standings.contains(slice.standing()));
        }
        return OptionalInt.of((int) slices.mapToLong(BookSums.Slice::count).sum());
    }

    private static ContractFilter ofStandings(@Nullable List<Integer> now, @Nullable List<Integer> before) {
        return new ContractFilter(now, before, null, null, null, 0, ANY, 0);
    }
}
