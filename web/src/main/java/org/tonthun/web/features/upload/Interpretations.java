package org.tonthun.web.features.upload;

import io.quarkus.arc.All;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.codec.digest.DigestUtils;
import org.tonthun.db.json.StoredJson;
import org.tonthun.db.uploads.Upload;
import org.tonthun.db.uploads.UploadParts;
import org.tonthun.db.uploads.Uploads;
import org.tonthun.web.machinery.scan.DecodedFile;
import org.tonthun.web.machinery.scan.Decoders;

/** Interprets a file once, and again only when something that it depends on has changed. */
@ApplicationScoped
public class Interpretations {
    /** Raise it when the reader or {@link Interpretation} changes, so that files in preview are read again. */
    private static final int READER = 3;

    private final List<FileHandler> handlers;
    private final Uploads uploads;
    private final UploadParts parts;
    private final Decoders decoders;

    Interpretations(@All List<FileHandler> handlers, Uploads uploads, UploadParts parts, Decoders decoders) {
        this.handlers = handlers;
        this.uploads = uploads;
        this.parts = parts;
        this.decoders = decoders;
    }

    FileHandler handlerOf(Upload upload) {
        return handlers.stream()
                .filter(handler -> handler.kind() == upload.kind())
                .findFirst()
                .orElseThrow();
    }

    Interpretation of(Upload upload) {
        return (isCurrent(upload) ? stored(upload) : Optional.<Interpretation>empty())
                .orElseGet(() -> read(upload, decoders.cellsOf(upload)));
    }

    boolean isCurrent(Upload upload) {
        return basisOf(upload).equals(upload.basis());
    }

    /** As it was last read, whatever has changed since. */
    Optional<Interpretation> stored(Upload upload) {
        return parts.readJson(upload.id(), UploadParts.Part.READING, Interpretation.class);
    }

    Interpretation read(Upload upload, DecodedFile file) {
        String basis = basisOf(upload);
        Interpretation read = handlerOf(upload).read(upload, file);
        uploads.keepReading(upload.id(), basis, FileSummary.of(read), read);
        return read;
    }

    private String basisOf(Upload upload) {
        return DigestUtils.sha256Hex(StoredJson.write(Arrays.asList(
                READER,
                upload.kind(),
                upload.year(),
                upload.mends(),
                handlerOf(upload).ground(upload))));
    }
}
