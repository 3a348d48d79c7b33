package org.tonthun.web.features.account;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.jboss.resteasy.reactive.RestPath;
import org.tonthun.db.accounts.AccessEvent.Happening;
import org.tonthun.db.accounts.Account;
import org.tonthun.db.accounts.Accounts;
import org.tonthun.db.accounts.Credentials;
import org.tonthun.domain.check.Checks;
import org.tonthun.domain.check.InvalidInput;
import org.tonthun.domain.text.Text;
import org.tonthun.web.machinery.access.Audit;
import org.tonthun.web.machinery.access.Page;
import org.tonthun.web.machinery.access.Passwords;
import org.tonthun.web.machinery.access.Refusal;
import org.tonthun.web.machinery.access.Sessions;
import org.tonthun.web.machinery.access.Visitor;
import org.tonthun.web.machinery.form.Form;
import org.tonthun.web.machinery.page.Pages;

/** A user's own password and API tokens. */
@Page
@Path("/account")
public class AccountPage {
    private final Visitor visitor;
    private final Accounts accounts;
    private final Credentials credentials;
    private final Sessions sessions;
    private final Audit audit;

    record NewPassword(String currentPassword, String newPassword, String passwordAgain) {
        NewPassword {
            Passwords.checkRepeated(new Checks(), newPassword, passwordAgain).done();
        }
    }

    record NewToken(String name) {
        NewToken {
            new Checks().name("name", name).done();
        }
    }

    @CheckedTemplate(basePath = "account")
    static class Templates {
        static native TemplateInstance account(
                Form password, Form token, List<Credentials.Token> tokens, String secret);
    }

    AccountPage(Visitor visitor, Accounts accounts, Credentials credentials, Sessions sessions, Audit audit) {
        this.audit = audit;
        this.visitor = visitor;
        this.accounts = accounts;
        this.credentials = credentials;
        this.sessions = sessions;
    }

    @GET
    public Response show() {
        return Pages.show(page(Form.empty("password"), Form.empty("token"), ""));
    }

    @POST
    @Path("password")
    public Response changePassword() {
        Form form = visitor.form("password");
        return Pages.submit(
                form,
                () -> {
                    NewPassword typed = form.bind(NewPassword.class);
                    Account account = sessions.verify(visitor.username(), typed.currentPassword())
                            .orElseThrow(() -> InvalidInput.of("currentPassword", Text.of("problem.currentPassword")));
                    accounts.setPassword(account.id(), Passwords.hash(typed.newPassword()));
                    audit.log(Happening.PASSWORD_SET, account.username());
                    sessions.start(account);
                    return Pages.redirect("/account", "done.password");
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
                    return Pages.show(page(Form.empty("password"), Form.empty("token"), secret));
                },
                () -> page(Form.empty("password"), form, ""));
    }

    @POST
    @Path("tokens/{token}/revoke")
    public Response revokeToken(@RestPath long token) {
        if (!credentials.revokeToken(visitor.account().id(), token)) {
            throw Refusal.notFound();
        }
        audit.log(Happening.TOKEN_REVOKED, visitor.username());
        return Pages.redirect("/account", "done.revoked");
    }

    private TemplateInstance page(Form password, Form token, String secret) {
        return Templates.account(
                password, token, credentials.tokensOf(visitor.account().id()), secret);
    }
}
