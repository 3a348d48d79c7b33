package org.tonthun.web.machinery.page;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import org.tonthun.web.machinery.access.Visitor;

/** One page of a long list, as the query chooses it. Its links keep the other parameters. */
public record Paged<T>(List<T> items, int number, int pages, int total, int firstIndex, String search, String query) {
    private static final int SIZE = 25;

    /** Keeps the items whose name holds the {@code q} parameter. */
    public static <T> Paged<T> search(List<T> all, Function<T, String> name, Visitor visitor) {
        return of(matching(all, name, visitor), SIZE, visitor);
    }

    public static <T> List<T> matching(List<T> all, Function<T, String> name, Visitor visitor) {
        String wanted = searchOf(visitor).toLowerCase(Locale.ROOT);
        return all.stream()
                .filter(item -> name.apply(item).toLowerCase(Locale.ROOT).contains(wanted))
                .toList();
    }

    public static <T> Paged<T> of(List<T> all, int size, Visitor visitor) {
        return of(all, size, visitor, 0);
    }

    /** Where no page is asked for, the one that holds the item at {@code opening}. */
    public static <T> Paged<T> of(List<T> all, int size, Visitor visitor, int opening) {
        int pages = Math.max(1, (all.size() + size - 1) / size);
        String asked = visitor.parameter("page");
        int number = asked != null && asked.matches("\\d{1,6}")
                ? Math.max(1, Math.min(pages, Integer.parseInt(asked)))
                : opening / size + 1;
        int first = (number - 1) * size;
        return new Paged<>(
                all.subList(first, Math.min(all.size(), first + size)),
                number,
                pages,
                all.size(),
                first,
                searchOf(visitor),
                Pages.queryWithout(visitor, "page"));
    }

    public String url(int page) {
        return query + "page=" + page;
    }

    private static String searchOf(Visitor visitor) {
        return Objects.requireNonNullElse(visitor.parameter("q"), "").strip();
    }
}
