package org.tonthun.web.machinery.report;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.inject.Named;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tonthun.db.json.StoredJson;
import org.tonthun.db.years.PeriodKey;
import org.tonthun.db.years.YearsAsOf;
import org.tonthun.domain.check.Finding;
import org.tonthun.domain.dashboard.Dashboard;
import org.tonthun.domain.report.Report;
import org.tonthun.domain.scorecard.Scoring;
import org.tonthun.domain.statement.FiscalYear;
import org.tonthun.domain.statement.Period;
import org.tonthun.domain.text.Text;
import org.tonthun.web.machinery.access.Visitor;
import org.tonthun.web.machinery.access.Workspace;
import org.tonthun.web.machinery.page.Frame;
import org.tonthun.web.machinery.page.Pages;
import org.tonthun.web.machinery.page.Section;

/** Says what an approved period was judged by that has changed since, and leads to today's view and back. */
@Singleton
@Named("sinceApproval")
public class SinceApproval {
    private static final int MOST_PERIODS_NAMED = 4;

    private final Visitor visitor;
    private final YearsAsOf years;
    private final JudgedBy judgedBy;

    /** Any write changes the key. */
    private final Cache<Key, List<Text>> changes =
            Caffeine.newBuilder().maximumSize(256).build();

    private record Key(long organisation, long revision, Period period) {}

    public record Notice(Text text, Frame.Link other) {}

    SinceApproval(Visitor visitor, YearsAsOf years, JudgedBy judgedBy) {
        this.visitor = visitor;
        this.years = years;
        this.judgedBy = judgedBy;
    }

    /** Null unless the page judges an approved period, and either something has changed or today's view is shown. */
    public @Nullable Notice notice() {
        Workspace space = visitor.workspace();
        if (space == null || !space.inYear() || !space.status().approved() || !Section.judges(space, visitor.path())) {
            return null;
        }
        String page = visitor.path() + Pages.queryWithout(visitor, "asOf", "figure", "format");
        if (space.asOf().isToday()) {
            return new Notice(
                    Text.of("approval.today"),
                    new Frame.Link(Text.of("approval.seeApproved"), page.substring(0, page.length() - 1), false));
        }
        List<Text> changed =
                changes.get(new Key(space.id(), space.revision(), space.status().period()), key -> changedFor(space));
        return changed.isEmpty()
                ? null
                : new Notice(
                        Text.of("approval.changed", Text.joined(changed)),
                        new Frame.Link(Text.of("approval.seeToday"), page + "asOf=today", false));
    }

    /** A file has no frame to carry the notice. */
    public Report noted(Report report) {
        Notice notice = notice();
        return notice == null ? report : report.precededBy(List.of(Finding.warning("SINCE_APPROVAL", notice.text)));
    }

    private List<Text> changedFor(Workspace approved) {
        int first = approved.year() - (approved.inMonth() ? 2 : Dashboard.YEARS_SHOWN);
        Map<PeriodKey, FiscalYear> then = upTo(approved, first);
        Map<PeriodKey, FiscalYear> now = upTo(approved.today(), first);
        List<Text> periods = Stream.concat(now.keySet().stream(), then.keySet().stream())
                .distinct()
                .filter(key -> !Objects.equals(then.get(key), now.get(key)))
                .map(PeriodKey::text)
                .toList();
        List<Text> changed = new ArrayList<>();
        if (!periods.isEmpty()) {
            changed.add(
                    periods.size() > MOST_PERIODS_NAMED
                            ? Text.of("approval.manyPeriods", Text.count(periods.size()))
                            : Text.of("approval.periods", Text.joined(periods)));
        }
        BiConsumer<String, Function<Workspace, Object>> compare = (name, value) -> {
            if (!value.apply(approved).equals(value.apply(approved.today()))) {
                changed.add(Text.of(name));
            }
        };
        compare.accept("approval.targets", judgedBy::targets);
        compare.accept(
                "approval.limits",
                space -> judgedBy.limits(space).limits().stream()
                        .filter(limit -> limit.fromYear() <= space.year())
                        .toList());
        compare.accept("approval.budget", judgedBy::budget);
        FiscalYear own = then.get(approved.key());
        if (own != null && !approved.inMonth()) {
            compare.accept("approval.benchmark", space -> {
                Scoring scoring = judgedBy.scoring(space, own);
                return List.of(
                        scoring.kind(),
                        scoring.size(),
                        StoredJson.write(scoring.mainEntry().benchmark()));
            });
        }
        return changed;
    }

    /** The period in hand and those before it. */
    private Map<PeriodKey, FiscalYear> upTo(Workspace space, int first) {
        Map<PeriodKey, FiscalYear> periods = new LinkedHashMap<>();
        years.asTheyStood(space.id(), first, space.year(), space.asOf()).forEach((status, stored) -> {
            boolean later = space.inMonth()
                    && status.year() == space.year()
                    && (!status.period().isMonthEnd()
                            || status.period().month() > space.status().period().month());
            if (!later) {
                periods.put(status.key(), stored.content());
            }
        });
        return periods;
    }
}
