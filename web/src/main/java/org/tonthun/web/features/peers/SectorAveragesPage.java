package org.tonthun.web.features.peers;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.RestPath;
import org.tonthun.db.documents.Documents;
import org.tonthun.db.documents.Kinds;
import org.tonthun.domain.dashboard.Measures;
import org.tonthun.domain.peers.SectorAverages;
import org.tonthun.domain.text.Text;
import org.tonthun.web.machinery.access.Access;
import org.tonthun.web.machinery.access.Page;
import org.tonthun.web.machinery.access.Permission;
import org.tonthun.web.machinery.access.Visitor;
import org.tonthun.web.machinery.access.Workspace;
import org.tonthun.web.machinery.form.Choice;
import org.tonthun.web.machinery.form.Form;
import org.tonthun.web.machinery.page.Pages;

@Page
@Path("/organisations/{id}/sector-averages")
public class SectorAveragesPage {

    static final String FORM = "sector";

    private final Visitor visitor;
    private final Access access;
    private final Documents documents;

    public record Listed(int year, Text figure, Text value, Text source) {}

    @CheckedTemplate(basePath = "peers")
    static class Templates {
        static native TemplateInstance sector(Form form, Workspace space, List<Listed> listed, List<Choice> figures);
    }

    SectorAveragesPage(Visitor visitor, Access access, Documents documents) {
        this.visitor = visitor;
        this.access = access;
        this.documents = documents;
    }

    @GET
    public Response show(@RestPath long id) {
        Workspace space = access.enter(id, Permission.READ);
        Form form = Pages.formOf(FORM, documents.only(Kinds.SECTOR.of(id)));
        if (form.rows("averages").isEmpty()) {
            form.addRow("averages");
        }
        return Pages.show(page(space, form));
    }

    @POST
    public Response save(@RestPath long id) {
        Workspace space = access.enter(id, Permission.EDIT);
        Form form = visitor.form(FORM);
        return Pages.edit(
                form,
                () -> {
                    documents.saveOnly(
                            Kinds.SECTOR.of(id),
                            form.bindFilled(SectorAverages.class, "averages"),
                            visitor.seenVersion(),
                            visitor.username());
                    return Pages.redirect(visitor.path(), "done.saved");
                },
                () -> page(space, form));
    }

    /** Those who can't edit see the entered ones in the list. */
    private TemplateInstance page(Workspace space, Form form) {
        Stream<Listed> shipped = SectorAverages.shippedFor(space.organisation().kind()).stream()
                .map(each -> listed(each, Text.of("sector.shipped")));
        Stream<Listed> entered = documents.only(Kinds.SECTOR.of(space.id())).filter(any -> !space.mayEdit()).stream()
                .flatMap(document -> document.content().averages().stream())
                .map(each -> listed(each, Text.literal(Objects.requireNonNullElse(each.source(), ""))));
        return Templates.sector(
                form,
                space,
                Stream.concat(entered, shipped).toList(),
                Measures.keys().stream()
                        .map(key -> new Choice(key, Measures.label(key)))
                        .toList());
    }

    private static Listed listed(SectorAverages.Average average, Text source) {
        return new Listed(
                average.year(),
                Measures.label(average.figure()),
                new Text.Quantity(average.value(), Measures.unit(average.figure())),
                source);
    }
}
