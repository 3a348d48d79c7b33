package org.tonthun.web.machinery.scan;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** The system's Tesseract, given lines of print through a pipe so that no file is left behind. */
public final class Tesseract {

    private static final Duration LONGEST = Duration.ofSeconds(90);

    private static final List<String> USUAL_PLACES =
            List.of("C:\\Program Files\\Tesseract-OCR", "/opt/homebrew/bin", "/usr/local/bin");

    enum Script {
        THAI("-l", "tha"),
        LATIN("-l", "eng"),
        FIGURES("-l", "eng", "-c", "tessedit_char_whitelist=0123456789,.()-");

        @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable
        private final List<String> options;

        Script(String... options) {
            this.options = List.of(options);
        }
    }

    /** Its edges are from the left of its line's picture, and its confidence is in percent. */
    record Word(String text, int left, int right, double confidence) {}

    private final Path program;

    private Tesseract(Path program) {
        this.program = program;
    }

    /** The one that the setting {@code TONTHUN_TESSERACT} names, or else the system's, if it has Thai and English. */
    public static Optional<Tesseract> find(Optional<String> setting) {
        Stream<Path> candidates = setting.map(path -> Stream.of(Path.of(path)))
                .orElseGet(() -> Stream.concat(
                                Pattern.compile(File.pathSeparator)
                                        .splitAsStream(Objects.requireNonNullElse(System.getenv("PATH"), "")),
                                USUAL_PLACES.stream())
                        .flatMap(folder -> Stream.of(new File(folder, "tesseract"), new File(folder, "tesseract.exe")))
                        .filter(File::isFile)
                        .map(File::toPath));
        return candidates
                .filter(Files::isExecutable)
                .map(Tesseract::new)
                .filter(Tesseract::hasBothLanguages)
                .findFirst();
    }

    /** The words of each line, in the same order. */
    List<List<Word>> read(List<GreyPage> lines, Script script) {
        List<List<Word>> words = new ArrayList<>();
        lines.forEach(line -> words.add(new ArrayList<>()));
        if (lines.isEmpty()) {
            return words;
        }
        List<String> options = new ArrayList<>(List.of(
                "stdin",
                "stdout",
                "--psm",
                "7",
                "--dpi",
                Integer.toString(GreyPage.DPI),
                "-c",
                "tessedit_create_tsv=1",
                "-c",
                "tessedit_do_invert=0"));
        options.addAll(script.options);
        run(options, tiff(lines))
                .lines()
                .map(line -> line.split("\t", -1))
                .filter(cells -> cells.length == 12 && cells[0].equals("5") && !cells[11].isBlank())
                .forEach(cells -> words.get(Integer.parseInt(cells[1]) - 1)
                        .add(new Word(
                                cells[11].strip(),
                                Integer.parseInt(cells[6]),
                                Integer.parseInt(cells[6]) + Integer.parseInt(cells[8]),
                                Double.parseDouble(cells[10]))));
        return words;
    }

    private boolean hasBothLanguages() {
        try {
            return run(List.of("--list-langs"), new byte[0]).lines().toList().containsAll(List.of("tha", "eng"));
        } catch (UncheckedIOException broken) {
            return false;
        }
    }

    private String run(List<String> options, byte[] input) {
        List<String> command = new ArrayList<>();
        // Pages for people come first.
        Stream.of("/usr/bin/nice", "/bin/nice")
                .filter(nice -> new File(nice).canExecute())
                .findFirst()
                .ifPresent(command::add);
        command.add(program.toString());
        command.addAll(options);
        ProcessBuilder builder = new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD);
        builder.environment().put("OMP_THREAD_LIMIT", "1");
        try {
            Process process = builder.start();
            try {
                CompletableFuture<Void> watchdog = CompletableFuture.runAsync(
                        process::destroyForcibly,
                        CompletableFuture.delayedExecutor(LONGEST.toSeconds(), TimeUnit.SECONDS));
                // It takes in all of its input before it writes anything.
                try (OutputStream stdin = process.getOutputStream()) {
                    stdin.write(input);
                }
                String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
                watchdog.cancel(false);
                if (process.waitFor() != 0) {
                    throw new IOException("Tesseract ended with " + process.exitValue());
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

    private static byte[] tiff(List<GreyPage> lines) {
        ImageWriter writer = ImageIO.getImageWritersByFormatName("tiff").next();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
            writer.setOutput(out);
            writer.prepareWriteSequence(null);
            for (GreyPage line : lines) {
                writer.writeToSequence(new IIOImage(line.image, null, null), null);
            }
            writer.endWriteSequence();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            writer.dispose();
        }
        return bytes.toByteArray();
    }
}
