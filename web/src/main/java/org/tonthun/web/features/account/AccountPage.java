package org.tonthun.web.features.account;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;
import org.tonthun.db.accounts.AccessEvent.Happening;
import org.tonthun.db.accounts.CredentialKind;
import org.tonthun.db.accounts.Credentials;
import org.tonthun.domain.check.Checks;
import org.tonthun.domain.check.InvalidInput;
import org.tonthun.domain.text.Text;
import org.tonthun.web.machinery.access.Audit;
import org.tonthun.web.machinery.access.Page;
import org.tonthun.web.machinery.access.Proofs;
import org.tonthun.web.machinery.access.Refusal;
import org.tonthun.web.machinery.access.Sessions;
import org.tonthun.web.machinery.access.Visitor;
import org.tonthun.web.machinery.form.Form;
import org.tonthun.web.machinery.page.Pages;

/** A user's own sign-ins and API tokens, and the way to their password and second factor. */
@Page
@Path("/account")
public class AccountPage {
    private final Visitor visitor;
    private final Credentials credentials;
    private final Proofs proofs;
    private final Sessions sessions;
    private final Audit audit;

    record NewToken(String name) {
        NewToken {
            new Checks().name("name", name).done();
        }
    }

    /** With no sign-in named, all but this one. */
    record Ending(String currentPassword, @Nullable Long signIn) {}

    @CheckedTemplate(basePath = "account")
    static class Templates {
        static native TemplateInstance account(
                Form password,
                Form ending,
                List<Credentials.Issued> signIns,
                Form token,
                List<Credentials.Issued> tokens,
                String secret);
    }

    AccountPage(Visitor visitor, Credentials credentials, Proofs proofs, Sessions sessions, Audit audit) {
        this.visitor = visitor;
        this.credentials = credentials;
        this.proofs = proofs;
        this.sessions = sessions;
        this.audit = audit;
    }

    @GET
    public Response show() {
        return Pages.show(page(Form.empty("ending"), Form.empty("token"), ""));
    }

    @POST
    @Path("sign-ins/end")
    public Response endSignIns() {
        Form form = visitor.form("ending");
        return Pages.submit(
                form,
                () -> {
                    Ending typed = form.bind(Ending.class);
                    proofs.confirm(typed.currentPassword());
                    if (typed.signIn() == null) {
                        credentials.endOtherSessions(
                                visitor.account().id(), visitor.holder().credential());
                    } else if (!credentials.revoke(visitor.account().id(), CredentialKind.SESSION, typed.signIn())) {
                        throw InvalidInput.of("", Text.of("problem.signInEnded"));
                    }
                    audit.log(Happening.SIGN_INS_ENDED, visitor.username());
                    return Pages.redirect("/account", "done.signInsEnded");
                },
                () -> page(form, Form.empty("token"), ""));
    }

    @POST
    @Path("tokens")
    public Response createToken() {
        Form form = visitor.form("token");
        return Pages.submit(
                form,
                () -> {
                    String secret = sessions.issueToken(
                            visitor.account(), form.bind(NewToken.class).name());
                    return Pages.show(page(Form.empty("ending"), Form.empty("token"), secret));
                },
                () -> page(Form.empty("ending"), form, ""));
    }

    @POST
    @Path("tokens/{token}/revoke")
    public Response revokeToken(@RestPath long token) {
        if (!credentials.revoke(visitor.account().id(), CredentialKind.API_TOKEN, token)) {
            throw Refusal.notFound();
        }
        audit.log(Happening.TOKEN_REVOKED, visitor.username());
        return Pages.redirect("/account", "done.revoked");
    }

    private TemplateInstance page(Form ending, Form token, String secret) {
        List<Credentials.Issued> all =
                credentials.of(visitor.account().id(), CredentialKind.SESSION, CredentialKind.API_TOKEN);
        return Templates.account(
                Form.empty("password"),
                ending,
                all.stream()
                        .filter(each -> each.kind() == CredentialKind.SESSION)
                        .toList(),
                token,
                all.stream()
                        .filter(each -> each.kind() == CredentialKind.API_TOKEN)
                        .toList(),
                secret);
    }
}
