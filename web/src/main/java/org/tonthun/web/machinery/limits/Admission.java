package org.tonthun.web.machinery.limits;

import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.Priorities;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.container.ResourceInfo;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Set;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;
import org.jboss.resteasy.reactive.server.ServerResponseFilter;
import org.jboss.resteasy.reactive.server.core.ResteasyReactiveRequestContext;
import org.jboss.resteasy.reactive.server.spi.ResteasyReactiveContainerRequestContext;
import org.tonthun.domain.effort.Effort;

/** Once its sender is known, takes in a request's body up to its limit, and puts its work under an {@link Allowance}. */
class Admission {
    private static final Set<String> WITH_BODY = Set.of("POST", "PUT");

    /** A larger body is heavy, as parsing multiplies its size. */
    private static final int LIGHT_BYTES = 256 << 10;

    private final Allowance allowance;

    Admission(Allowance allowance) {
        this.allowance = allowance;
    }

    @ServerRequestFilter(priority = Priorities.AUTHENTICATION + 1)
    void admit(ResteasyReactiveContainerRequestContext context, ResourceInfo route, RoutingContext routing)
            throws IOException {
        boolean heavy = WITH_BODY.contains(context.getMethod())
                && receive(
                        (ResteasyReactiveRequestContext) context.getServerRequestContext(),
                        routing.request(),
                        BodyLimit.of(route.getResourceMethod(), context.getHeaderString("Content-Type")));
        allowance.begin();
        Effort.spend(heavy ? Effort.HEAVY : 0);
    }

    /** The thread goes back to its pool. The turn is kept until the reply has been written. */
    @ServerResponseFilter
    void dismiss(ContainerResponseContext reply) {
        Effort.unwatch();
    }

    /** Counts what arrives, as a chunked body declares no length. Tells whether it was heavy. */
    private static boolean receive(ResteasyReactiveRequestContext exchange, HttpServerRequest request, BodyLimit limit)
            throws IOException {
        try {
            InputStream arriving = exchange.getInputStream();
            byte[] start = arriving.readNBytes(Math.min(LIGHT_BYTES, limit.bytes) + 1);
            limit.require(start.length);
            if (start.length <= LIGHT_BYTES) {
                exchange.setInputStream(new ByteArrayInputStream(start));
                return false;
            }
            Spool spool = new Spool();
            exchange.registerCompletionCallback(failure -> spool.close());
            exchange.setInputStream(spool.fill(start, arriving, limit));
            return true;
        } finally {
            // What is left of a refused body is thrown away, so that a client which sends before it listens is
            // answered.
            if (!request.isEnded()) {
                request.handler(null).resume();
            }
        }
    }
}
