package org.tonthun.domain.reading.internal;

import java.util.List;
import org.tonthun.domain.reading.Spelling;
import org.tonthun.domain.reading.vocabulary.NearWords;

/** Tells whether two names, printed or typed, can be one cooperative's. */
public final class CooperativeNames {
    private static final List<String> OFTEN_LEFT_OUT = List.of("จำกัด", "จังหวัด", "limited", "ltd");
    /** Two provinces' names can be as close as this, so only a scan is allowed it. */
    private static final int LETTERS_MISREAD = 2;

    private CooperativeNames() {}

    /** Two names also agree where one is a short form of the other. */
    public static boolean agree(String one, String other, boolean scanned) {
        String first = key(one);
        String second = key(other);
        return first.contains(second)
                || second.contains(first)
                || (scanned && NearWords.distance(first, second) <= LETTERS_MISREAD);
    }

    private static String key(String name) {
        String key = Spelling.nameKey(name.replace("สอ.", "สหกรณ์ออมทรัพย์"));
        for (String word : OFTEN_LEFT_OUT) {
            key = key.replace(Spelling.nameKey(word), "");
        }
        return key.replaceAll("[\\p{Punct}\\s]", "");
    }
}
