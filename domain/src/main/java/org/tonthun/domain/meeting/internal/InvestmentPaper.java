package org.tonthun.domain.meeting.internal;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.tonthun.domain.books.Books;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.report.Report;
import org.tonthun.domain.report.Row;
import org.tonthun.domain.report.Table;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.text.Text;
import org.tonthun.domain.text.Unit;

/** The most that the board may place with others in the year ahead, against today's holdings and the limit on one counterparty. */
public final class InvestmentPaper {
    public static final List<Category> KINDS = List.of(Category.COOP_DEPOSIT, Category.SECURITIES, Category.COOP_LOAN);

    private InvestmentPaper() {}

    /** The counterparties' report gives the limit, and who is above it. */
    public static Paper of(Books year, Report counterparties, List<Meeting.Investment> plan) {
        Figure base = year.total(List.of(Category.SHARE_CAPITAL, Category.RESERVE), Text.of("ratios.sharesAndReserve"));
        Figure allowed = counterparties.figure("exposure.allowed");
        List<Row> rows = new ArrayList<>();
        List<Figure> planned = new ArrayList<>();
        for (Category kind : KINDS) {
            BigDecimal typed = plan.stream()
                    .filter(each -> each.kind() == kind)
                    .findFirst()
                    .map(Meeting.Investment::planned)
                    .orElse(null);
            Figure amount = typed == null
                    ? year.total(kind).notBelowZero().labelled(Text.of(kind))
                    : Figure.field("investments[" + planned.size() + "].planned", Text.of(kind), Unit.MONEY, typed);
            planned.add(amount);
            rows.add(row(Text.of(kind), year.total(kind), amount, base));
        }
        Figure held = year.total(KINDS, Text.of("meeting.held"));
        Figure total = Figure.sum(Unit.MONEY, planned).named("investments.planned");
        rows.add(row(Text.of("row.total"), held, total, base).total());
        Report.Builder report = Report.titled(Text.of(AgendaItem.INVESTMENTS))
                .figures(total, allowed)
                .findings(counterparties.findings())
                .table(Table.of(
                                "investments",
                                Stream.of(
                                                "column.item",
                                                "meeting.held",
                                                "meeting.planned",
                                                "movements.change",
                                                "meeting.ofSharesAndReserve")
                                        .map(key -> Text.of(key))
                                        .toList(),
                                rows)
                        .noted(Text.of("meeting.investmentsNote", allowed.text())));
        counterparties.tables().stream()
                .filter(table -> table.key().equals("exposures"))
                .forEach(table -> report.table(table.firstRows(10)));
        Report facts = report.answering(Text.sentences(
                Text.of("meeting.investmentsAnswer", total.text(), held.text()), counterparties.answer()));
        if (total.isZero()) {
            return Paper.waiting(AgendaItem.INVESTMENTS, facts);
        }
        List<Text> resolution = new ArrayList<>(List.of(
                Text.of("meeting.resolve.INVESTMENTS", Text.year(year.year().year() + 1), Paper.inWords(total))));
        planned.stream()
                .filter(Figure::isPositive)
                .forEach(amount -> resolution.add(Text.of(
                        "meeting.part",
                        Text.count(resolution.size()),
                        Objects.requireNonNull(amount.label()),
                        Paper.inWords(amount))));
        return new Paper(AgendaItem.INVESTMENTS, facts, resolution, planned);
    }

    private static Row row(Text name, Figure held, Figure planned, Figure base) {
        return Row.of(
                name,
                List.of(
                        held,
                        planned,
                        planned.changeFrom(held).labelled(Text.of("label.partOf", name, Text.of("movements.change"))),
                        planned.asPercentOf(base.ifPositive()).labelled(Text.of("label.shareOf", name))));
    }
}
