package org.tonthun.app.launch;

import io.quarkus.runtime.StartupEvent;
import io.smallrye.config.Expressions;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.util.Optional;
import org.eclipse.microprofile.config.Config;
import org.tonthun.db.accounts.Accounts;
import org.tonthun.db.accounts.CredentialKind;
import org.tonthun.db.accounts.Credentials;
import org.tonthun.domain.text.Text;
import org.tonthun.web.machinery.access.Passwords;
import org.tonthun.web.machinery.language.Terminal;

/** While there is no user, creates {@code admin} with the password from the settings, or prints a one-time set-up link. */
@ApplicationScoped
class FirstUser {
    private static final String ADMIN = "admin";

    void atStart(@Observes StartupEvent start, Config config, Accounts accounts, Credentials credentials) {
        if (System.getProperty(Commands.RUNNING) != null) {
            return;
        }
        // A password may hold "${", which must not be taken for a reference to another setting.
        Optional<String> password =
                Expressions.withoutExpansion(() -> config.getOptionalValue("tonthun.admin-password", String.class));
        if (password.isPresent()) {
            if (accounts.isEmpty()) {
                accounts.createFirst(ADMIN, ADMIN, Passwords.own(password.get()));
            }
            accounts.login(ADMIN)
                    .filter(login -> !login.account().disabled())
                    .ifPresent(login -> warnIfWeak(password.get(), login.passwordHash()));
        } else if (accounts.isEmpty()) {
            Terminal.say(Text.of(
                    "console.setUp",
                    Text.literal(Address.inUse(config).url() + "/set-up/"
                            + credentials.issue(CredentialKind.SET_UP_LINK, null, "", ""))));
        }
    }

    /** At each start until it has been changed. Both checks are slow, so the start does not wait for them. */
    private static void warnIfWeak(String password, String hash) {
        Thread check = new Thread(
                () -> {
                    if (Passwords.faultOf(password, ADMIN).isPresent() && Passwords.matches(password, hash)) {
                        Terminal.complain(Text.of("console.weakPassword"));
                    }
                },
                "password-check");
        check.setDaemon(true);
        check.start();
    }
}
