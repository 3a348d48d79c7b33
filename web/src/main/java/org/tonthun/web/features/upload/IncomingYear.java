package org.tonthun.web.features.upload;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.tonthun.db.years.PeriodKey;
import org.tonthun.db.years.StoredYear;
import org.tonthun.domain.reading.Dating;
import org.tonthun.domain.reading.PeriodKind;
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
        Map<Map.Entry<String, Category>, BigDecimal> rates = new HashMap<>();
        for (Line line : stored.lines()) {
            if (line.rate() != null) {
                rates.put(Map.entry(line.name(), line.category()), line.rate());
            }
        }
        List<Line> lines = read.lines().stream()
                .map(line ->
                        line.rate() == null ? line.withRate(rates.get(Map.entry(line.name(), line.category()))) : line)
                .toList();
        Map<Fact, BigDecimal> facts = stored.facts().known();
        if (read.facts().refundRate() != null) {
            // An old amount would win over the file's rate.
            facts.remove(Fact.REFUND_PAID);
        }
        facts.putAll(read.facts().known());
        FiscalYear merged = new FiscalYear(
                read.year(),
                lines,
                Facts.of(facts),
                read.months() == null ? stored.months() : read.months(),
                read.end() == null ? stored.end() : read.end());
        BigDecimal dividendRate = read.facts().dividendRate();
        boolean fileStatesShareRate = read.lines().stream()
                .anyMatch(line -> line.category() == Category.SHARE_CAPITAL && line.rate() != null);
        return dividendRate == null || fileStatesShareRate ? merged : merged.with(Fact.DIVIDEND_RATE, dividendRate);
    }
}
