package org.tonthun.db.embedded;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tonthun.db.disk.DiskSpace;
import org.tonthun.domain.text.Text;

/** Runs PostgreSQL's programs, and turns a failure into one line. */
final class Programs {
    /** Relative to the data folder, in which the programs run. */
    static final String LOG = "database.log";

    private static final long LARGEST_LOG = 5_000_000;
    private static final Pattern COMPLAINT = Pattern.compile("(?:FATAL|PANIC|error): +(.+)");

    private final Path folder;
    private final Path bin;
    private final SystemUser account;
    private final Path log;

    Programs(Path folder, Path bin, SystemUser account) throws IOException {
        this.folder = folder;
        this.bin = bin;
        this.account = account;
        this.log = folder.resolve(LOG);
        if (Files.exists(log) && Files.size(log) > LARGEST_LOG) {
            Disk.publish(log, folder.resolve(LOG + ".old"));
        }
        if (!Files.exists(log)) {
            // A failed statement is logged with its figures.
            Disk.writeSecret(log, "");
        }
    }

    void run(String program, String... arguments) throws IOException {
        runWithInput("", program, arguments);
    }

    void runWithInput(String input, String program, String... arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of(bin.resolve(program).toString()));
        command.addAll(List.of(arguments));
        ProcessBuilder builder = new ProcessBuilder(account.command(command))
                .directory(folder.toFile())
                .redirectErrorStream(true);
        // Settings meant for another PostgreSQL on this computer must not reach ours.
        builder.environment().keySet().removeIf(name -> name.startsWith("PG"));
        builder.environment().put("LC_ALL", "C");
        // A file rather than a pipe, which the server could inherit and hold open.
        Path output = Files.createTempFile("tonthun-" + program, ".log");
        try {
            long logged = Files.exists(log) ? Files.size(log) : 0;
            Process process = builder.redirectOutput(output.toFile()).start();
            try (OutputStream in = process.getOutputStream()) {
                in.write(input.getBytes(StandardCharsets.UTF_8));
            }
            int exitCode = process.onExit().join().exitValue();
            if (exitCode != 0) {
                String said = textOf(log, logged) + textOf(output, 0);
                throw CannotStart.ifDiskIsFull(folder, null).orElseGet(() -> failure(folder, exitCode, said));
            }
        } finally {
            output.toFile().delete();
        }
    }

    static CannotStart failure(Path folder, int exitCode, String said) {
        if (Windows.lacksRuntime(exitCode)) {
            return new CannotStart(Text.of("console.noRuntime"));
        }
        if (DiskSpace.ranOutIn(new IOException(said))) {
            return new CannotStart(Text.of("console.diskFull", Text.literal(folder.toString())));
        }
        Matcher complaint = COMPLAINT.matcher(said);
        Text reason = complaint.find()
                ? Text.literal(complaint.group(1))
                : said.strip()
                        .lines()
                        .findFirst()
                        .map(Text::literal)
                        .orElse(Text.of("console.exitCode", Text.literal(Integer.toString(exitCode))));
        return new CannotStart(Text.of(
                "console.databaseFailed",
                Text.literal(folder.toString()),
                reason,
                Text.literal(folder.resolve(LOG).toString())));
    }

    private static String textOf(Path file, long from) throws IOException {
        if (!Files.exists(file)) {
            return "";
        }
        try (InputStream in = Files.newInputStream(file)) {
            in.skipNBytes(from);
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
