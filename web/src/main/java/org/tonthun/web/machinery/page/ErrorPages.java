package org.tonthun.web.machinery.page;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Optional;
import org.jboss.logging.Logger;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;
import org.jspecify.annotations.Nullable;
import org.tonthun.db.accounts.AccessLog;
import org.tonthun.db.disk.DiskSpace;
import org.tonthun.db.history.EditConflict;
import org.tonthun.db.json.StoredJson;
import org.tonthun.db.years.YearLocked;
import org.tonthun.domain.check.InvalidInput;
import org.tonthun.domain.check.Problem;
import org.tonthun.domain.effort.Effort;
import org.tonthun.domain.text.Text;
import org.tonthun.web.machinery.access.Duty;
import org.tonthun.web.machinery.access.Refusal;
import org.tonthun.web.machinery.access.Visitor;
import org.tonthun.web.machinery.files.UnreadableFile;
import org.tonthun.web.machinery.limits.TooMuchWork;
import org.tonthun.web.machinery.limits.Turns;

/** Turns whatever ended a request into a page, or a problem reply for the API and for a page's script, which keeps its form. */
class ErrorPages {
    private static final Logger LOG = Logger.getLogger(ErrorPages.class);

    private final Visitor visitor;
    private final DiskSpace disks;

    @CheckedTemplate(basePath = "page")
    static class Templates {
        static native TemplateInstance error(Text title, Text detail);
    }

    ErrorPages(Visitor visitor, DiskSpace disks) {
        this.disks = disks;
        this.visitor = visitor;
    }

    @ServerExceptionMapper
    Response refused(Refusal refusal) {
        if (refusal.status() == 401 && !wantsProblem()) {
            boolean canReturn = !visitor.isPost() && !visitor.path().equals("/");
            return Pages.redirect(canReturn ? "/sign-in?next=" + Pages.encode(visitor.uri()) : "/sign-in");
        }
        Optional<Duty> duty = visitor.duty();
        if (refusal.status() == 403 && duty.isPresent() && !wantsProblem()) {
            return Pages.redirect(duty.get().address);
        }
        return reply(refusal.status(), refusal.reason(), List.of());
    }

    @ServerExceptionMapper
    Response invalid(InvalidInput invalid) {
        List<Text> details = invalid.problems().stream()
                .limit(10)
                .map(problem -> problem.field().isEmpty()
                        ? problem.message()
                        : Text.of("error.field", Text.literal(problem.field()), problem.message()))
                .toList();
        return reply(400, Text.joined(details), invalid.problems());
    }

    @ServerExceptionMapper
    Response stopped(TooMuchWork work) {
        return reply(422, work.reason(), List.of());
    }

    @ServerExceptionMapper
    Response unreadable(UnreadableFile file) {
        return reply(file.tooLarge() ? 413 : 422, file.reason(), List.of());
    }

    @ServerExceptionMapper
    Response locked(YearLocked locked) {
        return reply(409, Conflicts.describe(locked), List.of());
    }

    @ServerExceptionMapper
    Response conflict(EditConflict conflict) {
        return reply(409, Conflicts.describe(conflict), List.of());
    }

    @ServerExceptionMapper
    Response failed(Throwable failure) {
        if (failure instanceof WebApplicationException web && web.getResponse().getStatus() < 500) {
            int status = web.getResponse().getStatus();
            return reply(status, Text.of(status == 404 ? "error.notFound" : "error.request"), List.of());
        }
        // Templates and libraries wrap what stopped them.
        Throwable cause = failure;
        while (cause.getCause() != null) {
            cause = cause.getCause();
        }
        if (cause instanceof TooMuchWork work) {
            return stopped(work);
        }
        if (cause instanceof Refusal refusal) {
            return refused(refusal);
        }
        if (disks.explains(failure)) {
            LOG.error("A request to " + visitor.path() + " failed on a full disk: " + cause);
            return reply(507, Text.of("disk.full"), List.of());
        }
        LOG.error("A request to " + visitor.path() + " failed", failure);
        return cause instanceof OutOfMemoryError
                ? reply(503, Text.of("error.memory"), List.of())
                : reply(500, Text.of("error.server"), List.of());
    }

    private boolean wantsProblem() {
        return visitor.usesApi() || visitor.wantsFragment();
    }

    private static @Nullable Long secondsToWait(int status) {
        return switch (status) {
            case 429 -> AccessLog.THROTTLE_WINDOW.toSeconds();
            case 503 -> Turns.LONGEST_WAIT.toSeconds();
            default -> null;
        };
    }

    private Response reply(int status, Text detail, List<Problem> problems) {
        // Work that was stopped must still be explained.
        Effort.unwatch();
        Response.ResponseBuilder reply = wantsProblem()
                ? Response.status(status)
                        .type(ProblemReply.MEDIA_TYPE)
                        .entity(StoredJson.write(ProblemReply.of(status, detail, problems, visitor.language())))
                : Response.fromResponse(Pages.show(status, Templates.error(ProblemReply.titleOf(status), detail)));
        return reply.header("Retry-After", secondsToWait(status))
                .header("WWW-Authenticate", status == 401 && visitor.usesApi() ? "Bearer" : null)
                .build();
    }
}
