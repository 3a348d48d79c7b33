package org.tonthun.web.features.upload;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.context.control.ActivateRequestContext;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.tonthun.db.disk.DiskSpace;
import org.tonthun.db.uploads.Upload;
import org.tonthun.db.uploads.UploadKind;
import org.tonthun.db.uploads.UploadParts;
import org.tonthun.db.uploads.UploadQueue;
import org.tonthun.db.uploads.UploadState;
import org.tonthun.db.uploads.Uploads;
import org.tonthun.domain.text.Text;
import org.tonthun.web.machinery.access.Refusal;
import org.tonthun.web.machinery.files.UnreadableFile;
import org.tonthun.web.machinery.limits.Turns;
import org.tonthun.web.machinery.scan.DecodedFile;
import org.tonthun.web.machinery.scan.Decoders;

/** Reads the files in the queue, one at a time on each instance. */
@ApplicationScoped
public class UploadDesk {
    /** A file that has brought down its reader this often is not tried again. */
    private static final int MOST_ATTEMPTS = 3;

    private final UploadQueue queue;
    private final Uploads uploads;
    private final UploadParts parts;
    private final Decoders decoders;
    private final Interpretations interpretations;
    private final SavedFiles saved;
    private final Turns turns;
    private final DiskSpace disks;
    private final Semaphore arrivals = new Semaphore(0);

    UploadDesk(
            UploadQueue queue,
            Uploads uploads,
            UploadParts parts,
            Decoders decoders,
            Interpretations interpretations,
            SavedFiles saved,
            Turns turns,
            DiskSpace disks) {
        this.queue = queue;
        this.uploads = uploads;
        this.parts = parts;
        this.decoders = decoders;
        this.interpretations = interpretations;
        this.saved = saved;
        this.turns = turns;
        this.disks = disks;
    }

    void wake() {
        arrivals.release();
    }

    /** Waits a second for a file, which may also come to another instance, and reads until none is left. While the disk is full, files go on waiting. */
    public void readWaiting() throws InterruptedException {
        if (arrivals.tryAcquire(1, TimeUnit.SECONDS)) {
            arrivals.drainPermits();
        }
        for (boolean more = true; more && !decoders.isClosing() && !disks.isFull(); ) {
            more = readNext();
        }
    }

    @ActivateRequestContext
    boolean readNext() throws InterruptedException {
        Optional<UploadQueue.Claim> claim = queue.claim();
        if (claim.isEmpty()) {
            return queue.takeUnrecorded().map(saved::findingsOf).isPresent();
        }
        try {
            if (claim.get().attempts() > MOST_ATTEMPTS) {
                throw UnreadableFile.because(Text.of("error.memory"));
            }
            readInTurn(claim.get());
        } catch (CancellationException | Refusal stoppedOrBusy) {
            queue.release(claim.get());
        } catch (RuntimeException failure) {
            if (disks.isFull() || disks.explains(failure)) {
                queue.release(claim.get());
            } else if (failure instanceof UnreadableFile refusal) {
                queue.refuse(claim.get(), refusal.reason());
            } else {
                throw failure;
            }
        }
        return true;
    }

    /** A long sheet needs as much memory as a heavy request, so it waits for the same turns. */
    private void readInTurn(UploadQueue.Claim claim) throws InterruptedException {
        if (claim.upload().hasPages()) {
            read(claim);
            return;
        }
        turns.take();
        try {
            read(claim);
        } finally {
            turns.giveBack();
        }
    }

    private void read(UploadQueue.Claim claim) throws InterruptedException {
        Upload upload = claim.upload();
        DecodedFile file = parts.readJson(upload.id(), UploadParts.Part.CELLS, DecodedFile.class)
                .orElse(null);
        if (file == null) {
            Decoders.Decoding decoding = decoders.decode(upload, (done, of) -> {
                if (!queue.reached(claim, done, of)) {
                    throw new CancellationException();
                }
            });
            file = decoding.file();
            queue.decoded(
                    claim, upload.kind() == UploadKind.UNKNOWN ? file.kind() : upload.kind(), file, decoding.cutOuts());
        }
        Optional<Upload> told = uploads.find(upload.organisation(), upload.id())
                .filter(now -> now.state() == UploadState.READING && now.kind() != UploadKind.UNKNOWN);
        if (told.isPresent()) {
            interpretations.read(told.get(), file);
        }
        queue.finish(claim);
    }
}
