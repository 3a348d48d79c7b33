package org.tonthun.web.api;

import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.tonthun.domain.check.InvalidInput;
import org.tonthun.domain.statement.CalendarMonth;
import org.tonthun.domain.text.Text;
import org.tonthun.web.features.loans.LoanBooks;
import org.tonthun.web.features.loans.RegisterLoading;
import org.tonthun.web.machinery.access.Access;
import org.tonthun.web.machinery.access.Permission;
import org.tonthun.web.machinery.access.Refusal;
import org.tonthun.web.machinery.access.Visitor;
import org.tonthun.web.machinery.access.Workspace;
import org.tonthun.web.machinery.limits.BodyLimit;
import org.tonthun.web.machinery.limits.TakesLargeFiles;

@Path("/api/v1/organisations/{id}/loan-books/{end}")
@Tag(name = "Organisations")
public class LoanBookApi {
    private final Visitor visitor;
    private final Access access;
    private final LoanBooks books;
    private final RegisterLoading loading;
    private final HttpHeaders headers;

    LoanBookApi(Visitor visitor, Access access, LoanBooks books, RegisterLoading loading, HttpHeaders headers) {
        this.visitor = visitor;
        this.access = access;
        this.books = books;
        this.loading = loading;
        this.headers = headers;
    }

    @GET
    public Response report(@RestPath long id, @RestPath String end) {
        return ReportReply.respond(
                books.report(
                        access.enter(id, Permission.READ),
                        CalendarMonth.parse(end).orElseThrow(Refusal::notFound)),
                headers,
                visitor);
    }

    /** The file's type comes from its content, so any content type will do. */
    @PUT
    @Consumes(MediaType.WILDCARD)
    @TakesLargeFiles(BodyLimit.REGISTER)
    public Response load(@RestPath long id, @RestPath String end, InputStream register) {
        Workspace space = access.enter(id, Permission.EDIT);
        loading.loadNow(
                space,
                CalendarMonth.parse(end).orElseThrow(() -> InvalidInput.of("end", Text.of("problem.limitMonth"))),
                register,
                visitor.username());
        return report(id, end);
    }
}
