package org.tonthun.web.api;

import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.tonthun.domain.allocation.Limit;
import org.tonthun.domain.books.Statements;
import org.tonthun.domain.forecast.ForecastRequest;
import org.tonthun.domain.forecast.PlanProposal;
import org.tonthun.domain.statement.FiscalYear;

@Path("/api/v1/plans/propose")
@Consumes(MediaType.APPLICATION_JSON)
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Calculations")
public class PlanApi {
    /** The month-ends give the last year its mean balances. The limits are the organisation's own. */
    public record PlanGround(List<FiscalYear> years, List<FiscalYear> monthEnds, List<Limit> limits) {}

    /** The request for the forecast that the page would open with. It stores nothing. */
    @POST
    public ForecastRequest propose(PlanGround ground) {
        Statements statements = new Statements(ground.years(), ground.monthEnds());
        return PlanProposal.of(statements, ground.limits()).request(statements, ground.limits());
    }
}
