package org.tonthun.web.features.account;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.tonthun.db.accounts.AccessEvent.Happening;
import org.tonthun.db.accounts.Account;
import org.tonthun.db.accounts.Accounts;
import org.tonthun.domain.check.Checks;
import org.tonthun.domain.text.Text;
import org.tonthun.web.machinery.access.Audit;
import org.tonthun.web.machinery.access.DespiteDuty;
import org.tonthun.web.machinery.access.Page;
import org.tonthun.web.machinery.access.Passwords;
import org.tonthun.web.machinery.access.Proofs;
import org.tonthun.web.machinery.access.Sessions;
import org.tonthun.web.machinery.access.Visitor;
import org.tonthun.web.machinery.form.Form;
import org.tonthun.web.machinery.page.Pages;

@Page
@Path("/account/password")
public class PasswordPage {
    private final Visitor visitor;
    private final Accounts accounts;
    private final Proofs proofs;
    private final Sessions sessions;
    private final Audit audit;

    record NewPassword(String currentPassword, String newPassword, String passwordAgain) {}

    @CheckedTemplate(basePath = "account")
    static class Templates {
        static native TemplateInstance password(Form form);
    }

    PasswordPage(Visitor visitor, Accounts accounts, Proofs proofs, Sessions sessions, Audit audit) {
        this.visitor = visitor;
        this.accounts = accounts;
        this.proofs = proofs;
        this.sessions = sessions;
        this.audit = audit;
    }

    @GET
    @DespiteDuty
    public Response show() {
        return Pages.show(Templates.password(Form.empty("password")));
    }

    @POST
    @DespiteDuty
    public Response change() {
        Account account = visitor.account();
        Form form = visitor.form("password");
        return Pages.submit(
                form,
                () -> {
                    NewPassword typed = form.bind(NewPassword.class);
                    Passwords.checkRepeated(
                                    new Checks(), typed.newPassword(), typed.passwordAgain(), account.username())
                            .that(
                                    !account.passwordTemporary()
                                            || !typed.newPassword().equals(typed.currentPassword()),
                                    "newPassword",
                                    Text.of("problem.passwordUnchanged"))
                            .done();
                    proofs.confirm(typed.currentPassword());
                    accounts.setPassword(account.id(), Passwords.own(typed.newPassword()));
                    audit.log(Happening.PASSWORD_SET, account.username());
                    sessions.start(account);
                    return Pages.redirect(account.passwordTemporary() ? "/organisations" : "/account", "done.password");
                },
                () -> Templates.password(form));
    }
}
