package org.tonthun.web.features.year;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.jboss.resteasy.reactive.RestPath;
import org.tonthun.db.years.Years;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.statement.FiscalYear;
import org.tonthun.domain.statement.Line;
import org.tonthun.domain.statement.Split;
import org.tonthun.web.machinery.access.Access;
import org.tonthun.web.machinery.access.Page;
import org.tonthun.web.machinery.access.Permission;
import org.tonthun.web.machinery.access.Refusal;
import org.tonthun.web.machinery.access.Visitor;
import org.tonthun.web.machinery.access.Workspace;
import org.tonthun.web.machinery.form.Choice;
import org.tonthun.web.machinery.form.Form;
import org.tonthun.web.machinery.page.Pages;
import org.tonthun.web.machinery.page.Section;

@Page
@Path("/organisations/{id}/years/{year}/statements/split/{number}")
public class SplitLinePage {
    private final Visitor visitor;
    private final Access access;
    private final Years years;

    @CheckedTemplate(basePath = "year")
    static class Templates {
        static native TemplateInstance split(Workspace space, Line line, Form form, List<Choice> categories);
    }

    SplitLinePage(Visitor visitor, Access access, Years years) {
        this.visitor = visitor;
        this.access = access;
        this.years = years;
    }

    @GET
    public Response show(@RestPath long id, @RestPath String year, @RestPath int number) {
        Workspace space = access.enter(id, year, Permission.EDIT);
        Line line = line(content(space), number);
        Form form = Form.empty("split").set("version", space.status().version());
        form.set(form.addRow("parts") + ".name", line.name()).set("parts[0].rate", line.rate());
        form.addRow("parts");
        form.addRow("parts");
        return Pages.show(page(space, line, form));
    }

    @POST
    public Response split(@RestPath long id, @RestPath String year, @RestPath int number) {
        Workspace space = access.enter(id, year, Permission.EDIT);
        FiscalYear content = content(space);
        Line line = line(content, number);
        Form form = visitor.form("split");
        return Pages.edit(
                form,
                () -> {
                    Split split = form.bindFilled(Split.class, "parts");
                    years.save(
                            id,
                            space.key(),
                            split.applyTo(content, number - 1),
                            form.bind("version", Integer.class),
                            visitor.username());
                    return Pages.redirect(Section.STATEMENTS.url(space), "done.saved");
                },
                () -> page(space, line, form));
    }

    private static TemplateInstance page(Workspace space, Line line, Form form) {
        return Templates.split(
                space, line, form, Choice.of(Category.on(line.category().side())));
    }

    private FiscalYear content(Workspace space) {
        return years.find(space.id(), space.key())
                .orElseThrow(Refusal::notFound)
                .content();
    }

    private static Line line(FiscalYear year, int number) {
        if (number < 1 || number > year.lines().size()) {
            throw Refusal.notFound();
        }
        return year.lines().get(number - 1);
    }
}
