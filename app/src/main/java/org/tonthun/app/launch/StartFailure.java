package org.tonthun.app.launch;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import org.flywaydb.core.api.FlywayException;
import org.tonthun.db.disk.DiskSpace;
import org.tonthun.db.embedded.CannotStart;
import org.tonthun.db.embedded.DataFolder;
import org.tonthun.domain.text.Text;

/** Puts a failure inside Quarkus's start into one line, and keeps its stack trace in the data folder. */
final class StartFailure {
    private StartFailure() {}

    static CannotStart explain(Throwable failure, DataFolder folder) {
        Throwable root = failure;
        boolean migrating = false;
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof CannotStart refusal) {
                return refusal;
            }
            migrating |= cause instanceof FlywayException;
            root = cause;
        }
        Optional<CannotStart> full = CannotStart.ifDiskIsFull(folder.path(), failure);
        if (full.isPresent()) {
            return full.get();
        }
        if (DiskSpace.ranOutIn(failure)) {
            return new CannotStart(Text.of("console.serverDiskFull"), failure);
        }
        String reason = Objects.requireNonNullElse(root.getMessage(), root.toString());
        Text explanation = migrating
                ? Text.of("console.migration", Text.literal(reason))
                : Text.of("console.settings", Text.literal(reason.replaceFirst("\\.?\\s*$", "")));
        return new CannotStart(Text.sentences(explanation, keepDetails(failure, folder)), failure);
    }

    private static Text keepDetails(Throwable failure, DataFolder folder) {
        Path file = folder.path().resolve("failed-start.log");
        try (PrintWriter out = new PrintWriter(Files.newBufferedWriter(file))) {
            failure.printStackTrace(out);
            return Text.of("console.details", Text.literal(file.toString()));
        } catch (IOException e) {
            return Text.of("console.noDetails", Text.literal(file.toString()));
        }
    }
}
