package org.tonthun.web.api;

import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.tonthun.db.uploads.UploadKind;
import org.tonthun.domain.check.Checks;
import org.tonthun.domain.reading.FiscalCalendar;
import org.tonthun.domain.reading.Mends;
import org.tonthun.domain.reading.Reading;
import org.tonthun.domain.statement.CalendarMonth;
import org.tonthun.domain.statement.FiscalYear;
import org.tonthun.domain.text.Text;
import org.tonthun.web.machinery.access.Visitor;
import org.tonthun.web.machinery.limits.TakesLargeFiles;
import org.tonthun.web.machinery.scan.Decoders;

@Path("/api/v1/statements/read")
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Statements")
public class StatementApi {
    private final Visitor visitor;
    private final Decoders decoders;

    public record ReadingReply(List<FiscalYear> years, List<FindingReply> findings) {}

    StatementApi(Visitor visitor, Decoders decoders) {
        this.decoders = decoders;
        this.visitor = visitor;
    }

    /** The file's type comes from its content, so any content type will do. The year-end month settles a bare date. */
    @POST
    @Consumes(MediaType.WILDCARD)
    @TakesLargeFiles
    public ReadingReply read(@RestQuery @Nullable String yearEnd, @RestQuery @Nullable String pages, InputStream file)
            throws InterruptedException {
        new Checks()
                .that(
                        yearEnd == null || yearEnd.matches("0?[1-9]|1[0-2]"),
                        "yearEnd",
                        Text.of("problem.range", Text.count(1), Text.count(CalendarMonth.A_YEAR)))
                .done();
        FiscalCalendar calendar = new FiscalCalendar(yearEnd == null ? null : Integer.valueOf(yearEnd), false);
        Reading reading =
                decoders.decode(file, UploadKind.STATEMENTS, pages).asStatements(Map.of(), Mends.NONE, calendar);
        return new ReadingReply(reading.years(), FindingReply.of(reading.findings(), visitor.language()));
    }
}
