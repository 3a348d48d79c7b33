package org.tonthun.domain.allocation;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.allocation.internal.DividendRoom;
import org.tonthun.domain.allocation.internal.SetAside;
import org.tonthun.domain.books.Books;
import org.tonthun.domain.books.Troubles;
import org.tonthun.domain.books.internal.OneOffs;
import org.tonthun.domain.books.internal.ToMembers;
import org.tonthun.domain.check.Checks;
import org.tonthun.domain.check.Finding;
import org.tonthun.domain.check.InvalidInput;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.figure.Operation;
import org.tonthun.domain.report.Report;
import org.tonthun.domain.spread.Position;
import org.tonthun.domain.spread.Spread;
import org.tonthun.domain.spread.SpreadToProfit;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.statement.Difference;
import org.tonthun.domain.statement.Fact;
import org.tonthun.domain.statement.Facts;
import org.tonthun.domain.statement.FiscalYear;
import org.tonthun.domain.statement.Side;
import org.tonthun.domain.text.Text;
import org.tonthun.domain.text.Unit;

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
        return from(Books.of(year), List.of());
    }

    /** A start that gives the highest dividend of every other page: it has one fund of this name, for the usual bonus and funds. */
    public static Proposal from(Books books, Limits limits, String usualFunds) {
        BigDecimal usual = SetAside.of(books, limits.limits())
                .from(books.profit())
                .rounded(Operation.ROUND, 2)
                .value();
        return from(
                books,
                usual == null || usual.signum() == 0 ? List.of() : List.of(new Plan.Fund(usualFunds, usual, false)));
    }

    private static Proposal from(Books books, List<Plan.Fund> funds) {
        FiscalYear year = books.year();
        Facts facts = year.facts();
        // An amount that only repeats the rate is left out, so that a new rate takes effect.
        boolean repeatsRate = books.toDate(Category.MEMBER_LOAN_INTEREST)
                .at(books.fact(Fact.REFUND_RATE))
                .showsAs(books.fact(Fact.REFUND_PAID));
        BigDecimal equalisation = year.lines().stream()
                .filter(line -> line.category().side() == Side.EQUITY
                        && line.name().matches("(?is).*(รักษาระดับ|equali[sz]ation).*"))
                .map(line -> line.amount().max(BigDecimal.ZERO))
                .reduce(BigDecimal::add)
                .orElse(null);
        return new Proposal(
                year.has(Category.NET_PROFIT) ? Profit.ACTUAL : Profit.FORECAST,
                null,
                baseOf(books),
                Objects.requireNonNullElse(books.dividendRate().value(), BigDecimal.ZERO),
                facts.refundRate(),
                repeatsRate ? null : facts.refundPaid(),
                null,
                funds,
                facts.equalisationDraw(),
                equalisation == null || facts.equalisationDraw() == null
                        ? equalisation
                        : equalisation.max(facts.equalisationDraw()),
                null);
    }

    private static BigDecimal baseOf(Books books) {
        return requireNonNull(ToMembers.dividendBase(books)
                .notBelowZero()
                .rounded(Operation.ROUND, 2)
                .value());
    }

    public Plan plan(FiscalYear year, Limits limits) {
        return plan(Books.of(year), limits);
    }

    /** Until it is known whether losses in equity are a deficit, they count as one. */
    public Plan plan(Books books, Limits limits) {
        FiscalYear year = books.year();
        // The refund is on what members paid in the year, however long it was.
        BigDecimal interest = (books.isWholeYear()
                                || !year.has(Category.MEMBER_LOAN_INTEREST)
                                || profit == Profit.FORECAST
                        ? books.memberLoanInterest()
                        : books.toDate(Category.MEMBER_LOAN_INTEREST))
                .value();
        if (interest == null && refundRate != null && refundPaid == null) {
            // A rate of 0 refunds nothing, whatever the interest was.
            new Checks()
                    .that(refundRate.signum() == 0, "refundRate", Text.of("problem.refundNeedsInterest"))
                    .done();
            interest = BigDecimal.ZERO;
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
                limits.confirmed(),
                !ToMembers.knowsDividendBase(books)
                        && (dividendBase.compareTo(baseOf(books)) == 0
                                || dividendBase.compareTo(year.total(Category.SHARE_CAPITAL)) == 0));
    }

    public Report report(FiscalYear year, Limits limits, @Nullable Plan lastYear) {
        return report(Books.of(year), limits, lastYear);
    }

    /** The plan's report with what must be known about its year, or the question that comes before any verdict. */
    public Report report(Books books, Limits limits, @Nullable Plan lastYear) {
        FiscalYear year = books.year();
        List<Finding> findings = new ArrayList<>(profit == Profit.FORECAST ? books.findings() : books.troubles());
        if (profit == Profit.FORECAST) {
            SpreadToProfit.of(books, Spread.of(Position.of(books)))
                    .flatMap(SpreadToProfit::finding)
                    .ifPresent(findings::add);
        }
        Plan plan = plan(books, limits);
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
        OneOffs.doubt(books).ifPresent(findings::add);
        return report.toBuilder()
                .replacingFindings(findings)
                .answering(withoutOneOffs(books, plan)
                        .map(rate -> Text.sentences(report.answer(), rate))
                        .orElse(report.answer()));
    }

    /** The law lets one-off profit be paid out, but it won't be there next year. */
    private Optional<Text> withoutOneOffs(Books books, Plan plan) {
        if (profit != Profit.ACTUAL || !OneOffs.any(books) || !books.profit().isPositive()) {
            return Optional.empty();
        }
        Allocation allocation = new Allocation(plan, "");
        DividendRoom usual = DividendRoom.of(books, plan.limits());
        Figure planned = Figure.constant(plan.setAside(), Unit.MONEY);
        SetAside setAside = usual.setAside().from(books.profit()).showsAs(planned)
                ? usual.setAside()
                : new SetAside(SetAside.Known.TYPED, planned);
        Figure rate = new DividendRoom(
                        usual.year(),
                        plan.limits(),
                        usual.profit(),
                        usual.oneOffs(),
                        allocation.base,
                        true,
                        allocation.refund,
                        setAside,
                        allocation.deficit,
                        allocation.plannedDraw)
                .highestWithoutOneOffs();
        return Optional.of(Text.of("dividend.withoutOneOffs", rate.text())).filter(any -> rate.isDefined());
    }

    public FiscalYear adoptedIn(FiscalYear year, Limits limits) {
        return adoptedIn(Books.of(year), limits);
    }

    /** Whether the year's facts follow this plan. An earlier release adopted a plan without noting its bonus and funds. */
    public boolean isAdoptedIn(Books books, Limits limits) {
        try {
            FiscalYear settled = adoptedIn(books, limits);
            return Difference.between(
                            books.year(),
                            books.year().facts().bonusAndFunds() != null
                                    ? settled
                                    : settled.with(Fact.BONUS_AND_FUNDS, null).with(Fact.EQUALISATION_DRAW, null))
                    .isEmpty();
        } catch (InvalidInput refused) {
            return false;
        }
    }

    /** The year with the facts that this settles. */
    public FiscalYear adoptedIn(Books books, Limits limits) {
        FiscalYear year = books.year();
        new Checks()
                .that(!awaitsDeficit(year), "lossBroughtForward", Text.of("problem.required"))
                .done();
        return AllocationAnalysis.adopt(
                plan(books, limits), year, welfareExpenses == null ? BigDecimal.ZERO : welfareExpenses);
    }

    /** The bonus and all funds together. */
    public BigDecimal setAside() {
        return Plan.setAside(bonus, funds);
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
