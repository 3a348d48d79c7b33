package org.tonthun.db.embedded;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import org.tonthun.domain.text.Text;

/** PostgreSQL's files in a data folder, and the server on them. The caller holds the folder's lock. */
final class Cluster {
    static final String USER = "tonthun";
    static final String DATABASE = "postgres";
    static final String HOST = "127.0.0.1";
    static final String NAME = "database";

    /** That of the packaged programs, which open no other version's files. */
    static final String MAJOR_VERSION = "17";

    private static final SecureRandom RANDOM = new SecureRandom();

    private static final char UNREADABLE = 0xFFFD;

    /** Recovery after a power cut can be slow on an old disk. */
    private static final String PATIENCE = "--timeout=600";
    /** Given on the command line, where no configuration file can weaken them. */
    private static final List<String> SETTINGS = List.of(
            "listen_addresses=" + HOST,
            "unix_socket_directories=",
            "fsync=on",
            "synchronous_commit=on",
            "full_page_writes=on",
            "log_checkpoints=off");

    private final Path files;
    private final Path passwordFile;
    private final Path pidFile;
    private final Path programsFolder;
    private final SystemUser account;
    private final Programs programs;

    Cluster(Path folder) throws IOException {
        files = folder.resolve(NAME);
        passwordFile = folder.resolve("database.password");
        pidFile = files.resolve("postmaster.pid");
        programsFolder = folder.resolve("programs");
        account = SystemUser.of(folder, files);
        programs = new Programs(folder, Binaries.unpackInto(programsFolder), account);
    }

    /** Leaves a complete cluster with no server on it, whatever the last run left, and returns its password. */
    String prepare() throws IOException {
        Disk.discardDraftsOf(files);
        if (!Files.exists(files)) {
            create();
        }
        account.takeOver(files);
        stop();
        requireOurVersion();
        // Copying a folder often widens its permissions, and PostgreSQL then refuses it.
        Disk.setPermissions(files, "rwx------");
        if (!Files.exists(passwordFile)) {
            replaceLostPassword();
        }
        return Files.readString(passwordFile).strip();
    }

    /** pg_ctl gives the server a session of its own, so Ctrl-C does not stop it under unfinished requests. */
    void start(int port) throws IOException {
        String options = "-p " + port + " -c " + String.join(" -c ", SETTINGS);
        programs.run("pg_ctl", "start", "--pgdata=" + NAME, "--log=" + Programs.LOG, PATIENCE, "--options=" + options);
    }

    /** Stops our server if it runs, and forgets one that has died. */
    void stop() throws IOException {
        if (isRunning()) {
            programs.run("pg_ctl", "stop", "--pgdata=" + NAME, "--mode=fast", PATIENCE);
        } else if (!isServedByAnotherPostgres()) {
            // After a reboot, or in a copy of the folder, the recorded number may belong to any process.
            Files.deleteIfExists(pidFile);
        }
    }

    boolean isRunning() throws IOException {
        return recordedProgram()
                .filter(program -> program.startsWith(programsFolder))
                .isPresent();
    }

    /** An administrator may have started one by hand; PostgreSQL's own lock then refuses ours. */
    private boolean isServedByAnotherPostgres() throws IOException {
        return recordedProgram()
                        .filter(program -> program.getFileName().toString().startsWith("postgres"))
                        .isPresent()
                && pidFileLines().stream().skip(1).limit(1).anyMatch(recorded -> mayBe(recorded, files));
    }

    /** PostgreSQL writes its folder with forward slashes, and on Windows in a code page that we may be unable to read. */
    static boolean mayBe(String recorded, Path files) {
        try {
            return recorded.indexOf(UNREADABLE) >= 0
                    || Files.isSameFile(files.getFileSystem().getPath(recorded), files);
        } catch (IOException | InvalidPathException elsewhere) {
            return false;
        }
    }

    private void requireOurVersion() throws IOException {
        Path mark = files.resolve("PG_VERSION");
        String version = Files.exists(mark)
                ? Files.readString(mark, StandardCharsets.ISO_8859_1).strip()
                : "";
        if (version.matches("[0-9][0-9.]{0,4}") && !version.equals(MAJOR_VERSION)) {
            throw new CannotStart(Text.of(
                    "console.otherPostgres",
                    Text.literal(files.toString()),
                    Text.literal(version),
                    Text.literal(MAJOR_VERSION)));
        }
    }

    private Optional<Path> recordedProgram() throws IOException {
        return pidFileLines().stream()
                .findFirst()
                .filter(line -> line.matches("\\d{1,10}"))
                .flatMap(pid -> ProcessHandle.of(Long.parseLong(pid)))
                .flatMap(process -> process.info().command())
                .map(Path::of);
    }

    private List<String> pidFileLines() throws IOException {
        try {
            return new String(Files.readAllBytes(pidFile), StandardCharsets.UTF_8)
                    .lines()
                    .toList();
        } catch (NoSuchFileException stopped) {
            return List.of();
        }
    }

    private void create() throws IOException {
        Disk.writeSecret(passwordFile, newPassword());
        Path draft = Disk.newDraftOf(files);
        account.takeOver(draft);
        programs.run(
                "initdb",
                "--pgdata=" + draft.getFileName(),
                "--username=" + USER,
                "--pwfile=" + passwordFile.getFileName(),
                "--auth=scram-sha-256",
                "--encoding=UTF8",
                "--locale=C",
                "--locale-provider=builtin",
                "--builtin-locale=C.UTF-8",
                "--data-checksums");
        Disk.publish(draft, files);
    }

    private void replaceLostPassword() throws IOException {
        String password = newPassword();
        String statement = "alter role " + USER + " password '" + password + "'\n";
        programs.runWithInput(statement, "postgres", "--single", "-D", NAME, "-c", "exit_on_error=on", DATABASE);
        Disk.writeSecret(passwordFile, password);
    }

    private static String newPassword() {
        byte[] bytes = new byte[24];
        RANDOM.nextBytes(bytes);
        return HexFormat.of().formatHex(bytes);
    }
}
