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
import org.tonthun.db.uploads.Uploads;
import org.tonthun.domain.check.Checks;
import org.tonthun.domain.statement.CalendarMonth;
import org.tonthun.web.access.Access;
import org.tonthun.web.access.Page;
import org.tonthun.web.access.Permission;
import org.tonthun.web.access.Visitor;
import org.tonthun.web.access.Workspace;
import org.tonthun.web.files.FileDecoder;
import org.tonthun.web.files.StatementTemplate;
import org.tonthun.web.form.Form;
import org.tonthun.web.page.Pages;
import org.tonthun.web.page.Sheets;

/** Takes files or pasted text, and sends them on to be checked. */
@Page
@Path("/organisations/{id}/upload")
public class UploadPage {
    private static final int MOST_FILES = 24;

    private final Visitor visitor;
    private final Access access;
    private final Uploads uploads;

    @CheckedTemplate(basePath = "upload")
    static class Templates {
        static native TemplateInstance upload(
                Workspace space, Form form, int mostBytes, @Nullable CalendarMonth wanted);
    }

    UploadPage(Visitor visitor, Access access, Uploads uploads) {
        this.visitor = visitor;
        this.access = access;
        this.uploads = uploads;
    }

    @GET
    public Response show(@RestPath long id, @RestQuery @DefaultValue("") String month) {
        return Pages.show(Templates.upload(
                access.enter(id, Permission.EDIT),
                Form.empty("upload"),
                FileDecoder.MOST_BYTES,
                CalendarMonth.parse(month).orElse(null)));
    }

    @POST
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
                    Sheets sheets = Sheets.from(visitor, form, "file", "pasted");
                    return Pages.redirect(
                            space.url() + "/upload/" + uploads.start(id, sheets.fileName(), sheets.content()));
                },
                () -> Templates.upload(space, form, FileDecoder.MOST_BYTES, null));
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
        List<byte[]> contents =
                files.stream().map(file -> Sheets.checked(file, "file")).toList();
        UUID batch = UUID.randomUUID();
        for (int index = 0; index < files.size(); index++) {
            uploads.start(organisation, files.get(index).name(), contents.get(index), batch);
        }
        return batch;
    }
}
