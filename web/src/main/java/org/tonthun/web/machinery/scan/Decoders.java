package org.tonthun.web.machinery.scan;

import jakarta.enterprise.context.ApplicationScoped;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;
import org.tonthun.db.uploads.Upload;
import org.tonthun.db.uploads.UploadKind;
import org.tonthun.db.uploads.UploadParts;
import org.tonthun.domain.reading.Scan;
import org.tonthun.domain.text.Text;
import org.tonthun.web.machinery.access.Refusal;
import org.tonthun.web.machinery.files.FileDecoder;

/** Decodes any file. Each instance reads one PDF or picture at a time, which bounds the memory and leaves room for pages. */
@ApplicationScoped
public class Decoders {
    private final UploadParts parts;
    private final @Nullable Tesseract tesseract;
    private final Semaphore turn = new Semaphore(1, true);
    private volatile boolean closing;

    /** The cut-outs are PNG pictures of the amounts. */
    public record Decoding(DecodedFile file, Map<Scan.Spot, byte[]> cutOuts) {}

    Decoders(UploadParts parts, @ConfigProperty(name = "tonthun.tesseract") Optional<String> program) {
        this.parts = parts;
        tesseract = Tesseract.find(program).orElse(null);
    }

    public boolean readsScans() {
        return tesseract != null;
    }

    public boolean isClosing() {
        return closing;
    }

    /** Stops after the page in hand. */
    public void close() throws InterruptedException {
        closing = true;
        if (turn.tryAcquire(15, TimeUnit.SECONDS)) {
            turn.release();
        }
    }

    /** For a caller who waits. Nothing is stored. */
    public DecodedFile decode(InputStream sent, UploadKind kind, @Nullable String namedPages)
            throws InterruptedException {
        try (ScratchFile copy = ScratchFile.of(sent::transferTo)) {
            return decode(copy.path(), kind, Objects.toString(namedPages, ""), (done, of) -> {})
                    .file();
        }
    }

    public Decoding decode(Upload upload, ScanReader.Progress progress) throws InterruptedException {
        try (ScratchFile copy = copyOf(upload)) {
            return decode(copy.path(), upload.kind(), upload.namedPages(), progress);
        }
    }

    /** Of an upload that has been through the queue. Earlier releases kept no cells of a spreadsheet, so such a one is decoded now, once. */
    public DecodedFile cellsOf(Upload upload) {
        return parts.readJson(upload.id(), UploadParts.Part.CELLS, DecodedFile.class)
                .orElseGet(() -> {
                    try (ScratchFile copy = copyOf(upload)) {
                        DecodedFile file = new DecodedFile(FileDecoder.decode(copy.path()), null);
                        parts.writeJson(upload.id(), UploadParts.Part.CELLS, file);
                        return file;
                    }
                });
    }

    public ScratchFile copyOf(Upload upload) {
        return ScratchFile.of(out -> parts.copyFile(upload.id(), out));
    }

    private Decoding decode(Path file, UploadKind kind, String namedPages, ScanReader.Progress progress)
            throws InterruptedException {
        if (!ScanReader.takes(file)) {
            return new Decoding(new DecodedFile(FileDecoder.decode(file), null), Map.of());
        }
        List<Integer> pages = ScanReader.admit(file, namedPages);
        if (!turn.tryAcquire(1, TimeUnit.MINUTES)) {
            throw new Refusal(503, Text.of("scan.busy"));
        }
        try {
            ScanReader.Result result = ScanReader.read(file, pages, kind, tesseract, (done, of) -> {
                if (closing) {
                    throw new CancellationException();
                }
                progress.reached(done, of);
            });
            return new Decoding(new DecodedFile(List.of(), result.scan()), result.cutOuts());
        } finally {
            turn.release();
        }
    }
}
