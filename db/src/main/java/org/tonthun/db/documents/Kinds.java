package org.tonthun.db.documents;

import org.tonthun.domain.allocation.Limits;
import org.tonthun.domain.allocation.Proposal;
import org.tonthun.domain.budget.Budget;
import org.tonthun.domain.capital.CapitalWorksheet;
import org.tonthun.domain.dashboard.Policy;
import org.tonthun.domain.eva.EvaStudy;
import org.tonthun.domain.forecast.ForecastPlan;
import org.tonthun.domain.loanfund.FundStudy;
import org.tonthun.domain.loans.internal.ClassTotals;
import org.tonthun.domain.loans.internal.LoanRules;
import org.tonthun.domain.meeting.internal.Meeting;
import org.tonthun.domain.outlook.OutlookInputs;
import org.tonthun.domain.pack.Commentary;
import org.tonthun.domain.pack.PackChoice;
import org.tonthun.domain.peers.SectorAverages;
import org.tonthun.domain.project.FeasibilityStudy;
import org.tonthun.domain.scorecard.Benchmark;
import org.tonthun.domain.scorecard.Deductions;
import org.tonthun.domain.scorecard.Scoring;
import org.tonthun.domain.stress.internal.StressTest;
import org.tonthun.domain.treasury.internal.CashInputs;
import org.tonthun.domain.treasury.internal.CounterpartyNotes;
import org.tonthun.domain.treasury.internal.PositionList;
import org.tonthun.domain.treasury.internal.RiskLimits;
import org.tonthun.domain.welfare.WelfareFund;
import org.tonthun.domain.whatif.Scenario;

/** Every kind of document, with the record that it is stored as. */
public final class Kinds {
    public static final Shelf.Kind<Scenario> SCENARIO = new Shelf.Kind<>("SCENARIO", Scenario.class);
    public static final Shelf.Kind<Proposal> ALLOCATION = new Shelf.Kind<>("ALLOCATION", Proposal.class);
    public static final Shelf.Kind<Limits> LIMITS = new Shelf.Kind<>("LIMITS", Limits.class);
    public static final Shelf.Kind<Benchmark> BENCHMARK = new Shelf.Kind<>("BENCHMARK", Benchmark.class);
    public static final Shelf.Kind<Deductions> DEDUCTIONS = new Shelf.Kind<>("DEDUCTIONS", Deductions.class);
    public static final Shelf.Kind<Scoring> SCORING = new Shelf.Kind<>("SCORING", Scoring.class);
    public static final Shelf.Kind<Policy> POLICY = new Shelf.Kind<>("POLICY", Policy.class);
    public static final Shelf.Kind<FeasibilityStudy> PROJECT = new Shelf.Kind<>("PROJECT", FeasibilityStudy.class);
    public static final Shelf.Kind<CapitalWorksheet> CAPITAL = new Shelf.Kind<>("CAPITAL", CapitalWorksheet.class);
    public static final Shelf.Kind<EvaStudy> EVA = new Shelf.Kind<>("EVA", EvaStudy.class);
    public static final Shelf.Kind<FundStudy> LOAN_FUND = new Shelf.Kind<>("LOAN_FUND", FundStudy.class);

    public static final Shelf.Kind<Budget> BUDGET = new Shelf.Kind<>("BUDGET", Budget.class);
    public static final Shelf.Kind<OutlookInputs> OUTLOOK = new Shelf.Kind<>("OUTLOOK", OutlookInputs.class);

    public static final Shelf.Kind<SectorAverages> SECTOR = new Shelf.Kind<>("SECTOR", SectorAverages.class);

    /** On its fiscal year's shelf, named after its period. */
    public static final Shelf.Kind<Commentary> COMMENTARY = new Shelf.Kind<>("COMMENTARY", Commentary.class);

    /** One for the monthly pack and one for the yearly, by name. */
    public static final Shelf.Kind<PackChoice> PACK = new Shelf.Kind<>("PACK", PackChoice.class);

    /** On the shelf of its base year. */
    public static final Shelf.Kind<ForecastPlan> FORECAST = new Shelf.Kind<>("FORECAST", ForecastPlan.class);

    public static final Shelf.Kind<WelfareFund> WELFARE_FUND = new Shelf.Kind<>("WELFARE_FUND", WelfareFund.class);

    /** This and the cash plan are on a period's own shelf. */
    public static final Shelf.Kind<PositionList> POSITIONS = new Shelf.Kind<>("POSITIONS", PositionList.class);

    public static final Shelf.Kind<CashInputs> CASH_PLAN = new Shelf.Kind<>("CASH_PLAN", CashInputs.class);
    public static final Shelf.Kind<CounterpartyNotes> COUNTERPARTIES =
            new Shelf.Kind<>("COUNTERPARTIES", CounterpartyNotes.class);
    public static final Shelf.Kind<RiskLimits> RISK_LIMITS = new Shelf.Kind<>("RISK_LIMITS", RiskLimits.class);

    public static final Shelf.Kind<LoanRules> LOAN_RULES = new Shelf.Kind<>("LOAN_RULES", LoanRules.class);
    /** On the shelf of its month's end. */
    public static final Shelf.Kind<ClassTotals> LOAN_CLASSES = new Shelf.Kind<>("LOAN_CLASSES", ClassTotals.class);

    public static final Shelf.Kind<StressTest> STRESS_TEST = new Shelf.Kind<>("STRESS_TEST", StressTest.class);

    /** On the shelf of the year that it follows. */
    public static final Shelf.Kind<Meeting> MEETING = new Shelf.Kind<>("MEETING", Meeting.class);

    private Kinds() {}
}
