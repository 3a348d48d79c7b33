package org.tonthun.web.features.upload;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.tonthun.db.years.PeriodKey;
import org.tonthun.db.years.StoredYear;
import org.tonthun.domain.reading.Dating;
import org.tonthun.domain.reading.PeriodKind;
import org.tonthun.domain.statement.CalendarMonth;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.statement.Difference;
import org.tonthun.domain.statement.Fact;
import org.tonthun.domain.statement.Facts;
import org.tonthun.domain.statement.FiscalYear;
import org.tonthun.domain.statement.Line;
import org.tonthun.domain.statement.Period;
import org.tonthun.domain.statement.Side;
import org.tonthun.domain.text.Text;

/**
 * A year or month-end that was read, beside the stored one that it would replace.
 *
 * @param version that of the stored one, or 0 if there is none
 */
public record IncomingYear(
        FiscalYear content, Dating dating, int version, boolean locked, List<Difference> differences) {

    static IncomingYear of(FiscalYear read, Dating dating, Function<PeriodKey, Optional<StoredYear>> lookUp) {
        IncomingYear fresh = new IncomingYear(read, dating, 0, false, List.of());
        StoredYear stored = fresh.isDated()
                ? lookUp.apply(fresh.key()).filter(year -> !year.deleted()).orElse(null)
                : null;
        if (stored == null) {
            return fresh;
        }
        FiscalYear merged = keepingWhatWasEntered(read, stored.content());
        return new IncomingYear(
                merged,
                dating,
                stored.stamp().version(),
                stored.approved(),
                Difference.between(stored.content(), merged));
    }

    /** False until a user has said whether it is a year or a month-end. */
    public boolean isDated() {
        return dating.kind() != null;
    }

    public boolean isMonthEnd() {
        return dating.kind() == PeriodKind.MONTH_END;
    }

    public PeriodKey key() {
        return PeriodKey.of(content, isMonthEnd());
    }

    public Period which() {
        return isMonthEnd() ? Period.ofMonthEnd(content) : Period.ofYear(content.year());
    }

    /** What it covers, and on whose word. */
    public Text span() {
        Text months = Text.count(content.length());
        if (content.length() > CalendarMonth.A_YEAR) {
            return content.lastMonth()
                    .map(end -> Text.of("preview.spanLong", months, end.text()))
                    .orElse(Text.of("preview.spanLongUndated", months));
        }
        return content.lastMonth()
                .map(end ->
                        Text.of(content.months() == null ? "preview.spanAssumed" : "preview.span", months, end.text()))
                .orElse(Text.of(content.months() == null ? "preview.spanUnsaid" : "preview.spanUndated", months));
    }

    public boolean isNew() {
        return version == 0;
    }

    public boolean canBeSaved() {
        return isDated() && (isNew() || (!locked && !differences.isEmpty()));
    }

    public BigDecimal uses() {
        return content.total(Side.ASSET);
    }

    public BigDecimal sources() {
        return content.total(Side.LIABILITY).add(content.total(Side.EQUITY));
    }

    /** Most files hold no rates or facts, so those entered by hand stay wherever the file is silent. */
    private static FiscalYear keepingWhatWasEntered(FiscalYear read, FiscalYear stored) {
        Map<Fact, BigDecimal> facts = stored.facts().known();
        boolean fileStatesShareRate = read.lines().stream()
                .anyMatch(line -> line.category() == Category.SHARE_CAPITAL && line.rate() != null);
        if (fileStatesShareRate) {
            facts.remove(Fact.DIVIDEND_RATE);
        }
        if (read.facts().refundRate() != null) {
            // An old amount would win over the file's rate.
            facts.remove(Fact.REFUND_PAID);
        }
        facts.putAll(read.facts().known());
        FiscalYear merged = new FiscalYear(
                read.year(),
                withRatesOf(stored, read.lines()),
                Facts.of(facts),
                read.months() == null ? stored.months() : read.months(),
                read.end() == null ? stored.end() : read.end());
        BigDecimal dividendRate = read.facts().dividendRate();
        return dividendRate == null || fileStatesShareRate ? merged : merged.with(Fact.DIVIDEND_RATE, dividendRate);
    }

    /** A name may stand twice, as for a loan's current and later parts. Such lines are paired by term, then in order. */
    private static List<Line> withRatesOf(FiscalYear stored, List<Line> read) {
        Map<Map.Entry<String, Category>, List<Line>> namesakes = stored.lines().stream()
                .collect(Collectors.groupingBy(
                        line -> Map.entry(line.name(), line.category()), Collectors.toCollection(ArrayList::new)));
        List<Line> lines = new ArrayList<>();
        for (Line line : read) {
            List<Line> unpaired = namesakes.getOrDefault(Map.entry(line.name(), line.category()), List.of(line));
            Line was = unpaired.stream()
                    .filter(each -> each.current() == line.current())
                    .findFirst()
                    .orElse(unpaired.get(0));
            if (unpaired.size() > 1) {
                unpaired.remove(was);
            }
            lines.add(line.rate() == null ? line.withRate(was.rate()) : line);
        }
        return lines;
    }
}
