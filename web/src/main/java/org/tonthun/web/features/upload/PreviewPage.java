package org.tonthun.web.features.upload;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;
import org.tonthun.db.json.StoredJson;
import org.tonthun.db.uploads.Upload;
import org.tonthun.db.uploads.UploadKind;
import org.tonthun.db.uploads.UploadParts;
import org.tonthun.db.uploads.UploadState;
import org.tonthun.db.uploads.Uploads;
import org.tonthun.domain.check.Checks;
import org.tonthun.domain.check.InvalidInput;
import org.tonthun.domain.reading.Mends;
import org.tonthun.domain.text.Text;
import org.tonthun.web.machinery.access.Access;
import org.tonthun.web.machinery.access.Page;
import org.tonthun.web.machinery.access.Permission;
import org.tonthun.web.machinery.access.Visitor;
import org.tonthun.web.machinery.access.Workspace;
import org.tonthun.web.machinery.form.Form;
import org.tonthun.web.machinery.page.Pages;
import org.tonthun.web.machinery.scan.Decoders;

/** Shows what was read from a file of any kind, takes mends, and saves nothing until told to. */
@Page
@Path("/organisations/{id}/upload/{upload:" + Intake.ID + "}")
public class PreviewPage {
    private static final String FORM = "preview";

    private final Visitor visitor;
    private final Access access;
    private final Uploads uploads;
    private final UploadParts parts;
    private final Decoders decoders;
    private final Interpretations interpretations;
    private final Intake intake;

    @CheckedTemplate(basePath = "upload")
    static class Templates {
        static native TemplateInstance preview(Preview preview, Form form, String panel);

        static native TemplateInstance whichKind(Upload upload);
    }

    PreviewPage(
            Visitor visitor,
            Access access,
            Uploads uploads,
            UploadParts parts,
            Decoders decoders,
            Interpretations interpretations,
            Intake intake) {
        this.visitor = visitor;
        this.access = access;
        this.uploads = uploads;
        this.parts = parts;
        this.decoders = decoders;
        this.interpretations = interpretations;
        this.intake = intake;
    }

    @GET
    public Response show(@RestPath long id, @RestPath UUID upload) {
        Workspace space = access.enter(id, Permission.EDIT);
        Upload file = intake.unsaved(space, upload);
        if (file.state() != UploadState.IN_PREVIEW) {
            return Pages.redirect(Intake.url(space, upload) + "/pages");
        }
        if (file.kind() == UploadKind.UNKNOWN) {
            return Pages.show(Templates.whichKind(file));
        }
        Preview preview = preview(space, file);
        return Pages.show(page(preview, formOf(preview, null)));
    }

    @POST
    public Response change(@RestPath long id, @RestPath UUID upload) {
        Workspace space = access.enter(id, Permission.EDIT);
        Upload file = intake.unsaved(space, upload);
        Form typed = visitor.form(FORM);
        if (typed.checked("discard")) {
            return intake.discard(space, file);
        }
        if (!typed.isBlank("readAs")) {
            intake.readAs(file, typed.choice("readAs", UploadKind.STATEMENTS));
        }
        if (!typed.isBlank("readAs") || file.state() != UploadState.IN_PREVIEW || file.kind() == UploadKind.UNKNOWN) {
            return Pages.redirect(Intake.url(space, upload));
        }
        try {
            Mends earlier =
                    file.mends().equals(Mends.NONE) ? interpretations.of(file).mends() : file.mends();
            uploads.mend(
                    upload,
                    interpretations
                            .handlerOf(file)
                            .mend(
                                    file,
                                    PreviewFields.hidden(typed, "shown", PreviewFields.class)
                                            .mend(earlier, typed),
                                    typed));
        } catch (InvalidInput refusal) {
            return Pages.show(typed.reject(refusal), page(preview(space, file), typed));
        }
        Preview preview = preview(space, intake.unsaved(space, upload));
        Form form = formOf(preview, typed).set("unfolded", typed.checked("unfolded"));
        if (!typed.checked("confirm")) {
            return Pages.show(page(preview, form));
        }
        return Pages.submit(
                form,
                () -> {
                    new Checks()
                            .that(!preview.blocked(), "", Text.of("problem.mendFirst"))
                            .done();
                    String saved = preview.offer().save(typed, visitor.username());
                    return Pages.redirect(
                            intake.restOfBatch(space, file).orElse(saved),
                            preview.ofStatements() ? "done.uploaded" : "done.saved");
                },
                () -> page(preview, form));
    }

    private Preview preview(Workspace space, Upload file) {
        Interpretation read = interpretations.of(file);
        return new Preview(
                space,
                file,
                read,
                interpretations.handlerOf(file).offer(space, file, read),
                file.hasPages() ? decoders.cellsOf(file).scan() : null,
                parts.pictured(file.id()),
                visitor);
    }

    private static Form formOf(Preview preview, @Nullable Form typed) {
        Form form = Form.of(FORM, preview.fields()).set("shown", StoredJson.write(preview.fields()));
        preview.offer().fill(form, typed);
        return form;
    }

    private static TemplateInstance page(Preview preview, Form form) {
        return Templates.preview(preview, form, preview.offer().panel(form).render());
    }
}
