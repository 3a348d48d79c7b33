package org.tonthun.domain.books.internal;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tonthun.domain.books.Books;
import org.tonthun.domain.books.InterestGroup;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.statement.Line;
import org.tonthun.domain.text.Text;

/** Offers lines their own rates, where the income statement splits a group's interest as the balance sheet splits the group. */
public final class ProductRates {
    /** The words that tell one product from another. Each entry is one meaning. */
    private static final List<Pattern> KINDS = Stream.of(
                    "ฉุกเฉิน|emergency",
                    "สามัญ|ordinary",
                    "พิเศษ|special",
                    "เคหะ|housing",
                    "(?<!สหกรณ์)ออมทรัพย์",
                    "ประจำ|fixed",
                    "ระยะสั้น|short.?term",
                    "ระยะยาว|long.?term",
                    "เบิกเกิน|overdraft",
                    "สหกรณ์|cooperative",
                    "พันธบัตร|bond",
                    "หุ้นกู้|debenture",
                    "ตั๋ว|promissory")
            .map(words -> Pattern.compile(words, Pattern.CASE_INSENSITIVE))
            .toList();

    private ProductRates() {}

    /** By the index of the line; empty unless every product has both a balance and its interest. */
    public static Map<Integer, Figure> of(Books books, InterestGroup group) {
        List<Integer> interest = books.indexes(line -> line.category() == group.interest()
                && !line.countsAsOneOff()
                && line.amount().signum() != 0);
        Set<Pattern> telling =
                interest.stream().flatMap(line -> kindsOf(books, line).stream()).collect(Collectors.toSet());
        Map<List<Pattern>, List<Integer>> earned = byProduct(books, interest, telling);
        Map<List<Pattern>, List<Integer>> held = held(books, group, telling);
        if (earned.size() < 2 || !earned.keySet().equals(held.keySet())) {
            return Map.of();
        }
        List<Books> ends = MeanBalance.ends(books);
        Map<Integer, Figure> rates = new HashMap<>();
        held.forEach((product, lines) -> {
            Text name = books.name(lines.get(0));
            Figure mean = MeanBalance.of(
                    ends.stream()
                            .map(end -> end.sumOf(held(end, group, telling).getOrDefault(product, List.of())))
                            .toList(),
                    name);
            Figure rate = books.annualised(
                            books.sumOf(requireNonNull(earned.get(product))).labelled(name))
                    .asPercentOf(mean);
            if (rate.isDefined() && !ImpliedRate.isOutsideBand(group, rate)) {
                lines.forEach(line -> rates.put(line, rate));
            }
        });
        return rates;
    }

    private static Map<List<Pattern>, List<Integer>> held(Books books, InterestGroup group, Set<Pattern> telling) {
        return byProduct(books, books.indexes(line -> bears(group, line)), telling);
    }

    private static boolean bears(InterestGroup group, Line line) {
        return line.category() != Category.CASH
                && group.balances().contains(line.category())
                && line.amount().signum() != 0;
    }

    private static Map<List<Pattern>, List<Integer>> byProduct(Books books, List<Integer> lines, Set<Pattern> telling) {
        return lines.stream()
                .collect(Collectors.groupingBy(line ->
                        kindsOf(books, line).stream().filter(telling::contains).toList()));
    }

    private static List<Pattern> kindsOf(Books books, int line) {
        String name = books.year().lines().get(line).name();
        return KINDS.stream().filter(kind -> kind.matcher(name).find()).toList();
    }
}
