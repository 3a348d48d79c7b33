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
import org.tonthun.web.machinery.access.Passwords;

/** While there is no user, creates {@code admin} with the password from the settings, or prints a one-time set-up link. */
@ApplicationScoped
class FirstUser {

    void atStart(@Observes StartupEvent start, Config config, Accounts accounts, Credentials credentials) {
        if (System.getProperty(Commands.RUNNING) != null || !accounts.isEmpty()) {
            return;
        }
        // A password may hold "${", which must not be taken for a reference to another setting.
        Optional<String> password =
                Expressions.withoutExpansion(() -> config.getOptionalValue("tonthun.admin-password", String.class));
        if (password.isPresent()) {
            accounts.createFirst("admin", "admin", Passwords.own(password.get()));
            return;
        }
        Address address = new Address(
                config.getValue("quarkus.http.host", String.class),
                config.getValue("quarkus.http.port", Integer.class));
        System.out.println("Create the first administrator at " + address.url() + "/set-up/"
                + credentials.issue(CredentialKind.SET_UP_LINK, null, "", ""));
    }
}
