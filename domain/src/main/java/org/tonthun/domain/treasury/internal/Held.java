package org.tonthun.domain.treasury.internal;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.reading.internal.Days;
import org.tonthun.domain.statement.CalendarMonth;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.statement.Side;
import org.tonthun.domain.text.Text;
import org.tonthun.domain.text.Unit;
import org.tonthun.domain.treasury.ListedPosition;
import org.tonthun.domain.treasury.Party;

/** One position as figures, as it stands on the balance sheet's date. */
public final class Held {
    /** A part of its principal, and the day on which it is due. */
    record Repayment(LocalDate day, Figure share, int left) {}

    private static final Figure WHOLE = Figure.constant(1, Unit.NUMBER);

    final ListedPosition position;
    final String key;
    final Figure amount;
    final Figure face;
    final Figure marketValue;
    final @Nullable Figure pledged;
    final @Nullable Figure rate;
    final @Nullable Figure renewal;
    final @Nullable LocalDate maturity;
    final @Nullable LocalDate reprices;
    final @Nullable LocalDate start;
    /** An asset that is frozen or past its maturity. It is not liquid, never reprices, brings no cash and is no backstop. */
    final boolean overdue;

    /** Its counterparty is supposed to have failed. */
    final boolean failed;

    private final int index;
    private final LocalDate date;

    Held(ListedPosition position, int index, LocalDate date) {
        this.position = position;
        this.index = index;
        this.date = date;
        key = CounterpartyNotes.keyOf(position.counterparty());
        amount = requireNonNull(input("amount", Unit.MONEY, position.amount()));
        face = Objects.requireNonNullElse(input("face", Unit.MONEY, position.face()), amount);
        marketValue = Objects.requireNonNullElse(input("marketValue", Unit.MONEY, position.marketValue()), amount);
        pledged = input("pledged", Unit.MONEY, position.pledged());
        rate = input("rate", Unit.PERCENT, position.rate());
        renewal = input("renewal", Unit.PERCENT, position.renewal());
        maturity = dayOf(position.maturity());
        reprices = dayOf(position.reprices());
        start = dayOf(position.start());
        overdue = isAsset() && (position.frozen() || (maturity != null && !maturity.isAfter(date)));
        failed = false;
    }

    /** The same figures, once its counterparty has failed. */
    Held(Held sound) {
        position = sound.position;
        index = sound.index;
        date = sound.date;
        key = sound.key;
        amount = sound.amount;
        face = sound.face;
        marketValue = sound.marketValue;
        pledged = sound.pledged;
        rate = sound.rate;
        renewal = sound.renewal;
        maturity = sound.maturity;
        reprices = sound.reprices;
        start = sound.start;
        overdue = isAsset();
        failed = true;
    }

    private @Nullable Figure input(String field, Unit unit, @Nullable BigDecimal value) {
        return value == null
                ? null
                : Figure.field(
                        "positions[" + index + "]." + field,
                        Text.of("label.partOf", name(), Text.of("position." + field)),
                        unit,
                        value);
    }

    private static @Nullable LocalDate dayOf(@Nullable String stored) {
        return stored == null ? null : Days.ofStored(stored);
    }

    public static Text nameOf(ListedPosition position) {
        return Text.literal(
                position.name() == null ? position.counterparty() : position.counterparty() + " · " + position.name());
    }

    public Text name() {
        return nameOf(position);
    }

    public ListedPosition position() {
        return position;
    }

    public Figure amount() {
        return amount;
    }

    /** Equal for all the spellings of its counterparty's name. */
    public String key() {
        return key;
    }

    public @Nullable Figure rate() {
        return rate;
    }

    public boolean isOverdue() {
        return overdue;
    }

    public boolean isAsset() {
        return position.category().side() == Side.ASSET;
    }

    public boolean is(Category category) {
        return position.category() == category;
    }

    boolean isAtAFederation() {
        return position.party() == Party.OWN_FEDERATION || position.party() == Party.FEDERATION;
    }

    Figure unpledged(Figure value) {
        return pledged == null ? value : value.minus(pledged).notBelowZero();
    }

    int instalmentsAYear() {
        return Objects.requireNonNullElse(position.instalments(), 0);
    }

    /** Those of the next twelve months, or else the one at maturity, whenever that is. None where it has no maturity. */
    List<Repayment> repayments() {
        if (maturity == null) {
            return List.of();
        }
        int months = Days.monthOf(maturity).monthsSince(Days.monthOf(date));
        if (instalmentsAYear() == 0 || months < 1) {
            return List.of(new Repayment(maturity, WHOLE, 1));
        }
        int step = CalendarMonth.A_YEAR / instalmentsAYear();
        int count = (months - 1) / step + 1;
        Figure share = WHOLE.over(Figure.constant(count, Unit.NUMBER));
        return IntStream.range(0, Math.min(count, instalmentsAYear()))
                .mapToObj(paid -> new Repayment(
                        requireNonNull(maturity).minusMonths((long) step * (count - 1 - paid)), share, count - paid))
                .toList();
    }

    static Figure partOf(Figure value, Repayment repayment) {
        return repayment.share.equals(WHOLE) ? value : value.times(repayment.share);
    }
}
