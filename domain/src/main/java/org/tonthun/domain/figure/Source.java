package org.tonthun.domain.figure;

import org.tonthun.domain.statement.Category;
import org.tonthun.domain.statement.Fact;
import org.tonthun.domain.statement.Period;

/** Where a value was entered, or would have to be. */
public sealed interface Source {

    /** A place in the statements of a year or a month-end. */
    interface InStatements {
        int year();

        /** As in {@link Period}. */
        int month();

        default Period period() {
            return new Period(year(), month());
        }
    }

    /** The line at {@code index}, from 0. */
    record StatementLine(int year, int index, int month) implements Source, InStatements {
        public StatementLine(int year, int index) {
            this(year, index, 0);
        }
    }

    /** A category that has no line. */
    record AbsentLine(int year, Category category, int month) implements Source, InStatements {
        public AbsentLine(int year, Category category) {
            this(year, category, 0);
        }
    }

    record YearFact(int year, Fact fact, int month) implements Source, InStatements {
        public YearFact(int year, Fact fact) {
            this(year, fact, 0);
        }
    }

    /** A field of a form or request, by its path. */
    record Field(String path) implements Source {}
}
