package org.tonthun.web.organisation;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.tonthun.db.organisations.Membership;
import org.tonthun.db.organisations.Organisations;
import org.tonthun.web.access.Page;
import org.tonthun.web.access.Visitor;
import org.tonthun.web.page.Paged;
import org.tonthun.web.page.Pages;

/** Where a user lands: their only organisation, or a choice of them. */
@Page
@Path("/")
public class OrganisationsPage {
    private final Visitor visitor;
    private final Organisations organisations;

    @CheckedTemplate(basePath = "organisation")
    static class Templates {
        static native TemplateInstance list(Paged<Membership> found);
    }

    OrganisationsPage(Visitor visitor, Organisations organisations) {
        this.visitor = visitor;
        this.organisations = organisations;
    }

    @GET
    public Response home() {
        List<Membership> mine = organisations.of(visitor.account().id());
        return Pages.redirect(
                mine.size() == 1
                        ? "/organisations/" + mine.get(0).organisation().id()
                        : "/organisations");
    }

    @GET
    @Path("organisations")
    public Response list() {
        return Pages.show(Templates.list(Paged.search(
                organisations.of(visitor.account().id()),
                each -> each.organisation().name(),
                visitor)));
    }
}
