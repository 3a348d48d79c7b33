package org.tonthun.web.features.year;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.jboss.resteasy.reactive.RestPath;
import org.tonthun.db.years.Years;
import org.tonthun.domain.statement.FiscalYear;
import org.tonthun.web.machinery.access.Access;
import org.tonthun.web.machinery.access.Page;
import org.tonthun.web.machinery.access.Permission;
import org.tonthun.web.machinery.access.Refusal;
import org.tonthun.web.machinery.access.Visitor;
import org.tonthun.web.machinery.access.Workspace;
import org.tonthun.web.machinery.form.Form;
import org.tonthun.web.machinery.page.Pages;
import org.tonthun.web.machinery.report.OneOffForm;

/** Marks the lines of a year or a month-end that will not happen again. */
@Page
@Path("/organisations/{id}/years/{year}/statements/one-offs")
public class OneOffsPage {
    private final Visitor visitor;
    private final Access access;
    private final Years years;

    @CheckedTemplate(basePath = "year")
    static class Templates {
        static native TemplateInstance oneOffs(OneOffForm asked, Workspace space);
    }

    OneOffsPage(Visitor visitor, Access access, Years years) {
        this.visitor = visitor;
        this.access = access;
        this.years = years;
    }

    @GET
    public Response show(@RestPath long id, @RestPath String year) {
        Workspace space = access.enter(id, year, Permission.READ);
        return Pages.show(
                Templates.oneOffs(OneOffForm.ofAll(stored(space), space.status().version()), space));
    }

    @POST
    public Response save(@RestPath long id, @RestPath String year) {
        Workspace space = access.enter(id, year, Permission.EDIT);
        Form form = visitor.form(OneOffForm.NAME);
        FiscalYear stored = stored(space);
        return Pages.submit(
                form,
                () -> {
                    years.save(
                            id,
                            space.key(),
                            OneOffForm.answered(stored, form),
                            visitor.seenVersion(),
                            visitor.username());
                    return Pages.redirect(space.yearUrl(), "done.saved");
                },
                () -> {
                    OneOffForm again = OneOffForm.ofAll(stored, space.status().version());
                    form.problems().forEach(problem -> again.form().reject("", problem.message()));
                    return Templates.oneOffs(again, space);
                });
    }

    private FiscalYear stored(Workspace space) {
        return years.find(space.id(), space.key())
                .orElseThrow(Refusal::notFound)
                .content();
    }
}
