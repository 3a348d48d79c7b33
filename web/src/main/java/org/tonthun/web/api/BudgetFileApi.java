package org.tonthun.web.api;

import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.io.InputStream;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.tonthun.db.uploads.UploadKind;
import org.tonthun.domain.budget.Budget;
import org.tonthun.domain.check.Checks;
import org.tonthun.domain.reading.Mends;
import org.tonthun.domain.reading.budget.BudgetReading;
import org.tonthun.domain.statement.Era;
import org.tonthun.domain.text.Text;
import org.tonthun.web.machinery.access.Visitor;
import org.tonthun.web.machinery.limits.TakesLargeFiles;
import org.tonthun.web.machinery.scan.Decoders;

@Path("/api/v1/budgets/read")
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Statements")
public class BudgetFileApi {
    private final Visitor visitor;
    private final Decoders decoders;

    /** The year is absent where neither the request nor the file settles it. */
    public record BudgetReply(@Nullable Integer year, List<Budget.Item> lines, List<FindingReply> findings) {}

    BudgetFileApi(Visitor visitor, Decoders decoders) {
        this.visitor = visitor;
        this.decoders = decoders;
    }

    /** Reads a budget's file, of any type that statements may have. It stores nothing. */
    @POST
    @Consumes(MediaType.WILDCARD)
    @TakesLargeFiles
    public BudgetReply read(@RestQuery @Nullable String year, @RestQuery @Nullable String pages, InputStream file)
            throws InterruptedException {
        new Checks()
                .that(
                        year == null || (year.matches("\\d{4}") && Era.isPlausible(Integer.parseInt(year))),
                        "year",
                        Text.of("problem.year"))
                .done();
        BudgetReading read = decoders.decode(file, UploadKind.BUDGET, pages)
                .asBudget(year == null ? null : Integer.valueOf(year), Mends.NONE);
        return new BudgetReply(
                read.year(), read.lines(), FindingReply.of(read.reading().findings(), visitor.language()));
    }
}
