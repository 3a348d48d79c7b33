package org.tonthun.web.features.upload;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.check.Finding;
import org.tonthun.domain.reading.Issuer;
import org.tonthun.domain.reading.internal.CooperativeNames;
import org.tonthun.domain.statement.CalendarMonth;
import org.tonthun.domain.text.Text;

/**
 * What an organisation's own files say of themselves, so that another's is noticed.
 *
 * @param names its own, then any others that its saved files bore; none while its first file is to say
 * @param yearEnd the month in which its year ends, where that is known
 */
record Belonging(List<String> names, @Nullable Integer yearEnd) {
    private static final String OTHER_NAME = "OTHER_ORGANISATION";
    private static final String OTHER_YEAR_END = "OTHER_YEAR_END";

    static boolean isInDoubt(Finding finding) {
        return finding.code().equals(OTHER_NAME) || finding.code().equals(OTHER_YEAR_END);
    }

    /** With no name of its own yet, the files that came together are held to the one that most of them bear. */
    Belonging among(List<ReadFile> files) {
        List<String> printed = files.stream()
                .flatMap(file -> Stream.ofNullable(file.issuer()))
                .map(Issuer::name)
                .toList();
        return !names.isEmpty()
                ? this
                : new Belonging(
                        printed.stream()
                                .max(Comparator.comparing(name -> Collections.frequency(printed, name)))
                                .stream()
                                .toList(),
                        yearEnd);
    }

    List<Finding> doubtsOn(ReadFile file) {
        List<Finding> doubts = new ArrayList<>();
        Issuer issuer = file.issuer();
        if (issuer != null
                && names.stream().noneMatch(name -> CooperativeNames.agree(name, issuer.name(), file.scan() != null))) {
            doubts.add(Finding.warning(
                    OTHER_NAME, Text.of("preview.otherName", Text.literal(issuer.name()), Text.literal(names.get(0)))));
        }
        // The reader itself asks about a month-end that doesn't count from the year-end.
        if (yearEnd != null) {
            file.years().stream()
                    .filter(year -> year.isDated() && !year.isMonthEnd())
                    .flatMap(year -> year.asRead().lastMonth().stream())
                    .max(Comparator.naturalOrder())
                    .filter(end -> end.month() != yearEnd)
                    .ifPresent(end -> doubts.add(Finding.warning(
                            OTHER_YEAR_END, Text.of("preview.otherYearEnd", end.text(), CalendarMonth.name(yearEnd)))));
        }
        return doubts;
    }
}
