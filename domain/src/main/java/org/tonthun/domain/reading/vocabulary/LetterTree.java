package org.tonthun.domain.reading.vocabulary;

import java.util.ArrayList;
import java.util.List;

/** Finds every known text that starts at a place in another, in one walk. */
final class LetterTree<V> {
    private final List<LetterTree<V>> branches = new ArrayList<>(1);
    private String letters = "";
    private final List<V> values = new ArrayList<>(0);

    void put(String text, V value) {
        LetterTree<V> node = this;
        for (int at = 0; at < text.length(); at++) {
            char letter = text.charAt(at);
            if (node.letters.indexOf(letter) < 0) {
                node.letters += letter;
                node.branches.add(new LetterTree<>());
            }
            node = node.branches.get(node.letters.indexOf(letter));
        }
        node.values.add(value);
    }

    /** The longest first. */
    List<V> at(CharSequence text, int start) {
        List<V> found = List.of();
        LetterTree<V> node = this;
        for (int i = start, branch; i < text.length() && (branch = node.letters.indexOf(text.charAt(i))) >= 0; i++) {
            node = node.branches.get(branch);
            if (!node.values.isEmpty()) {
                List<V> longer = new ArrayList<>(node.values);
                longer.addAll(found);
                found = longer;
            }
        }
        return found;
    }
}
