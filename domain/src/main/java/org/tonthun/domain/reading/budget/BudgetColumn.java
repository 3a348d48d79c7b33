package org.tonthun.domain.reading.budget;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.reading.spelling.MonthWords;
import org.tonthun.domain.reading.spelling.PrintedYears;
import org.tonthun.domain.reading.spelling.TextForms;
import org.tonthun.domain.statement.Era;

/**
 * A column of figures, and what its headings say.
 *
 * @param year in the Buddhist era
 */
record BudgetColumn(
        int index, String heading, Holds holds, @Nullable Integer year) {
    private static final Pattern SHORT_YEAR =
            Pattern.compile("(?:ปี(?:งบประมาณ|บัญชี)?|พ\\.?ศ\\.?|fy|งบประมาณ|budget) ?'?(\\d\\d)(?![\\d,.])");
    private static final Pattern LONG_YEAR = Pattern.compile("(?<![\\d,.])(25[3-9]\\d|20\\d\\d)(?![\\d,])");

    /** Of two digits, a lower number is a Christian year. */
    private static final int FIRST_BUDDHIST = 45;

    enum Holds {
        BUDGET,
        MONTH,
        QUARTER,
        TOTAL,
        /** The column's headings say nothing, or only a year. */
        UNSAID,
        OTHER
    }

    /** The headings come lowest first, since the lowest says most. A single month is only a date, unless other columns have theirs. */
    static BudgetColumn of(int index, List<String> headings, boolean amongMonths) {
        Holds said = headings.stream()
                .map(text -> BudgetWord.NOT_BUDGET.isIn(text)
                        ? Holds.OTHER
                        : BudgetWord.BUDGET.isIn(text) ? Holds.BUDGET : Holds.UNSAID)
                .filter(each -> each != Holds.UNSAID)
                .findFirst()
                .orElse(Holds.UNSAID);
        Holds holds = said == Holds.OTHER
                ? said
                : headings.stream().limit(1).anyMatch(BudgetWord.WHOLE_YEAR::isIn)
                        ? Holds.TOTAL
                        : amongMonths && headings.stream().anyMatch(BudgetColumn::isMonth)
                                ? Holds.MONTH
                                : headings.stream().anyMatch(BudgetWord.QUARTER::isIn) ? Holds.QUARTER : said;
        List<String> downwards = new ArrayList<>(headings);
        Collections.reverse(downwards);
        return new BudgetColumn(
                index,
                TextForms.shown(String.join(" ", downwards)),
                holds,
                headings.stream()
                        .map(BudgetColumn::yearIn)
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElse(null));
    }

    static boolean isMonth(String heading) {
        return MonthWords.namesOne(heading)
                || BudgetWord.MONTH_BY_NUMBER.isIn(heading)
                || heading.matches("\\d{4}-\\d\\d-\\d\\d");
    }

    /** A fiscal year goes by the year in which it ends, so of several the last is taken. */
    static @Nullable Integer yearIn(String text) {
        String lower = TextForms.lower(text);
        return Stream.of(
                        PrintedYears.in(text).stream(),
                        LONG_YEAR.matcher(lower).results().map(found -> Era.buddhist(Integer.parseInt(found.group(1)))),
                        SHORT_YEAR
                                .matcher(lower)
                                .results()
                                .map(found -> Integer.parseInt(found.group(1)))
                                .map(digits -> digits >= FIRST_BUDDHIST ? 2500 + digits : Era.buddhist(2000 + digits)))
                .flatMap(years -> years.max(Comparator.naturalOrder()).stream())
                .findFirst()
                .orElse(null);
    }

    static boolean isBareYear(String text) {
        return LONG_YEAR.matcher(TextForms.plain(text).strip()).matches();
    }

    boolean mayBeTheYears() {
        return holds == Holds.BUDGET || holds == Holds.TOTAL || holds == Holds.UNSAID;
    }

    boolean isOf(@Nullable Integer wanted) {
        return year != null && year.equals(wanted);
    }
}
