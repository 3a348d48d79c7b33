package org.tonthun.db.years;

import java.util.Optional;
import org.tonthun.domain.check.InvalidInput;
import org.tonthun.domain.statement.CalendarMonth;
import org.tonthun.domain.statement.Era;
import org.tonthun.domain.statement.FiscalYear;
import org.tonthun.domain.statement.Period;
import org.tonthun.domain.text.Text;

/** What a year or a month-end is kept and addressed under: {@code 2568} or {@code 2568-06}. */
public sealed interface PeriodKey {

    record OfYear(int year) implements PeriodKey {
        public OfYear {
            year = Era.buddhist(year);
        }

        @Override
        public Text text() {
            return Period.ofYear(year).text();
        }

        @Override
        public String toString() {
            return Integer.toString(year);
        }
    }

    record OfMonth(CalendarMonth end) implements PeriodKey {
        @Override
        public Text text() {
            return end.text();
        }

        @Override
        public String toString() {
            return end.toString();
        }
    }

    Text text();

    default boolean isMonthEnd() {
        return this instanceof OfMonth;
    }

    /** A month-end must say its month. */
    static PeriodKey of(FiscalYear content, boolean monthEnd) {
        return monthEnd
                ? new OfMonth(content.lastMonth().orElseThrow(() -> InvalidInput.of("end", Text.of("problem.end"))))
                : new OfYear(content.year());
    }

    /** Either era will do. */
    static Optional<PeriodKey> parse(String text) {
        return text.matches("\\d{4}")
                ? Optional.of(new OfYear(Integer.parseInt(text)))
                : CalendarMonth.parse(text).map(OfMonth::new);
    }
}
