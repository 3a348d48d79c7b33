package org.tonthun.web.machinery.scan;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.reading.PageKind;
import org.tonthun.domain.reading.budget.BudgetSigns;
import org.tonthun.domain.scan.ReadPage;
import org.tonthun.domain.scan.internal.UntitledPages;
import org.tonthun.domain.statement.Side;

/** Finds the statements among a file's pages: by their titles and, where a part is then missing, by what the pages hold. */
final class PageSearch {
    /** How many pages of other matter may follow a balance sheet before the search for an income statement is given up. */
    private static final int FURTHEST_APART = 6;

    private static final Set<Side> PARTS = EnumSet.of(Side.ASSET, Side.EQUITY, Side.INCOME);

    /** How much of a page is read. */
    private enum Depth {
        TITLES,
        NAMES,
        ALL
    }

    /**
     * @param page null where it was not read in full
     * @param tabular whether it may hold a table of amounts
     */
    private record Look(PageKind kind, CutOut.@Nullable Page page, boolean tabular) {}

    private final PagedFile file;
    private final @Nullable Tesseract tesseract;
    private final boolean seeksBudget;
    private final ExecutorService workers;
    private final long deadline;
    /** In the order in which they were named, or else of the file. */
    final NavigableMap<Integer, CutOut.Page> found = new TreeMap<>();
    /** The key of the message that names the program for want of which a page was passed over. */
    volatile @Nullable String lacking;

    volatile boolean sawBudget;

    PageSearch(
            PagedFile file,
            boolean seeksBudget,
            @Nullable Tesseract tesseract,
            ExecutorService workers,
            long deadline) {
        this.file = file;
        this.seeksBudget = seeksBudget;
        this.tesseract = tesseract;
        this.workers = workers;
        this.deadline = deadline;
    }

    /** Named pages are all read, whatever their titles. */
    void run(List<Integer> named, ScanReader.Progress progress)
            throws InterruptedException, ExecutionException, TimeoutException {
        List<Integer> numbers =
                named.isEmpty() ? IntStream.rangeClosed(1, file.pages()).boxed().toList() : named;
        boolean every = !named.isEmpty() || file.pages() == 1;
        List<Future<Look>> looks = new ArrayList<>();
        List<Integer> passed = new ArrayList<>();
        Set<PageKind> seen = EnumSet.noneOf(PageKind.class);
        PageKind open = PageKind.UNTITLED;
        int since = 0;
        for (int at = 0; at < numbers.size() && found.size() < ScanReader.MOST_STATEMENT_PAGES; at++) {
            progress.reached(at, numbers.size());
            while (looks.size() < Math.min(numbers.size(), at + ScanReader.AT_ONCE + 1)) {
                int number = numbers.get(looks.size());
                looks.add(workers.submit(() -> look(number, every ? Depth.ALL : Depth.TITLES)));
            }
            Look look = await(looks.get(at));
            if (look.page() == null && look.kind() == PageKind.UNTITLED && open.isStatement()) {
                look = lookNow(numbers.get(at), Depth.ALL);
            }
            CutOut.Page full = look.page();
            if (full != null && full.read().hasAmounts()) {
                found.put(at, full);
                PageKind kind = look.kind().isStatement() ? look.kind() : open;
                seen.add(kind);
                open = full.read().closesAStatement(kind) ? PageKind.UNTITLED : kind;
                since = 0;
            } else {
                passed.addAll(look.tabular() ? List.of(at) : List.of());
                open = PageKind.UNTITLED;
                since++;
            }
            boolean both = seen.containsAll(List.of(PageKind.BALANCE_SHEET, PageKind.INCOME_STATEMENT));
            if (!every && ((both && !open.isStatement()) || (!found.isEmpty() && since > FURTHEST_APART))) {
                break;
            }
        }
        if (!every && !seeksBudget && !seen.contains(PageKind.TRIAL_BALANCE)) {
            fillGaps(passed, () -> progress.reached(looks.size() - 1, numbers.size()));
        }
    }

    /** The nearest pages first, since a report's summaries and notes repeat some of the statements' lines. */
    private void fillGaps(List<Integer> passed, Runnable stillWanted)
            throws InterruptedException, ExecutionException, TimeoutException {
        while (!passed.isEmpty() && !missing().isEmpty()) {
            Integer at = Collections.min(passed, Comparator.comparingInt(this::distance));
            if (distance(at) > FURTHEST_APART) {
                return;
            }
            passed.remove(at);
            stillWanted.run();
            CutOut.Page page = lookNow(at + 1, Depth.NAMES).page();
            if (page != null
                    && page.read().hasAmounts()
                    && !Collections.disjoint(
                            missing(), UntitledPages.contentsOf(page.read()).sides())) {
                found.put(at, page);
                follow(at, page.read(), passed);
            }
        }
    }

    /** Takes the untitled pages over which a statement runs on. */
    private void follow(int first, ReadPage start, List<Integer> passed)
            throws InterruptedException, ExecutionException, TimeoutException {
        PageKind kind = UntitledPages.contentsOf(start).kind();
        ReadPage last = start;
        for (int at = first + 1; !last.closesAStatement(kind) && passed.contains(at); at++) {
            Look next = lookNow(at + 1, Depth.ALL);
            CutOut.Page page = next.page();
            if (page == null || next.kind() != PageKind.UNTITLED || !page.read().hasAmounts()) {
                return;
            }
            passed.remove(Integer.valueOf(at));
            found.put(at, page);
            last = page.read();
        }
    }

    private Set<Side> missing() {
        Set<Side> missing = EnumSet.copyOf(PARTS);
        found.values()
                .forEach(page ->
                        missing.removeAll(UntitledPages.contentsOf(page.read()).sides()));
        return missing;
    }

    private int distance(int at) {
        return found.keySet().stream()
                .mapToInt(other -> Math.abs(other - at))
                .min()
                .orElse(0);
    }

    private Look lookNow(int number, Depth depth) throws InterruptedException, ExecutionException, TimeoutException {
        return await(workers.submit(() -> look(number, depth)));
    }

    private Look await(Future<Look> look) throws InterruptedException, ExecutionException, TimeoutException {
        return look.get(deadline - System.nanoTime(), TimeUnit.NANOSECONDS);
    }

    private Look look(int number, Depth depth) throws IOException {
        GreyPage picture;
        synchronized (file) {
            // A font may map Thai to other letters and still have its digits right.
            ReadPage text = file.text(number)
                    .filter(own -> tesseract == null
                            || !own.hasAmounts()
                            || !UntitledPages.contentsOf(own).isGibberish())
                    .orElse(null);
            if (text != null) {
                PageKind kind = kindOf(text);
                boolean wanted = isWanted(kind, depth, () -> text);
                return new Look(
                        kind, wanted ? CutOut.Page.of(text, file.pictureOfText(number)) : null, text.hasAmounts());
            }
            if (tesseract == null) {
                return lacks("scan.noOcr");
            }
            try {
                picture = file.picture(number);
            } catch (PagedFile.NeedsPoppler missing) {
                return lacks("scan.noPoppler");
            }
        }
        ScannedPage page = ScannedPage.of(tesseract, number, picture);
        PageKind kind = kindOf(page.titles());
        return new Look(kind, isWanted(kind, depth, page::names) ? page.readAll() : null, page.hasColumns());
    }

    private static boolean isWanted(PageKind titled, Depth depth, Supplier<ReadPage> names) {
        return depth == Depth.ALL
                || titled.isStatement()
                || (depth == Depth.NAMES
                        && UntitledPages.contentsOf(names.get()).kind().isStatement());
    }

    private Look lacks(String message) {
        lacking = message;
        return new Look(PageKind.OTHER, null, false);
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
