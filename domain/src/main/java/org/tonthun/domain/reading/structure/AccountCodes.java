package org.tonthun.domain.reading.structure;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.reading.ColumnRole;
import org.tonthun.domain.reading.vocabulary.AccountName;
import org.tonthun.domain.reading.vocabulary.Sense;
import org.tonthun.domain.statement.Side;

/** Each cooperative numbers its accounts its own way, so what a code's first digits mean is learnt from the names. */
final class AccountCodes {
    private AccountCodes() {}

    /** For each row, the side that its code belongs to, where the names agree on one. */
    static List<@Nullable Side> sides(List<PrintedRow> rows) {
        List<String> codes =
                rows.stream().map(row -> row.text(ColumnRole.ACCOUNT_CODE)).toList();
        Map<String, Map<Side, Integer>> votes = new HashMap<>();
        for (int at = 0; at < rows.size(); at++) {
            AccountName name = rows.get(at).name();
            Side side = name.section() != null
                    ? name.section().side()
                    : name.alone().map(Sense::side).orElse(null);
            for (int digits = 1;
                    side != null && digits <= Math.min(2, codes.get(at).length());
                    digits++) {
                votes.computeIfAbsent(codes.get(at).substring(0, digits), any -> new EnumMap<>(Side.class))
                        .merge(side, 1, Integer::sum);
            }
        }
        // Some charts give two sides one first digit, so a second digit counts where several names bear it out.
        return codes.stream()
                .map(code -> agreed(votes, code, 2, 2)
                        .or(() -> agreed(votes, code, 1, 1))
                        .orElse(null))
                .toList();
    }

    private static Optional<Side> agreed(Map<String, Map<Side, Integer>> votes, String code, int digits, int least) {
        Map<Side, Integer> cast = votes.getOrDefault(code.substring(0, Math.min(digits, code.length())), Map.of());
        int all = cast.values().stream().mapToInt(Integer::intValue).sum();
        return cast.entrySet().stream()
                .filter(side -> side.getValue() >= least && side.getValue() * 3 >= all * 2)
                .map(Map.Entry::getKey)
                .findFirst();
    }
}
