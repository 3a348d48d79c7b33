package org.tonthun.web.features.account;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.core.Response;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.tonthun.db.backup.BackupPassphrase;
import org.tonthun.db.backup.BackupRefused;
import org.tonthun.db.backup.Backups;
import org.tonthun.db.backup.DailyBackups;
import org.tonthun.db.backup.KeptBackup;
import org.tonthun.db.backup.Restoration;
import org.tonthun.domain.check.InvalidInput;
import org.tonthun.domain.text.Text;
import org.tonthun.web.machinery.access.Visitor;
import org.tonthun.web.machinery.form.Choice;
import org.tonthun.web.machinery.form.Form;
import org.tonthun.web.machinery.language.Language;
import org.tonthun.web.machinery.page.Pages;

/** Restores the backup that was sent or chosen, for the set-up link and for an administrator alike. */
@ApplicationScoped
public class RestoreForm {
    private static final String FORM = "restore";

    private final Visitor visitor;
    private final Backups backups;
    private final DailyBackups daily;
    private final Restoration restoration;
    private final BackupPassphrase passphrase;

    @CheckedTemplate(basePath = "account")
    static class Templates {
        static native TemplateInstance restore(Form form, List<Choice> kept, boolean possible);
    }

    RestoreForm(
            Visitor visitor,
            Backups backups,
            DailyBackups daily,
            Restoration restoration,
            BackupPassphrase passphrase) {
        this.visitor = visitor;
        this.backups = backups;
        this.daily = daily;
        this.restoration = restoration;
        this.passphrase = passphrase;
    }

    /** A backup that another installation left is chosen already. */
    public Response show() {
        return Pages.show(page(Form.empty(FORM)
                .set("kept", daily.leftByAnother().map(KeptBackup::file).orElse(null))));
    }

    public Response submit() {
        Form form = visitor.form(FORM);
        return Pages.submit(
                form,
                () -> {
                    try {
                        restore(form);
                    } catch (BackupRefused refusal) {
                        throw InvalidInput.of("", refusal.reason());
                    }
                    daily.remake(LocalDate.now(Language.THAILAND));
                    return Pages.redirect("/sign-in", "done.backupRestored");
                },
                () -> page(form));
    }

    private void restore(Form form) throws BackupRefused {
        Supplier<Optional<String>> words =
                () -> form.isBlank("passphrase") ? passphrase.setting() : Optional.of(form.value("passphrase"));
        Visitor.SentFile sent = visitor.file("file");
        Optional<Path> kept = daily.worthRestoring().stream()
                .map(KeptBackup::file)
                .filter(file -> file.toString().equals(form.value("kept")))
                .findFirst();
        if (sent == null) {
            restoration.restore(
                    kept.orElseThrow(() -> InvalidInput.of("file", Text.of("restore.choose"))),
                    words,
                    visitor.address());
        } else if (kept.isEmpty()) {
            restoration.restoreAndRemove(sent.location(), words, visitor.address());
        } else {
            throw InvalidInput.of("file", Text.of("restore.oneOnly"));
        }
    }

    private TemplateInstance page(Form form) {
        return Templates.restore(
                form,
                daily.worthRestoring().stream()
                        .map(each -> new Choice(
                                each.file().toString(),
                                Text.literal(each.name() + " · " + each.kilobytes() + " KB · "
                                        + each.file().getParent())))
                        .toList(),
                backups.holdsNothing());
    }
}
