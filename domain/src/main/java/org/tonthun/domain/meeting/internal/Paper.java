package org.tonthun.domain.meeting.internal;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tonthun.domain.check.Finding;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.reading.internal.Days;
import org.tonthun.domain.report.Passage;
import org.tonthun.domain.report.Report;
import org.tonthun.domain.text.Text;
import org.tonthun.domain.text.internal.BahtInWords;

/**
 * One item of the agenda: its facts and tables, and the resolution that they lead to.
 *
 * @param resolution empty where there is nothing that could be resolved yet
 * @param amounts those that the resolution names
 */
public record Paper(AgendaItem item, Report facts, List<Text> resolution, List<Figure> amounts) {
    static Paper waiting(AgendaItem item, Report facts) {
        return new Paper(item, facts, List.of(), List.of());
    }

    /** In digits, and in Thai words in either language, since the minutes are kept in Thai. */
    static Text inWords(Figure amount) {
        return Text.of(
                "meeting.amount", amount.text(), Text.literal(BahtInWords.of(Objects.requireNonNull(amount.value()))));
    }

    public Meeting.Passed asPassed() {
        return new Meeting.Passed(
                item,
                amounts.stream()
                        .map(amount -> Objects.requireNonNull(amount.value()).setScale(2, RoundingMode.HALF_UP))
                        .toList());
    }

    /** With the manager's words, and the resolution as a draft or as it was passed. */
    public Report report(Meeting meeting, int year) {
        Report.Builder report =
                facts.toBuilder().retitled(Text.of("meeting.title." + item, Text.year(year), Text.year(year + 1)));
        report.passage(Passage.of(
                "managersWords",
                meeting.remarkOn(item).map(Text::literal).stream().toList()));
        Meeting.Minutes minutes = meeting.minutes();
        Optional<Meeting.Passed> passed = meeting.passed(item);
        if (minutes == null || passed.isEmpty()) {
            return report.passage(Passage.of("motion", resolution)).answering(facts.answer());
        }
        Text day = Days.text(Days.ofStored(minutes.heldOn()));
        List<BigDecimal> then = passed.get().amounts();
        List<BigDecimal> now = asPassed().amounts();
        if (then.size() == now.size()
                && IntStream.range(0, now.size()).allMatch(at -> then.get(at).compareTo(now.get(at)) == 0)) {
            return report.passage(new Passage("motion", Text.of("meeting.resolvedOn", day), resolution, false))
                    .answering(facts.answer());
        }
        return report.finding(Finding.warning(
                        "CHANGED_SINCE_MEETING",
                        Text.of(
                                "meeting.changedSince",
                                day,
                                Text.joined(then.stream().map(Text::money).toList()))))
                .passage(Passage.of("motion", resolution))
                .answering(facts.answer());
    }
}
