package org.tonthun.web.features.upload;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestPath;
import org.tonthun.db.uploads.Upload;
import org.tonthun.db.uploads.UploadQueue;
import org.tonthun.db.uploads.UploadState;
import org.tonthun.domain.text.Text;
import org.tonthun.web.machinery.access.Access;
import org.tonthun.web.machinery.access.Page;
import org.tonthun.web.machinery.access.Permission;
import org.tonthun.web.machinery.access.Visitor;
import org.tonthun.web.machinery.access.Workspace;
import org.tonthun.web.machinery.form.Form;
import org.tonthun.web.machinery.page.Pages;
import org.tonthun.web.machinery.scan.Decoders;
import org.tonthun.web.machinery.scan.ScanReader;
import org.tonthun.web.machinery.scan.ScratchFile;

/** A file in the queue: its progress, stopping it, why it was refused, and reading other pages. */
@Page
@Path("/organisations/{id}/upload/{scan:" + Intake.ID + "}/pages")
public class ProgressPage {
    private static final String FORM = "upload";

    private final Visitor visitor;
    private final Access access;
    private final Intake intake;
    private final UploadQueue queue;
    private final Decoders decoders;

    @CheckedTemplate(basePath = "upload")
    static class Templates {
        static native TemplateInstance progress(Workspace space, Upload upload, Text progress, Form form);
    }

    ProgressPage(Visitor visitor, Access access, Intake intake, UploadQueue queue, Decoders decoders) {
        this.visitor = visitor;
        this.access = access;
        this.intake = intake;
        this.queue = queue;
        this.decoders = decoders;
    }

    /** The page asks again every second, and is sent on when the reading has ended. */
    @GET
    public Response show(@RestPath long id, @RestPath UUID scan) {
        Workspace space = access.enter(id, Permission.EDIT);
        Upload upload = intake.unsaved(space, scan);
        boolean ended = visitor.wantsFragment()
                ? !upload.state().isBusy()
                : upload.state() == UploadState.IN_PREVIEW && !upload.hasPages();
        return ended
                ? Pages.redirect(Intake.url(space, scan))
                : Pages.show(page(space, upload, Form.empty(FORM).set("pages", upload.namedPages())));
    }

    @POST
    public Response change(@RestPath long id, @RestPath UUID scan) {
        Workspace space = access.enter(id, Permission.EDIT);
        Upload upload = intake.unsaved(space, scan);
        Form form = visitor.form(FORM);
        return form.checked("discard")
                ? intake.discard(space, upload)
                : Pages.submit(
                        form,
                        () -> {
                            if (upload.hasPages()) {
                                try (ScratchFile file = decoders.copyOf(upload)) {
                                    ScanReader.admit(file.path(), form.value("pages"));
                                }
                            }
                            queue.addForPages(scan, form.value("pages"));
                            return Pages.redirect(Intake.url(space, scan) + "/pages");
                        },
                        () -> page(space, upload, form));
    }

    private TemplateInstance page(Workspace space, Upload upload, Form form) {
        return Templates.progress(
                space, upload, UnsavedFile.of(upload, queue.waiting(), null).progress(), form);
    }
}
