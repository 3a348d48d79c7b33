package org.tonthun.web.upload;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.tonthun.db.uploads.ScanStatus;
import org.tonthun.db.uploads.Scans;
import org.tonthun.db.uploads.Uploads;
import org.tonthun.domain.check.Checks;
import org.tonthun.domain.check.InvalidInput;
import org.tonthun.domain.statement.CalendarMonth;
import org.tonthun.domain.text.Text;
import org.tonthun.web.access.Access;
import org.tonthun.web.access.Page;
import org.tonthun.web.access.Permission;
import org.tonthun.web.access.Visitor;
import org.tonthun.web.access.Workspace;
import org.tonthun.web.files.FileDecoder;
import org.tonthun.web.files.StatementTemplate;
import org.tonthun.web.files.UnreadableFile;
import org.tonthun.web.form.Form;
import org.tonthun.web.limits.TakesScans;
import org.tonthun.web.page.Pages;
import org.tonthun.web.page.Sheets;
import org.tonthun.web.scan.ScanDesk;
import org.tonthun.web.scan.ScanReader;

/** Takes files or pasted text, and sends them on to be checked. */
@Page
@Path("/organisations/{id}/upload")
public class UploadPage {
    private static final int MOST_FILES = 24;

    private final Visitor visitor;
    private final Access access;
    private final Uploads uploads;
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

    UploadPage(Visitor visitor, Access access, Uploads uploads, Scans scans, ScanDesk desk) {
        this.scans = scans;
        this.desk = desk;
        this.visitor = visitor;
        this.access = access;
        this.uploads = uploads;
    }

    @GET
    public Response show(@RestPath long id, @RestQuery @DefaultValue("") String month) {
        return Pages.show(page(
                access.enter(id, Permission.EDIT),
                Form.empty("upload"),
                CalendarMonth.parse(month).orElse(null)));
    }

    @POST
    @TakesScans
    public Response receive(@RestPath long id) {
        Workspace space = access.enter(id, Permission.EDIT);
        Form form = visitor.form("upload");
        return Pages.submit(
                form,
                () -> {
                    List<Visitor.SentFile> files = visitor.files("file");
                    if (files.size() > 1) {
                        return Pages.redirect(BatchPage.url(space, startBatch(id, files)));
                    }
                    if (files.size() == 1 && ScanReader.takes(files.get(0).location())) {
                        admit(files.get(0), form.value("pages"));
                        return Pages.redirect(ScanPage.url(
                                space,
                                scans.start(
                                        id, files.get(0).name(), files.get(0).location(), form.value("pages"), null)));
                    }
                    Sheets sheets = Sheets.from(visitor, form, "file", "pasted");
                    return Pages.redirect(
                            space.url() + "/upload/" + uploads.start(id, sheets.fileName(), sheets.content()));
                },
                () -> page(space, form, null));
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

    private UUID startBatch(long organisation, List<Visitor.SentFile> files) {
        new Checks().atMost("file", files, MOST_FILES).done();
        files.forEach(file -> admit(file, ""));
        UUID batch = UUID.randomUUID();
        for (Visitor.SentFile file : files) {
            if (ScanReader.takes(file.location())) {
                scans.start(organisation, file.name(), file.location(), "", batch);
            } else {
                uploads.start(organisation, file.name(), Sheets.read(file.location()), batch);
            }
        }
        return batch;
    }

    /** A refusal names the file. */
    private static void admit(Visitor.SentFile file, String pages) {
        try {
            if (ScanReader.takes(file.location())) {
                ScanReader.admit(file.location(), pages);
            } else {
                FileDecoder.decode(Sheets.read(file.location()));
            }
        } catch (UnreadableFile unreadable) {
            throw InvalidInput.of("file", Text.of("label.partOf", Text.literal(file.name()), unreadable.reason()));
        }
    }

    private TemplateInstance page(Workspace space, Form form, @Nullable CalendarMonth wanted) {
        return Templates.upload(space, form, wanted, scans.unsaved(space.id()), desk.readsScans());
    }
}
