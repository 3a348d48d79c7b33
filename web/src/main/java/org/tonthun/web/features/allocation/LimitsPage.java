package org.tonthun.web.features.allocation;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.Arrays;
import java.util.List;
import org.jboss.resteasy.reactive.RestPath;
import org.tonthun.db.documents.Documents;
import org.tonthun.db.documents.Kinds;
import org.tonthun.domain.allocation.Limit;
import org.tonthun.domain.allocation.Limits;
import org.tonthun.domain.check.Finding;
import org.tonthun.web.machinery.access.Access;
import org.tonthun.web.machinery.access.Page;
import org.tonthun.web.machinery.access.Permission;
import org.tonthun.web.machinery.access.Visitor;
import org.tonthun.web.machinery.access.Workspace;
import org.tonthun.web.machinery.form.Choice;
import org.tonthun.web.machinery.form.Form;
import org.tonthun.web.machinery.page.Pages;

/** The legal limits on an allocation: the built-in ones, and the organisation's own dated ones. */
@Page
@Path("/organisations/{id}/years/{year}/allocation/limits")
public class LimitsPage {
    static final String FORM = "limits";

    private final Visitor visitor;
    private final Access access;
    private final Documents documents;
    private final Allocations allocations;

    @CheckedTemplate(basePath = "allocation")
    static class Templates {
        static native TemplateInstance limits(
                Form form, Workspace space, List<Limits.InForce> inForce, List<Choice> rules, List<Finding> overruled);
    }

    LimitsPage(Visitor visitor, Access access, Documents documents, Allocations allocations) {
        this.visitor = visitor;
        this.access = access;
        this.documents = documents;
        this.allocations = allocations;
    }

    @GET
    public Response show(@RestPath long id, @RestPath int year) {
        Workspace space = access.enter(id, year, Permission.READ);
        return Pages.show(page(space, Pages.formOf(FORM, documents.only(Kinds.LIMITS.of(id)))));
    }

    @POST
    public Response save(@RestPath long id, @RestPath int year) {
        Workspace space = access.enter(id, year, Permission.APPROVE);
        Form form = visitor.form(FORM);
        return Pages.edit(
                form,
                () -> {
                    documents.saveOnly(
                            Kinds.LIMITS.of(id),
                            form.bindFilled(Limits.class, "limits"),
                            visitor.seenVersion(),
                            visitor.username());
                    return Pages.redirect(visitor.path(), "done.saved");
                },
                () -> page(space, form));
    }

    private TemplateInstance page(Workspace space, Form form) {
        Limits limits = allocations.limits(space);
        List<Limits.InForce> inForce = Arrays.stream(Limit.Rule.values())
                .map(rule -> limits.inForce(rule, space.year()))
                .toList();
        return Templates.limits(form, space, inForce, Choice.of(Limit.Rule.values()), limits.pastTheAct(space.year()));
    }
}
