package org.tonthun.web.machinery.scan;

import jakarta.enterprise.context.ApplicationScoped;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;
import org.tonthun.db.disk.DiskSpace;
import org.tonthun.db.uploads.Scans;
import org.tonthun.domain.reading.Scan;
import org.tonthun.domain.text.Text;
import org.tonthun.web.machinery.access.Refusal;
import org.tonthun.web.machinery.files.UnreadableFile;

/** Reads PDFs and pictures, one file at a time on each instance, which bounds the memory and leaves room for pages. */
@ApplicationScoped
public class ScanDesk {

    /** A file that has brought down its reader this often is not tried again. */
    private static final int MOST_ATTEMPTS = 3;

    private final Scans scans;
    private final DiskSpace disks;
    private final @Nullable Tesseract tesseract;
    private final Semaphore turn = new Semaphore(1, true);
    private volatile boolean closing;

    ScanDesk(Scans scans, DiskSpace disks, @ConfigProperty(name = "tonthun.tesseract") Optional<String> program) {
        this.scans = scans;
        this.disks = disks;
        tesseract = Tesseract.find(program).orElse(null);
    }

    public boolean readsScans() {
        return tesseract != null;
    }

    /** For a caller who waits. Nothing is stored. */
    public Scan readNow(Path file, String namedPages) throws InterruptedException {
        List<Integer> pages = ScanReader.admit(file, namedPages);
        if (!turn.tryAcquire(1, TimeUnit.MINUTES)) {
            throw new Refusal(503, Text.of("scan.busy"));
        }
        try {
            return ScanReader.read(file, pages, tesseract, (done, of) -> stopIf(closing))
                    .scan();
        } finally {
            turn.release();
        }
    }

    /** Reads until no file is waiting. While the disk is full, files go on waiting. */
    public void readWaiting() throws InterruptedException {
        for (boolean more = true; more && !closing && !disks.isFull(); ) {
            turn.acquire();
            try {
                Optional<Scans.Claim> claim = scans.claim();
                claim.ifPresent(this::read);
                more = claim.isPresent();
            } finally {
                turn.release();
            }
        }
    }

    /** Stops after the page in hand, and leaves the file to be read again. */
    public void close() throws InterruptedException {
        closing = true;
        if (turn.tryAcquire(15, TimeUnit.SECONDS)) {
            turn.release();
        }
    }

    public void copy(UUID upload, OutputStream out) throws IOException {
        int number = 0;
        for (Optional<byte[]> part = scans.part(upload, number);
                part.isPresent();
                part = scans.part(upload, ++number)) {
            out.write(part.get());
        }
    }

    private void read(Scans.Claim claim) {
        if (claim.attempts() > MOST_ATTEMPTS) {
            scans.fail(claim, "scan.tooHeavy");
            return;
        }
        try (ScratchFile file = ScratchFile.of(out -> copy(claim.upload(), out))) {
            ScanReader.Result result = ScanReader.read(
                    file.path(),
                    ScanReader.admit(file.path(), claim.namedPages()),
                    tesseract,
                    (done, of) -> stopIf(closing || !scans.reached(claim, done, of)));
            scans.finish(claim, result.scan(), result.cutOuts());
        } catch (CancellationException stopped) {
            scans.release(claim);
        } catch (UnreadableFile refusal) {
            if (disks.isFull()) {
                scans.release(claim);
            } else {
                scans.fail(claim, ((Text.Message) refusal.reason()).key());
            }
        } catch (RuntimeException failure) {
            if (disks.explains(failure)) {
                scans.release(claim);
            }
            throw failure;
        }
    }

    private static void stopIf(boolean stop) {
        if (stop) {
            throw new CancellationException();
        }
    }
}
