package org.tonthun.web.features.year;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.reading.Spelling;
import org.tonthun.domain.statement.CalendarMonth;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.statement.Fact;
import org.tonthun.domain.statement.Facts;
import org.tonthun.domain.statement.FiscalYear;
import org.tonthun.domain.statement.Line;
import org.tonthun.domain.statement.Side;
import org.tonthun.domain.text.Text;
import org.tonthun.web.machinery.form.Form;
import org.tonthun.web.machinery.language.Language;
import org.tonthun.web.machinery.page.Paged;

/** The form in which a year is typed. A long year is edited a page of lines at a time. */
final class YearEditor {
    static final String FORM = "year";
    static final int LINES_A_PAGE = 200;

    /** {@code before} and {@code after} count the stored lines that are not on this page. */
    record Typed(
            int year,
            int version,
            int before,
            int after,
            List<Line> lines,
            Facts facts,
            @Nullable Integer months,
            @Nullable String end) {

        FiscalYear within(List<Line> stored) {
            List<Line> all = Stream.of(
                            stored.stream().limit(Math.max(0, before)),
                            lines.stream(),
                            stored.stream().skip(Math.max(0, stored.size() - after)))
                    .flatMap(Function.identity())
                    .toList();
            boolean onTheLine =
                    all.stream().anyMatch(line -> line.category() == Category.SHARE_CAPITAL && line.rate() != null);
            return new FiscalYear(year, all, onTheLine ? facts.with(Fact.DIVIDEND_RATE, null) : facts, months, end);
        }
    }

    /** The totals of what is typed so far. */
    public record Totals(BigDecimal uses, BigDecimal sources, BigDecimal difference, boolean balances) {}

    private YearEditor() {}

    static Form of(FiscalYear year, int version, Paged<Line> page) {
        int after = page.total() - page.firstIndex() - page.items().size();
        return Form.of(
                FORM,
                new Typed(
                        year.year(),
                        version,
                        page.firstIndex(),
                        after,
                        page.items(),
                        year.facts(),
                        year.months(),
                        year.end()));
    }

    /** Last year's lines and rates, with the amounts left to fill in. */
    static Form following(FiscalYear last, Language language) {
        List<Line> lines = last.lines();
        Facts rates = Facts.NONE;
        for (Fact fact : List.of(Fact.DIVIDEND_RATE, Fact.REFUND_RATE, Fact.BOND_YIELD)) {
            rates = rates.with(fact, last.facts().get(fact));
        }
        return withoutAmounts(new Typed(language.year(last.year() + 1), 0, 0, 0, lines, rates, null, null));
    }

    /** A month-end with the lines of other statements. Its rates are left to be carried over. */
    static Form monthEnd(FiscalYear like, CalendarMonth end, int yearEnd, Language language) {
        List<Line> lines =
                like.lines().stream().map(line -> line.withRate(null)).toList();
        return withoutAmounts(new Typed(
                        language.year(end.fiscalYear(yearEnd)),
                        0,
                        0,
                        0,
                        lines,
                        Facts.NONE,
                        end.placeInYear(yearEnd),
                        end.toString()))
                .set("monthEnd", true);
    }

    /** One line for each category. */
    static Form blank(int year, Language language) {
        List<Line> lines = Arrays.stream(Category.values())
                .sorted(Comparator.comparing(Category::side))
                .map(category -> Line.of(language.say(Text.of(category)), category, BigDecimal.ZERO))
                .toList();
        return withoutAmounts(new Typed(language.year(year), 0, 0, 0, lines, Facts.NONE, null, null));
    }

    /** Rows that were left blank are no fault; in a new year, nor are those with no amount. */
    static Typed read(Form form, boolean isNew) {
        List<String> unused = form.rows("lines").stream()
                .filter(row -> form.isBlank(row + ".amount") && (isNew || form.isBlank(row + ".name")))
                .toList();
        return form.bindWithout(unused, Typed.class);
    }

    static Totals totals(Form form, List<Line> stored) {
        List<Line> lines = new ArrayList<>();
        for (String row : form.rows("lines")) {
            Spelling.amount(form.value(row + ".amount"))
                    .ifPresent(amount -> Arrays.stream(Category.values())
                            .filter(category -> category.name().equals(form.value(row + ".category")))
                            .forEach(category -> lines.add(Line.of(
                                    row,
                                    category,
                                    category == Category.LOAN_ALLOWANCE
                                            ? amount.abs().negate()
                                            : amount))));
        }
        // A year needs a line, and a nil one changes no total.
        if (lines.isEmpty()) {
            lines.add(Line.of("nil", Category.CASH, BigDecimal.ZERO));
        }
        FiscalYear year = new Typed(
                        2500,
                        0,
                        form.bind("before", Integer.class),
                        form.bind("after", Integer.class),
                        lines,
                        Facts.NONE,
                        null,
                        null)
                .within(stored);
        return new Totals(
                year.total(Side.ASSET),
                year.total(Side.ASSET).subtract(year.imbalance()),
                year.imbalance().abs(),
                year.balances());
    }

    private static Form withoutAmounts(Typed typed) {
        Form form = Form.of(FORM, typed);
        form.rows("lines").forEach(row -> form.set(row + ".amount", ""));
        return form;
    }
}
