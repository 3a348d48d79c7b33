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
import org.tonthun.db.background.Chore;
import org.tonthun.domain.text.Text;
import org.tonthun.web.machinery.access.Passwords;
import org.tonthun.web.machinery.language.Terminal;

/** While there is no user, creates {@code admin} with the password from the settings, or prints a one-time set-up link. */
@ApplicationScoped
class FirstUser {
    private static final String ADMIN = "admin";
    private static final String PASSWORD = "tonthun.admin-password";

    void atStart(@Observes StartupEvent start, Config config, Accounts accounts, Credentials credentials) {
        if (System.getProperty(Commands.RUNNING) != null || !accounts.isEmpty()) {
            return;
        }
        Optional<String> password = password(config);
        if (password.isPresent()) {
            Settings.requireLegible(PASSWORD, password.get());
            accounts.createFirst(ADMIN, ADMIN, Passwords.own(password.get()));
        } else {
            Terminal.say(Text.of(
                    "console.setUp",
                    Text.literal(Address.inUse(config).url() + "/set-up/"
                            + credentials.issue(CredentialKind.SET_UP_LINK, null, "", ""))));
        }
    }

    /** At each start until it has been changed. */
    void warnIfWeak(@Observes Serving.Ready ready, Config config, Accounts accounts) {
        password(config)
                .ifPresent(password -> Chore.once("password-check", () -> {
                    if (Passwords.faultOf(password, ADMIN).isPresent()
                            && accounts.login(ADMIN)
                                    .filter(login -> !login.account().disabled()
                                            && Passwords.matches(password, login.passwordHash()))
                                    .isPresent()) {
                        Terminal.complain(Text.of("console.weakPassword"));
                    }
                }));
    }

    /** It may hold "${", which must not be taken for a reference to another setting. */
    private static Optional<String> password(Config config) {
        return Expressions.withoutExpansion(() -> config.getOptionalValue(PASSWORD, String.class));
    }
}
