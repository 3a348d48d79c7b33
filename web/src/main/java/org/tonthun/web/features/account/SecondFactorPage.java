package org.tonthun.web.features.account;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.time.Instant;
import java.util.List;
import java.util.OptionalLong;
import org.tonthun.db.accounts.AccessEvent.Happening;
import org.tonthun.db.accounts.Account;
import org.tonthun.db.accounts.CredentialKind;
import org.tonthun.db.accounts.Credentials;
import org.tonthun.db.accounts.SecondFactors;
import org.tonthun.domain.check.InvalidInput;
import org.tonthun.domain.text.Text;
import org.tonthun.web.machinery.access.Audit;
import org.tonthun.web.machinery.access.DespiteDuty;
import org.tonthun.web.machinery.access.OneTimeCodes;
import org.tonthun.web.machinery.access.Page;
import org.tonthun.web.machinery.access.Proofs;
import org.tonthun.web.machinery.access.Visitor;
import org.tonthun.web.machinery.form.Form;
import org.tonthun.web.machinery.page.Pages;

/** Turns a user's second factor on and off. A key is stored only once a code has shown that their app has it. */
@Page
@Path("/account/second-factor")
public class SecondFactorPage {
    private static final String FORM = "secondFactor";

    private final Visitor visitor;
    private final SecondFactors secondFactors;
    private final Credentials credentials;
    private final Proofs proofs;
    private final Audit audit;

    record Proof(String currentPassword, String code, boolean turnOff) {}

    @CheckedTemplate(basePath = "account")
    static class Templates {
        static native TemplateInstance enrol(Form form, Enrolment enrolment, boolean required);

        static native TemplateInstance secondFactor(Form form, int codesLeft, boolean required);

        static native TemplateInstance recoveryCodes(List<String> codes);
    }

    SecondFactorPage(
            Visitor visitor, SecondFactors secondFactors, Credentials credentials, Proofs proofs, Audit audit) {
        this.visitor = visitor;
        this.secondFactors = secondFactors;
        this.credentials = credentials;
        this.proofs = proofs;
        this.audit = audit;
    }

    @GET
    @DespiteDuty
    public Response show() {
        return Pages.show(page(Form.empty(FORM)));
    }

    @POST
    @DespiteDuty
    public Response submit() {
        Form form = visitor.form(FORM);
        return Pages.submit(
                form,
                () -> {
                    Proof typed = form.bind(Proof.class);
                    proofs.confirm(typed.currentPassword());
                    return visitor.account().hasSecondFactor()
                            ? change(typed)
                            : turnOn(form.value("key"), typed.code());
                },
                () -> page(form.set("code", "")));
    }

    private Response turnOn(String key, String code) {
        OptionalLong step =
                OneTimeCodes.isKey(key) ? OneTimeCodes.stepOf(key, code, Instant.now()) : OptionalLong.empty();
        if (step.isEmpty()) {
            throw InvalidInput.of(
                    "code",
                    Text.of("problem.firstCode", Text.literal(visitor.language().moment(Instant.now()))));
        }
        List<String> codes = OneTimeCodes.newRecoveryCodes();
        secondFactors.turnOn(visitor.account().id(), key, step.getAsLong(), codes);
        credentials.endOtherSessions(visitor.account().id(), visitor.holder().credential());
        audit.log(Happening.SECOND_FACTOR_ON, visitor.username());
        return showOnce(codes);
    }

    private Response change(Proof typed) {
        Account account = visitor.account();
        if (!proofs.acceptsCode(account, typed.code())) {
            throw InvalidInput.of("code", Text.of("problem.code"));
        }
        if (typed.turnOff()) {
            // Where it is required, this is the way to a new phone: no other page opens until it is on again.
            secondFactors.turnOff(account.id());
            audit.log(Happening.SECOND_FACTOR_OFF, account.username());
            return Pages.redirect("/account", "done.secondFactorOff");
        }
        List<String> codes = OneTimeCodes.newRecoveryCodes();
        secondFactors.replaceRecoveryCodes(account.id(), codes);
        audit.log(Happening.RECOVERY_CODES_MADE, account.username());
        return showOnce(codes);
    }

    private static Response showOnce(List<String> codes) {
        return Pages.show(Templates.recoveryCodes(
                codes.stream().map(OneTimeCodes::grouped).toList()));
    }

    private TemplateInstance page(Form form) {
        Account account = visitor.account();
        boolean required = visitor.holder().rule().binds(account);
        if (account.hasSecondFactor()) {
            return Templates.secondFactor(
                    form,
                    credentials.of(account.id(), CredentialKind.RECOVERY_CODE).size(),
                    required);
        }
        if (!OneTimeCodes.isKey(form.value("key"))) {
            form.set("key", OneTimeCodes.newKey());
        }
        return Templates.enrol(form, Enrolment.of(account.username(), form.value("key")), required);
    }
}
