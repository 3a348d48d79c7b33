package org.tonthun.web.upload;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tonthun.db.years.StoredYear;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.statement.Difference;
import org.tonthun.domain.statement.Fact;
import org.tonthun.domain.statement.Facts;
import org.tonthun.domain.statement.FiscalYear;
import org.tonthun.domain.statement.Line;
import org.tonthun.domain.statement.Side;

/**
 * A year that was read, beside the stored one that it would replace.
 *
 * @param version that of the stored year, or 0 if there is none
 */
public record IncomingYear(FiscalYear content, int version, boolean locked, List<Difference> differences) {

    static IncomingYear of(FiscalYear read, Optional<StoredYear> found) {
        StoredYear stored = found.filter(year -> !year.deleted()).orElse(null);
        if (stored == null) {
            return new IncomingYear(read, 0, false, List.of());
        }
        FiscalYear merged = keepingWhatWasEntered(read, stored.content());
        return new IncomingYear(
                merged, stored.stamp().version(), stored.approved(), Difference.between(stored.content(), merged));
    }

    public boolean isNew() {
        return version == 0;
    }

    public boolean canBeSaved() {
        return isNew() || (!locked && !differences.isEmpty());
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
        FiscalYear merged = new FiscalYear(read.year(), lines, Facts.of(facts));
        BigDecimal dividendRate = read.facts().dividendRate();
        boolean fileStatesShareRate = read.lines().stream()
                .anyMatch(line -> line.category() == Category.SHARE_CAPITAL && line.rate() != null);
        return dividendRate == null || fileStatesShareRate ? merged : merged.with(Fact.DIVIDEND_RATE, dividendRate);
    }
}
