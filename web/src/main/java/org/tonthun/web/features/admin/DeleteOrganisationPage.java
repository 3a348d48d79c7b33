package org.tonthun.web.features.admin;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.jboss.resteasy.reactive.RestPath;
import org.tonthun.db.accounts.AccessEvent.Happening;
import org.tonthun.db.organisations.Organisation;
import org.tonthun.db.organisations.Organisations;
import org.tonthun.db.organisations.Removal;
import org.tonthun.domain.check.Checks;
import org.tonthun.domain.text.Text;
import org.tonthun.web.machinery.access.Access;
import org.tonthun.web.machinery.access.Audit;
import org.tonthun.web.machinery.access.Page;
import org.tonthun.web.machinery.access.Refusal;
import org.tonthun.web.machinery.access.Visitor;
import org.tonthun.web.machinery.form.Form;
import org.tonthun.web.machinery.page.Pages;

/** Deletes an organisation for good. If it holds any work, its name must be typed first. */
@Page
@Path("/admin/organisations/{id}/delete")
public class DeleteOrganisationPage {
    private static final String FORM = "deleteOrganisation";

    private final Visitor visitor;
    private final Access access;
    private final Organisations organisations;
    private final Removal removal;
    private final Audit audit;

    @CheckedTemplate(basePath = "admin")
    static class Templates {
        static native TemplateInstance deleteOrganisation(
                Organisation organisation, Removal.Contents contents, boolean holdsWork, Form form);
    }

    DeleteOrganisationPage(Visitor visitor, Access access, Organisations organisations, Removal removal, Audit audit) {
        this.visitor = visitor;
        this.access = access;
        this.organisations = organisations;
        this.removal = removal;
        this.audit = audit;
    }

    @GET
    public Response ask(@RestPath long id) {
        return Pages.show(page(find(id), Form.empty(FORM)));
    }

    @POST
    public Response delete(@RestPath long id) {
        Organisation organisation = find(id);
        Form form = visitor.form(FORM);
        return Pages.submit(
                form,
                () -> {
                    new Checks()
                            .that(
                                    holdsWork(removal.contentsOf(id))
                                            ? form.value("name").strip().equals(organisation.name())
                                            : form.checked("delete"),
                                    "name",
                                    Text.of("problem.notItsName"))
                            .done();
                    removal.of(id);
                    audit.log(Happening.ORGANISATION_DELETED, visitor.username(), organisation.name());
                    return Pages.redirect("/admin/organisations", "done.organisationDeleted");
                },
                () -> page(organisation, form));
    }

    private static boolean holdsWork(Removal.Contents contents) {
        return contents.periods() + contents.documents() > 0;
    }

    private Organisation find(long id) {
        access.administrator();
        return organisations.find(id).orElseThrow(Refusal::notFound);
    }

    private TemplateInstance page(Organisation organisation, Form form) {
        Removal.Contents contents = removal.contentsOf(organisation.id());
        return Templates.deleteOrganisation(organisation, contents, holdsWork(contents), form);
    }
}
