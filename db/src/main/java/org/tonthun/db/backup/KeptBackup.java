package org.tonthun.db.backup;

import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Comparator;

/** A file that is named as a daily backup, in either folder. */
public record KeptBackup(Path file, LocalDate day, long bytes, Instant changed, Maker maker) {
    /** As far as its day and size tell. Nothing is deleted on that evidence alone. */
    public enum Maker {
        THIS_INSTALLATION,
        THIS_INSTALLATION_WHILE_EMPTY,
        /** Another installation, a release that kept no record, or whatever has damaged the file since. */
        UNKNOWN
    }

    static final Comparator<KeptBackup> LATEST_FIRST = Comparator.comparing(KeptBackup::day)
            .thenComparing(KeptBackup::changed)
            .reversed();

    public String name() {
        return file.getFileName().toString();
    }

    public boolean isOurs() {
        return maker != Maker.UNKNOWN;
    }

    /** Days are Thailand's. */
    public boolean isFromTheFuture() {
        return day.isAfter(LocalDate.now(ZoneId.of("Asia/Bangkok")));
    }

    public long kilobytes() {
        return (bytes + 1023) / 1024;
    }
}
