package org.tonthun.web.features.upload;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.Supplier;
import org.tonthun.db.organisations.Removal;
import org.tonthun.db.uploads.Scans;
import org.tonthun.db.uploads.Uploads;
import org.tonthun.domain.check.Checks;
import org.tonthun.domain.check.InvalidInput;
import org.tonthun.domain.reading.Issuer;
import org.tonthun.domain.text.Text;
import org.tonthun.web.machinery.access.Refusal;
import org.tonthun.web.machinery.access.Visitor;
import org.tonthun.web.machinery.access.Workspace;
import org.tonthun.web.machinery.files.FileDecoder;
import org.tonthun.web.machinery.files.UnreadableFile;
import org.tonthun.web.machinery.form.Form;
import org.tonthun.web.machinery.page.Pages;
import org.tonthun.web.machinery.page.Sheets;
import org.tonthun.web.machinery.scan.ScanReader;

/** Takes in what an upload form sent, and throws it away when told to. */
@ApplicationScoped
class Intake {

    /** An upload or a batch in an address. */
    static final String ID = "[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}";

    private static final int MOST_FILES = 24;

    private final Visitor visitor;
    private final Uploads uploads;
    private final Scans scans;
    private final Removal removal;

    /** Files that passed the checks. The name is the best that can be told of their owner before they are read. */
    record Admitted(String name, Function<Workspace, String> start) {}

    Intake(Visitor visitor, Uploads uploads, Scans scans, Removal removal) {
        this.visitor = visitor;
        this.uploads = uploads;
        this.scans = scans;
        this.removal = removal;
    }

    /** Stores nothing until it is started, which gives the address to go on to. */
    Admitted admit(Form form) {
        List<Visitor.SentFile> files = visitor.files("file");
        if (files.size() > 1) {
            new Checks().atMost("file", files, MOST_FILES).done();
            files.forEach(file -> check(file, ""));
            return new Admitted(unnamed(), space -> BatchPage.url(space, startBatch(space.id(), files)));
        }
        if (files.size() == 1 && ScanReader.takes(files.get(0).location())) {
            Visitor.SentFile file = files.get(0);
            check(file, form.value("pages"));
            return new Admitted(
                    unnamed(),
                    space -> ScanPage.url(
                            space, scans.start(space.id(), file.name(), file.location(), form.value("pages"), null)));
        }
        Sheets sheets = Sheets.from(visitor, form, "file", "pasted");
        return new Admitted(
                Issuer.of(sheets.grids()).map(Issuer::name).orElse(unnamed()),
                space -> space.url() + "/upload/" + uploads.start(space.id(), sheets.fileName(), sheets.content()));
    }

    /** An organisation that was made only for this file goes with it. */
    Response discard(Workspace space, UUID upload, Supplier<Optional<String>> next) {
        uploads.discard(upload);
        return Pages.redirect(
                removal.ifAbandoned(space.id()) ? "/organisations" : next.get().orElse(space.url() + "/upload"),
                "done.discarded");
    }

    static Refusal gone() {
        return new Refusal(404, Text.of("error.previewGone"));
    }

    private String unnamed() {
        return visitor.language().say(Text.of("start.unnamed"));
    }

    private UUID startBatch(long organisation, List<Visitor.SentFile> files) {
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
    private static void check(Visitor.SentFile file, String pages) {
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
}
