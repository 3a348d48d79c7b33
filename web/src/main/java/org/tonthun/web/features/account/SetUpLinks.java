package org.tonthun.web.features.account;

import jakarta.inject.Singleton;
import jakarta.ws.rs.Priorities;
import jakarta.ws.rs.core.UriInfo;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;
import org.tonthun.db.accounts.Accounts;
import org.tonthun.db.accounts.Credentials;
import org.tonthun.domain.text.Text;
import org.tonthun.web.machinery.access.Refusal;

/** The link that the console prints works only while there is no user. */
@Singleton
class SetUpLinks {
    private final Accounts accounts;
    private final Credentials credentials;

    SetUpLinks(Accounts accounts, Credentials credentials) {
        this.accounts = accounts;
        this.credentials = credentials;
    }

    @BySetUpLink
    @ServerRequestFilter(priority = Priorities.AUTHENTICATION)
    void guard(UriInfo address) {
        require(address.getPathParameters().getFirst("secret"));
    }

    void require(String secret) {
        if (!accounts.isEmpty() || !credentials.isSetUpLink(secret)) {
            throw spent();
        }
    }

    static Refusal spent() {
        return new Refusal(404, Text.of("error.setUpLink"));
    }
}
