package org.tonthun.web.features.whatif;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.jboss.resteasy.reactive.RestPath;
import org.tonthun.web.machinery.access.Access;
import org.tonthun.web.machinery.access.Page;
import org.tonthun.web.machinery.access.Permission;
import org.tonthun.web.machinery.access.Visitor;
import org.tonthun.web.machinery.access.Workspace;
import org.tonthun.web.machinery.page.Pages;
import org.tonthun.web.machinery.page.Section;

/** The address that goal seek was released under. It is now a part of the page of scenarios. */
@Page
@Path("/organisations/{id}/years/{year}/goal-seek")
public class GoalSeekPage {
    private final Visitor visitor;
    private final Access access;

    GoalSeekPage(Visitor visitor, Access access) {
        this.visitor = visitor;
        this.access = access;
    }

    @GET
    public Response show(@RestPath long id, @RestPath String year) {
        Workspace space = access.enter(id, year, Permission.READ);
        return Pages.redirect(Section.WHAT_IF.url(space) + visitor.uri().replaceFirst("^[^?]*", ""));
    }
}
