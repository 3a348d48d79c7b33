package org.tonthun.web.features.upload;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.check.InvalidInput;
import org.tonthun.domain.reading.FiscalCalendar;
import org.tonthun.domain.reading.Mends;
import org.tonthun.domain.reading.PeriodKind;
import org.tonthun.web.machinery.form.Form;

/** The periods as a preview showed them. They travel with the form, as {@link PreviewFields} do. */
record PeriodFields(List<YearFields> years, @Nullable Integer yearEnd) {
    static final String HIDDEN = "shownPeriods";

    /** The year is the printed one; the key is what it would be saved under, and empty while that is unclear. */
    record YearFields(
            int year,
            String key,
            int version,
            boolean save,
            @Nullable PeriodKind kind,
            @Nullable Integer month,
            @Nullable Integer months) {}

    record TypedPeriod(
            @Nullable PeriodKind kind,
            @Nullable Integer month,
            @Nullable Integer months) {}

    record TypedYearEnd(@Nullable Integer yearEnd) {}

    static PeriodFields shownIn(Form typed) {
        return PreviewFields.hidden(typed, HIDDEN, PeriodFields.class);
    }

    static @Nullable Integer yearEndIn(Form typed) {
        return new FiscalCalendar(typed.bind(TypedYearEnd.class).yearEnd(), false).yearEnd();
    }

    Mends mend(Mends earlier, Form typed) {
        Mends mends = earlier;
        for (int index = 0; index < years.size(); index++) {
            mends = mend(mends, years.get(index), typed, "years[" + index + "]");
        }
        return Objects.equals(yearEndIn(typed), yearEnd) ? mends : mends.withYearEnd(yearEndIn(typed));
    }

    private static Mends mend(Mends earlier, YearFields shown, Form form, String path) {
        TypedPeriod typed = form.bind(path, TypedPeriod.class);
        if (typed.equals(new TypedPeriod(shown.kind(), shown.month(), shown.months()))) {
            return earlier;
        }
        Mends.PeriodMend before = earlier.period(shown.year());
        try {
            return earlier.with(new Mends.PeriodMend(
                    shown.year(),
                    typed.kind() == shown.kind() ? before.kind() : typed.kind(),
                    Objects.equals(typed.month(), shown.month()) ? before.month() : typed.month(),
                    Objects.equals(typed.months(), shown.months()) ? before.months() : typed.months()));
        } catch (InvalidInput refusal) {
            throw refusal.under(path);
        }
    }
}
