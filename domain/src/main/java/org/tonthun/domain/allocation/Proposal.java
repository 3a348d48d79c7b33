package org.tonthun.domain.allocation;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.books.Books;
import org.tonthun.domain.check.Checks;
import org.tonthun.domain.check.InvalidInput;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.spread.Position;
import org.tonthun.domain.spread.Spread;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.statement.Facts;
import org.tonthun.domain.statement.FiscalYear;
import org.tonthun.domain.statement.Side;
import org.tonthun.domain.text.Text;

/**
 * A plan as a board keeps it. Its profit and member-loan interest follow the year's statements.
 *
 * @param typedProfit used only with {@link Profit#TYPED}
 * @param welfareExpenses welfare that was expensed in the year rather than allocated
 */
public record Proposal(
        Profit profit,
        @Nullable BigDecimal typedProfit,
        BigDecimal dividendBase,
        BigDecimal dividendRate,
        @Nullable BigDecimal refundRate,
        @Nullable BigDecimal refundPaid,
        @Nullable BigDecimal bonus,
        List<Plan.Fund> funds,
        @Nullable BigDecimal equalisationDraw,
        @Nullable BigDecimal equalisationBalance,
        @Nullable BigDecimal welfareExpenses) {

    /** Which profit is allocated. */
    public enum Profit {
        ACTUAL,
        /** The accounting spread in baht, for a year that has not closed. */
        FORECAST,
        TYPED
    }

    public Proposal {
        new Checks().notNegative("welfareExpenses", welfareExpenses).done();
        funds = List.copyOf(funds);
    }

    /** A start from what the year already says; closing shares stand in for an unknown dividend base. */
    public static Proposal from(FiscalYear year) {
        Facts facts = year.facts();
        BigDecimal equalisation = year.lines().stream()
                .filter(line -> line.category().side() == Side.EQUITY
                        && line.name().matches("(?is).*(รักษาระดับ|equali[sz]ation).*"))
                .map(line -> line.amount().max(BigDecimal.ZERO))
                .reduce(BigDecimal::add)
                .orElse(null);
        return new Proposal(
                year.has(Category.NET_PROFIT) ? Profit.ACTUAL : Profit.FORECAST,
                null,
                Objects.requireNonNullElse(
                        facts.dividendBase(), year.total(Category.SHARE_CAPITAL).max(BigDecimal.ZERO)),
                Objects.requireNonNullElse(Books.of(year).dividendRate().value(), BigDecimal.ZERO),
                facts.refundRate(),
                facts.refundPaid(),
                null,
                List.of(),
                null,
                equalisation,
                null);
    }

    public Plan plan(FiscalYear year, Limits limits) {
        Books books = Books.of(year);
        BigDecimal interest = books.memberLoanInterest().value();
        if (interest == null && refundRate != null && refundPaid == null) {
            throw InvalidInput.of("refundRate", Text.of("problem.refundNeedsInterest"));
        }
        return new Plan(
                netProfit(books),
                dividendBase,
                dividendRate,
                refundPaid,
                refundRate,
                interest,
                bonus,
                funds,
                equalisationDraw,
                equalisationBalance,
                year.year(),
                limits.limits());
    }

    /** The year with the facts that this settles. */
    public FiscalYear adoptedIn(FiscalYear year, Limits limits) {
        return AllocationAnalysis.adopt(
                plan(year, limits), year, welfareExpenses == null ? BigDecimal.ZERO : welfareExpenses);
    }

    private BigDecimal netProfit(Books books) {
        if (profit == Profit.TYPED) {
            new Checks()
                    .that(typedProfit != null, "typedProfit", Text.of("problem.required"))
                    .done();
            return requireNonNull(typedProfit);
        }
        if (profit == Profit.ACTUAL) {
            new Checks()
                    .that(books.year().has(Category.NET_PROFIT), "profit", Text.of("problem.noActualProfit"))
                    .done();
            return books.year().total(Category.NET_PROFIT);
        }
        Figure forecast = Spread.of(Position.of(books)).accounting().amount();
        Text reason = forecast.reason();
        if (reason != null) {
            throw InvalidInput.of("profit", Text.of("answer.undefined", reason));
        }
        return requireNonNull(forecast.value());
    }
}
