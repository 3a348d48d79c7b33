package org.tonthun.web.api;

import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.tonthun.domain.realised.RealisedAnalysis;
import org.tonthun.domain.realised.RealisedRequest;
import org.tonthun.domain.report.Report;
import org.tonthun.domain.spread.SpreadAnalysis;
import org.tonthun.domain.spread.SpreadRequest;
import org.tonthun.web.access.Visitor;
import org.tonthun.web.page.ProblemReply;

/** One route for each analysis. They store nothing. */
@Path("/api/v1/calculations")
@Consumes(MediaType.APPLICATION_JSON)
@Tag(name = "Calculations")
@APIResponse(
        responseCode = "200",
        description = "The report",
        content =
                @Content(mediaType = MediaType.APPLICATION_JSON, schema = @Schema(implementation = ReportReply.class)))
@APIResponse(
        responseCode = "400",
        description = "Each field at fault",
        content = @Content(mediaType = ProblemReply.MEDIA_TYPE, schema = @Schema(implementation = ProblemReply.class)))
public class CalculationApi {
    private final Visitor visitor;

    CalculationApi(Visitor visitor) {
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

    private Response reply(Report report) {
        return Response.ok(ReportReply.of(report, visitor.language()), MediaType.APPLICATION_JSON)
                .build();
    }
}
