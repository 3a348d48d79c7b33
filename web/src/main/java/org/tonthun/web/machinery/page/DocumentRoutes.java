package org.tonthun.web.machinery.page;

import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.util.List;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;
import org.tonthun.db.documents.Document;
import org.tonthun.db.documents.Documents;
import org.tonthun.db.documents.Shelf;
import org.tonthun.db.json.StoredJson;
import org.tonthun.domain.check.Checks;
import org.tonthun.domain.statement.Difference;
import org.tonthun.domain.text.Text;
import org.tonthun.web.machinery.access.Access;
import org.tonthun.web.machinery.access.Permission;
import org.tonthun.web.machinery.access.Refusal;
import org.tonthun.web.machinery.access.Visitor;
import org.tonthun.web.machinery.access.Workspace;
import org.tonthun.web.machinery.form.FieldDifferences;
import org.tonthun.web.machinery.form.Form;

/** The routes that every named document has: copy, delete, bring back, history and restore. */
public abstract class DocumentRoutes<T extends Record> {
    protected static final String DOCUMENT = "{document:\\d{1,18}}";

    @Inject
    protected Visitor visitor;

    @Inject
    protected Access access;

    @Inject
    protected Documents documents;

    @Inject
    UriInfo address;

    protected abstract Shelf.Kind<T> kind();

    /** The section that lists them. They belong to a fiscal year if it does, and its months share them. */
    protected abstract Section section();

    /** The name of the form whose labels describe its fields. */
    protected abstract String formName();

    @POST
    @Path(DOCUMENT + "/copy")
    public Response copy(@RestPath long document) {
        Workspace space = enter(Permission.EDIT);
        Document<T> original = find(space, document);
        String name = visitor.language().say(Text.of("document.copyOf", Text.literal(original.name())));
        name = name.length() > Checks.LONGEST_NAME ? original.name() : name;
        T copy = StoredJson.read(
                StoredJson.tree(original.content()).put("name", name).toString(), kind().type());
        return Pages.redirect(urlOf(space, documents.add(shelf(space), name, copy, visitor.username())), "done.copied");
    }

    @GET
    @Path(DOCUMENT + "/delete")
    public Response askToDelete(@RestPath long document) {
        Workspace space = enter(Permission.EDIT);
        Document<T> found = find(space, document);
        return RecordPages.askToDelete(Text.literal(found.name()), found.stamp().version(), urlOf(space, document));
    }

    @POST
    @Path(DOCUMENT + "/delete")
    public Response delete(@RestPath long document) {
        Workspace space = enter(Permission.EDIT);
        documents.setDeleted(shelf(space), find(space, document).id(), visitor.seenVersion(), true, visitor.username());
        return Pages.redirect(section().url(space), "done.deleted");
    }

    @POST
    @Path(DOCUMENT + "/undelete")
    public Response undelete(@RestPath long document) {
        Workspace space = enter(Permission.EDIT);
        Document<T> found = documents.find(shelf(space), document).orElseThrow(Refusal::notFound);
        documents.setDeleted(shelf(space), document, found.stamp().version(), false, visitor.username());
        return Pages.redirect(section().url(space), "done.undeleted");
    }

    @GET
    @Path(DOCUMENT + "/history")
    public Response history(@RestPath long document) {
        Workspace space = enter(Permission.READ);
        return historyOf(space, document).show(mayChange(space));
    }

    @GET
    @Path(DOCUMENT + "/history/{number}")
    public Response askToRestore(@RestPath long document, @RestPath int number) {
        return historyOf(enter(Permission.EDIT), document).askToRestore(number);
    }

    @POST
    @Path(DOCUMENT + "/history/{number}")
    public Response restore(@RestPath long document, @RestPath int number) {
        return historyOf(enter(Permission.EDIT), document).restore(number, visitor);
    }

    private DocumentHistory<T> historyOf(Workspace space, long document) {
        Document<T> current = find(space, document);
        return new DocumentHistory<>(
                documents,
                shelf(space),
                current,
                Text.literal(current.name()),
                (before, after) -> differences(space, before, after),
                urlOf(space, document));
    }

    protected List<Difference> differences(Workspace space, @Nullable T before, T after) {
        return FieldDifferences.between(formName(), before, after);
    }

    protected boolean mayChange(Workspace space) {
        return space.mayEdit();
    }

    protected Workspace enter(Permission permission) {
        long organisation = number("id");
        String period = address.getPathParameters().getFirst("year");
        return period == null ? access.enter(organisation, permission) : access.enter(organisation, period, permission);
    }

    protected Shelf<T> shelf(Workspace space) {
        return section().scope == Section.Scope.ORGANISATION
                ? kind().of(space.id())
                : kind().of(space.id(), space.year());
    }

    protected Document<T> find(Workspace space, long document) {
        return documents
                .find(shelf(space), document)
                .filter(found -> !found.deleted())
                .orElseThrow(Refusal::notFound);
    }

    protected Form formOf(Document<T> document) {
        return Form.of(formName(), document.content())
                .set("version", document.stamp().version());
    }

    protected Listing<T> listing(Workspace space) {
        return Listing.of(section().url(space), documents.all(shelf(space)), mayChange(space));
    }

    /** Adds the document, or replaces the version that the form was showing. Returns its address. */
    protected String save(@Nullable Long document, String name, T content) {
        Workspace space = enter(Permission.EDIT);
        if (document == null) {
            return urlOf(space, documents.addOnce(shelf(space), name, content, visitor.username()));
        }
        documents.update(
                shelf(space), find(space, document).id(), name, content, visitor.seenVersion(), visitor.username());
        return urlOf(space, document);
    }

    protected String urlOf(Workspace space, long document) {
        return section().url(space) + "/" + document;
    }

    private long number(String parameter) {
        String digits = address.getPathParameters().getFirst(parameter);
        if (digits == null || !digits.matches("\\d{1,9}")) {
            throw Refusal.notFound();
        }
        return Long.parseLong(digits);
    }
}
