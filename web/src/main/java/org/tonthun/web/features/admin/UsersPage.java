package org.tonthun.web.features.admin;

import io.quarkus.narayana.jta.QuarkusTransaction;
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
import org.tonthun.db.accounts.Installation;
import org.tonthun.db.accounts.SecondFactorRule;
import org.tonthun.db.accounts.SecondFactors;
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
import org.tonthun.web.machinery.form.Choice;
import org.tonthun.web.machinery.form.Form;
import org.tonthun.web.machinery.form.StaleForm;
import org.tonthun.web.machinery.page.Pages;

@Page
@Path("/admin/users")
public class UsersPage {
    private final Visitor visitor;
    private final Access access;
    private final Accounts accounts;
    private final Organisations organisations;
    private final SecondFactors secondFactors;
    private final Installation installation;
    private final Audit audit;

    record NewUser(String username, String fullName, String newPassword, boolean administrator) {
        NewUser {
            Passwords.check(Usernames.check(username, fullName), "newPassword", newPassword, username)
                    .done();
        }
    }

    record Changes(
            String fullName,
            boolean administrator,
            boolean disabled,
            @Nullable String resetPassword,
            boolean removeSecondFactor) {
        Changes {
            new Checks().name("fullName", fullName).done();
        }
    }

    /** What the form shows of a user. */
    public record Shown(String fullName, boolean administrator, boolean disabled) {
        Shown(Account account) {
            this(account.fullName(), account.administrator(), account.disabled());
        }
    }

    public record Rule(SecondFactorRule secondFactorRule) {}

    @CheckedTemplate(basePath = "admin")
    static class Templates {
        static native TemplateInstance users(List<Account> users, Form form, Form rule, List<Choice> rules);

        static native TemplateInstance user(Account user, List<Membership> memberships, Form form);
    }

    UsersPage(
            Visitor visitor,
            Access access,
            Accounts accounts,
            Organisations organisations,
            SecondFactors secondFactors,
            Installation installation,
            Audit audit) {
        this.secondFactors = secondFactors;
        this.installation = installation;
        this.audit = audit;
        this.visitor = visitor;
        this.access = access;
        this.accounts = accounts;
        this.organisations = organisations;
    }

    @GET
    public Response list() {
        access.administrator();
        return Pages.show(page(Form.empty("user")));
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
                            Passwords.temporary(typed.newPassword()),
                            typed.administrator());
                    audit.log(Happening.USER_CREATED, made.username());
                    if (made.administrator()) {
                        audit.log(Happening.ADMINISTRATOR_MADE, made.username());
                    }
                    return Pages.redirect("/admin/users", "done.userCreated");
                },
                () -> page(form));
    }

    @POST
    @Path("second-factor")
    public Response setRule() {
        Account administrator = access.administrator();
        Form form = visitor.form("rule");
        return Pages.submit(form, () -> setRule(administrator, form), () -> page(Form.empty("user"), form));
    }

    private Response setRule(Account administrator, Form form) {
        SecondFactorRule rule = form.bind(Rule.class).secondFactorRule();
        QuarkusTransaction.requiringNew().run(() -> {
            installation.takeTurns();
            StaleForm.requireCurrent(new Rule(installation.secondFactorRule()), form);
            installation.setSecondFactorRule(rule);
        });
        audit.log(
                switch (rule) {
                    case OPTIONAL -> Happening.SECOND_FACTOR_OPTIONAL;
                    case ADMINISTRATORS -> Happening.SECOND_FACTOR_FOR_ADMINISTRATORS;
                    case EVERYONE -> Happening.SECOND_FACTOR_FOR_EVERYONE;
                },
                administrator.username());
        return Pages.redirect("/admin/users", "done.saved");
    }

    @GET
    @Path("{user}")
    public Response show(@RestPath long user) {
        Account account = find(user);
        return Pages.show(Templates.user(
                account, organisations.of(user), StaleForm.noting(new Shown(account), Form.of("user", account))));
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
                    if (typed.resetPassword() != null) {
                        Passwords.check(new Checks(), "resetPassword", typed.resetPassword(), account.username())
                                .done();
                    }
                    QuarkusTransaction.requiringNew().run(() -> {
                        installation.takeTurns();
                        StaleForm.requireCurrent(new Shown(accounts.find(user).orElseThrow()), form);
                        accounts.update(user, typed.fullName(), typed.administrator(), typed.disabled());
                    });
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
                        accounts.setPassword(user, Passwords.temporary(typed.resetPassword()));
                        audit.log(Happening.PASSWORD_SET, account.username());
                    }
                    // One's own is removed under My account, which asks for a code.
                    if (typed.removeSecondFactor() && user != visitor.account().id()) {
                        secondFactors.turnOff(user);
                        audit.log(Happening.SECOND_FACTOR_OFF, account.username());
                    }
                    return Pages.redirect(
                            user == visitor.account().id() && !typed.administrator()
                                    ? "/organisations"
                                    : "/admin/users",
                            "done.saved");
                },
                () -> Templates.user(account, organisations.of(user), form));
    }

    private TemplateInstance page(Form form) {
        Rule rule = new Rule(installation.secondFactorRule());
        return page(form, StaleForm.noting(rule, Form.of("rule", rule)));
    }

    private TemplateInstance page(Form form, Form rule) {
        return Templates.users(accounts.all(), form, rule, Choice.of(SecondFactorRule.values()));
    }

    private Account find(long user) {
        access.administrator();
        return accounts.find(user).orElseThrow(Refusal::notFound);
    }
}
