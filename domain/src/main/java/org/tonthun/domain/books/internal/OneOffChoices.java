package org.tonthun.domain.books.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tonthun.domain.statement.FiscalYear;
import org.tonthun.domain.statement.Line;

/** What has been said of each account in earlier statements: that it is a one-off, or that it recurs. */
public final class OneOffChoices {
    private final Map<LineIdentity, Line> decided = new HashMap<>();

    /** Where they disagree, the later in the list wins. */
    public OneOffChoices(List<FiscalYear> earlier) {
        earlier.stream()
                .flatMap(year -> year.lines().stream())
                .filter(line -> line.oneOff() != null)
                .forEach(line -> decided.put(LineIdentity.of(line), line));
    }

    /** The user's choices overrule the reader's proposals. */
    public FiscalYear appliedTo(FiscalYear read) {
        return decided.isEmpty()
                ? read
                : read.withLines(read.lines().stream().map(this::appliedTo).toList());
    }

    private Line appliedTo(Line line) {
        Line was = decided.get(LineIdentity.of(line));
        if (was == null || Boolean.FALSE.equals(line.oneOff())) {
            return line;
        }
        // An account that once held a release holds an ordinary charge in other years.
        boolean turned = was.amount().signum() < 0 && line.amount().signum() > 0;
        return was.countsAsOneOff() && turned ? line : line.withOneOff(was.oneOff());
    }
}
