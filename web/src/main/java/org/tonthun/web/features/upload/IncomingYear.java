package org.tonthun.web.features.upload;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.tonthun.db.years.PeriodKey;
import org.tonthun.db.years.StoredYear;
import org.tonthun.domain.books.internal.OneOffChoices;
import org.tonthun.domain.reading.Dating;
import org.tonthun.domain.reading.PeriodKind;
import org.tonthun.domain.statement.CalendarMonth;
import org.tonthun.domain.statement.Difference;
import org.tonthun.domain.statement.FiscalYear;
import org.tonthun.domain.statement.Period;
import org.tonthun.domain.statement.Side;
import org.tonthun.domain.statement.internal.HandWork;
import org.tonthun.domain.text.Text;

/**
 * A year or month-end that was read, beside the stored one that it would replace.
 *
 * @param version that of the stored one, or 0 if there is none
 * @param asRead without any hand work
 * @param lost the hand work that no longer fits
 */
public record IncomingYear(
        FiscalYear content,
        Dating dating,
        int version,
        boolean locked,
        List<Difference> differences,
        FiscalYear asRead,
        List<Difference> lost) {
    static IncomingYear of(FiscalYear read, Dating dating, Function<PeriodKey, Optional<StoredYear>> lookUp) {
        IncomingYear fresh = new IncomingYear(read, dating, 0, false, List.of(), read, List.of());
        StoredYear stored = fresh.isDated() ? lookUp.apply(fresh.key()).orElse(null) : null;
        if (stored == null) {
            return fresh;
        }
        FiscalYear merged =
                HandWork.carried(stored.content(), new OneOffChoices(List.of(stored.content())).appliedTo(read));
        List<Difference> lost = HandWork.lost(stored.content(), merged);
        return stored.deleted()
                ? new IncomingYear(
                        merged.withPeriod(
                                read.year(), read.months(), read.lastMonth().orElse(null)),
                        dating,
                        0,
                        false,
                        List.of(),
                        read,
                        lost)
                : new IncomingYear(
                        merged,
                        dating,
                        stored.stamp().version(),
                        stored.approved(),
                        Difference.between(stored.content(), merged),
                        read,
                        lost);
    }

    /** The hand work that it takes over from statements that were deleted. They may have been the wrong ones, so the user is asked. */
    public List<Difference> keptFromDeleted() {
        return isNew() ? Difference.between(asRead, content) : List.of();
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

    Text name() {
        return isMonthEnd()
                ? Text.of("nav.monthEnd", key().text(), which().text())
                : isDated()
                        ? which().text()
                        : content.lastMonth().map(CalendarMonth::text).orElse(Text.of("preview.whichPeriod"));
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
}
