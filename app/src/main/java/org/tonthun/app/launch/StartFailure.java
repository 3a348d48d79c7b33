package org.tonthun.app.launch;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.flywaydb.core.api.FlywayException;
import org.tonthun.db.embedded.CannotStart;
import org.tonthun.db.embedded.DataFolder;

/** Puts a failure inside Quarkus's start into one line, and keeps its stack trace in the data folder. */
final class StartFailure {
    private StartFailure() {}

    static CannotStart explain(Throwable failure, DataFolder folder) {
        Throwable root = failure;
        boolean migrating = false;
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            migrating |= cause instanceof FlywayException;
            root = cause;
        }
        String reason = Objects.requireNonNullElse(root.getMessage(), root.toString());
        String explanation = migrating
                ? "The database's tables cannot be brought up to date (" + reason + "). Use an empty database that"
                        + " TONTHUN_DB_USER owns, or the version of Tonthun that last used this one."
                : "Check the settings: " + reason.replaceFirst("\\.?\\s*$", ".");
        return new CannotStart(explanation + keepDetails(failure, folder), failure);
    }

    private static String keepDetails(Throwable failure, DataFolder folder) {
        Path file = folder.path().resolve("failed-start.log");
        try (PrintWriter out = new PrintWriter(Files.newBufferedWriter(file))) {
            failure.printStackTrace(out);
            return " Details are in " + file;
        } catch (IOException e) {
            return " The details could not be written to " + file;
        }
    }
}
