package org.tonthun.web.features.upload;

import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.tonthun.db.uploads.Upload;
import org.tonthun.db.uploads.UploadKind;
import org.tonthun.db.uploads.UploadState;
import org.tonthun.domain.text.Text;

/**
 * An upload as a list shows it.
 *
 * @param progress its state, with its place in the queue or the page that has been reached
 * @param standing null outside a batch, and until the batch has been read
 */
public record UnsavedFile(Upload upload, Text progress, FileHandler.@Nullable Standing standing) {
    static UnsavedFile of(Upload upload, List<UUID> queue, FileHandler.@Nullable Standing standing) {
        int place = queue.indexOf(upload.id());
        return new UnsavedFile(
                upload,
                place >= 0
                        ? Text.of("upload.place", Text.count(place + 1L))
                        : upload.state() == UploadState.READING && upload.pages() > 0
                                ? Text.of(
                                        "scan.progress",
                                        Text.count(upload.pagesDone() + 1L),
                                        Text.count(upload.pages()))
                                : upload.state() == UploadState.IN_PREVIEW && upload.kind() == UploadKind.UNKNOWN
                                        ? Text.of("upload.whichKind")
                                        : Text.of(upload.state()),
                standing);
    }

    static boolean anyBusy(List<UnsavedFile> files) {
        return files.stream().anyMatch(file -> file.upload.state().isBusy());
    }

    public boolean isReady() {
        return standing != null && standing.doubt() == null;
    }
}
