package org.tonthun.web.machinery.form;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.tonthun.domain.statement.CalendarMonth;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.statement.Side;
import org.tonthun.domain.text.Text;

/** One option of a select. */
public record Choice(String value, Text label) {

    public static List<Choice> of(Enum<?>... constants) {
        return of(List.of(constants));
    }

    public static List<Choice> of(List<? extends Enum<?>> constants) {
        return constants.stream()
                .map(constant -> new Choice(constant.name(), Text.of(constant)))
                .toList();
    }

    /** Options under a heading. */
    public record Group(Text label, List<Choice> choices) {}

    public static List<Group> categories() {
        return Arrays.stream(Side.values())
                .map(side -> new Group(Text.of(side), of(Category.on(side))))
                .toList();
    }

    /** January to December, by number. */
    public static List<Choice> months() {
        return IntStream.rangeClosed(1, CalendarMonth.A_YEAR)
                .mapToObj(month -> new Choice(Integer.toString(month), CalendarMonth.name(month)))
                .toList();
    }
}
