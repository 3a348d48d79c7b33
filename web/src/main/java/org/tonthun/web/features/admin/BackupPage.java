package org.tonthun.web.features.admin;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.tonthun.db.accounts.AccessEvent;
import org.tonthun.db.backup.Backups;
import org.tonthun.db.backup.DailyBackups;
import org.tonthun.web.machinery.access.Access;
import org.tonthun.web.machinery.access.Audit;
import org.tonthun.web.machinery.access.Page;
import org.tonthun.web.machinery.language.Language;
import org.tonthun.web.machinery.page.Pages;

@Page
@Path("/admin/backup")
public class BackupPage {
    private final Access access;
    private final Audit audit;
    private final Backups backups;
    private final DailyBackups daily;

    public record Kept(String name, Instant made, long kilobytes) {}

    @CheckedTemplate(basePath = "admin")
    static class Templates {
        static native TemplateInstance backup(String folder, String secondFolder, List<Kept> kept);
    }

    BackupPage(Access access, Audit audit, Backups backups, DailyBackups daily) {
        this.access = access;
        this.audit = audit;
        this.backups = backups;
        this.daily = daily;
    }

    @GET
    public Response show() throws IOException {
        access.administrator();
        List<Kept> kept = daily.list().stream()
                .map(file -> new Kept(
                        file.getFileName().toString(),
                        Instant.ofEpochMilli(file.toFile().lastModified()),
                        (file.toFile().length() + 1023) / 1024))
                .toList();
        return Pages.show(
                Templates.backup(daily.folderName(), daily.secondFolder().orElse(""), kept));
    }

    /** Written whole before any of it is sent, so that a failure is an error and not a short file. */
    @POST
    public Response download() throws IOException {
        audit.log(
                AccessEvent.Happening.BACKUP_DOWNLOADED, access.administrator().username());
        var file = daily.folder().resolve("backup-" + UUID.randomUUID() + ".partial");
        backups.writeTo(file);
        StreamingOutput content = out -> {
            try (InputStream written = Files.newInputStream(file, StandardOpenOption.DELETE_ON_CLOSE)) {
                written.transferTo(out);
            }
        };
        return Pages.download(content, "application/zip", DailyBackups.nameFor(LocalDate.now(Language.THAILAND)));
    }
}
