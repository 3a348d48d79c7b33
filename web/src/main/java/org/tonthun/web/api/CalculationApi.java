package org.tonthun.web.api;

import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.tonthun.domain.allocation.AllocationAnalysis;
import org.tonthun.domain.allocation.MemberDividend;
import org.tonthun.domain.allocation.Plan;
import org.tonthun.domain.bridge.BridgeAnalysis;
import org.tonthun.domain.bridge.BridgeRequest;
import org.tonthun.domain.budget.BudgetAnalysis;
import org.tonthun.domain.budget.BudgetRequest;
import org.tonthun.domain.capital.CostOfCapital;
import org.tonthun.domain.dashboard.MonthOverview;
import org.tonthun.domain.dashboard.MonthRequest;
import org.tonthun.domain.eva.CooperativeEva;
import org.tonthun.domain.eva.EvaStudy;
import org.tonthun.domain.eva.EvaYear;
import org.tonthun.domain.forecast.ForecastAnalysis;
import org.tonthun.domain.forecast.ForecastRequest;
import org.tonthun.domain.forecast.StressAnalysis;
import org.tonthun.domain.forecast.StressRequest;
import org.tonthun.domain.loanfund.LoanFund;
import org.tonthun.domain.outlook.OutlookAnalysis;
import org.tonthun.domain.outlook.OutlookRequest;
import org.tonthun.domain.project.Appraisal;
import org.tonthun.domain.project.BreakEven;
import org.tonthun.domain.project.CashFlow;
import org.tonthun.domain.project.Project;
import org.tonthun.domain.project.Review;
import org.tonthun.domain.project.RiskAnalysis;
import org.tonthun.domain.project.RiskRequest;
import org.tonthun.domain.ratios.RatiosAnalysis;
import org.tonthun.domain.ratios.RatiosRequest;
import org.tonthun.domain.realised.RealisedAnalysis;
import org.tonthun.domain.realised.RealisedRequest;
import org.tonthun.domain.report.Report;
import org.tonthun.domain.scorecard.ScorecardAnalysis;
import org.tonthun.domain.scorecard.ScorecardRequest;
import org.tonthun.domain.spread.SpreadAnalysis;
import org.tonthun.domain.spread.SpreadRequest;
import org.tonthun.domain.stress.StressTestRequest;
import org.tonthun.domain.treasury.CashPlanRequest;
import org.tonthun.domain.treasury.PositionsRequest;
import org.tonthun.domain.trends.Trends;
import org.tonthun.domain.trends.TrendsRequest;
import org.tonthun.domain.welfare.WelfareFund;
import org.tonthun.domain.whatif.GoalSeek;
import org.tonthun.domain.whatif.GoalSeekRequest;
import org.tonthun.domain.whatif.RateShock;
import org.tonthun.domain.whatif.RateShockRequest;
import org.tonthun.domain.whatif.WhatIf;
import org.tonthun.domain.whatif.WhatIfRequest;
import org.tonthun.web.machinery.access.Visitor;
import org.tonthun.web.machinery.export.Format;
import org.tonthun.web.machinery.page.Pages;
import org.tonthun.web.machinery.page.ProblemReply;

/** One route for each analysis. They store nothing. */
@Path("/api/v1/calculations")
@Consumes(MediaType.APPLICATION_JSON)
@Tag(name = "Calculations")
@APIResponse(
        responseCode = "200",
        description = "The report, in the form that the Accept header asks for",
        content = {
            @Content(mediaType = MediaType.APPLICATION_JSON, schema = @Schema(implementation = ReportReply.class)),
            @Content(mediaType = Pages.XLSX),
            @Content(mediaType = Format.WORD),
            @Content(mediaType = "application/pdf")
        })
@APIResponse(
        responseCode = "400",
        description = "Each field at fault",
        content = @Content(mediaType = ProblemReply.MEDIA_TYPE, schema = @Schema(implementation = ProblemReply.class)))
public class CalculationApi {
    private final Visitor visitor;
    private final HttpHeaders headers;

    CalculationApi(Visitor visitor, HttpHeaders headers) {
        this.headers = headers;
        this.visitor = visitor;
    }

    @POST
    @Path("spread")
    public Response spread(SpreadRequest request) {
        return reply(SpreadAnalysis.report(request));
    }

    @POST
    @Path("realised")
    public Response realised(RealisedRequest request) {
        return reply(RealisedAnalysis.report(request));
    }

    @POST
    @Path("profit-bridge")
    public Response profitBridge(BridgeRequest request) {
        return reply(BridgeAnalysis.report(request));
    }

    @POST
    @Path("outlook")
    public Response outlook(OutlookRequest request) {
        return reply(OutlookAnalysis.report(request));
    }

    @POST
    @Path("budget")
    public Response budget(BudgetRequest request) {
        return reply(BudgetAnalysis.report(request));
    }

    @POST
    @Path("month")
    public Response month(MonthRequest request) {
        return reply(MonthOverview.of(request).report());
    }

    @POST
    @Path("what-if")
    public Response whatIf(WhatIfRequest request) {
        return reply(WhatIf.report(request));
    }

    @POST
    @Path("goal-seek")
    public Response goalSeek(GoalSeekRequest request) {
        return reply(GoalSeek.report(request));
    }

    @POST
    @Path("forecast")
    public Response forecast(ForecastRequest request) {
        return reply(ForecastAnalysis.report(request.forecast(), List.of()));
    }

    @POST
    @Path("forecast-stress")
    public Response forecastStress(StressRequest request) {
        return reply(StressAnalysis.report(request.forecast().forecast(), request.stress()));
    }

    @POST
    @Path("welfare-fund")
    public Response welfareFund(WelfareFund request) {
        return reply(request.report());
    }

    @POST
    @Path("rate-shock")
    public Response rateShock(RateShockRequest request) {
        return reply(RateShock.report(request));
    }

    @POST
    @Path("allocation")
    public Response allocation(Plan request) {
        return reply(AllocationAnalysis.report(request));
    }

    @POST
    @Path("member-dividend")
    public Response memberDividend(MemberDividend request) {
        return reply(request.report());
    }

    @POST
    @Path("trends")
    public Response trends(TrendsRequest request) {
        return reply(Trends.report(request));
    }

    @POST
    @Path("ratios")
    public Response ratios(RatiosRequest request) {
        return reply(RatiosAnalysis.report(request));
    }

    @POST
    @Path("scorecard")
    public Response scorecard(ScorecardRequest request) {
        return reply(ScorecardAnalysis.report(request));
    }

    @POST
    @Path("project")
    public Response project(Project request) {
        return reply(Appraisal.report(request));
    }

    @POST
    @Path("cash-flow")
    public Response cashFlow(CashFlow request) {
        return reply(request.report());
    }

    @POST
    @Path("project-risk")
    public Response projectRisk(RiskRequest request) {
        return reply(RiskAnalysis.report(request));
    }

    @POST
    @Path("project-review")
    public Response projectReview(Review request) {
        return reply(request.report());
    }

    @POST
    @Path("break-even")
    public Response breakEven(BreakEven request) {
        return reply(request.report());
    }

    @POST
    @Path("cost-of-capital")
    public Response costOfCapital(CostOfCapital request) {
        return reply(request.report());
    }

    @POST
    @Path("eva")
    public Response eva(EvaYear request) {
        return reply(request.report());
    }

    @POST
    @Path("eva-study")
    public Response evaStudy(EvaStudy request) {
        return reply(request.report());
    }

    @POST
    @Path("cooperative-eva")
    public Response cooperativeEva(CooperativeEva request) {
        return reply(request.report());
    }

    @POST
    @Path("loan-fund")
    public Response loanFund(LoanFund request) {
        return reply(request.report());
    }

    @POST
    @Path("positions")
    public Response positions(PositionsRequest request) {
        return reply(request.report());
    }

    @POST
    @Path("cash-plan")
    public Response cashPlan(CashPlanRequest request) {
        return reply(request.report());
    }

    @POST
    @Path("stress-test")
    public Response stressTest(StressTestRequest request) {
        return reply(request.report());
    }

    private Response reply(Report report) {
        return ReportReply.respond(report, headers, visitor);
    }
}
