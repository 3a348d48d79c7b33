package org.tonthun.domain.treasury.internal;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.stream.Stream;
import org.tonthun.domain.check.Finding;
import org.tonthun.domain.reading.internal.Days;
import org.tonthun.domain.report.Cell;
import org.tonthun.domain.report.Report;
import org.tonthun.domain.report.Row;
import org.tonthun.domain.report.Table;
import org.tonthun.domain.statement.CalendarMonth;
import org.tonthun.domain.text.Text;
import org.tonthun.domain.treasury.ExposureRules;

/** The limits with their headroom and source, and the months in which each was broken. */
public final class LimitsReport {
    private LimitsReport() {}

    /** The months ascend, and the last is the one in hand. */
    public static Report of(NavigableMap<CalendarMonth, List<LimitStanding>> months, ExposureRules rules) {
        CalendarMonth month = months.lastKey();
        List<LimitStanding> now = requireNonNull(months.get(month));
        Report.Builder report = Report.titled(Text.of("Section.RISK_LIMITS"))
                .table(Table.of(
                        "riskLimits",
                        Stream.of(
                                        "column.item",
                                        "limits.atMonthEnd",
                                        "limits.ownLimit",
                                        "riskLimits.headroom",
                                        "column.status")
                                .map(key -> Text.of(key))
                                .toList(),
                        now.stream()
                                .map(each -> Row.of(
                                        LimitStanding.nameOf(each.kind()),
                                        each.cell(),
                                        Cell.of(each.bound()),
                                        each.headroom(),
                                        Cell.of(each.verdict())))
                                .toList()))
                .table(Table.of(
                        "limitSources",
                        Stream.of("column.item", "limits.source", "riskLimits.from", "riskLimits.brokenIn")
                                .map(key -> Text.of(key))
                                .toList(),
                        now.stream()
                                .filter(each -> each.limit() != null)
                                .map(each -> Row.of(
                                        LimitStanding.nameOf(each.kind()),
                                        Cell.of(sourceOf(each)),
                                        Cell.of(startOf(each)),
                                        Cell.of(brokenIn(months, each.kind()))))
                                .toList()))
                .finding(Finding.note(
                        "MONTH_ENDS_ONLY",
                        Text.of("riskLimits.note", months.firstKey().text(), month.text())));
        now.forEach(each -> each.nearness().ifPresent(near -> report.finding(Finding.warning("NEAR_LIMIT", near))));
        if (!rules.confirmed()) {
            report.finding(Finding.note("RULES_UNCONFIRMED", Text.of("exposure.unconfirmed")));
        }
        List<Text> broken = namesOf(now, LimitStanding.Status.BROKEN);
        List<Text> unseen = namesOf(now, LimitStanding.Status.UNSEEN);
        Text verdict = Text.of(
                broken.isEmpty() ? "riskLimits.noneBroken" : "riskLimits.broken", month.text(), Text.joined(broken));
        return report.answering(
                unseen.isEmpty()
                        ? verdict
                        : Text.sentences(verdict, Text.of("riskLimits.unseen", Text.joined(unseen))));
    }

    private static List<Text> namesOf(List<LimitStanding> standings, LimitStanding.Status status) {
        return standings.stream()
                .filter(each -> each.status() == status)
                .map(each -> LimitStanding.nameOf(each.kind()))
                .toList();
    }

    private static Text sourceOf(LimitStanding standing) {
        RiskLimits.Dated dated = standing.dated();
        return dated == null
                ? Text.of("riskLimits.builtIn")
                : dated.source() == null ? Text.of("riskLimits.own") : Text.literal(dated.source());
    }

    private static Text startOf(LimitStanding standing) {
        return Optional.ofNullable(standing.dated())
                .map(RiskLimits.Dated::from)
                .flatMap(CalendarMonth::parse)
                .map(Days::shortText)
                .orElse(Text.literal("—"));
    }

    private static Text brokenIn(NavigableMap<CalendarMonth, List<LimitStanding>> months, RiskLimits.Kind kind) {
        List<Text> broken = months.entrySet().stream()
                .filter(month -> month.getValue().stream()
                        .anyMatch(each -> each.kind() == kind && each.status() == LimitStanding.Status.BROKEN))
                .map(month -> Days.shortText(month.getKey()))
                .toList();
        return broken.isEmpty() ? Text.of("riskLimits.noneKnown") : Text.joined(broken);
    }
}
