package org.tonthun.domain.treasury.internal;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.reading.internal.Days;
import org.tonthun.domain.report.Row;
import org.tonthun.domain.report.Table;
import org.tonthun.domain.statement.CalendarMonth;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.text.Text;
import org.tonthun.domain.treasury.Party;

/** What could be turned into cash within the year, beyond what matures in it. The haircut is taken before the pledge. */
final class Backstop {
    private static final Set<Party> MARKETABLE = EnumSet.of(Party.GOVERNMENT, Party.BANK, Party.COMPANY);

    final Figure total;

    private final List<Figure> credit;
    private final List<Figure> others;

    Backstop(Holdings holdings, CashAssumptions assumed) {
        credit = assumed.credit().stream()
                .filter(line -> !holdings.hasFailed(line.lender()))
                .map(CashAssumptions.Credit::unused)
                .toList();
        Figure kept = Holdings.ALL.minus(assumed.haircut());
        List<Held> atCall = holdings.in(Category.COOP_DEPOSIT)
                .filter(held -> !held.overdue && held.maturity == null)
                .toList();
        others = List.of(
                part("federations", atCall.stream().filter(Held::isAtAFederation), held -> held.amount),
                part(
                        "cooperatives",
                        atCall.stream().filter(held -> held.position.party() == Party.COOPERATIVE),
                        held -> held.amount.at(kept)),
                part(
                        "securities",
                        holdings.in(Category.SECURITIES)
                                .filter(held -> !held.overdue
                                        && MARKETABLE.contains(held.position.party())
                                        && (held.maturity == null
                                                || Days.monthOf(held.maturity).monthsSince(holdings.month())
                                                        > CalendarMonth.A_YEAR)
                                        && held.instalmentsAYear() == 0),
                        held -> held.marketValue.at(kept)));
        total = Holdings.sum(Stream.concat(credit.stream(), others.stream())).named("backstop");
    }

    private static Figure part(String key, Stream<Held> held, Function<Held, Figure> value) {
        return Holdings.sum(held.map(each -> each.unpledged(value.apply(each)).labelled(each.name())))
                .labelled(Text.of("backstop." + key));
    }

    Figure saleable() {
        return Holdings.sum(others.stream());
    }

    Table table() {
        return Table.of(
                        "backstop",
                        List.of(Text.of("column.item"), Text.of("column.baht")),
                        Stream.concat(
                                        Stream.concat(credit.stream(), others.stream())
                                                .map(part -> Row.of(part)),
                                        Stream.of(Row.of(total).total()))
                                .toList())
                .noted(Text.of("cash.backstopNote"));
    }
}
