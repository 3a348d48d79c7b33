package org.tonthun.web.machinery.page;

import static java.util.Objects.requireNonNull;

import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.util.List;
import java.util.function.Supplier;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;
import org.tonthun.db.documents.Document;
import org.tonthun.db.documents.Documents;
import org.tonthun.db.documents.Shelf;
import org.tonthun.domain.statement.Difference;
import org.tonthun.domain.text.Text;
import org.tonthun.web.machinery.access.Access;
import org.tonthun.web.machinery.access.Permission;
import org.tonthun.web.machinery.access.Refusal;
import org.tonthun.web.machinery.access.Visitor;
import org.tonthun.web.machinery.access.Workspace;
import org.tonthun.web.machinery.form.FieldDifferences;

/** The history of something that an organisation or a period has one of, such as its policy or its budget. */
public abstract class SoleDocumentRoutes<T extends Record> {
    @Inject
    protected Visitor visitor;

    @Inject
    protected Access access;

    @Inject
    protected Documents documents;

    @Inject
    UriInfo address;

    /** The key is its name on the shelf, and empty where the shelf holds no other. The form's labels describe its fields. */
    public record Sole<T extends Record>(Shelf<T> shelf, String key, Text title, String formName, String url) {}

    protected abstract Sole<T> soleIn(Workspace space);

    protected Permission toChange() {
        return Permission.EDIT;
    }

    protected Workspace enter(long organisation, Permission permission) {
        return access.enter(organisation, permission);
    }

    protected boolean mayChange(Workspace space) {
        return toChange().isGrantedTo(space.role());
    }

    protected List<Difference> differences(String formName, @Nullable T before, T after) {
        return FieldDifferences.between(formName, before, after);
    }

    @GET
    @Path("history")
    public Response history(@RestPath long id) {
        Workspace space = enter(id, Permission.READ);
        return historyOf(space).show(mayChange(space));
    }

    @GET
    @Path("history/{number}")
    public Response askToRestore(@RestPath long id, @RestPath int number) {
        return historyOf(enter(id, toChange())).askToRestore(number);
    }

    @POST
    @Path("history/{number}")
    public Response restore(@RestPath long id, @RestPath int number) {
        Workspace space = enter(id, toChange());
        return restoring(space, () -> historyOf(space).restore(number, visitor));
    }

    /** For a document that is locked with its period, or that other things follow. */
    protected Response restoring(Workspace space, Supplier<Response> restore) {
        return restore.get();
    }

    protected String inAddress(String parameter) {
        return requireNonNull(address.getPathParameters().getFirst(parameter));
    }

    protected Document<T> find(Sole<T> sole) {
        return documents.named(sole.shelf, sole.key).orElseThrow(Refusal::notFound);
    }

    private DocumentHistory<T> historyOf(Workspace space) {
        Sole<T> sole = soleIn(space);
        return new DocumentHistory<>(
                documents,
                sole.shelf,
                find(sole),
                sole.title,
                (before, after) -> differences(sole.formName, before, after),
                sole.url);
    }
}
