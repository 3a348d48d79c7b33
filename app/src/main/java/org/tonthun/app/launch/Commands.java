package org.tonthun.app.launch;

import io.quarkus.arc.Unremovable;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.context.control.ActivateRequestContext;
import java.io.Console;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.tonthun.db.accounts.AccessEvent.Happening;
import org.tonthun.db.accounts.AccessLog;
import org.tonthun.db.accounts.Account;
import org.tonthun.db.accounts.Accounts;
import org.tonthun.db.accounts.Credentials;
import org.tonthun.db.accounts.SecondFactors;
import org.tonthun.db.backup.BackupPassphrase;
import org.tonthun.db.backup.BackupRefused;
import org.tonthun.db.backup.Backups;
import org.tonthun.db.backup.DailyBackups;
import org.tonthun.db.backup.Restoration;
import org.tonthun.db.disk.DiskSpace;
import org.tonthun.db.embedded.CannotStart;
import org.tonthun.domain.check.InvalidInput;
import org.tonthun.domain.text.Text;
import org.tonthun.web.features.account.Usernames;
import org.tonthun.web.machinery.access.Passwords;
import org.tonthun.web.machinery.language.Language;
import org.tonthun.web.machinery.language.Terminal;

/** What an operator can do from the console in place of serving pages. */
@ApplicationScoped
@Unremovable
class Commands {
    /** Set while a command runs, so that start-up leaves the database as it finds it. */
    static final String RUNNING = "tonthun.command";

    private static final String CONSOLE = "console";
    private static final Set<String> NAMES = Set.of("backup", "restore", "recover");

    private final Backups backups;
    private final BackupPassphrase passphrase;
    private final Restoration restoration;
    private final DailyBackups daily;
    private final Accounts accounts;
    private final SecondFactors secondFactors;
    private final AccessLog log;

    Commands(
            Backups backups,
            BackupPassphrase passphrase,
            Restoration restoration,
            DailyBackups daily,
            Accounts accounts,
            SecondFactors secondFactors,
            AccessLog log) {
        this.secondFactors = secondFactors;
        this.backups = backups;
        this.passphrase = passphrase;
        this.restoration = restoration;
        this.daily = daily;
        this.accounts = accounts;
        this.log = log;
    }

    static void requireKnown(String... arguments) {
        if (arguments.length != 2 || !NAMES.contains(arguments[0])) {
            throw new CannotStart(Text.of("console.usage"));
        }
    }

    /** Returns the exit code. */
    @ActivateRequestContext
    int run(String command, String argument) {
        try {
            Terminal.say(
                    switch (command) {
                        case "backup" -> backUp(Path.of(argument));
                        case "restore" -> restore(Path.of(argument));
                        default -> recover(argument);
                    });
            return 0;
        } catch (BackupRefused refusal) {
            Terminal.complain(refusal.reason());
        } catch (IOException failure) {
            Terminal.complain(
                    DiskSpace.ranOutIn(failure)
                            ? Text.of("console.noRoomForBackup", Text.literal(argument))
                            : Text.of("console.notWritten", Text.literal(failure.toString())));
        } catch (InvalidInput refusal) {
            Terminal.complain(refusal.problems().get(0).message());
        }
        return 1;
    }

    /** Never as an argument, which other users of the computer can see. */
    @SuppressWarnings("SystemConsoleNull") // a redirected console, as newer Javas give, serves too
    private static Optional<String> askForPassphrase() {
        Console console = System.console();
        if (console == null) {
            return Optional.empty();
        }
        Terminal.say(Text.of("console.passphrase"));
        return Optional.ofNullable(console.readPassword()).map(String::new);
    }

    private Text restore(Path file) throws BackupRefused {
        String madeAt = restoration.restore(file, () -> passphrase.setting().or(Commands::askForPassphrase), CONSOLE);
        daily.remake(LocalDate.now(Language.THAILAND));
        return Text.of("console.restored", inThailand(madeAt));
    }

    private Text backUp(Path file) throws IOException {
        backups.writeTo(file);
        return Text.of("console.wrote", Text.literal(file.toAbsolutePath().toString()));
    }

    /** Makes the user an enabled administrator with a new password and no second factor, creating them if need be. */
    private Text recover(String username) {
        Usernames.check(username, username).done();
        String password = Credentials.newSecret().substring(0, 20);
        Account account = accounts.login(username)
                .map(Accounts.Login::account)
                .orElseGet(() -> accounts.create(username, username, Passwords.temporary(password), true));
        accounts.update(account.id(), account.fullName(), true, false);
        accounts.setPassword(account.id(), Passwords.temporary(password));
        log.add(Happening.ADMINISTRATOR_MADE, "", account.username(), "", CONSOLE);
        log.add(Happening.PASSWORD_SET, "", account.username(), "", CONSOLE);
        if (account.hasSecondFactor()) {
            secondFactors.turnOff(account.id());
            log.add(Happening.SECOND_FACTOR_OFF, "", account.username(), "", CONSOLE);
        }
        return Text.of("console.recovered", Text.literal(account.username()), Text.literal(password));
    }

    /** A backup notes its time in UTC. The console speaks both languages, so the date is in digits. */
    private static Text inThailand(String moment) {
        try {
            return Text.literal(DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm xxx", Locale.ROOT)
                    .format(Instant.parse(moment).atZone(Language.THAILAND)));
        } catch (DateTimeParseException e) {
            return Text.literal(moment);
        }
    }
}
