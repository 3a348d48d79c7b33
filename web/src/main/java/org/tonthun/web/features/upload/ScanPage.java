package org.tonthun.web.features.upload;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.Optional;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestPath;
import org.tonthun.db.uploads.ScanStatus;
import org.tonthun.db.uploads.Scans;
import org.tonthun.web.machinery.access.Access;
import org.tonthun.web.machinery.access.Page;
import org.tonthun.web.machinery.access.Permission;
import org.tonthun.web.machinery.access.Visitor;
import org.tonthun.web.machinery.access.Workspace;
import org.tonthun.web.machinery.form.Form;
import org.tonthun.web.machinery.page.Pages;
import org.tonthun.web.machinery.scan.ScanDesk;
import org.tonthun.web.machinery.scan.ScanReader;
import org.tonthun.web.machinery.scan.ScratchFile;

/** The reading of a PDF or a picture: its progress, stopping it, and reading other pages. */
@Page
@Path("/organisations/{id}/upload/{scan:" + Intake.ID + "}/pages")
public class ScanPage {

    private static final String FORM = "upload";

    private final Visitor visitor;
    private final Access access;
    private final Intake intake;
    private final Scans scans;
    private final ScanDesk desk;

    @CheckedTemplate(basePath = "upload")
    static class Templates {
        static native TemplateInstance scan(Workspace space, ScanStatus status, Form form);
    }

    ScanPage(Visitor visitor, Access access, Intake intake, Scans scans, ScanDesk desk) {
        this.visitor = visitor;
        this.access = access;
        this.intake = intake;
        this.scans = scans;
        this.desk = desk;
    }

    static String url(Workspace space, UUID upload) {
        return space.url() + "/upload/" + upload + "/pages";
    }

    /** The page asks again every second, and is sent on when the reading has ended. */
    @GET
    public Response show(@RestPath long id, @RestPath UUID scan) {
        Workspace space = access.enter(id, Permission.EDIT);
        ScanStatus status = status(id, scan);
        return visitor.wantsFragment() && !status.isBusy()
                ? Pages.redirect(space.url() + "/upload/" + scan)
                : Pages.show(Templates.scan(space, status, Form.empty(FORM).set("pages", status.namedPages())));
    }

    @POST
    public Response change(@RestPath long id, @RestPath UUID scan) {
        Workspace space = access.enter(id, Permission.EDIT);
        ScanStatus status = status(id, scan);
        Form form = visitor.form(FORM);
        if (form.checked("discard")) {
            return intake.discard(space, scan, Optional::empty);
        }
        return Pages.submit(
                form,
                () -> {
                    try (ScratchFile file = ScratchFile.of(out -> desk.copy(scan, out))) {
                        ScanReader.admit(file.path(), form.value("pages"));
                    }
                    scans.readAgain(scan, form.value("pages"));
                    return Pages.redirect(url(space, scan));
                },
                () -> Templates.scan(space, status, form));
    }

    private ScanStatus status(long organisation, UUID upload) {
        return scans.unsaved(organisation, upload).orElseThrow(Intake::gone);
    }
}
