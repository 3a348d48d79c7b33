package org.tonthun.domain.loans.internal;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.LongStream;
import org.tonthun.domain.check.Finding;
import org.tonthun.domain.text.Text;

/** What is gathered while a register is read: its products and units, and the rows that need a look. It names rows, and never quotes a cell. */
final class RegisterNotes {
    enum Trouble {
        BALANCE_UNREADABLE,
        NEGATIVE,
        NO_MEMBER,
        CELL_UNREADABLE,
        ARREARS_UNREADABLE,
        TWICE,
        PAID_BUT_OWING,
        TOTAL_DIFFERS
    }

    private static final int MOST_ROWS_NAMED = 10;
    private static final int MOST_STATUSES = 10;
    private static final int LONGEST_LABEL = 100;

    /** Past its limit, a further name counts as none. */
    static final class Names {
        private final Map<String, Integer> places = new LinkedHashMap<>(Map.of("", 0));
        private final int most;

        Names(int most) {
            this.most = most;
        }

        int placeOf(String name) {
            Integer known = places.get(name);
            if (known != null) {
                return known;
            }
            String label =
                    name.substring(0, Math.min(LONGEST_LABEL, name.length())).replaceAll("\\p{Cntrl}", " ");
            return places.size() >= most
                    ? places.getOrDefault(label, 0)
                    : places.computeIfAbsent(label, any -> places.size());
        }

        List<String> all() {
            return List.copyOf(places.keySet());
        }
    }

    final Names products = new Names(200);
    final Names units = new Names(10_000);
    final Repayment.Principal principal = new Repayment.Principal();
    final Set<String> statuses = new TreeSet<>();
    int contracts;

    private final Map<Trouble, Integer> counts = new EnumMap<>(Trouble.class);
    private final Map<Trouble, List<Text>> rows = new EnumMap<>(Trouble.class);
    /** Hashes of the contracts' numbers, since two million strings would not fit a small heap. */
    private long[] seen = new long[1 << 12];

    void note(Trouble trouble, String sheet, int row) {
        if (counts.merge(trouble, 1, Integer::sum) <= MOST_ROWS_NAMED) {
            rows.computeIfAbsent(trouble, any -> new ArrayList<>()).add(Text.literal((sheet + " " + row).strip()));
        }
    }

    int count(Trouble trouble) {
        return counts.getOrDefault(trouble, 0);
    }

    void unknownStatus(String text) {
        if (statuses.size() < MOST_STATUSES) {
            statuses.add(text.substring(0, Math.min(30, text.length())).replaceAll("\\p{Cntrl}", " "));
        }
    }

    boolean isRepeated(String number) {
        if (contracts * 5L > seen.length * 3L) {
            long[] before = seen;
            seen = new long[before.length * 2];
            LongStream.of(before).filter(hash -> hash != 0).forEach(this::add);
        }
        // FNV-1a.
        long hash = 0xcbf29ce484222325L;
        for (int at = 0; at < number.length(); at++) {
            hash = (hash ^ number.charAt(at)) * 0x100000001b3L;
        }
        return !add(hash == 0 ? 1 : hash);
    }

    private boolean add(long hash) {
        int at = Long.hashCode(hash) & (seen.length - 1);
        while (seen[at] != 0 && seen[at] != hash) {
            at = (at + 1) & (seen.length - 1);
        }
        boolean added = seen[at] == 0;
        seen[at] = hash;
        return added;
    }

    List<Finding> findings() {
        List<Finding> findings = new ArrayList<>();
        rows.forEach((trouble, named) -> findings.add(Finding.warning(
                trouble.name(),
                Text.of(
                        "register.rows",
                        Text.of("register." + trouble),
                        Text.count(count(trouble)),
                        Text.joined(named)))));
        if (!statuses.isEmpty()) {
            findings.add(Finding.warning(
                    "STATUS_UNKNOWN",
                    Text.of(
                            "register.statusUnknown",
                            Text.joined(statuses.stream().map(Text::literal).toList()))));
        }
        return findings;
    }
}
