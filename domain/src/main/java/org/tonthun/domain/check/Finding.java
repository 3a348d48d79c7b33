package org.tonthun.domain.check;

import org.jspecify.annotations.Nullable;
import org.tonthun.domain.text.Text;

/** Something that a reader should know about an input or a result, with what to do about it. */
public record Finding(
        String code,
        Severity severity,
        Text message,
        @Nullable Place place) {

    public enum Severity {
        ERROR,
        WARNING,
        NOTE
    }

    /** Where in a file it was found. Rows count from 1; a cell is an address such as {@code C12}. */
    public record Place(String sheet, int row, @Nullable String cell, String found) {}

    public static Finding error(String code, Text message) {
        return new Finding(code, Severity.ERROR, message, null);
    }

    public static Finding warning(String code, Text message) {
        return new Finding(code, Severity.WARNING, message, null);
    }

    public static Finding note(String code, Text message) {
        return new Finding(code, Severity.NOTE, message, null);
    }

    public Finding at(Place where) {
        return new Finding(code, severity, message, where);
    }
}
