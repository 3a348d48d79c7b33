package org.tonthun.web.features.upload;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.tonthun.db.uploads.ScanStatus;
import org.tonthun.db.uploads.Scans;
import org.tonthun.domain.statement.CalendarMonth;
import org.tonthun.web.machinery.access.Access;
import org.tonthun.web.machinery.access.Page;
import org.tonthun.web.machinery.access.Permission;
import org.tonthun.web.machinery.access.Visitor;
import org.tonthun.web.machinery.access.Workspace;
import org.tonthun.web.machinery.files.StatementTemplate;
import org.tonthun.web.machinery.form.Form;
import org.tonthun.web.machinery.limits.TakesLargeFiles;
import org.tonthun.web.machinery.page.Pages;
import org.tonthun.web.machinery.scan.ScanDesk;

/** Takes files or pasted text, and sends them on to be checked. */
@Page
@Path("/organisations/{id}/upload")
public class UploadPage {

    private final Visitor visitor;
    private final Access access;
    private final Intake intake;
    private final Scans scans;
    private final ScanDesk desk;

    @CheckedTemplate(basePath = "upload")
    static class Templates {
        static native TemplateInstance upload(
                Workspace space,
                Form form,
                @Nullable CalendarMonth wanted,
                List<ScanStatus> unsaved,
                boolean readsScans);
    }

    UploadPage(Visitor visitor, Access access, Intake intake, Scans scans, ScanDesk desk) {
        this.scans = scans;
        this.desk = desk;
        this.visitor = visitor;
        this.access = access;
        this.intake = intake;
    }

    @GET
    public Response show(@RestPath long id, @RestQuery @DefaultValue("") String month) {
        return Pages.show(page(
                access.enter(id, Permission.EDIT),
                Form.empty("upload"),
                CalendarMonth.parse(month).orElse(null)));
    }

    @POST
    @TakesLargeFiles
    public Response receive(@RestPath long id) {
        Workspace space = access.enter(id, Permission.EDIT);
        Form form = visitor.form("upload");
        return Pages.submit(
                form, () -> Pages.redirect(intake.admit(form).start().apply(space)), () -> page(space, form, null));
    }

    @GET
    @Path("template.xlsx")
    public Response template(@RestPath long id) {
        Workspace space = access.enter(id, Permission.EDIT);

        return Pages.download(
                StatementTemplate.xlsx(List.of(), space.nextYear(), visitor.language()::say),
                Pages.XLSX,
                "tonthun-template.xlsx");
    }

    private TemplateInstance page(Workspace space, Form form, @Nullable CalendarMonth wanted) {
        return Templates.upload(space, form, wanted, scans.unsaved(space.id()), desk.readsScans());
    }
}
