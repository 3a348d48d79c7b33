package org.tonthun.web.features.account;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.jspecify.annotations.Nullable;
import org.tonthun.db.accounts.Account;
import org.tonthun.db.accounts.Accounts;
import org.tonthun.domain.check.InvalidInput;
import org.tonthun.domain.text.Text;
import org.tonthun.web.machinery.access.DespiteDuty;
import org.tonthun.web.machinery.access.Open;
import org.tonthun.web.machinery.access.Page;
import org.tonthun.web.machinery.access.Proofs;
import org.tonthun.web.machinery.access.Sessions;
import org.tonthun.web.machinery.access.Visitor;
import org.tonthun.web.machinery.form.Form;
import org.tonthun.web.machinery.page.Pages;

@Page
@Path("/")
public class SignInPage {
    private final Visitor visitor;
    private final Proofs proofs;
    private final Sessions sessions;
    private final Accounts accounts;

    record SignIn(
            String username, String password, @Nullable String next) {}

    record Code(String code, @Nullable String next) {}

    @CheckedTemplate(basePath = "account")
    static class Templates {
        static native TemplateInstance signIn(Form form, boolean awaitsSetUp);

        static native TemplateInstance code(Form form);
    }

    SignInPage(Visitor visitor, Proofs proofs, Sessions sessions, Accounts accounts) {
        this.proofs = proofs;
        this.visitor = visitor;
        this.sessions = sessions;
        this.accounts = accounts;
    }

    @GET
    @Open
    @Path("sign-in")
    public Response show() {
        return visitor.signedIn() ? Pages.redirect("/") : Pages.show(page(visitor.form("signIn")));
    }

    @POST
    @Open
    @Path("sign-in")
    public Response signIn() {
        Form form = visitor.form("signIn");
        return Pages.submit(
                form,
                () -> {
                    SignIn typed = form.bind(SignIn.class);
                    Account account = proofs.verify(typed.username(), typed.password())
                            .orElseThrow(() -> InvalidInput.of("", Text.of("problem.signIn")));
                    if (account.hasSecondFactor()) {
                        sessions.awaitCode(account);
                        return Pages.redirect("/sign-in/code?next=" + Pages.encode(Pages.local(typed.next())));
                    }
                    sessions.start(account);
                    return Pages.redirect(Pages.local(typed.next()));
                },
                () -> page(form));
    }

    @GET
    @Open
    @Path("sign-in/code")
    public Response askForCode() {
        return sessions.awaitingCode().isEmpty()
                ? Pages.redirect("/sign-in")
                : Pages.show(Templates.code(visitor.form("signIn")));
    }

    @POST
    @Open
    @Path("sign-in/code")
    public Response takeCode() {
        Form form = visitor.form("signIn");
        Account account = sessions.awaitingCode().orElse(null);
        if (account == null) {
            return Pages.show(form.reject("", Text.of("problem.codeTooLate")), page(form));
        }
        return Pages.submit(
                form,
                () -> {
                    Code typed = form.bind(Code.class);
                    if (!proofs.acceptsCode(account, typed.code())) {
                        throw InvalidInput.of("code", Text.of("problem.code"));
                    }
                    sessions.start(account);
                    return Pages.redirect(Pages.local(typed.next()));
                },
                () -> Templates.code(form.set("code", "")));
    }

    @POST
    @DespiteDuty
    @Path("sign-out")
    public Response signOut() {
        sessions.end();
        return Pages.redirect("/sign-in", "done.signedOut");
    }

    private TemplateInstance page(Form form) {
        return Templates.signIn(form, accounts.isEmpty());
    }
}
