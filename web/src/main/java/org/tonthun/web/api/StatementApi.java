package org.tonthun.web.api;

import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.tonthun.domain.reading.Mends;
import org.tonthun.domain.reading.Reading;
import org.tonthun.domain.reading.StatementReader;
import org.tonthun.domain.statement.FiscalYear;
import org.tonthun.web.access.Visitor;
import org.tonthun.web.files.FileDecoder;

@Path("/api/v1/statements/read")
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Statements")
public class StatementApi {
    private final Visitor visitor;

    public record ReadingReply(List<FiscalYear> years, List<FindingReply> findings) {}

    StatementApi(Visitor visitor) {
        this.visitor = visitor;
    }

    /** The file's type comes from its content, so any content type will do. */
    @POST
    @Consumes(MediaType.WILDCARD)
    public ReadingReply read(InputStream file) throws IOException {
        Reading reading = StatementReader.read(
                FileDecoder.decode(file.readNBytes(FileDecoder.MOST_BYTES + 1)), Map.of(), Mends.NONE);
        return new ReadingReply(reading.years(), FindingReply.of(reading.findings(), visitor.language()));
    }
}
