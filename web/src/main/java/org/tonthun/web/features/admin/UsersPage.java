package org.tonthun.web.features.admin;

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
import org.tonthun.db.accounts.Account;
import org.tonthun.db.accounts.Accounts;
import org.tonthun.db.organisations.Membership;
import org.tonthun.db.organisations.Organisations;
import org.tonthun.domain.check.Checks;
import org.tonthun.web.features.account.Usernames;
import org.tonthun.web.machinery.access.Access;
import org.tonthun.web.machinery.access.Audit;
import org.tonthun.web.machinery.access.Page;
import org.tonthun.web.machinery.access.Passwords;
import org.tonthun.web.machinery.access.Refusal;
import org.tonthun.web.machinery.access.Visitor;
import org.tonthun.web.machinery.form.Form;
import org.tonthun.web.machinery.page.Pages;

@Page
@Path("/admin/users")
public class UsersPage {
    private final Visitor visitor;
    private final Access access;
    private final Accounts accounts;
    private final Organisations organisations;
    private final Audit audit;

    record NewUser(String username, String fullName, String newPassword, boolean administrator) {
        NewUser {
            Passwords.check(Usernames.check(username, fullName), "newPassword", newPassword)
                    .done();
        }
    }

    record Changes(
            String fullName,
            boolean administrator,
            boolean disabled,
            @Nullable String resetPassword) {
        Changes {
            Checks checks = new Checks().name("fullName", fullName);
            (resetPassword == null ? checks : Passwords.check(checks, "resetPassword", resetPassword)).done();
        }
    }

    @CheckedTemplate(basePath = "admin")
    static class Templates {
        static native TemplateInstance users(List<Account> users, Form form);

        static native TemplateInstance user(Account user, List<Membership> memberships, Form form);
    }

    UsersPage(Visitor visitor, Access access, Accounts accounts, Organisations organisations, Audit audit) {
        this.audit = audit;
        this.visitor = visitor;
        this.access = access;
        this.accounts = accounts;
        this.organisations = organisations;
    }

    @GET
    public Response list() {
        access.administrator();
        return Pages.show(Templates.users(accounts.all(), Form.empty("user")));
    }

    @POST
    public Response create() {
        access.administrator();
        Form form = visitor.form("user");
        return Pages.submit(
                form,
                () -> {
                    NewUser typed = form.bind(NewUser.class);
                    Account made = accounts.create(
                            typed.username(),
                            typed.fullName(),
                            Passwords.hash(typed.newPassword()),
                            typed.administrator());
                    audit.log(Happening.USER_CREATED, made.username());
                    if (made.administrator()) {
                        audit.log(Happening.ADMINISTRATOR_MADE, made.username());
                    }
                    return Pages.redirect("/admin/users", "done.userCreated");
                },
                () -> Templates.users(accounts.all(), form));
    }

    @GET
    @Path("{user}")
    public Response show(@RestPath long user) {
        Account account = find(user);
        return Pages.show(Templates.user(account, organisations.of(user), Form.of("user", account)));
    }

    @POST
    @Path("{user}")
    public Response update(@RestPath long user) {
        Account account = find(user);
        Form form = visitor.form("user");
        return Pages.submit(
                form,
                () -> {
                    Changes typed = form.bind(Changes.class);
                    accounts.update(user, typed.fullName(), typed.administrator(), typed.disabled());
                    if (typed.disabled() != account.disabled()) {
                        audit.log(
                                typed.disabled() ? Happening.USER_DISABLED : Happening.USER_ENABLED,
                                account.username());
                    }
                    if (typed.administrator() != account.administrator()) {
                        audit.log(
                                typed.administrator() ? Happening.ADMINISTRATOR_MADE : Happening.ADMINISTRATOR_UNMADE,
                                account.username());
                    }
                    if (typed.resetPassword() != null) {
                        accounts.setPassword(user, Passwords.hash(typed.resetPassword()));
                        audit.log(Happening.PASSWORD_SET, account.username());
                    }
                    return Pages.redirect(
                            user == visitor.account().id() && !typed.administrator()
                                    ? "/organisations"
                                    : "/admin/users",
                            "done.saved");
                },
                () -> Templates.user(account, organisations.of(user), form));
    }

    private Account find(long user) {
        access.administrator();
        return accounts.find(user).orElseThrow(Refusal::notFound);
    }
}
