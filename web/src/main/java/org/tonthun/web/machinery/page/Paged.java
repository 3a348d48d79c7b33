package org.tonthun.web.machinery.page;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.tonthun.web.machinery.access.Visitor;

/** One page of a long list, as the query chooses it. Its links keep the other parameters. */
public record Paged<T>(List<T> items, int number, int pages, int total, int firstIndex, String search, String query) {
    public static final int SIZE = 25;

    /** Keeps the items whose name holds the {@code q} parameter. */
    public static <T> Paged<T> search(List<T> all, Function<T, String> name, Visitor visitor) {
        return of(matching(all, name, visitor), SIZE, visitor);
    }

    public static <T> List<T> matching(List<T> all, Function<T, String> name, Visitor visitor) {
        String wanted = searchOf(visitor).toLowerCase(Locale.ROOT);
        return all.stream()
                .filter(item -> wanted.isEmpty()
                        || name.apply(item).toLowerCase(Locale.ROOT).contains(wanted))
                .toList();
    }

    public static <T> Paged<T> of(List<T> all, int size, Visitor visitor) {
        return of(all, size, visitor, 0);
    }

    /** Where no page is asked for, the one that holds the item at {@code opening}. */
    public static <T> Paged<T> of(List<T> all, int size, Visitor visitor, int opening) {
        return fetched(
                all.size(), size, visitor, opening, first -> all.subList(first, Math.min(all.size(), first + size)));
    }

    /** Of a list too long to hold. The function gives {@link #SIZE} items from an index. */
    public static <T> Paged<T> fetched(int total, Visitor visitor, IntFunction<List<T>> from) {
        return fetched(total, SIZE, visitor, 0, from);
    }

    private static <T> Paged<T> fetched(int total, int size, Visitor visitor, int opening, IntFunction<List<T>> from) {
        int pages = Math.max(1, (total + size - 1) / size);
        String asked = visitor.parameter("page");
        int number = asked != null && asked.matches("\\d{1,6}")
                ? Math.max(1, Math.min(pages, Integer.parseInt(asked)))
                : opening / size + 1;
        int first = (number - 1) * size;
        return new Paged<>(
                total == 0 ? List.of() : from.apply(first),
                number,
                pages,
                total,
                first,
                searchOf(visitor),
                Pages.queryWithout(visitor, "page"));
    }

    public String url(int page) {
        return query + "page=" + page;
    }

    public static String searchOf(Visitor visitor) {
        return Objects.requireNonNullElse(visitor.parameter("q"), "")
                .replace("\0", "")
                .strip();
    }
}
