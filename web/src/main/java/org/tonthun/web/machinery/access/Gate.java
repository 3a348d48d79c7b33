package org.tonthun.web.machinery.access;

import jakarta.ws.rs.Priorities;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.container.ResourceInfo;
import java.lang.reflect.Method;
import java.util.Optional;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;
import org.jboss.resteasy.reactive.server.ServerResponseFilter;
import org.jboss.resteasy.reactive.server.core.ResteasyReactiveRequestContext;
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
    private final PostedForms forms;
    private final Audit audit;

    Gate(Visitor visitor, Credentials credentials, Csrf csrf, PostedForms forms, Audit audit) {
        this.audit = audit;
        this.forms = forms;
        this.visitor = visitor;
        this.credentials = credentials;
        this.csrf = csrf;
    }

    @ServerRequestFilter(priority = Priorities.AUTHENTICATION)
    void identify(ResourceInfo route) {
        visitor.reach(route.getResourceClass());
        String secret = visitor.usesApi() ? bearerToken() : visitor.session();
        if (secret != null) {
            credentials
                    .holder(visitor.usesApi() ? CredentialKind.API_TOKEN : CredentialKind.SESSION, secret)
                    .ifPresent(visitor::identify);
        }
        Method method = route.getResourceMethod();
        if (method.isAnnotationPresent(Open.class)) {
            return;
        }
        if (!visitor.signedIn()) {
            Refusal refusal = new Refusal(401, Text.of("error.token"));
            // A browser's sign-in lapses every day, which is no news.
            throw visitor.usesApi() && secret != null ? audit.refused(refusal) : refusal;
        }
        Optional<Duty> duty = visitor.duty();
        if (duty.isPresent() && !method.isAnnotationPresent(DespiteDuty.class)) {
            throw duty.get().refusal();
        }
    }

    @Page
    @ServerRequestFilter(priority = Priorities.AUTHORIZATION)
    void readForm(ResteasyReactiveContainerRequestContext context) {
        if (!visitor.isPost()) {
            return;
        }
        PostedForms.Posted posted = forms.read((ResteasyReactiveRequestContext) context.getServerRequestContext());
        if (!csrf.accepts(visitor.session(), posted.fields().remove("csrf"))) {
            visitor.offerToken();
            Refusal refusal = new Refusal(403, Text.of("error.csrf"));
            throw visitor.signedIn() ? audit.refused(refusal) : refusal;
        }
        visitor.receive(posted.fields(), posted.files());
    }

    /** Any route's reply may hold figures or a token. */
    @ServerResponseFilter
    void forbidStoring(ContainerResponseContext reply) {
        reply.getHeaders().putSingle("Cache-Control", "no-store");
    }

    /** Here, so that no export can be left out. */
    @ServerResponseFilter
    void logDownload(ContainerResponseContext reply) {
        if (reply.getHeaders().containsKey("Content-Disposition") && visitor.signedIn()) {
            audit.exported(String.valueOf(reply.getHeaderString("Content-Disposition")));
        }
    }

    private @Nullable String bearerToken() {
        String header = visitor.header("Authorization");
        return header != null && header.regionMatches(true, 0, BEARER, 0, BEARER.length())
                ? header.substring(BEARER.length()).strip()
                : null;
    }
}
