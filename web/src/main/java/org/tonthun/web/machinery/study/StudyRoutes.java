package org.tonthun.web.machinery.study;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.stream.IntStream;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.tonthun.db.documents.Document;
import org.tonthun.domain.check.InvalidInput;
import org.tonthun.domain.reading.AmountUnit;
import org.tonthun.domain.report.Study;
import org.tonthun.domain.text.Text;
import org.tonthun.web.machinery.access.Permission;
import org.tonthun.web.machinery.access.Refusal;
import org.tonthun.web.machinery.access.Workspace;
import org.tonthun.web.machinery.form.Choice;
import org.tonthun.web.machinery.form.Form;
import org.tonthun.web.machinery.page.DocumentRoutes;
import org.tonthun.web.machinery.page.Frame;
import org.tonthun.web.machinery.page.Listing;
import org.tonthun.web.machinery.page.Pages;
import org.tonthun.web.machinery.page.Section;
import org.tonthun.web.machinery.report.ReportPages;
import org.tonthun.web.machinery.report.ReportView;

/** The routes of a kind of study: its list, its report, and an editor whose answer follows what is typed. */
public abstract class StudyRoutes<T extends Record & Study> extends DocumentRoutes<T> {
    @Inject
    protected ReportPages pages;

    @Inject
    Examples examples;

    /** What an editor's template needs. The view is null until the form is complete. */
    public record Editing(Form form, @Nullable ReportView view, String cancel, List<Choice> units) {}

    @CheckedTemplate(basePath = "study")
    static class Templates {
        static native TemplateInstance list(
                Section section, Listing<?> listing, Text lead, Text empty, List<Frame.Link> examples);
    }

    protected abstract Form blank();

    protected abstract TemplateInstance editor(Workspace space, Editing editing);

    protected abstract TemplateInstance page(ReportView view, T study, String url);

    protected T read(Form form) {
        return form.bind(kind().type());
    }

    /** Carries out the editor's own buttons, such as an import. Throws {@link InvalidInput} to refuse. */
    protected void act(Form form) {}

    /** Lets a page's query try something on a study without saving it. */
    protected T asShown(T saved) {
        return saved;
    }

    /** What a new study takes of an example. */
    protected T asStart(T example) {
        return example;
    }

    protected Response list(Workspace space) {
        return Pages.show(Templates.list(
                section(),
                listing(space),
                Text.of(formName() + ".lead"),
                Text.of(formName() + ".empty"),
                examples(space)));
    }

    /** The editors that open on an example. */
    protected List<Frame.Link> examples(Workspace space) {
        List<T> studies = mayChange(space) ? examples.studies(kind()) : List.of();
        return IntStream.range(0, studies.size())
                .mapToObj(index -> new Frame.Link(
                        Text.literal(studies.get(index).name()), section().url(space) + "/new?example=" + index, false))
                .toList();
    }

    @GET
    public Response all() {
        return list(enter(Permission.READ));
    }

    @GET
    @Path("new")
    public Response start(@RestQuery @Nullable Integer example) {
        Workspace space = enter(Permission.EDIT);
        if (example == null) {
            return Pages.show(editor(space, editing(space, null, blank(), null)));
        }
        T study = examples.studies(kind()).stream()
                .skip(Math.max(0, example))
                .findFirst()
                .orElseThrow(Refusal::notFound);
        Form form = Form.of(formName(), asStart(study));
        return pages.calculate(form, study::report, view -> editor(space, editing(space, null, form, view)));
    }

    @POST
    @Path("new")
    public Response create() {
        return change(enter(Permission.EDIT), null);
    }

    @GET
    @Path(DOCUMENT)
    public Response show(@RestPath long document) {
        Workspace space = enter(Permission.READ);
        T study = asShown(find(space, document).content());
        return pages.show(study.report(), view -> page(view, study, urlOf(space, document)));
    }

    @GET
    @Path(DOCUMENT + "/edit")
    public Response edit(@RestPath long document) {
        Workspace space = enter(Permission.EDIT);
        Document<T> saved = find(space, document);
        Form form = formOf(saved);
        return pages.calculate(
                form, saved.content()::report, view -> editor(space, editing(space, document, form, view)));
    }

    @POST
    @Path(DOCUMENT + "/edit")
    public Response update(@RestPath long document) {
        Workspace space = enter(Permission.EDIT);
        return change(space, find(space, document).id());
    }

    private Response change(Workspace space, @Nullable Long document) {
        Form form = visitor.form(formName());
        form.editRows();
        try {
            act(form);
        } catch (InvalidInput refusal) {
            form.reject(refusal);
        }
        return pages.edit(
                form, () -> named(form).report(), view -> editor(space, editing(space, document, form, view)), () -> {
                    T study = read(form);
                    return Pages.redirect(save(document, study.name(), study), "done.saved");
                });
    }

    /** An answer need not wait for a name. */
    private T named(Form form) {
        if (!form.isBlank("name") || visitor.saves()) {
            return read(form);
        }
        try {
            return read(form.set("name", "…"));
        } finally {
            form.set("name", "");
        }
    }

    private Editing editing(Workspace space, @Nullable Long document, Form form, @Nullable ReportView view) {
        return new Editing(
                form,
                view,
                document == null ? section().url(space) : urlOf(space, document),
                Choice.of(AmountUnit.values()));
    }
}
