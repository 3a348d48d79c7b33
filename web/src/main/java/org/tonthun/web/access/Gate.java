package org.tonthun.web.access;

import jakarta.ws.rs.Priorities;
import jakarta.ws.rs.container.ResourceInfo;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;
import org.jboss.resteasy.reactive.server.WithFormRead;
import org.jboss.resteasy.reactive.server.core.ResteasyReactiveRequestContext;
import org.jboss.resteasy.reactive.server.core.multipart.FormData;
import org.jboss.resteasy.reactive.server.multipart.FormValue;
import org.jboss.resteasy.reactive.server.spi.ResteasyReactiveContainerRequestContext;
import org.jspecify.annotations.Nullable;
import org.tonthun.db.accounts.CredentialKind;
import org.tonthun.db.accounts.Credentials;
import org.tonthun.domain.text.Text;

/** Every request passes here. The API takes only bearer tokens and pages only cookies, so the API needs no CSRF token. */
class Gate {
    private static final String BEARER = "Bearer ";

    private final Visitor visitor;
    private final Credentials credentials;
    private final Csrf csrf;

    Gate(Visitor visitor, Credentials credentials, Csrf csrf) {
        this.visitor = visitor;
        this.credentials = credentials;
        this.csrf = csrf;
    }

    @ServerRequestFilter(priority = Priorities.AUTHENTICATION)
    void identify(ResourceInfo route) {
        String secret = visitor.usesApi() ? bearerToken() : visitor.session();
        if (secret != null) {
            credentials
                    .holder(visitor.usesApi() ? CredentialKind.API_TOKEN : CredentialKind.SESSION, secret)
                    .ifPresent(visitor::identify);
        }
        if (!visitor.signedIn() && !route.getResourceMethod().isAnnotationPresent(Open.class)) {
            throw new Refusal(401, Text.of("error.token"));
        }
    }

    @Page
    @WithFormRead
    @ServerRequestFilter(priority = Priorities.AUTHORIZATION)
    void readForm(ResteasyReactiveContainerRequestContext context) {
        if (!visitor.isPost()) {
            return;
        }
        Map<String, String> fields = new LinkedHashMap<>();
        Map<String, Visitor.SentFile> files = new HashMap<>();
        FormData data = ((ResteasyReactiveRequestContext) context.getServerRequestContext()).getFormData();
        if (data != null) {
            for (String name : data) {
                FormValue value = data.getLast(name);
                if (!value.isFileItem()) {
                    fields.put(name, value.getValue());
                } else if (!value.getFileName().isEmpty()) {
                    files.put(
                            name,
                            new Visitor.SentFile(
                                    value.getFileName().replaceAll("\\p{Cntrl}", ""),
                                    value.getFileItem().getFile()));
                }
            }
        }
        if (!csrf.accepts(visitor.session(), fields.remove("csrf"))) {
            throw new Refusal(403, Text.of("error.csrf"));
        }
        visitor.receive(fields, files);
    }

    private @Nullable String bearerToken() {
        String header = visitor.header("Authorization");
        return header != null && header.regionMatches(true, 0, BEARER, 0, BEARER.length())
                ? header.substring(BEARER.length()).strip()
                : null;
    }
}
