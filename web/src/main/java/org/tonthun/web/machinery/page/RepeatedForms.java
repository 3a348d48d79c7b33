package org.tonthun.web.machinery.page;

import jakarta.ws.rs.Priorities;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.core.Response;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.apache.commons.codec.digest.DigestUtils;
import org.jboss.logging.Logger;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;
import org.jboss.resteasy.reactive.server.ServerResponseFilter;
import org.tonthun.db.history.SentForms;
import org.tonthun.domain.text.Text;
import org.tonthun.web.machinery.access.Page;
import org.tonthun.web.machinery.access.Refusal;
import org.tonthun.web.machinery.access.Visitor;

/**
 * Makes any form safe to send twice, as a double click or a lost reply does. Each form that is drawn has a secret of its own.
 * Sent again unchanged, it leads where it led the first time, and does nothing.
 */
class RepeatedForms {
    private static final Logger LOG = Logger.getLogger(RepeatedForms.class);
    private static final String CLAIMED = RepeatedForms.class.getName();
    private static final Duration LONGEST_WAIT = Duration.ofSeconds(20);
    private static final long PAUSE_MILLIS = 100;

    private final Visitor visitor;
    private final SentForms sent;

    private record Sending(String form, String content) {}

    RepeatedForms(Visitor visitor, SentForms sent) {
        this.visitor = visitor;
        this.sent = sent;
    }

    @Page
    @ServerRequestFilter(priority = Priorities.AUTHORIZATION + 1)
    Optional<Response> answerARepeat(ContainerRequestContext request) throws InterruptedException {
        String secret = visitor.parameter("once");
        if (secret == null || !visitor.isPost() || !visitor.signedIn()) {
            return Optional.empty();
        }
        Sending sending = new Sending(
                DigestUtils.sha256Hex(visitor.account().id() + " " + secret), visitor.digestOfWhatWasSent());
        Instant deadline = Instant.now().plus(LONGEST_WAIT);
        while (!sent.claim(sending.form, sending.content)) {
            Optional<String> ledTo = sent.ledTo(sending.form, sending.content);
            if (ledTo.isPresent()) {
                return ledTo.map(Pages::redirect);
            }
            if (Instant.now().isAfter(deadline)) {
                throw new Refusal(409, Text.of("error.stillSaving"));
            }
            Thread.sleep(PAUSE_MILLIS);
        }
        request.setProperty(CLAIMED, sending);
        return Optional.empty();
    }

    @ServerResponseFilter
    void remember(ContainerRequestContext request, ContainerResponseContext reply) {
        if (request.getProperty(CLAIMED) instanceof Sending sending) {
            String ledTo = reply.getHeaderString(visitor.wantsFragment() ? "HX-Redirect" : "Location");
            try {
                if (ledTo == null) {
                    sent.forget(sending.form, sending.content);
                } else {
                    sent.done(sending.form, sending.content, ledTo);
                }
            } catch (IllegalStateException databaseFailed) {
                // The reply matters more, and the claim lapses by itself.
                LOG.debug("A form's outcome was not recorded", databaseFailed);
            }
        }
    }
}
