package org.tonthun.web.machinery.scan;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.tonthun.domain.check.Checks;
import org.tonthun.domain.text.Text;

/** Pages as people name them: {@code 3-5, 8}. */
final class PageNumbers {

    private static final Pattern RANGE = Pattern.compile("(\\d{1,4})(?:[-–](\\d{1,4}))?");

    private PageNumbers() {}

    /** Ascending; empty if none is named. Refuses under the field {@code pages}. */
    static List<Integer> parse(String typed, int pages) {
        Set<Integer> numbers = new TreeSet<>();
        for (String part : Pattern.compile("[,; ]+")
                .splitAsStream(typed.strip().replaceAll(" *([-–]) *", "$1"))
                .filter(each -> !each.isEmpty())
                .toList()) {
            Matcher range = RANGE.matcher(part);
            int first = range.matches() ? Integer.parseInt(range.group(1)) : 0;
            int last = first == 0 || range.group(2) == null ? first : Integer.parseInt(range.group(2));
            new Checks()
                    .that(
                            first >= 1 && first <= last && last <= pages,
                            "pages",
                            Text.of("problem.pages", Text.count(pages)))
                    .done();
            IntStream.rangeClosed(first, last).forEach(numbers::add);
        }
        new Checks().atMost("pages", numbers, ScanReader.MOST_STATEMENT_PAGES).done();
        return List.copyOf(numbers);
    }
}
