package org.tonthun.web.features.upload;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.core.Response;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.io.function.IOSupplier;
import org.jspecify.annotations.Nullable;
import org.tonthun.db.organisations.Removal;
import org.tonthun.db.uploads.Upload;
import org.tonthun.db.uploads.UploadKind;
import org.tonthun.db.uploads.UploadQueue;
import org.tonthun.db.uploads.UploadState;
import org.tonthun.db.uploads.Uploads;
import org.tonthun.domain.check.Checks;
import org.tonthun.domain.check.InvalidInput;
import org.tonthun.domain.loans.internal.RegisterReader;
import org.tonthun.domain.reading.Grid;
import org.tonthun.domain.reading.Issuer;
import org.tonthun.domain.text.Text;
import org.tonthun.web.features.loans.RegisterLoading;
import org.tonthun.web.machinery.access.Refusal;
import org.tonthun.web.machinery.access.Visitor;
import org.tonthun.web.machinery.access.Workspace;
import org.tonthun.web.machinery.files.FileDecoder;
import org.tonthun.web.machinery.files.UnreadableFile;
import org.tonthun.web.machinery.form.Form;
import org.tonthun.web.machinery.page.Pages;
import org.tonthun.web.machinery.page.Sheets;
import org.tonthun.web.machinery.scan.DecodedFile;
import org.tonthun.web.machinery.scan.JoinedPictures;
import org.tonthun.web.machinery.scan.ScanReader;
import org.tonthun.web.machinery.scan.ScratchFile;

/** Takes in what an upload form sent, and finds it again or throws it away. */
@ApplicationScoped
public class Intake {
    /** An upload or a batch in an address. */
    static final String ID = "[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}";

    private static final int MOST_FILES = 24;

    /** Spreadsheets of up to this many bytes together are read within the request. */
    private static final int SMALL = 256 << 10;

    private final Visitor visitor;
    private final Uploads uploads;
    private final UploadQueue queue;
    private final UploadDesk desk;
    private final Removal removal;
    private final RegisterLoading registers;

    /** Files that passed the checks. The name is the best that can be told of their owner before they are read. */
    public record Admitted(String name, Function<Workspace, String> start) {}

    private record Sent(
            String name,
            Upload.Medium medium,
            IOSupplier<InputStream> content,
            @Nullable DecodedFile cells) {}

    Intake(
            Visitor visitor,
            Uploads uploads,
            UploadQueue queue,
            UploadDesk desk,
            Removal removal,
            RegisterLoading registers) {
        this.registers = registers;
        this.desk = desk;
        this.visitor = visitor;
        this.uploads = uploads;
        this.queue = queue;
        this.removal = removal;
    }

    static String url(Workspace space, UUID upload) {
        return space.url() + "/upload/" + upload;
    }

    static Refusal gone() {
        return new Refusal(404, Text.of("error.previewGone"));
    }

    /** Stores nothing until it is started, which gives the address to go on to. Where the kind is unknown, each file tells its own. */
    public Admitted admit(Form form, UploadKind kind, @Nullable Integer year) {
        List<Visitor.SentFile> files = visitor.files("file");
        new Checks().atMost("file", files, MOST_FILES).done();
        List<Visitor.SentFile> ofLoans = files.stream()
                .filter(file -> !ScanReader.takes(file.location()) && RegisterLoading.isRegister(file.location()))
                .toList();
        if (!ofLoans.isEmpty()) {
            // A register holds members' names, so it is never stored as other files are.
            new Checks()
                    .that(
                            ofLoans.size() == files.size(),
                            "file",
                            Text.of(
                                    "register.alone",
                                    Text.literal(ofLoans.get(0).name())))
                    .done();
            return new Admitted(
                    visitor.language().say(Text.of("start.unnamed")),
                    space -> registers.start(
                            space,
                            null,
                            files.stream().map(Visitor.SentFile::location).toList(),
                            visitor.username()));
        }
        boolean joined = files.size() > 1 && !form.value("onePaper").isEmpty();
        String pages = joined ? "1-" + files.size() : files.size() == 1 ? form.value("pages") : "";
        boolean small = files.stream()
                        .map(Visitor.SentFile::location)
                        .filter(file -> !ScanReader.takes(file))
                        .mapToLong(file -> file.toFile().length())
                        .sum()
                <= SMALL;
        List<Sent> sent = files.isEmpty()
                ? List.of(pasted(form))
                : joined
                        ? List.of(joined(files))
                        : files.stream()
                                .map(file -> checked(file, pages, small))
                                .toList();
        UUID batch = sent.size() > 1 ? UUID.randomUUID() : null;
        return new Admitted(
                sent.stream()
                        .limit(batch == null ? 1 : 0)
                        .flatMap(file -> Stream.ofNullable(file.cells))
                        .flatMap(cells -> Issuer.of(cells.grids()).stream())
                        .map(Issuer::name)
                        .findFirst()
                        .orElse(visitor.language().say(Text.of("start.unnamed"))),
                space -> {
                    List<UUID> ids = sent.stream()
                            .map(file -> receive(
                                    space,
                                    file,
                                    new Uploads.Arrival(
                                            file.name,
                                            file.medium,
                                            kind == UploadKind.UNKNOWN && file.cells != null ? file.cells.kind() : kind,
                                            year,
                                            pages,
                                            batch)))
                            .toList();
                    desk.wake();
                    return batch != null
                            ? BatchPage.url(space, batch)
                            : url(space, ids.get(0)) + (sent.get(0).cells == null ? "/pages" : "");
                });
    }

    Upload unsaved(Workspace space, UUID id) {
        return uploads.find(space.id(), id)
                .filter(upload -> upload.state() != UploadState.SAVED)
                .orElseThrow(Intake::gone);
    }

    List<Upload> batch(Workspace space, @Nullable UUID batch) {
        return uploads.unsaved(space.id()).stream()
                .filter(upload -> batch != null && batch.equals(upload.batch()))
                .toList();
    }

    Optional<String> restOfBatch(Workspace space, Upload upload) {
        return Optional.ofNullable(upload.batch())
                .filter(batch -> !batch(space, batch).isEmpty())
                .map(batch -> BatchPage.url(space, batch));
    }

    /** In a PDF, another kind stands on other pages. */
    void readAs(Upload upload, UploadKind kind) {
        if (kind == UploadKind.LOANS) {
            throw Refusal.notFound();
        }
        uploads.readAs(upload.id(), kind, null);
        if (upload.hasPages()
                && upload.kind() != UploadKind.UNKNOWN
                && upload.namedPages().isBlank()) {
            queue.addForPages(upload.id(), "");
        }
    }

    /** An organisation that was made only for this file goes with it. */
    Response discard(Workspace space, Upload upload) {
        uploads.discard(upload.id());
        return Pages.redirect(
                removal.ifAbandoned(space.id())
                        ? "/organisations"
                        : restOfBatch(space, upload).orElse(space.url() + "/upload"),
                "done.discarded");
    }

    private UUID receive(Workspace space, Sent file, Uploads.Arrival arrival) {
        try (InputStream content = file.content.get()) {
            return uploads.receive(space.id(), arrival, content, file.cells);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Sent pasted(Form form) {
        Sheets sheets = Sheets.from(visitor, form, "file", "pasted");
        new Checks()
                .that(
                        !RegisterReader.recognises(sheets.first().rows().stream()
                                .limit(20)
                                .map(row -> row.cells().stream()
                                        .map(Grid.Cell::text)
                                        .toList())
                                .toList()),
                        "pasted",
                        Text.of("register.notPasted"))
                .done();
        return new Sent(
                sheets.fileName(),
                Upload.Medium.SPREADSHEET,
                () -> new ByteArrayInputStream(sheets.content()),
                new DecodedFile(sheets.grids(), null));
    }

    /** A browser sends files in no sure order, but a camera numbers them. The PDF takes the place of the first, and so goes with the request. */
    private static Sent joined(List<Visitor.SentFile> files) {
        List<Visitor.SentFile> pictures = files.stream()
                .sorted(Comparator.comparingInt(
                                (Visitor.SentFile file) -> file.name().length())
                        .thenComparing(Visitor.SentFile::name))
                .toList();
        for (Visitor.SentFile file : pictures) {
            if (!JoinedPictures.takes(file.location())) {
                throw InvalidInput.of("file", Text.of("scan.notPictures", Text.literal(file.name())));
            }
            checked(file, "", false);
        }
        Path first = pictures.get(0).location();
        try (ScratchFile pdf = ScratchFile.of(out -> JoinedPictures.write(
                pictures.stream().map(Visitor.SentFile::location).toList(), out))) {
            ScanReader.admit(pdf.path(), "");
            Files.copy(pdf.path(), first, StandardCopyOption.REPLACE_EXISTING);
        } catch (UnreadableFile unreadable) {
            throw InvalidInput.of("file", unreadable.reason());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return new Sent(
                pictures.get(0).name().replaceFirst("\\.\\w+$", "") + ".pdf",
                Upload.Medium.PAGES,
                () -> Files.newInputStream(first),
                null);
    }

    /** Refuses at once what it can, and names the file. */
    private static Sent checked(Visitor.SentFile file, String pages, boolean small) {
        Path path = file.location();
        try {
            if (ScanReader.takes(path)) {
                ScanReader.admit(path, pages);
                return new Sent(file.name(), Upload.Medium.PAGES, () -> Files.newInputStream(path), null);
            }
            FileDecoder.requireSize(path.toFile().length());
            return new Sent(
                    file.name(),
                    Upload.Medium.SPREADSHEET,
                    () -> Files.newInputStream(path),
                    small ? new DecodedFile(FileDecoder.decode(path), null) : null);
        } catch (UnreadableFile unreadable) {
            throw InvalidInput.of("file", Text.of("label.partOf", Text.literal(file.name()), unreadable.reason()));
        }
    }
}
