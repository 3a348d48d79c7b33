package org.tonthun.domain.reading.vocabulary;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Finds every known text that starts at a place in another, in one walk. */
final class LetterTree<V> {
    private final Map<Character, LetterTree<V>> branches = new HashMap<>();
    private final List<V> values = new ArrayList<>(0);

    void put(String letters, V value) {
        LetterTree<V> node = this;
        for (int i = 0; i < letters.length(); i++) {
            node = node.branches.computeIfAbsent(letters.charAt(i), any -> new LetterTree<>());
        }
        node.values.add(value);
    }

    /** The longest first. */
    List<V> at(CharSequence text, int start) {
        List<V> found = new ArrayList<>(0);
        LetterTree<V> node = this;
        for (int i = start; i < text.length() && (node = node.branches.get(text.charAt(i))) != null; i++) {
            found.addAll(0, node.values);
        }
        return found;
    }
}
