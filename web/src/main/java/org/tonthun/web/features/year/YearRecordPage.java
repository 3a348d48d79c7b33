package org.tonthun.web.features.year;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.Optional;
import org.jboss.resteasy.reactive.RestPath;
import org.tonthun.db.scoring.Scorings;
import org.tonthun.db.years.PeriodKey;
import org.tonthun.db.years.YearStatus;
import org.tonthun.db.years.Years;
import org.tonthun.domain.check.Checks;
import org.tonthun.web.machinery.access.Access;
import org.tonthun.web.machinery.access.Page;
import org.tonthun.web.machinery.access.Permission;
import org.tonthun.web.machinery.access.Refusal;
import org.tonthun.web.machinery.access.Visitor;
import org.tonthun.web.machinery.access.Workspace;
import org.tonthun.web.machinery.form.Form;
import org.tonthun.web.machinery.page.Pages;
import org.tonthun.web.machinery.page.RecordPages;
import org.tonthun.web.machinery.page.Section;

/** Approving, reopening, deleting and bringing back a year or a month-end. */
@Page
@Path("/organisations/{id}")
public class YearRecordPage {
    private final Visitor visitor;
    private final Access access;
    private final Years years;
    private final Scorings scorings;

    record Reopening(int version, String reason) {
        Reopening {
            new Checks().length("reason", reason, 2000).done();
        }
    }

    @CheckedTemplate(basePath = "year")
    static class Templates {

        static native TemplateInstance reopen(Workspace space, Form form);
    }

    YearRecordPage(Visitor visitor, Access access, Years years, Scorings scorings) {
        this.scorings = scorings;
        this.visitor = visitor;
        this.access = access;
        this.years = years;
    }

    @POST
    @Path("years/{year}/statements/approve")
    public Response approve(@RestPath long id, @RestPath String year) {
        Workspace space = access.enter(id, year, Permission.APPROVE);
        scorings.approve(space.organisation(), space.key(), visitor.seenVersion(), visitor.username());
        return Pages.redirect(Section.STATEMENTS.url(space), "done.approved");
    }

    @GET
    @Path("years/{year}/statements/reopen")
    public Response askWhy(@RestPath long id, @RestPath String year) {
        Workspace space = access.enter(id, year, Permission.APPROVE);
        return Pages.show(Templates.reopen(
                space, Form.empty("reopen").set("version", space.status().version())));
    }

    @POST
    @Path("years/{year}/statements/reopen")
    public Response reopen(@RestPath long id, @RestPath String year) {
        Workspace space = access.enter(id, year, Permission.APPROVE);
        Form form = visitor.form("reopen");
        return Pages.submit(
                form,
                () -> {
                    Reopening typed = form.bind(Reopening.class);
                    years.reopen(id, space.key(), typed.version(), typed.reason(), visitor.username());
                    return Pages.redirect(Section.STATEMENTS.url(space), "done.reopened");
                },
                () -> Templates.reopen(space, form));
    }

    @GET
    @Path("years/{year}/statements/delete")
    public Response askToDelete(@RestPath long id, @RestPath String year) {
        Workspace space = access.enter(id, year, Permission.EDIT);
        return RecordPages.askToDelete(space.status().title(), space.status().version(), Section.STATEMENTS.url(space));
    }

    @POST
    @Path("years/{year}/statements/delete")
    public Response delete(@RestPath long id, @RestPath String year) {
        Workspace space = access.enter(id, year, Permission.EDIT);
        years.setDeleted(id, space.key(), visitor.seenVersion(), true, visitor.username());
        return Pages.redirect(Section.ALL_YEARS.url(space), "done.deleted");
    }

    @POST
    @Path("years/{year}/statements/undelete")
    public Response undelete(@RestPath long id, @RestPath String year) {
        Workspace space = access.enter(id, Permission.EDIT);
        YearStatus deleted = space.deleted().stream()
                .filter(status -> PeriodKey.parse(year).equals(Optional.of(status.key())))
                .findFirst()
                .orElseThrow(Refusal::notFound);
        years.setDeleted(id, deleted.key(), deleted.version(), false, visitor.username());
        return Pages.redirect(space.urlOf(deleted.key()) + "/statements", "done.undeleted");
    }
}
