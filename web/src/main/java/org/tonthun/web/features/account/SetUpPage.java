package org.tonthun.web.features.account;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;
import org.tonthun.db.accounts.AccessEvent.Happening;
import org.tonthun.db.accounts.Account;
import org.tonthun.db.accounts.Accounts;
import org.tonthun.db.accounts.Credentials;
import org.tonthun.db.backup.DailyBackups;
import org.tonthun.db.backup.KeptBackup;
import org.tonthun.web.machinery.access.Audit;
import org.tonthun.web.machinery.access.Open;
import org.tonthun.web.machinery.access.Page;
import org.tonthun.web.machinery.access.Passwords;
import org.tonthun.web.machinery.access.Sessions;
import org.tonthun.web.machinery.access.Visitor;
import org.tonthun.web.machinery.form.Form;
import org.tonthun.web.machinery.page.Pages;
import org.tonthun.web.machinery.study.Examples;

/** Creates the first administrator, through the link that the console prints while there is none. */
@Page
@Path("/set-up/{secret}")
public class SetUpPage {
    private final Visitor visitor;
    private final Accounts accounts;
    private final Credentials credentials;
    private final SetUpLinks links;
    private final Sessions sessions;
    private final Examples examples;
    private final Audit audit;
    private final DailyBackups daily;

    /** The page offers the examples afterwards; a script may ask for them at once. */
    record SetUp(String username, String fullName, String newPassword, String passwordAgain, boolean examples) {
        SetUp {
            Passwords.checkRepeated(Usernames.check(username, fullName), newPassword, passwordAgain, username)
                    .done();
        }
    }

    @CheckedTemplate(basePath = "account")
    static class Templates {
        static native TemplateInstance setUp(Form form, String secret, @Nullable KeptBackup found);
    }

    SetUpPage(
            Visitor visitor,
            Accounts accounts,
            Credentials credentials,
            SetUpLinks links,
            Sessions sessions,
            Examples examples,
            Audit audit,
            DailyBackups daily) {
        this.daily = daily;
        this.audit = audit;
        this.visitor = visitor;
        this.accounts = accounts;
        this.credentials = credentials;
        this.links = links;
        this.sessions = sessions;
        this.examples = examples;
    }

    @GET
    @Open
    public Response show(@RestPath String secret) {
        links.require(secret);
        return Pages.show(page(Form.empty("setUp"), secret));
    }

    @POST
    @Open
    public Response create(@RestPath String secret) {
        links.require(secret);
        Form form = visitor.form("setUp");
        return Pages.submit(
                form,
                () -> {
                    SetUp typed = form.bind(SetUp.class);
                    Account first = accounts.createFirst(
                                    typed.username(), typed.fullName(), Passwords.own(typed.newPassword()))
                            .orElseThrow(SetUpLinks::spent);
                    credentials.revoke(secret);
                    audit.log(Happening.ADMINISTRATOR_MADE, first.username());
                    if (typed.examples()) {
                        examples.load(first);
                    }
                    sessions.start(first);
                    return Pages.redirect("/organisations", "done.setUp");
                },
                () -> page(form, secret));
    }

    private TemplateInstance page(Form form, String secret) {
        return Templates.setUp(form, secret, daily.leftByAnother().orElse(null));
    }
}
