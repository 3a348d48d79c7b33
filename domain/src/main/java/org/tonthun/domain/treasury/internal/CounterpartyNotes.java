package org.tonthun.domain.treasury.internal;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.statement.CalendarMonth;
import org.tonthun.domain.statement.Side;
import org.tonthun.domain.treasury.ListedPosition;

/** What an organisation knows of its counterparties, whichever month is in hand. It is not locked with a period, since bad news doesn't wait. */
public record CounterpartyNotes(List<Frozen> frozen, List<Merged> merged) {
    public static final CounterpartyNotes NONE = new CounterpartyNotes(List.of(), List.of());

    private static final Pattern NOISE = Pattern.compile(
            "จำกัด|มหาชน|จก\\.|สหกรณ์ออมทรัพย์|(?<![ก-๙])สอ\\.|\\b(co|ltd|limited|plc|pcl)\\b|[\\s\\u200B.,()]");

    /** From the positions of that month's end on. */
    public record Frozen(String counterparty, String since) {}

    public record Merged(String counterparty, String into) {}

    /** Names match whatever their spacing, case, or the words for "limited" and "savings cooperative". */
    public static String keyOf(String counterparty) {
        String lower = counterparty
                .toLowerCase(Locale.ROOT)
                .replace("\u0E4D\u0E32", "ำ")
                .replace("ชสอ.", "ชุมนุม")
                .replaceFirst("^\\s*บ(มจ|จก)\\.", "บริษัท")
                .replaceFirst("^\\s*ธ\\.(?![ก-ฮ]\\.)", "ธนาคาร");
        String key = NOISE.matcher(lower).replaceAll("");
        return key.isEmpty() ? lower : key;
    }

    public List<ListedPosition> appliedTo(List<ListedPosition> positions, CalendarMonth month) {
        if (equals(NONE)) {
            return positions;
        }
        Map<String, String> names = merged.stream()
                .collect(Collectors.toMap(each -> keyOf(each.counterparty), Merged::into, (first, later) -> later));
        Set<String> stopped = frozenIn(month).stream()
                .map(name -> keyOf(names.getOrDefault(keyOf(name), name)))
                .collect(Collectors.toSet());
        return positions.stream()
                .map(position -> {
                    String name = names.getOrDefault(keyOf(position.counterparty()), position.counterparty());
                    boolean freezes = position.category().side() == Side.ASSET && stopped.contains(keyOf(name));
                    return name.equals(position.counterparty()) && !freezes
                            ? position
                            : changed(position, name, freezes || position.frozen(), position.renewal());
                })
                .toList();
    }

    public List<String> frozenIn(CalendarMonth month) {
        return frozen.stream()
                .filter(each -> each.since.compareTo(month.toString()) <= 0)
                .map(Frozen::counterparty)
                .toList();
    }

    /** With no month, it is no longer frozen. */
    public CounterpartyNotes freezing(String counterparty, @Nullable CalendarMonth since) {
        return new CounterpartyNotes(
                Stream.concat(
                                frozen.stream()
                                        .filter(each ->
                                                !keyOf(each.counterparty).equals(keyOf(counterparty))),
                                Stream.ofNullable(since).map(month -> new Frozen(counterparty, month.toString())))
                        .toList(),
                merged);
    }

    /** Those that were merged into it follow. Merging one into itself parts it again. */
    public CounterpartyNotes merging(String counterparty, String into) {
        String key = keyOf(counterparty);
        Stream<Merged> earlier = merged.stream()
                .filter(each -> !keyOf(each.counterparty).equals(key))
                .map(each -> keyOf(each.into).equals(key) ? new Merged(each.counterparty, into) : each);
        return new CounterpartyNotes(
                frozen,
                Stream.concat(earlier, Stream.of(new Merged(counterparty, into)))
                        .filter(each -> !keyOf(each.counterparty).equals(keyOf(each.into)))
                        .toList());
    }

    public static ListedPosition changed(
            ListedPosition was, String counterparty, boolean frozen, @Nullable BigDecimal renewal) {
        return new ListedPosition(
                counterparty,
                was.name(),
                was.party(),
                was.category(),
                was.amount(),
                was.face(),
                was.marketValue(),
                was.pledged(),
                was.rate(),
                was.coupons(),
                was.start(),
                was.maturity(),
                was.reprices(),
                frozen,
                renewal,
                was.rating(),
                was.instalments());
    }
}
