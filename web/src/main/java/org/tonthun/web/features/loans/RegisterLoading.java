package org.tonthun.web.features.loans;

import jakarta.annotation.PreDestroy;
import jakarta.enterprise.context.ApplicationScoped;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.tonthun.db.background.Chore;
import org.tonthun.db.disk.DiskSpace;
import org.tonthun.db.loans.LoanBookStore;
import org.tonthun.db.uploads.RememberedLayouts;
import org.tonthun.db.uploads.UploadKind;
import org.tonthun.domain.check.Checks;
import org.tonthun.domain.effort.Effort;
import org.tonthun.domain.loans.internal.RegisterLayout;
import org.tonthun.domain.loans.internal.RegisterReader;
import org.tonthun.domain.loans.internal.UnclearRegister;
import org.tonthun.domain.statement.CalendarMonth;
import org.tonthun.domain.text.Text;
import org.tonthun.web.machinery.access.Workspace;
import org.tonthun.web.machinery.files.RowSink;
import org.tonthun.web.machinery.files.StreamedFile;
import org.tonthun.web.machinery.files.UnreadableFile;
import org.tonthun.web.machinery.scan.ScratchFile;

/** Reads registers into the database, one at a time on each instance. Their files are on its disk only while they are read. */
@ApplicationScoped
public class RegisterLoading {
    private static final int ROWS_BETWEEN_LOOKS = 50_000;
    private static final int FIRST_ROWS = 20;
    /** A file's titles and headings come on top of its rows. */
    private static final int MOST_LINES = RegisterReader.MOST_ROWS + FIRST_ROWS;

    private final LoanBookStore store;
    private final LoanBooks books;
    private final RememberedLayouts layouts;
    private final Semaphore turn = new Semaphore(1, true);
    private volatile boolean closing;

    RegisterLoading(LoanBookStore store, LoanBooks books, RememberedLayouts layouts) {
        this.store = store;
        this.books = books;
        this.layouts = layouts;
    }

    @PreDestroy
    void close() {
        closing = true;
    }

    public static boolean isRegister(Path file) {
        return RegisterReader.recognises(StreamedFile.firstRows(file, FIRST_ROWS));
    }

    /** For a program that waits. Throws {@link InvalidInput} with the question or the fault. */
    public CalendarMonth loadNow(Workspace space, CalendarMonth month, InputStream register, String by) {
        Effort.unwatch();
        try (ScratchFile file = ScratchFile.of(register::transferTo)) {
            long book = store.begin(space.id(), month, LoanBookStore.State.SENT, by);
            try {
                load(space, book, month, List.of(file), file::close);
                return books.keep(space, book, by);
            } catch (UnclearRegister unclear) {
                throw UnreadableFile.because(unclear.question().reason());
            } finally {
                store.discardSent(book);
            }
        }
    }

    /** Goes on in the background, and gives the address of its progress. With no month, the register's title gives it. */
    public String start(Workspace space, @Nullable CalendarMonth month, List<Path> sent, String by) {
        new Checks()
                .that(
                        sent.stream().mapToLong(file -> file.toFile().length()).sum() <= RegisterReader.MOST_BYTES,
                        "file",
                        RegisterReader.tooMany().question().reason())
                .done();
        long book = store.begin(space.id(), month, LoanBookStore.State.LOADING, by);
        List<ScratchFile> files = sent.stream()
                .map(path -> ScratchFile.of(out -> Files.copy(path, out)))
                .toList();
        Chore.once("loan register", () -> {
            try {
                load(space, book, month, files, () -> files.forEach(ScratchFile::close));
            } catch (UnclearRegister unclear) {
                store.ask(book, unclear.question());
            } catch (UnreadableFile unreadable) {
                store.ask(book, new UnclearRegister.Question(unreadable.reason(), List.of()));
            } catch (CancellationException cancelled) {
                store.ask(book, new UnclearRegister.Question(Text.of("register.interrupted"), List.of()));
            } catch (RuntimeException | OutOfMemoryError failure) {
                Logger.getLogger(RegisterLoading.class).error("A loan register could not be loaded", failure);
                store.ask(
                        book,
                        new UnclearRegister.Question(
                                Text.of(DiskSpace.ranOutIn(failure) ? "register.diskFull" : "register.interrupted"),
                                List.of()));
            } finally {
                files.forEach(ScratchFile::close);
            }
        });
        return space.url() + "/loans/upload";
    }

    /** The files go as soon as they are read, before the rows are summed. */
    private void load(
            Workspace space, long book, @Nullable CalendarMonth month, List<ScratchFile> files, Runnable removeFiles) {
        files.forEach(RegisterLoading::refuseTooManyLines);
        awaitTurn(book);
        try {
            Map<String, RegisterLayout.Answers> known =
                    layouts.of(space.id(), UploadKind.LOANS, RegisterLayout.Answers.class);
            store.load(
                    space.id(),
                    book,
                    sink -> {
                        RegisterReader reader = new RegisterReader(month, known, sink);
                        RowSink rows = new RowSink() {
                            private int count;

                            @Override
                            public void start(String sheet) {
                                reader.start(sheet);
                            }

                            @Override
                            public void row(int number, List<String> cells) {
                                if (++count % ROWS_BETWEEN_LOOKS == 0) {
                                    reached(book, count);
                                }
                                reader.row(number, cells);
                            }
                        };
                        files.forEach(file -> StreamedFile.read(file.path(), rows));
                        removeFiles.run();
                        return reader.finish();
                    },
                    read -> books.ground(space, read));
        } finally {
            turn.release();
        }
    }

    /** Counting lines takes a moment, where loading them would take many. */
    private static void refuseTooManyLines(ScratchFile file) {
        long lines = 0;
        try (InputStream in = Files.newInputStream(file.path())) {
            byte[] buffer = new byte[1 << 16];
            for (int count = in.read(buffer); count >= 0 && lines <= MOST_LINES; count = in.read(buffer)) {
                for (int at = 0; at < count; at++) {
                    lines += buffer[at] == '\n' ? 1 : 0;
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        if (lines > MOST_LINES) {
            throw RegisterReader.tooMany();
        }
    }

    private void awaitTurn(long book) {
        try {
            while (!turn.tryAcquire(20, TimeUnit.SECONDS)) {
                reached(book, 0);
            }
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        }
    }

    private void reached(long book, int rows) {
        if (closing || !store.reached(book, rows)) {
            throw new CancellationException();
        }
    }
}
