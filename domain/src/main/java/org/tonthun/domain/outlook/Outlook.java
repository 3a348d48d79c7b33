package org.tonthun.domain.outlook;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.tonthun.domain.allocation.Limit;
import org.tonthun.domain.allocation.Limits;
import org.tonthun.domain.allocation.internal.DividendRoom;
import org.tonthun.domain.books.Books;
import org.tonthun.domain.books.History;
import org.tonthun.domain.books.Statements;
import org.tonthun.domain.books.internal.ImpliedRate;
import org.tonthun.domain.books.internal.OneOffs;
import org.tonthun.domain.check.Finding;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.spread.Position;
import org.tonthun.domain.spread.Spread;
import org.tonthun.domain.statement.CalendarMonth;
import org.tonthun.domain.statement.Period;
import org.tonthun.domain.text.Text;
import org.tonthun.domain.text.Unit;

/** The year's likely profit, three ways, as a month-end shows it, and the dividend that each would afford. */
public final class Outlook {

    /** The more trustworthy first. */
    public enum Method {
        BY_LAST_YEAR("byLastYear"),
        BY_RATES("byRates"),
        STRAIGHT_LINE("straightLine");

        private final String key;

        Method(String key) {
            this.key = key;
        }
    }

    public record Landing(Method method, Figure profit, Figure dividendRate) {}

    private static final Figure TWELVE = Figure.constant(CalendarMonth.A_YEAR, Unit.COUNT);

    private final History history;
    private final Books month;
    private final Figure toDate;
    private final Figure ofMonth;
    private final DividendRoom room;
    private final List<Landing> landings;

    private Outlook(History history, OutlookRequest request) {
        this.history = history;
        month = history.last();
        toDate = month.profit().named("profit.toDate");
        ofMonth = history.ofMonthAlone(month, Books::profit).named("profit.month");
        room = DividendRoom.of(month, request.limits()).settingAside(request.setAside());
        landings = Stream.of(Method.values())
                .map(method -> {
                    Figure profit = profit(method, request).named("outlook." + method.key, Text.of(method));
                    return new Landing(
                            method,
                            profit,
                            roomAt(profit)
                                    .highest()
                                    .named(
                                            "dividendRate." + method.key,
                                            Text.of(
                                                    "label.partOf",
                                                    Text.of("figure.dividendRate.affordable"),
                                                    Text.of(method))));
                })
                .toList();
    }

    public static Outlook of(OutlookRequest request) {
        return new Outlook(History.atMonthEnd(request.years(), request.monthEnds()), request);
    }

    /** Of the month-end that a history ends with. */
    public static Outlook of(History history, OutlookInputs inputs, List<Limit> limits) {
        return new Outlook(
                history,
                inputs.request(new Statements(List.of(), List.of(history.last().year())), limits));
    }

    public History history() {
        return history;
    }

    public Figure toDate() {
        return toDate;
    }

    public Figure ofMonth() {
        return ofMonth;
    }

    public List<Landing> landings() {
        return landings;
    }

    /** Those that can be had, the one that leads first. The spread says nothing of a trading cooperative's profit. */
    public List<Landing> usable() {
        return landings.stream()
                .filter(landing -> landing.profit().isDefined())
                .filter(landing ->
                        landing.method() != Method.BY_RATES || !month.year().trades())
                .toList();
    }

    public Landing leading() {
        return usable().stream().findFirst().orElse(landings.get(landings.size() - 1));
    }

    /** Why the leading figures may not be what they seem. */
    public List<Finding> cautions() {
        List<Finding> cautions = new ArrayList<>();
        Landing leading = leading();
        if (leading.profit().isDefined() && leading.method() == Method.STRAIGHT_LINE) {
            cautions.add(Finding.warning("STRAIGHT_LINE_ONLY", Text.of("outlook.straightLineOnly")));
        } else if (leading.method() == Method.BY_RATES) {
            cautions.add(Finding.warning("NO_LAST_YEAR", Text.of("outlook.ratesLead")));
        }
        if (leading.method() == Method.BY_LAST_YEAR
                && history.previous()
                        .filter(books -> books.period().isMonthEnd())
                        .isPresent()) {
            cautions.add(Finding.warning("LAST_YEAR_OPEN", Text.of("outlook.lastYearOpen")));
        }
        OneOffs.doubt(month).ifPresent(cautions::add);
        if (leading.method() == Method.BY_RATES) {
            cautions.addAll(ImpliedRate.doubtsAbout(month));
        }
        cautions.addAll(new Limits(room.limits()).pastTheAct(room.year()));
        if (leading.dividendRate().isPositive() && room.setAside().value().isZero()) {
            cautions.add(Finding.note("NOTHING_SET_ASIDE", Text.of("outlook.nothingSetAside")));
        }
        return cautions;
    }

    /** Where the year lands, in a sentence; empty where that can't be told. */
    public Optional<Text> sentence() {
        Landing leading = leading();
        Figure profit = leading.profit();
        if (!profit.isDefined()) {
            return Optional.empty();
        }
        Text way = Text.of("outlook.way." + leading.method().key);
        if (profit.shownSign() < 0) {
            return Optional.of(Text.of("outlook.loss", way, profit.negated().text()));
        }
        Figure rate = leading.dividendRate();
        return Optional.of(
                !rate.isDefined()
                        ? Text.of("outlook.profit", way, profit.text())
                        : rate.isPositive()
                                ? roomAt(profit)
                                        .besideOneOffs(Text.of(
                                                room.baseKnown() ? "outlook.affords" : "outlook.mayAfford",
                                                way,
                                                profit.text(),
                                                rate.text(),
                                                room.setAside().qualifier()))
                                : Text.of("outlook.affordsNone", way, profit.text()));
    }

    private Figure profit(Method method, OutlookRequest request) {
        int gone = month.year().length();
        if (gone > CalendarMonth.A_YEAR) {
            return Figure.undefined(Unit.MONEY, Text.of("outlook.longYear"));
        }
        Figure left = Figure.constant((long) CalendarMonth.A_YEAR - gone, Unit.COUNT);
        return switch (method) {
            case BY_LAST_YEAR ->
                toDate.plus(restOfLastYear())
                        .minus(request.oneOff() == null ? markedInRestOfLastYear() : input("oneOff", request.oneOff()));
            case BY_RATES ->
                toDate.plus(Spread.of(Position.of(month))
                        .accounting()
                        .amount()
                        .times(left)
                        .over(TWELVE)
                        .labelled(Text.of("outlook.restAtRates")));
            case STRAIGHT_LINE -> OneOffs.yearlyProfit(month);
        };
    }

    private Figure restOfLastYear() {
        int lastYear = month.year().year() - 1;
        int gone = month.year().length();
        return history.previous()
                .map(Books::profit)
                .orElseGet(() -> History.absent(Period.ofYear(lastYear)))
                .minus(history.sameMonthLastYear(gone)
                        .map(Books::profit)
                        .orElseGet(() -> History.absent(new Period(lastYear, gone))))
                .labelled(Text.of("outlook.restOfLastYear"));
    }

    /** A balance sheet alone does not show when a one-off fell, so then a gain is taken as still to come, and a loss as past. */
    private Figure markedInRestOfLastYear() {
        Figure nothing = Figure.constant(0, Unit.MONEY);
        Figure inAll = history.previous().map(OneOffs::net).orElse(nothing);
        return history.sameMonthLastYear(month.year().length())
                .filter(then -> !then.indexes(line -> !line.category().side().isOnBalanceSheet())
                        .isEmpty())
                .map(then -> inAll.minus(OneOffs.net(then)))
                .orElse(inAll.notBelowZero())
                .labelled(Text.of("outlook.oneOff"));
    }

    private DividendRoom roomAt(Figure profit) {
        return room.forWholeYear(month, profit);
    }

    private static Figure input(String field, BigDecimal value) {
        return Figure.field(field, Text.of("outlook." + field), Unit.MONEY, value);
    }
}
