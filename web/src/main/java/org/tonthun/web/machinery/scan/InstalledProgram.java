package org.tonthun.web.machinery.scan;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A program of the system's, which is given its input through a pipe so that no file is left behind. */
record InstalledProgram(Path path) {
    private static final Duration LONGEST = Duration.ofSeconds(90);

    /** Those of this name on the PATH, and then where installers put Tesseract and Poppler. */
    static Stream<InstalledProgram> named(String name, Map<String, String> environment) {
        Stream<String> usual = Stream.concat(
                Stream.of("C:\\Program Files\\Tesseract-OCR", "/opt/homebrew/bin", "/usr/local/bin"),
                Stream.ofNullable(environment.get("LOCALAPPDATA"))
                        .map(home -> String.join(File.separator, home, "Programs", "Tesseract-OCR")));
        return Stream.concat(
                        Pattern.compile(File.pathSeparator)
                                .splitAsStream(environment.getOrDefault("PATH", environment.getOrDefault("Path", ""))),
                        usual)
                .flatMap(folder -> Stream.of(new File(folder, name), new File(folder, name + ".exe")))
                .filter(file -> file.isFile() && file.canExecute())
                .map(file -> new InstalledProgram(file.toPath()));
    }

    /** What it writes. It must take in all of its input first. */
    byte[] run(List<String> options, byte[] input) {
        List<String> command = new ArrayList<>();
        // Pages for people come first.
        Stream.of("/usr/bin/nice", "/bin/nice")
                .filter(nice -> new File(nice).canExecute())
                .findFirst()
                .ifPresent(command::add);
        command.add(path.toString());
        command.addAll(options);
        ProcessBuilder builder = new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD);
        builder.environment().put("OMP_THREAD_LIMIT", "1");
        try {
            Process process = builder.start();
            try {
                CompletableFuture<Void> watchdog = CompletableFuture.runAsync(
                        process::destroyForcibly,
                        CompletableFuture.delayedExecutor(LONGEST.toSeconds(), TimeUnit.SECONDS));
                try (OutputStream stdin = process.getOutputStream()) {
                    stdin.write(input);
                }
                byte[] output = process.getInputStream().readAllBytes();
                watchdog.cancel(false);
                if (process.waitFor() != 0) {
                    throw new IOException(path.getFileName() + " ended with " + process.exitValue());
                }
                return output;
            } finally {
                process.destroyForcibly();
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        }
    }
}
