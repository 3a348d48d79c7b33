package org.tonthun.web.api;

import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.Objects;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;
import org.tonthun.db.accounts.Account;
import org.tonthun.domain.check.Checks;
import org.tonthun.domain.text.Text;
import org.tonthun.web.machinery.access.Open;
import org.tonthun.web.machinery.access.Proofs;
import org.tonthun.web.machinery.access.Refusal;
import org.tonthun.web.machinery.access.Sessions;

@Path("/api/v1/tokens")
@Consumes(MediaType.APPLICATION_JSON)
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Tokens")
public class TokenApi {
    private final Proofs proofs;
    private final Sessions sessions;

    /** The name only helps its owner to tell their tokens apart. The code is needed from a user with a second factor. */
    public record TokenRequest(
            String username,
            String password,
            @Nullable String name,
            @Nullable String code) {
        public TokenRequest {
            new Checks()
                    .name("username", username)
                    .length("name", name, Checks.LONGEST_NAME)
                    .done();
        }
    }

    public record TokenReply(String token) {}

    TokenApi(Proofs proofs, Sessions sessions) {
        this.proofs = proofs;
        this.sessions = sessions;
    }

    @POST
    @Open
    public TokenReply issue(TokenRequest request) {
        Account account = proofs.verify(request.username(), request.password())
                .orElseThrow(() -> new Refusal(401, Text.of("problem.signIn")));
        if (account.hasSecondFactor()) {
            String code = request.code();
            if (code == null || code.isBlank()) {
                throw new Refusal(401, Text.of("error.codeNeeded"));
            }
            if (!proofs.acceptsCode(account, code)) {
                throw new Refusal(401, Text.of("problem.code"));
            }
        }
        return new TokenReply(sessions.issueToken(account, Objects.requireNonNullElse(request.name(), "API")));
    }
}
