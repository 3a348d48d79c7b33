package org.tonthun.domain.check;

import org.tonthun.domain.text.Text;

/** Why one field was refused. The field is a path such as {@code lines[2].rate}; empty means the whole input. */
public record Problem(String field, Text message) {

    /** The same problem, seen from the input that holds this one at {@code parent}. */
    public Problem under(String parent) {
        return new Problem(path(parent, field), message);
    }

    public static String path(String parent, String field) {
        return parent.isEmpty() || field.isEmpty() || field.startsWith("[") ? parent + field : parent + "." + field;
    }
}
