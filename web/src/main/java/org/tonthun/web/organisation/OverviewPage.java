package org.tonthun.web.organisation;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.jboss.resteasy.reactive.RestPath;
import org.tonthun.web.access.Access;
import org.tonthun.web.access.Page;
import org.tonthun.web.access.Permission;
import org.tonthun.web.access.Workspace;
import org.tonthun.web.page.Pages;

@Page
@Path("/organisations/{id}")
public class OverviewPage {
    private final Access access;

    @CheckedTemplate(basePath = "organisation")
    static class Templates {
        static native TemplateInstance overview(Workspace space);
    }

    OverviewPage(Access access) {
        this.access = access;
    }

    @GET
    public Response show(@RestPath long id) {
        return Pages.show(Templates.overview(access.enter(id, Permission.READ)));
    }
}
