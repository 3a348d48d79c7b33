package org.tonthun.domain.report;

import java.util.List;
import org.tonthun.domain.text.Text;

/** Prose under a heading: paragraphs, or the points of a list. */
public record Passage(String key, Text title, List<Text> parts, boolean listed) implements Exhibit {
    public Passage {
        parts = List.copyOf(parts);
    }

    /** A list titled {@code passage.KEY}. */
    public static Passage list(String key, List<Text> points) {
        return new Passage(key, Text.of("passage." + key), points, true);
    }

    /** Paragraphs titled {@code passage.KEY}. */
    public static Passage of(String key, List<Text> paragraphs) {
        return new Passage(key, Text.of("passage." + key), paragraphs, false);
    }
}
