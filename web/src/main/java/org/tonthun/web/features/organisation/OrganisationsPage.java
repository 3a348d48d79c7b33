package org.tonthun.web.features.organisation;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.tonthun.db.organisations.Membership;
import org.tonthun.db.organisations.Organisations;
import org.tonthun.web.machinery.access.Page;
import org.tonthun.web.machinery.access.Visitor;
import org.tonthun.web.machinery.form.Form;
import org.tonthun.web.machinery.page.Paged;
import org.tonthun.web.machinery.page.Pages;
import org.tonthun.web.machinery.study.Examples;

/** Where a user lands: their only organisation, a choice of them, or the two ways to start. */
@Page
@Path("/")
public class OrganisationsPage {
    private final Visitor visitor;
    private final Organisations organisations;
    private final Examples examples;

    @CheckedTemplate(basePath = "organisation")
    static class Templates {
        static native TemplateInstance list(
                Paged<Membership> found,
                boolean starting,
                List<Membership> examples,
                List<Membership> filler,
                Form form);
    }

    OrganisationsPage(Visitor visitor, Organisations organisations, Examples examples) {
        this.examples = examples;
        this.visitor = visitor;
        this.organisations = organisations;
    }

    @GET
    public Response home() {
        List<Membership> all = organisations.of(visitor.account().id());
        List<Membership> real = real(all);
        List<Membership> mine = real.isEmpty() ? all : real;
        return Pages.redirect(
                mine.size() == 1
                        ? "/organisations/" + mine.get(0).organisation().id()
                        : "/organisations");
    }

    @GET
    @Path("organisations")
    public Response list() {
        List<Membership> all = organisations.of(visitor.account().id());
        List<Membership> real = real(all);
        List<Membership> shown =
                all.stream().filter(each -> each.organisation().example()).toList();
        return Pages.show(Templates.list(
                Paged.search(real, each -> each.organisation().name(), visitor),
                real.isEmpty(),
                shown.stream()
                        .filter(each -> !examples.isFiller(each.organisation()))
                        .toList(),
                shown.stream()
                        .filter(each -> examples.isFiller(each.organisation()))
                        .toList(),
                Form.empty("upload")));
    }

    private static List<Membership> real(List<Membership> all) {
        return all.stream().filter(each -> !each.organisation().example()).toList();
    }
}
