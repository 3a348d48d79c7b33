package org.tonthun.web.api;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.tonthun.db.years.PeriodKey;
import org.tonthun.domain.report.Report;
import org.tonthun.domain.statement.CalendarMonth;
import org.tonthun.domain.text.Text;
import org.tonthun.web.features.boardpack.PackContents;
import org.tonthun.web.features.meeting.MeetingPapers;
import org.tonthun.web.machinery.access.Access;
import org.tonthun.web.machinery.access.Permission;
import org.tonthun.web.machinery.access.Refusal;
import org.tonthun.web.machinery.access.Visitor;
import org.tonthun.web.machinery.access.Workspace;
import org.tonthun.web.machinery.export.Format;
import org.tonthun.web.machinery.export.Letterhead;

/** The board pack and the general meeting's papers, as their pages would give them. */
@Path("/api/v1/organisations")
@Tag(name = "Organisations")
@APIResponse(
        responseCode = "200",
        description = "The papers, in the form that the Accept header asks for",
        content = {
            @Content(mediaType = MediaType.APPLICATION_JSON, schema = @Schema(implementation = ReportReply[].class)),
            @Content(mediaType = "application/pdf"),
            @Content(mediaType = Format.WORD)
        })
public class PapersApi {
    private final Visitor visitor;
    private final Access access;
    private final PackContents packs;
    private final MeetingPapers meetings;
    private final HttpHeaders headers;

    PapersApi(Visitor visitor, Access access, PackContents packs, MeetingPapers meetings, HttpHeaders headers) {
        this.visitor = visitor;
        this.access = access;
        this.packs = packs;
        this.meetings = meetings;
        this.headers = headers;
    }

    @GET
    @Path("{id}/years/{year}/board-pack")
    public Response yearlyPack(@RestPath long id, @RestPath int year) {
        return pack(access.enter(id, year, Permission.READ));
    }

    @GET
    @Path("{id}/months/{end}/board-pack")
    public Response monthlyPack(@RestPath long id, @RestPath String end) {
        return pack(access.select(
                access.enter(id, Permission.READ),
                new PeriodKey.OfMonth(CalendarMonth.parse(end).orElseThrow(Refusal::notFound))));
    }

    @GET
    @Path("{id}/years/{year}/general-meeting")
    public Response meeting(@RestPath long id, @RestPath int year) {
        Workspace space = access.enter(id, year, Permission.READ).today();
        return reply(MeetingPapers.title(space), meetings.all(space));
    }

    private Response pack(Workspace space) {
        return reply(PackContents.title(space), packs.asChosen(space));
    }

    private Response reply(Text title, List<Report> reports) {
        return Format.preferred(headers.getAcceptableMediaTypes())
                .map(format -> format.document(title, reports, true, Letterhead.of(visitor)))
                .orElseGet(() -> Response.ok(
                                reports.stream()
                                        .map(report -> ReportReply.of(report, visitor.language()))
                                        .toList(),
                                MediaType.APPLICATION_JSON)
                        .build());
    }
}
