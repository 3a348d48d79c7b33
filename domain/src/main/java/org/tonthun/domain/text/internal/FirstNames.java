package org.tonthun.domain.text.internal;

import java.util.List;
import java.util.stream.Stream;
import org.tonthun.domain.text.Text;

/** Names in a sentence: the first few, and how many more there are. */
public final class FirstNames {
    private static final int MOST_NAMED = 5;

    private FirstNames() {}

    public static Text of(Stream<String> names) {
        List<Text> distinct = names.distinct().map(Text::literal).toList();
        return distinct.size() <= MOST_NAMED
                ? Text.joined(distinct)
                : Text.of(
                        "positions.andMore",
                        Text.joined(distinct.subList(0, MOST_NAMED)),
                        Text.count((long) distinct.size() - MOST_NAMED));
    }
}
