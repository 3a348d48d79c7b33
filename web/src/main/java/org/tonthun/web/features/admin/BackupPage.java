package org.tonthun.web.features.admin;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.tonthun.db.accounts.AccessEvent.Happening;
import org.tonthun.db.accounts.Account;
import org.tonthun.db.backup.BackupPassphrase;
import org.tonthun.db.backup.Backups;
import org.tonthun.db.backup.DailyBackups;
import org.tonthun.domain.check.Checks;
import org.tonthun.domain.check.InvalidInput;
import org.tonthun.domain.text.Text;
import org.tonthun.web.machinery.access.Access;
import org.tonthun.web.machinery.access.Audit;
import org.tonthun.web.machinery.access.Page;
import org.tonthun.web.machinery.access.Passwords;
import org.tonthun.web.machinery.access.Proofs;
import org.tonthun.web.machinery.access.Visitor;
import org.tonthun.web.machinery.form.Form;
import org.tonthun.web.machinery.language.Language;
import org.tonthun.web.machinery.page.Pages;

@Page
@Path("/admin/backup")
public class BackupPage {
    /** A script that signs in and downloads at once has only just given the password, and is not asked again. */
    private static final Duration JUST_SIGNED_IN = Duration.ofMinutes(1);

    private static final System.Logger LOG = System.getLogger(BackupPage.class.getName());

    private final Visitor visitor;
    private final Access access;
    private final Proofs proofs;
    private final Audit audit;
    private final Backups backups;
    private final DailyBackups daily;
    private final BackupPassphrase passphrase;

    public record Kept(String name, Instant made, long kilobytes) {
        static Kept of(File file) {
            return new Kept(file.getName(), Instant.ofEpochMilli(file.lastModified()), (file.length() + 1023) / 1024);
        }
    }

    record Confirmation(String currentPassword) {}

    record NewPassphrase(String newPassword, String passwordAgain) {
        NewPassphrase {
            Passwords.checkRepeated(new Checks(), newPassword, passwordAgain, "")
                    .done();
        }
    }

    @CheckedTemplate(basePath = "admin")
    static class Templates {
        static native TemplateInstance backup(
                Form download,
                Form encryption,
                BackupPassphrase.Source source,
                String folder,
                String secondFolder,
                List<Kept> kept);
    }

    BackupPage(
            Visitor visitor,
            Access access,
            Proofs proofs,
            Audit audit,
            Backups backups,
            DailyBackups daily,
            BackupPassphrase passphrase) {
        this.visitor = visitor;
        this.access = access;
        this.proofs = proofs;
        this.audit = audit;
        this.backups = backups;
        this.daily = daily;
        this.passphrase = passphrase;
    }

    @GET
    public Response show() {
        access.administrator();
        return Pages.show(page(Form.empty("download"), Form.empty("encryption")));
    }

    @POST
    public Response download() {
        Account administrator = access.administrator();
        Form form = visitor.form("download");
        return Pages.submit(
                form,
                () -> {
                    if (visitor.parameter("currentPassword") != null
                            || visitor.holder().since().plus(JUST_SIGNED_IN).isBefore(Instant.now())) {
                        proofs.confirm(form.bind(Confirmation.class).currentPassword());
                    }
                    audit.log(Happening.BACKUP_DOWNLOADED, administrator.username());
                    return newBackup();
                },
                () -> page(form, Form.empty("encryption")));
    }

    @POST
    @Path("passphrase")
    public Response encrypt() {
        Account administrator = access.administrator();
        Form form = visitor.form("encryption");
        return Pages.submit(
                form,
                () -> {
                    if (passphrase.source() == BackupPassphrase.Source.SETTING) {
                        throw InvalidInput.of("", Text.of("encryption.bySetting"));
                    }
                    boolean stop = form.checked("stop");
                    proofs.confirm(form.bind(Confirmation.class).currentPassword());
                    if (stop) {
                        passphrase.remove();
                    } else {
                        passphrase.set(form.bind(NewPassphrase.class).newPassword());
                    }
                    audit.log(
                            stop ? Happening.BACKUP_PASSPHRASE_REMOVED : Happening.BACKUP_PASSPHRASE_SET,
                            administrator.username());
                    remakeTodays();
                    return Pages.redirect("/admin/backup", stop ? "done.notEncrypted" : "done.encrypted");
                },
                () -> page(Form.empty("download"), form));
    }

    private Response newBackup() {
        try {
            InputStream backup = daily.openNew();
            String name = backups.nameFor(LocalDate.now(Language.THAILAND));
            StreamingOutput content = out -> {
                try (backup) {
                    backup.transferTo(out);
                }
            };
            return Pages.download(
                    content, name.endsWith(".zip") ? "application/zip" : "application/octet-stream", name);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The passphrase is set all the same, and {@link BackupAlert} tells of a failure. */
    private void remakeTodays() {
        try {
            daily.remake(LocalDate.now(Language.THAILAND));
        } catch (IOException e) {
            LOG.log(System.Logger.Level.WARNING, "Today's backup was not remade", e);
        }
    }

    private TemplateInstance page(Form download, Form encryption) {
        try {
            return Templates.backup(
                    download,
                    encryption,
                    passphrase.source(),
                    daily.folderName(),
                    daily.secondFolder().orElse(""),
                    daily.list().stream().map(file -> Kept.of(file.toFile())).toList());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
