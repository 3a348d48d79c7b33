package org.tonthun.db.backup;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A folder of daily backups. Of those that this installation made, the last fourteen are kept. No other file is touched. */
record BackupFolder(Path path, MadeBackups made) {
    private static final int KEPT = 14;
    private static final Pattern NAME = Pattern.compile("tonthun-(\\d{4}-\\d\\d-\\d\\d)(-\\d+)?\\.zip(\\.enc)?");

    /** A file with the day and size of one that was made here. */
    record Claimed(Path file, MadeBackups.Made made) {
        /** Reads the whole file. */
        boolean isProved() throws IOException {
            return made.is(file);
        }
    }

    /** Latest first. */
    List<KeptBackup> list() throws IOException {
        List<Claimed> claimed = claimed();
        List<KeptBackup> kept = new ArrayList<>();
        for (Path file : matching(NAME)) {
            KeptBackup.Maker maker = claimed.stream()
                    .filter(each -> each.file.equals(file))
                    .findFirst()
                    .map(each -> each.made.heldNothing()
                            ? KeptBackup.Maker.THIS_INSTALLATION_WHILE_EMPTY
                            : KeptBackup.Maker.THIS_INSTALLATION)
                    .orElse(KeptBackup.Maker.UNKNOWN);
            File found = file.toFile();
            dayOf(file)
                    .ifPresent(day -> kept.add(new KeptBackup(
                            file, day, found.length(), Instant.ofEpochMilli(found.lastModified()), maker)));
        }
        kept.sort(KeptBackup.LATEST_FIRST);
        return kept;
    }

    /** The last that was made, if it is of that day and still as it was written. */
    Optional<Claimed> soundOf(LocalDate day) throws IOException {
        List<Claimed> claimed = claimed();
        for (Claimed each : claimed) {
            // One that is older than another day's was made while the clock was ahead.
            if (!each.made.day().equals(day)) {
                break;
            }
            if (each.isProved()) {
                return Optional.of(each);
            }
        }
        return Optional.empty();
    }

    /** Under that name or, if a file that may be another's has it, a numbered one. */
    Path placeFor(String name) throws IOException {
        Path place = path.resolve(name);
        for (int number = 2; Files.exists(place, LinkOption.NOFOLLOW_LINKS) && !isProvedOurs(place); number++) {
            place = path.resolve(name.replace(".zip", "-" + number + ".zip"));
        }
        return place;
    }

    /** Unless another instance has put a later one here. The copy is read back before it replaces anything. */
    void copyIn(Claimed backup, String name) throws IOException {
        Optional<Claimed> there = soundOf(backup.made.day());
        if (there.isEmpty() || there.get().made.order() < backup.made.order()) {
            Path copy = placeFor(name);
            WholeFile.write(copy, out -> Files.copy(backup.file, out), written -> {
                if (!backup.made.is(written)) {
                    throw new IOException("the copy differs from " + backup.file);
                }
            });
            tidyAround(copy, backup.made.day());
        }
    }

    /** The new backup replaces that day's others, one of which could show what an encrypted one hides. */
    void tidyAround(Path latest, LocalDate day) throws IOException {
        Set<Path> kept = new HashSet<>(Set.of(latest));
        for (Claimed each : claimed()) {
            if (!each.made.day().equals(day) && kept.size() < KEPT) {
                kept.add(each.file);
            } else if (!kept.contains(each.file) && Files.exists(each.file) && each.isProved()) {
                Files.delete(each.file);
            }
        }
        for (Path abandoned : matching(WholeFile.PARTIAL)) {
            if (Files.getLastModifiedTime(abandoned)
                    .toInstant()
                    .isBefore(Instant.now().minus(Duration.ofDays(1)))) {
                Files.deleteIfExists(abandoned);
            }
        }
    }

    private boolean isProvedOurs(Path file) throws IOException {
        for (Claimed each : claimed()) {
            if (each.file.equals(file) && each.isProved()) {
                return true;
            }
        }
        return false;
    }

    /** In the order of making, latest first. A file stands twice if two backups of its day have its size. */
    private List<Claimed> claimed() throws IOException {
        Map<Optional<LocalDate>, List<Path>> byDay =
                matching(NAME).stream().collect(Collectors.groupingBy(BackupFolder::dayOf));
        return made.all().stream()
                .flatMap(each -> byDay.getOrDefault(Optional.of(each.day()), List.of()).stream()
                        .filter(file -> file.toFile().length() == each.bytes())
                        .map(file -> new Claimed(file, each)))
                .toList();
    }

    private static Optional<LocalDate> dayOf(Path file) {
        try {
            return Optional.of(
                    LocalDate.parse(NAME.matcher(file.getFileName().toString()).replaceFirst("$1")));
        } catch (DateTimeParseException noSuchDay) {
            return Optional.empty();
        }
    }

    private List<Path> matching(Pattern name) throws IOException {
        if (!Files.isDirectory(path)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(path)) {
            return files.filter(
                            file -> name.matcher(file.getFileName().toString()).matches() && Files.isRegularFile(file))
                    .sorted()
                    .toList();
        }
    }
}
