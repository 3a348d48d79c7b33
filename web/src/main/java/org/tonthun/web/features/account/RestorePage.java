package org.tonthun.web.features.account;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.tonthun.db.backup.BackupPassphrase;
import org.tonthun.db.backup.BackupRefused;
import org.tonthun.db.backup.DailyBackups;
import org.tonthun.db.backup.Restoration;
import org.tonthun.domain.check.InvalidInput;
import org.tonthun.domain.text.Text;
import org.tonthun.web.machinery.access.Open;
import org.tonthun.web.machinery.access.Page;
import org.tonthun.web.machinery.access.Visitor;
import org.tonthun.web.machinery.form.Choice;
import org.tonthun.web.machinery.form.Form;
import org.tonthun.web.machinery.limits.TakesLargeFiles;
import org.tonthun.web.machinery.page.Pages;

/** Fills a new installation from a backup, in place of creating its first administrator. */
@Page
@Path("/set-up/{secret}/restore")
public class RestorePage {
    private final Visitor visitor;
    private final DailyBackups daily;
    private final Restoration restoration;
    private final BackupPassphrase passphrase;

    @CheckedTemplate(basePath = "account")
    static class Templates {
        static native TemplateInstance restore(Form form, List<Choice> kept);
    }

    RestorePage(Visitor visitor, DailyBackups daily, Restoration restoration, BackupPassphrase passphrase) {
        this.visitor = visitor;
        this.daily = daily;
        this.restoration = restoration;
        this.passphrase = passphrase;
    }

    @GET
    @Open
    @BySetUpLink
    public Response show() {
        return Pages.show(page(Form.empty("restore")));
    }

    @POST
    @Open
    @BySetUpLink
    @TakesLargeFiles
    public Response restore() {
        Form form = visitor.form("restore");
        return Pages.submit(
                form,
                () -> {
                    try {
                        restoration.restore(
                                chosen(form).toPath(),
                                () -> form.isBlank("passphrase")
                                        ? passphrase.setting()
                                        : Optional.of(form.value("passphrase")),
                                visitor.address());
                    } catch (BackupRefused refusal) {
                        throw InvalidInput.of("", refusal.reason());
                    }
                    return Pages.redirect("/sign-in", "done.backupRestored");
                },
                () -> page(form));
    }

    private File chosen(Form form) {
        Visitor.SentFile sent = visitor.file("file");
        Optional<File> kept =
                kept().filter(file -> file.getPath().equals(form.value("kept"))).findFirst();
        if (kept.isPresent() && sent != null) {
            throw InvalidInput.of("file", Text.of("restore.oneOnly"));
        }
        return sent != null
                ? sent.location().toFile()
                : kept.orElseThrow(() -> InvalidInput.of("file", Text.of("restore.choose")));
    }

    private TemplateInstance page(Form form) {
        return Templates.restore(
                form,
                kept().map(file -> new Choice(file.getPath(), Text.literal(file.getName() + " · " + file.getParent())))
                        .toList());
    }

    private Stream<File> kept() {
        try {
            return Stream.concat(daily.list().stream(), daily.listCopies().stream())
                    .map(file -> file.toFile());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
