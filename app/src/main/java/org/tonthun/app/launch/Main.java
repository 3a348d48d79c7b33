package org.tonthun.app.launch;

import io.quarkus.runtime.Quarkus;
import io.quarkus.runtime.annotations.QuarkusMain;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.tonthun.db.embedded.CannotStart;
import org.tonthun.db.embedded.DataFolder;
import org.tonthun.db.embedded.EmbeddedDatabase;
import org.tonthun.db.embedded.Login;
import org.tonthun.domain.text.Text;
import org.tonthun.web.machinery.language.Terminal;

/** Starts the database before Quarkus and stops it after, and explains in one line a start that fails. */
@QuarkusMain
public final class Main {
    /** Longer than quarkus.shutdown.timeout, which is how long requests have to finish. */
    private static final long STOP_SECONDS = 45;

    private final CountDownLatch finished = new CountDownLatch(1);
    private volatile boolean stopping;

    private int exitCode;

    private Main() {}

    public static void main(String... arguments) {
        Main main = new Main();
        // On a signal the JVM halts when its hooks end, so one of them waits for the database to stop.
        Runtime.getRuntime().addShutdownHook(new Thread(main::awaitFinish, "await-database"));
        try {
            main.run(new Settings(System.getProperties(), System.getenv()), arguments);
        } catch (CannotStart refusal) {
            main.refuse(refusal);
        } finally {
            main.finished.countDown();
        }
        if (main.exitCode != 0) {
            System.exit(main.exitCode);
        }
    }

    private void run(Settings settings, String[] arguments) {
        if (arguments.length > 0) {
            Commands.requireKnown(arguments);
            System.setProperty(Commands.RUNNING, arguments[0]);
        }
        // A command serves nobody, so it leaves the usual port to any instance that does.
        Address address = arguments.length > 0 ? new Address("127.0.0.1", 0) : settings.address();
        settings.requireLegibleSecrets();
        DataFolder folder = DataFolder.prepare(settings.dataDir());
        Optional<Login> external = settings.externalDatabase();
        if (external.isPresent()) {
            address.requireFree();
            ExternalDatabase.requireUsable(external.get());
            serve(address, folder, external.get(), arguments);
            return;
        }
        // A second start usually has the same port too, and the folder is the truer reason.
        EmbeddedDatabase.requireUnused(folder);
        address.requireFree();
        try (EmbeddedDatabase database = EmbeddedDatabase.start(folder)) {
            serve(address, folder, database.login(), arguments);
        }
    }

    /** Returns once Quarkus has stopped. */
    private void serve(Address address, DataFolder folder, Login login, String[] arguments) {
        Settings.forQuarkus(folder, login).forEach(System::setProperty);
        System.setProperty("quarkus.http.host", address.host());
        System.setProperty("quarkus.http.port", String.valueOf(address.port()));
        Quarkus.run(
                Serving.class,
                (code, failure) -> {
                    exitCode = code;
                    // A signal during the start also ends here, and is no failure.
                    if (failure != null && !stopping) {
                        refuse(StartFailure.explain(failure, folder));
                    }
                },
                arguments);
    }

    private void refuse(CannotStart refusal) {
        Terminal.complain(Text.of("console.cannotStart", refusal.reason()));
        exitCode = 1;
    }

    private void awaitFinish() {
        stopping = true;
        try {
            if (!finished.await(STOP_SECONDS, TimeUnit.SECONDS)) {
                Terminal.complain(Text.of("console.slowStop"));
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
