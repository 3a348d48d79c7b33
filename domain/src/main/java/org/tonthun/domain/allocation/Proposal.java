package org.tonthun.domain.allocation;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.books.Books;
import org.tonthun.domain.books.Troubles;
import org.tonthun.domain.check.Checks;
import org.tonthun.domain.check.Finding;
import org.tonthun.domain.check.InvalidInput;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.report.Report;
import org.tonthun.domain.spread.Position;
import org.tonthun.domain.spread.Spread;
import org.tonthun.domain.spread.SpreadToProfit;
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
 * @param lossBroughtForward used where the year does not say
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
        @Nullable BigDecimal welfareExpenses,
        @Nullable BigDecimal lossBroughtForward) {

    /** Which profit is allocated. */
    public enum Profit {
        ACTUAL,
        /** The accounting spread in baht, for a year that has not closed. */
        FORECAST,
        TYPED
    }

    public Proposal {
        new Checks()
                .notNegative("welfareExpenses", welfareExpenses)
                .notNegative("lossBroughtForward", lossBroughtForward)
                .done();
        funds = List.copyOf(funds);
    }

    public Proposal(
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
        this(
                profit,
                typedProfit,
                dividendBase,
                dividendRate,
                refundRate,
                refundPaid,
                bonus,
                funds,
                equalisationDraw,
                equalisationBalance,
                welfareExpenses,
                null);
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

    /** Until it is known whether losses in equity are a deficit, they count as one. */
    public Plan plan(FiscalYear year, Limits limits) {
        Books books = Books.of(year);
        // The refund is on what members paid in the year, however long it was.
        BigDecimal interest = (books.isWholeYear()
                                || !year.has(Category.MEMBER_LOAN_INTEREST)
                                || profit == Profit.FORECAST
                        ? books.memberLoanInterest()
                        : books.toDate(Category.MEMBER_LOAN_INTEREST))
                .value();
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
                limits.limits(),
                deficit(year).or(() -> Troubles.possibleDeficit(year)).orElse(null),
                limits.confirmed());
    }

    /** The plan's report with what must be known about its year, or the question that comes before any verdict. */
    public Report report(FiscalYear year, Limits limits, @Nullable Plan lastYear) {
        Books books = Books.of(year);
        List<Finding> findings = new ArrayList<>(profit == Profit.FORECAST ? books.findings() : books.troubles());
        if (profit == Profit.FORECAST) {
            SpreadToProfit.of(books, Spread.of(Position.of(books)))
                    .flatMap(SpreadToProfit::finding)
                    .ifPresent(findings::add);
        }
        Plan plan = plan(year, limits);
        Report report = AllocationAnalysis.report(plan, lastYear);
        if (plan.netProfit().signum() > 0 && awaitsDeficit(year)) {
            return Report.titled(report.title())
                    .findings(findings)
                    .answering(Text.of("allocation.askDeficit", Text.money(requireNonNull(plan.lossBroughtForward()))));
        }
        boolean saidAlready =
                findings.stream().anyMatch(finding -> finding.code().equals(Troubles.LOSS_YEAR));
        report.findings().stream()
                .filter(finding -> !saidAlready || !Troubles.isGrave(finding))
                .forEach(findings::add);
        return report.toBuilder().replacingFindings(findings).answering(report.answer());
    }

    /** The year with the facts that this settles. */
    public FiscalYear adoptedIn(FiscalYear year, Limits limits) {
        new Checks()
                .that(!awaitsDeficit(year), "lossBroughtForward", Text.of("problem.required"))
                .done();
        return AllocationAnalysis.adopt(
                plan(year, limits), year, welfareExpenses == null ? BigDecimal.ZERO : welfareExpenses);
    }

    private Optional<BigDecimal> deficit(FiscalYear year) {
        return Optional.ofNullable(year.facts().lossBroughtForward()).or(() -> Optional.ofNullable(lossBroughtForward));
    }

    private boolean awaitsDeficit(FiscalYear year) {
        return deficit(year).isEmpty() && Troubles.possibleDeficit(year).isPresent();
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
