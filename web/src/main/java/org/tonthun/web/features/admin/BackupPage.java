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
import java.io.UncheckedIOException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tonthun.db.accounts.AccessEvent.Happening;
import org.tonthun.db.accounts.Account;
import org.tonthun.db.backup.BackupPassphrase;
import org.tonthun.db.backup.Backups;
import org.tonthun.db.backup.DailyBackups;
import org.tonthun.db.backup.KeptBackup;
import org.tonthun.domain.check.Checks;
import org.tonthun.domain.check.InvalidInput;
import org.tonthun.domain.text.Text;
import org.tonthun.web.features.account.RestoreForm;
import org.tonthun.web.machinery.access.Access;
import org.tonthun.web.machinery.access.Audit;
import org.tonthun.web.machinery.access.Page;
import org.tonthun.web.machinery.access.Passwords;
import org.tonthun.web.machinery.access.Proofs;
import org.tonthun.web.machinery.access.Visitor;
import org.tonthun.web.machinery.form.Form;
import org.tonthun.web.machinery.language.Language;
import org.tonthun.web.machinery.limits.TakesLargeFiles;
import org.tonthun.web.machinery.page.Pages;

@Page
@Path(BackupPage.ADDRESS)
public class BackupPage {
    static final String ADDRESS = "/admin/backup";

    /** A script that signs in and downloads at once has only just given the password, and is not asked again. */
    private static final Duration JUST_SIGNED_IN = Duration.ofMinutes(1);

    private final Visitor visitor;
    private final Access access;
    private final Proofs proofs;
    private final Audit audit;
    private final Backups backups;
    private final DailyBackups daily;
    private final BackupPassphrase passphrase;
    private final RestoreForm restoreForm;

    /** One of the two folders. The time is when a backup in it was last found whole. */
    public record ShownFolder(
            String name, List<KeptBackup> kept, @Nullable Instant readBack) {
        public @Nullable Instant lastMade() {
            return kept.stream()
                    .filter(KeptBackup::isOurs)
                    .map(KeptBackup::changed)
                    .filter(made -> !made.isAfter(Instant.now()))
                    .max(Comparator.naturalOrder())
                    .orElse(null);
        }

        public boolean holdsOthers() {
            return !kept.stream().allMatch(KeptBackup::isOurs);
        }

        public boolean holdsFuture() {
            return kept.stream().anyMatch(KeptBackup::isFromTheFuture);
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
                ShownFolder first,
                @Nullable ShownFolder second,
                boolean mayRestore);
    }

    BackupPage(
            Visitor visitor,
            Access access,
            Proofs proofs,
            Audit audit,
            Backups backups,
            DailyBackups daily,
            BackupPassphrase passphrase,
            RestoreForm restoreForm) {
        this.restoreForm = restoreForm;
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
                    daily.remake(LocalDate.now(Language.THAILAND));
                    return Pages.redirect(ADDRESS, stop ? "done.notEncrypted" : "done.encrypted");
                },
                () -> page(Form.empty("download"), form));
    }

    @GET
    @Path("restore")
    public Response askToRestore() {
        access.administrator();
        return restoreForm.show();
    }

    @POST
    @Path("restore")
    @TakesLargeFiles
    public Response restore() {
        access.administrator();
        return restoreForm.submit();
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

    private TemplateInstance page(Form download, Form encryption) {
        return Templates.backup(
                download,
                encryption,
                passphrase.source(),
                new ShownFolder(
                        daily.folderName(), daily.list(), daily.lastReadBack().orElse(null)),
                daily.secondFolder()
                        .map(name -> new ShownFolder(
                                name,
                                daily.listCopies(),
                                daily.copyLastReadBack().orElse(null)))
                        .orElse(null),
                backups.holdsNothing());
    }
}
