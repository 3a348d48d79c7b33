package org.tonthun.web.machinery.page;

import io.quarkus.vertx.http.runtime.RouteConstants;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.util.List;
import org.tonthun.db.json.StoredJson;
import org.tonthun.web.machinery.access.Visitor;
import org.tonthun.web.machinery.limits.BodyLimit;

/** Explains a request past the server's size limit, which would otherwise get an empty reply. */
@ApplicationScoped
class OversizeRequests {
    void register(@Observes Router router) {
        router.route().order(RouteConstants.ROUTE_ORDER_UPLOAD_LIMIT - 1).handler(OversizeRequests::check);
    }

    private static void check(RoutingContext context) {
        String length = context.request().getHeader("Content-Length");
        // No route has matched yet. The one that does has the last word.
        BodyLimit limit = context.normalizedPath().matches(".*/(loans/upload|loan-books/[^/]*)/?")
                ? BodyLimit.REGISTER
                : context.normalizedPath().matches(".*/(upload|statements/read|(set-up/[^/]*|admin/backup)/restore)/?")
                        ? BodyLimit.SCAN
                        : BodyLimit.ANY;
        if (length == null || !length.matches("\\d{1,18}") || Long.parseLong(length) <= limit.bytes) {
            context.next();
            return;
        }
        ProblemReply problem = ProblemReply.of(413, limit.reason(), List.of(), Visitor.languageOf(context.request()));
        context.response()
                .setStatusCode(413)
                .putHeader("Content-Type", ProblemReply.MEDIA_TYPE)
                .putHeader("Cache-Control", "no-store")
                .putHeader("Connection", "close")
                .end(StoredJson.write(problem));
        // Lets a client that sends before it listens get as far as the reply.
        context.request().resume();
    }
}
