package org.tonthun.web.features.upload;

import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tonthun.db.json.StoredJson;
import org.tonthun.domain.check.Checks;
import org.tonthun.domain.reading.AmountUnit;
import org.tonthun.domain.reading.ColumnRole;
import org.tonthun.domain.reading.Mends;
import org.tonthun.domain.reading.Reading;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.statement.Era;
import org.tonthun.domain.statement.Fact;
import org.tonthun.domain.text.Text;
import org.tonthun.web.machinery.access.Refusal;
import org.tonthun.web.machinery.form.Form;
import org.tonthun.web.machinery.language.Digits;

/**
 * The values that a preview showed in its fields. They travel with the form, so that only what the user changed becomes
 * a mend, and all else goes on following the reader's judgement.
 */
record PreviewFields(
        AmountUnit unit, List<TableFields> tables, List<RowFields> rows, boolean asPrinted, boolean scanned) {

    static final String LEFT_OUT = "LEFT_OUT";

    record TableFields(String id, int header, List<ColumnFields> columns) {}

    record ColumnFields(
            int index, ColumnRole role, @Nullable Integer year) {}

    /** The category is a {@link Category}, a {@link Fact}, {@link #LEFT_OUT}, or empty while unknown. */
    record RowFields(String id, String category, boolean current, String rate, List<AmountFields> amounts) {}

    record AmountFields(int column, String amount) {}

    static <T> T hidden(Form typed, String field, Class<T> type) {
        try {
            return StoredJson.read(typed.value(field), type);
        } catch (UncheckedIOException altered) {
            throw new Refusal(400, Text.of("error.csrf"));
        }
    }

    static TableFields of(Reading.Table table) {
        return new TableFields(
                table.id(),
                table.headerRow(),
                table.columns().stream()
                        .map(column -> new ColumnFields(column.index(), column.role(), column.year()))
                        .toList());
    }

    static RowFields of(Reading.Row row, Mends mends) {
        Enum<?> kind = row.category() != null ? row.category() : row.fact();

        String typedRate = mends.row(row.id()).rate();
        return new RowFields(
                row.id(),
                !isCounted(row) ? LEFT_OUT : kind == null ? "" : kind.name(),
                row.current(),
                typedRate != null
                        ? typedRate
                        : row.rate() == null ? "" : row.rate().toPlainString(),
                row.amounts().stream()
                        .map(amount -> new AmountFields(amount.column(), shown(amount)))
                        .toList());
    }

    static boolean isCounted(Reading.Row row) {
        return row.kind() == Reading.RowKind.LINE || row.kind() == Reading.RowKind.FACT;
    }

    /** A workbook's bare number gets its commas; any other text stays as it was found. */
    private static String shown(Reading.Amount amount) {
        BigDecimal value = amount.value();
        if (value == null || !amount.found().matches("-?\\d{1,18}(\\.\\d{1,2})?")) {
            return amount.found();
        }
        BigDecimal found = new BigDecimal(amount.found());
        return found.abs().compareTo(value.abs()) == 0 ? Digits.fixed(found, 2) : amount.found();
    }

    /** Adds the user's changes to the earlier ones. */
    Mends mend(Mends earlier, Form typed) {
        AmountUnit typedUnit = typed.bind("unit", AmountUnit.class);
        Mends mends = typedUnit == unit ? earlier : earlier.withUnit(typedUnit);
        for (int index = 0; index < tables.size(); index++) {
            mends = mend(mends, tables.get(index), typed, "tables[" + index + "]");
        }
        for (int index = 0; index < rows.size(); index++) {
            Mends.RowMend before = mends.row(rows.get(index).id());
            Mends.RowMend after = mend(before, rows.get(index), typed, "rows[" + index + "]");
            mends = after.equals(before) ? mends : mends.with(after);
        }
        return typed.checked("asPrinted") == asPrinted ? mends : mends.takenAsPrinted(!asPrinted);
    }

    record TypedTable(int header, List<TypedColumn> columns) {}

    record TypedColumn(ColumnRole role, @Nullable Integer year) {
        TypedColumn {
            new Checks()
                    .that(year == null || Era.isPlausible(year), "year", Text.of("problem.year"))
                    .done();
        }
    }

    private static Mends mend(Mends earlier, TableFields shown, Form form, String path) {
        TypedTable typed = form.bind(path, TypedTable.class);
        Mends mends = typed.header() == shown.header()
                ? earlier
                : earlier.with(new Mends.HeaderMend(shown.id(), typed.header()));
        for (int index = 0;
                index < Math.min(shown.columns().size(), typed.columns().size());
                index++) {
            ColumnFields was = shown.columns().get(index);
            TypedColumn now = typed.columns().get(index);
            if (now.role() != was.role() || !Objects.equals(now.year(), was.year())) {
                mends = mends.with(new Mends.ColumnMend(shown.id(), was.index(), now.role(), now.year()));
            }
        }
        return mends;
    }

    private Mends.RowMend mend(Mends.RowMend earlier, RowFields shown, Form typed, String path) {
        String choice = typed.value(path + ".category");
        boolean chosen = !choice.isEmpty() && !choice.equals(shown.category());
        // A row that was shown as left out had no other fields, except that a scan's totals can be misread too.
        boolean editable = !shown.category().equals(LEFT_OUT);
        List<Mends.AmountMend> amounts = new ArrayList<>(earlier.amounts());
        for (int index = 0;
                (editable || (scanned && typed.checked(path + ".typed")))
                        && index < shown.amounts().size();
                index++) {
            AmountFields was = shown.amounts().get(index);
            String now = typed.value(path + ".amounts[" + index + "].amount");
            if (!now.equals(was.amount().replaceAll("[\\r\\n]", ""))) {
                amounts.removeIf(mend -> mend.column() == was.column());
                amounts.add(new Mends.AmountMend(was.column(), now));
            }
        }
        boolean current = typed.checked(path + ".current");
        String rate = typed.value(path + ".rate");
        return new Mends.RowMend(
                shown.id(),
                chosen ? named(Category.values(), choice) : earlier.category(),
                chosen ? named(Fact.values(), choice) : earlier.fact(),
                chosen ? Boolean.valueOf(!choice.equals(LEFT_OUT)) : earlier.counted(),
                (editable && current != shown.current()) ? Boolean.valueOf(current) : earlier.current(),
                editable && !rate.equals(shown.rate()) ? rate : earlier.rate(),
                amounts);
    }

    private static <E extends Enum<E>> @Nullable E named(E[] constants, String name) {
        return Arrays.stream(constants)
                .filter(constant -> constant.name().equals(name))
                .findFirst()
                .orElse(null);
    }
}
