package org.tonthun.domain.figure;

import org.tonthun.domain.statement.Category;
import org.tonthun.domain.statement.Fact;

/** Where a value was entered, or would have to be. */
public sealed interface Source {

    /** The line at {@code index}, from 0, of a fiscal year. */
    record StatementLine(int year, int index) implements Source {}

    /** A category of a fiscal year that has no line. */
    record AbsentLine(int year, Category category) implements Source {}

    record YearFact(int year, Fact fact) implements Source {}

    /** A field of a form or request, by its path. */
    record Field(String path) implements Source {}
}
