package org.tonthun.domain.meeting.internal;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.check.Checks;
import org.tonthun.domain.reading.internal.Days;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.text.Text;

/**
 * What an organisation adds to the papers of the meeting that follows a year, and what that meeting resolved.
 *
 * @param ceiling the borrowing ceiling to ask for; the proposed one if absent
 * @param investments the most to hold of each kind; today's holding for any that is absent
 */
public record Meeting(
        List<Remark> remarks,
        @Nullable BigDecimal ceiling,
        List<Investment> investments,
        @Nullable Minutes minutes) {
    public static final Meeting NONE = new Meeting(List.of(), null, List.of(), null);

    private static final int LONGEST_REMARK = 10_000;

    /** The manager's own words on an item. */
    public record Remark(AgendaItem item, String words) {
        public Remark {
            new Checks().length("words", words, LONGEST_REMARK).done();
        }
    }

    public record Investment(Category kind, @Nullable BigDecimal planned) {
        public Investment {
            new Checks()
                    .that(InvestmentPaper.KINDS.contains(kind), "kind", Text.of("problem.positionCategory"))
                    .notNegative("planned", planned)
                    .done();
        }
    }

    /** The day on which it met, and what it passed. */
    public record Minutes(String heldOn, List<Passed> passed) {
        public Minutes {
            Checks checks = new Checks();
            heldOn = Objects.requireNonNullElse(Days.checked(checks, "heldOn", heldOn), heldOn);
            checks.done();
        }
    }

    /** The amounts of its resolution, by which a later change to the item is noticed. */
    public record Passed(AgendaItem item, List<BigDecimal> amounts) {}

    public Meeting {
        new Checks()
                .notNegative("ceiling", ceiling)
                .atMost("investments", investments, InvestmentPaper.KINDS.size())
                .done();
    }

    public Optional<String> remarkOn(AgendaItem item) {
        return remarks.stream()
                .filter(remark -> remark.item == item)
                .map(Remark::words)
                .findFirst();
    }

    /** With no words, the remark goes. */
    public Meeting remarking(AgendaItem item, @Nullable String words) {
        return new Meeting(
                Stream.concat(
                                remarks.stream().filter(remark -> remark.item != item),
                                Stream.ofNullable(words).map(text -> new Remark(item, text)))
                        .toList(),
                ceiling,
                investments,
                minutes);
    }

    public Optional<Passed> passed(AgendaItem item) {
        return Stream.ofNullable(minutes)
                .flatMap(held -> held.passed.stream())
                .filter(passed -> passed.item == item)
                .findFirst();
    }
}
