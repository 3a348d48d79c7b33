package org.tonthun.web.machinery.page;

import java.util.List;
import org.tonthun.domain.check.Problem;
import org.tonthun.domain.text.Text;
import org.tonthun.web.machinery.language.Language;
import org.tonthun.web.machinery.language.Messages;

/** An error as RFC 9457 has it, with each field at fault. */
public record ProblemReply(String title, int status, String detail, List<FieldError> errors) {
    public static final String MEDIA_TYPE = "application/problem+json";

    public record FieldError(String field, String message) {}

    public static ProblemReply of(int status, Text detail, List<Problem> problems, Language language) {
        List<FieldError> errors = problems.stream()
                .map(problem -> new FieldError(problem.field(), language.say(problem.message())))
                .toList();
        return new ProblemReply(language.say(titleOf(status)), status, language.say(detail), errors);
    }

    static Text titleOf(int status) {
        return Text.of(Messages.has("status." + status) ? "status." + status : "status.400");
    }
}
