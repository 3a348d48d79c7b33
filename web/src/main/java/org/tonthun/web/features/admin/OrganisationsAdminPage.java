package org.tonthun.web.features.admin;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;
import org.tonthun.db.accounts.Account;
import org.tonthun.db.accounts.Accounts;
import org.tonthun.db.organisations.Organisation;
import org.tonthun.db.organisations.Organisations;
import org.tonthun.db.organisations.Removal;
import org.tonthun.db.organisations.Role;
import org.tonthun.domain.text.Text;
import org.tonthun.web.features.organisation.OrganisationDetails;
import org.tonthun.web.machinery.access.Access;
import org.tonthun.web.machinery.access.Audit;
import org.tonthun.web.machinery.access.Page;
import org.tonthun.web.machinery.access.Refusal;
import org.tonthun.web.machinery.access.Visitor;
import org.tonthun.web.machinery.form.Choice;
import org.tonthun.web.machinery.form.Form;
import org.tonthun.web.machinery.page.Paged;
import org.tonthun.web.machinery.page.Pages;
import org.tonthun.web.machinery.study.Examples;

@Page
@Path("/admin/organisations")
public class OrganisationsAdminPage {
    private static final String ADDRESS = "/admin/organisations";

    private final Visitor visitor;
    private final Access access;
    private final Accounts accounts;
    private final Organisations organisations;
    private final Examples examples;
    private final Audit audit;
    private final Removal removal;

    /** No role takes the user's role away. */
    record Grant(long user, @Nullable Role role) {}

    @CheckedTemplate(basePath = "admin")
    static class Templates {
        static native TemplateInstance organisations(Paged<Organisation> found, boolean hasExamples);

        static native TemplateInstance newOrganisation(Form form);

        static native TemplateInstance removeExamples(long count);

        static native TemplateInstance organisation(
                Organisation organisation,
                Form form,
                List<Organisations.Member> members,
                Form grant,
                List<Choice> users,
                List<Choice> roles);
    }

    OrganisationsAdminPage(
            Visitor visitor,
            Access access,
            Accounts accounts,
            Organisations organisations,
            Examples examples,
            Audit audit,
            Removal removal) {
        this.removal = removal;
        this.audit = audit;
        this.visitor = visitor;
        this.access = access;
        this.accounts = accounts;
        this.organisations = organisations;
        this.examples = examples;
    }

    @GET
    public Response list() {
        access.administrator();
        return Pages.show(Templates.organisations(
                Paged.search(organisations.all(), Organisation::name, visitor), organisations.hasExamples()));
    }

    @GET
    @Path("new")
    public Response blank() {
        access.administrator();
        return Pages.show(Templates.newOrganisation(Form.empty("organisation")));
    }

    @POST
    @Path("new")
    public Response create() {
        Account creator = access.administrator();
        Form form = visitor.form("organisation");
        return Pages.submit(
                form,
                () -> {
                    OrganisationDetails typed = form.bind(OrganisationDetails.class);
                    Organisation made = typed.create(organisations, creator.id());
                    audit.role(creator.username(), made, Role.MANAGER);
                    return Pages.redirect("/organisations/" + made.id(), "done.organisationCreated");
                },
                () -> Templates.newOrganisation(form));
    }

    @POST
    @Path("examples")
    public Response loadExamples() {
        Account owner = access.administrator();
        return Pages.redirect(
                "/organisations" + (organisations.hasExamples() ? "" : "/" + examples.load(owner)), "done.examples");
    }

    @GET
    @Path("examples/remove")
    public Response askToRemoveExamples() {
        access.administrator();
        return Pages.show(Templates.removeExamples(
                organisations.all().stream().filter(Organisation::example).count()));
    }

    @POST
    @Path("examples/remove")
    public Response removeExamples() {
        access.administrator();
        removal.ofExamples();
        return Pages.redirect("/organisations", "done.examplesRemoved");
    }

    @GET
    @Path("{id}")
    public Response show(@RestPath long id) {
        Organisation organisation = find(id);
        return Pages.show(page(organisation, OrganisationDetails.form(organisation), Form.empty("grant")));
    }

    @POST
    @Path("{id}")
    public Response update(@RestPath long id) {
        Organisation organisation = find(id);
        Form form = visitor.form("organisation");
        return Pages.submit(
                form,
                () -> {
                    OrganisationDetails.save(form, organisations, id);
                    return Pages.redirect(ADDRESS + "/" + id, "done.saved");
                },
                () -> page(organisation, form, Form.empty("grant")));
    }

    @POST
    @Path("{id}/roles")
    public Response grant(@RestPath long id) {
        Organisation organisation = find(id);
        Form form = visitor.form("grant");
        return Pages.submit(
                form,
                () -> {
                    Grant typed = form.bind(Grant.class);
                    Account user = accounts.find(typed.user()).orElseThrow(Refusal::notFound);
                    organisations.setRole(id, user.id(), typed.role());
                    audit.role(user.username(), organisation, typed.role());
                    return Pages.redirect(ADDRESS + "/" + id, "done.saved");
                },
                () -> page(organisation, OrganisationDetails.form(organisation), form));
    }

    private Organisation find(long id) {
        access.administrator();
        return organisations.find(id).orElseThrow(Refusal::notFound);
    }

    private TemplateInstance page(Organisation organisation, Form form, Form grant) {
        List<Choice> users = accounts.all().stream()
                .map(user -> new Choice(
                        Long.toString(user.id()), Text.literal(user.fullName() + " (" + user.username() + ")")))
                .toList();
        return Templates.organisation(
                organisation, form, organisations.members(organisation.id()), grant, users, Choice.of(Role.values()));
    }
}
