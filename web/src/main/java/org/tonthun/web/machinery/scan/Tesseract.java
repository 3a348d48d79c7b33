package org.tonthun.web.machinery.scan;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** The system's Tesseract, which is given lines of print. */
public final class Tesseract {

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

    private final InstalledProgram program;

    private Tesseract(InstalledProgram program) {
        this.program = program;
    }

    /** The one that the setting {@code TONTHUN_TESSERACT} names, or else the system's, if it has Thai and English. */
    public static Optional<Tesseract> find(Optional<String> setting) {
        return setting.map(path ->
                        Stream.of(Path.of(path)).filter(Files::isExecutable).map(InstalledProgram::new))
                .orElseGet(() -> InstalledProgram.named("tesseract", System.getenv()))
                .map(Tesseract::new)
                .filter(Tesseract::hasBothLanguages)
                .findFirst();
    }

    /** Reads while the caller does something else. It fails as the reading did, so that a fault of Tesseract's is not put down to the file. */
    Supplier<List<List<Word>>> start(List<GreyPage> lines, Script script) {
        CompletableFuture<List<List<Word>>> pass = CompletableFuture.supplyAsync(() -> read(lines, script));
        return () -> {
            try {
                return pass.join();
            } catch (CompletionException failure) {
                throw failure.getCause() instanceof RuntimeException cause ? cause : failure;
            }
        };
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
        return new String(program.run(options, input), StandardCharsets.UTF_8);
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
