package org.tonthun.db.embedded;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.System.Logger.Level;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.tonthun.db.background.Chore;
import org.tonthun.domain.text.Text;

/** A durable PostgreSQL server on a data folder, which only this process uses until it is closed. */
public final class EmbeddedDatabase implements AutoCloseable {
    private static final System.Logger LOG = System.getLogger(EmbeddedDatabase.class.getName());
    private static final Duration WATCH_EVERY = Duration.ofSeconds(1);

    private final FileChannel lock;
    private final Cluster cluster;
    private final int port;
    private final Login login;
    private final Chore watcher;
    private boolean closed;

    private EmbeddedDatabase(FileChannel lock, Path folder) throws IOException {
        this.lock = lock;
        cluster = new Cluster(folder);
        String password = cluster.prepare();
        port = freePort();
        login = new Login(
                "jdbc:postgresql://" + Cluster.HOST + ":" + port + "/" + Cluster.DATABASE, Cluster.USER, password);
        cluster.start(port);
        watcher = Chore.start("database-watcher", WATCH_EVERY, WATCH_EVERY, this::restartIfStopped);
    }

    /**
     * Starts the server, and creates the database on first use.
     *
     * @throws CannotStart if the folder is in use or the server fails
     */
    public static EmbeddedDatabase start(DataFolder folder) {
        requireQuotable(folder.path());
        if (Windows.isHere()) {
            requirePlainLetters(folder.path());
        }
        FileChannel lock = folder.lock();
        try {
            return new EmbeddedDatabase(lock, folder.path());
        } catch (IOException e) {
            release(lock);
            throw DataFolder.unwritable(folder.path(), e);
        } catch (RuntimeException e) {
            release(lock);
            throw e;
        }
    }

    /** Fails as {@link #start} would if the folder is in use. */
    public static void requireUnused(DataFolder folder) {
        release(folder.lock());
    }

    public Login login() {
        return login;
    }

    @Override
    public synchronized void close() {
        if (closed) {
            return;
        }
        closed = true;
        watcher.close();
        try {
            cluster.stop();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            release(lock);
        }
    }

    /** Nothing else would restart a server that the system has killed, for example when short of memory. */
    private synchronized void restartIfStopped() throws IOException {
        if (!closed && !cluster.isRunning()) {
            cluster.stop();
            cluster.start(port);
            LOG.log(Level.WARNING, "The embedded database had stopped, and has been started again.");
        }
    }

    /** PostgreSQL's programs call each other through a shell, with their paths in double quotes. */
    private static void requireQuotable(Path folder) {
        if (folder.toString().chars().anyMatch(letter -> "$`\"\n".indexOf(letter) >= 0)) {
            throw new CannotStart(Text.of("console.folderUnquotable", Text.literal(folder.toString())));
        }
    }

    /** Only making a database is known to fail, so one that is there already is tried. */
    static void requirePlainLetters(Path folder) {
        if (!Windows.suitsPostgres(folder) && !Files.exists(folder.resolve(Cluster.NAME))) {
            throw new CannotStart(Text.of("console.folderNotAscii", Text.literal(folder.toString())));
        }
    }

    private static int freePort() throws IOException {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        }
    }

    private static void release(FileChannel lock) {
        try {
            lock.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
