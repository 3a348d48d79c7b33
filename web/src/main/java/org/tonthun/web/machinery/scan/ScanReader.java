package org.tonthun.web.machinery.scan;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.poi.poifs.filesystem.FileMagic;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.tonthun.db.uploads.UploadKind;
import org.tonthun.domain.reading.Box;
import org.tonthun.domain.reading.PageKind;
import org.tonthun.domain.reading.Scan;
import org.tonthun.domain.reading.budget.BudgetSigns;
import org.tonthun.domain.scan.ReadPage;
import org.tonthun.domain.text.Text;
import org.tonthun.web.machinery.files.UnreadableFile;

/** Finds the statements among the pages of a PDF or a picture, and reads them. Other pages have only their titles read. */
public final class ScanReader {

    public static final int MOST_BYTES = 60 << 20;
    public static final int MOST_STATEMENT_PAGES = 30;

    private static final Duration LONGEST = Duration.ofMinutes(10);

    /** How many pages of other matter may follow a balance sheet before the search for an income statement is given up. */
    private static final int FURTHEST_APART = 6;

    private static final int AT_ONCE = 2;

    /** The cut-outs are PNG pictures of the amounts. */
    public record Result(Scan scan, Map<Scan.Spot, byte[]> cutOuts) {}

    /** Told of each page that has been looked at. It may throw to stop the reading. */
    public interface Progress {
        void reached(int done, int of);
    }

    /** The page is null where only its titles were read. */
    private record Look(PageKind kind, CutOut.@Nullable Page page) {}

    private final PagedFile file;
    private final @Nullable Tesseract tesseract;
    private final Map<Integer, Map<Box, CutOut>> cutOuts = new HashMap<>();
    private final List<ReadPage> found = new ArrayList<>();
    private final boolean seeksBudget;
    private final long deadline = System.nanoTime() + LONGEST.toNanos();
    private volatile boolean neededOcr;
    private volatile boolean sawBudget;

    private ScanReader(PagedFile file, boolean seeksBudget, @Nullable Tesseract tesseract) {
        this.seeksBudget = seeksBudget;
        this.file = file;
        this.tesseract = tesseract;
    }

    public static boolean takes(Path file) {
        return Set.of(FileMagic.PDF, FileMagic.JPEG, FileMagic.PNG).contains(typeOf(file));
    }

    static FileMagic typeOf(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            return FileMagic.valueOf(Arrays.copyOf(in.readNBytes(64), 64));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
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
                ScanReader reader = new ScanReader(file, kind == UploadKind.BUDGET, tesseract);
                reader.search(named, workers, progress);
                // A file of unknown kind is a budget only if it holds no statements.
                if (reader.found.isEmpty() && reader.sawBudget && kind == UploadKind.UNKNOWN) {
                    reader = new ScanReader(file, true, tesseract);
                    reader.search(named, workers, progress);
                }
                if (reader.found.isEmpty()) {
                    throw UnreadableFile.because(Text.of(
                            reader.neededOcr
                                    ? "scan.noOcr"
                                    : reader.seeksBudget ? "scan.noBudget" : "scan.noStatement"));
                }
                return workers.submit(reader::result).get(reader.deadline - System.nanoTime(), TimeUnit.NANOSECONDS);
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

    private void search(List<Integer> named, ExecutorService workers, Progress progress)
            throws InterruptedException, ExecutionException, TimeoutException {

        List<Integer> numbers =
                named.isEmpty() ? IntStream.rangeClosed(1, file.pages()).boxed().toList() : named;
        boolean every = !named.isEmpty() || file.pages() == 1;
        List<Future<Look>> looks = new ArrayList<>();
        Set<PageKind> seen = EnumSet.noneOf(PageKind.class);
        PageKind open = PageKind.UNTITLED;
        int since = 0;
        for (int at = 0; at < numbers.size() && found.size() < MOST_STATEMENT_PAGES; at++) {
            progress.reached(at, numbers.size());
            while (looks.size() < Math.min(numbers.size(), at + AT_ONCE + 1)) {
                int number = numbers.get(looks.size());
                looks.add(workers.submit(() -> look(number, every)));
            }
            Look look = looks.get(at).get(deadline - System.nanoTime(), TimeUnit.NANOSECONDS);
            if (look.page() == null && look.kind() == PageKind.UNTITLED && open.isStatement()) {
                int number = numbers.get(at);
                look = workers.submit(() -> look(number, true)).get(deadline - System.nanoTime(), TimeUnit.NANOSECONDS);
            }
            CutOut.Page full = look.page();
            if (full != null && full.read().hasAmounts()) {
                ReadPage page = full.read();
                found.add(page);
                cutOuts.put(page.number(), full.cutOuts());
                PageKind kind = look.kind().isStatement() ? look.kind() : open;
                seen.add(kind);
                open = page.closesAStatement(kind) ? PageKind.UNTITLED : kind;
                since = 0;
            } else {
                open = PageKind.UNTITLED;
                since++;
            }
            boolean both = seen.containsAll(List.of(PageKind.BALANCE_SHEET, PageKind.INCOME_STATEMENT));
            if (!every && ((both && !open.isStatement()) || (!found.isEmpty() && since > FURTHEST_APART))) {
                break;
            }
        }
    }

    private Result result() {
        Function<Scan.Spot, Optional<CutOut>> cutOut = spot ->
                Optional.ofNullable(requireNonNull(cutOuts.get(spot.page())).get(spot.box()));
        Scan first = ReadPage.joined(found);
        Scan scan = tesseract == null ? first : SecondLook.at(first, cutOut, tesseract);
        Map<Scan.Spot, byte[]> pictures = new HashMap<>();
        scan.spots().forEach(spot -> cutOut.apply(spot).ifPresent(own -> pictures.put(spot, own.png())));
        return new Result(scan, pictures);
    }

    private Look look(int number, boolean inFull) throws IOException {
        GreyPage picture;
        synchronized (file) {
            ReadPage text = file.text(number).orElse(null);
            if (text != null) {
                PageKind kind = kindOf(text);
                return new Look(kind, inFull || kind.isStatement() ? CutOut.Page.of(text, file.picture(number)) : null);
            }
            if (tesseract == null) {
                neededOcr = true;
                return new Look(PageKind.OTHER, null);
            }
            picture = file.picture(number);
        }
        ScannedPage page = ScannedPage.of(tesseract, number, picture);
        PageKind kind = kindOf(page.titles());
        return inFull || kind.isStatement() ? new Look(kind, page.readAll()) : new Look(kind, null);
    }

    /** A budget runs over its pages as an income statement does, and is sought as one. */
    private PageKind kindOf(ReadPage page) {
        PageKind kind = page.kind();
        boolean budget = !kind.isStatement() && page.titles().anyMatch(BudgetSigns::announces);
        if (budget) {
            sawBudget = true;
        }
        return !seeksBudget ? kind : budget ? PageKind.INCOME_STATEMENT : kind.isStatement() ? PageKind.OTHER : kind;
    }
}
