package org.tonthun.web.machinery.scan;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.tonthun.db.uploads.UploadKind;
import org.tonthun.domain.reading.Scan;
import org.tonthun.domain.scan.ReadPage;
import org.tonthun.domain.scan.internal.UntitledPages;
import org.tonthun.domain.text.Text;
import org.tonthun.web.machinery.files.UnreadableFile;

/** Reads the statements in a PDF or a picture, and names the cause where it can't. */
public final class ScanReader {

    public static final int MOST_BYTES = 60 << 20;
    public static final int MOST_STATEMENT_PAGES = 30;

    private static final Duration LONGEST = Duration.ofMinutes(10);

    static final int AT_ONCE = 2;

    /** The cut-outs are PNG pictures of the amounts. */
    public record Result(Scan scan, Map<Scan.Spot, byte[]> cutOuts) {}

    /** Told of each page that has been looked at. It may throw to stop the reading. */
    public interface Progress {
        void reached(int done, int of);
    }

    private ScanReader() {}

    public static boolean takes(Path file) {
        return PagedFormat.of(file).isPresent();
    }

    /** Refuses at once what can be refused without reading. Returns the pages to look at: those named, or none for all. */
    public static List<Integer> admit(Path path, String namedPages) {
        if (path.toFile().length() > MOST_BYTES) {
            throw UnreadableFile.pastLimit(Text.of("scan.tooLarge", Text.count(MOST_BYTES >> 20)));
        }
        try (PagedFile file = PagedFile.open(path)) {
            return PageNumbers.parse(namedPages, file.pages());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Named pages are all read, whatever their titles. Throws {@link UnreadableFile} if there is nothing to read. */
    public static Result read(
            Path path, List<Integer> named, UploadKind kind, @Nullable Tesseract tesseract, Progress progress) {
        try (PagedFile file = PagedFile.open(path)) {
            ExecutorService workers = Executors.newFixedThreadPool(AT_ONCE);
            try {
                // The notes to the accounts have many tables that are not positions, so a user says which pages to
                // read.
                if (kind == UploadKind.POSITIONS && named.isEmpty() && file.pages() > 1) {
                    throw UnreadableFile.because(Text.of("positionFile.namePages"));
                }
                long deadline = System.nanoTime() + LONGEST.toNanos();
                PageSearch search = new PageSearch(file, kind == UploadKind.BUDGET, tesseract, workers, deadline);
                search.run(named, progress);
                // A file of unknown kind is a budget only if it holds no statements.
                if (search.found.isEmpty() && search.sawBudget && kind == UploadKind.UNKNOWN) {
                    search = new PageSearch(file, true, tesseract, workers, deadline);
                    search.run(named, progress);
                }
                List<CutOut.Page> found = List.copyOf(search.found.values());
                if (found.isEmpty()) {
                    throw UnreadableFile.because(Text.of(Objects.requireNonNullElse(
                            search.lacking, kind == UploadKind.BUDGET ? "scan.noBudget" : "scan.noStatement")));
                }
                boolean statements = kind == UploadKind.STATEMENTS || kind == UploadKind.UNKNOWN;
                return workers.submit(() -> result(found, statements, tesseract))
                        .get(deadline - System.nanoTime(), TimeUnit.NANOSECONDS);
            } finally {
                workers.shutdownNow();
                workers.awaitTermination(10, TimeUnit.SECONDS);
            }
        } catch (TimeoutException slow) {
            throw UnreadableFile.pastLimit(Text.of("scan.tooSlow"));
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } catch (ExecutionException | IOException failure) {
            if (failure.getCause() instanceof UnreadableFile refusal) {
                throw refusal;
            }
            Logger.getLogger(ScanReader.class).debug("A PDF or picture could not be read", failure);
            throw UnreadableFile.because(Text.of(
                    failure.getCause() instanceof UncheckedIOException
                            ? "scan.ocrFailed"
                            : failure.getCause() instanceof OutOfMemoryError ? "scan.tooHeavy" : "scan.broken"));
        }
    }

    private static Result result(List<CutOut.Page> found, boolean statements, @Nullable Tesseract tesseract) {
        Function<Scan.Spot, Optional<CutOut>> cutOut = spot -> found.stream()
                .filter(page -> page.read().number() == spot.page())
                .findFirst()
                .map(page -> page.cutOuts().get(spot.box()));
        List<ReadPage> pages = found.stream().map(CutOut.Page::read).toList();
        Scan first = ReadPage.joined(statements ? UntitledPages.titled(pages) : pages);
        Scan scan = tesseract == null ? first : SecondLook.at(first, cutOut, tesseract);
        Map<Scan.Spot, byte[]> pictures = new HashMap<>();
        scan.spots().forEach(spot -> cutOut.apply(spot).ifPresent(own -> pictures.put(spot, own.png())));
        return new Result(scan, pictures);
    }
}
