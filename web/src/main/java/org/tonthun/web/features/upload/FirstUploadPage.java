package org.tonthun.web.features.upload;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.tonthun.db.accounts.Account;
import org.tonthun.db.organisations.Organisation;
import org.tonthun.db.organisations.Organisations;
import org.tonthun.db.organisations.Role;
import org.tonthun.db.uploads.UploadKind;
import org.tonthun.web.machinery.access.Access;
import org.tonthun.web.machinery.access.Audit;
import org.tonthun.web.machinery.access.Page;
import org.tonthun.web.machinery.access.Permission;
import org.tonthun.web.machinery.access.Visitor;
import org.tonthun.web.machinery.form.Form;
import org.tonthun.web.machinery.limits.TakesLargeFiles;
import org.tonthun.web.machinery.page.Pages;

/** Makes an organisation for the statements that an administrator uploads. */
@Page
@Path("/admin/organisations/from-file")
public class FirstUploadPage {

    private static final String FORM = "upload";

    private final Visitor visitor;
    private final Access access;
    private final Organisations organisations;
    private final Intake intake;
    private final Audit audit;

    @CheckedTemplate(basePath = "upload")
    static class Templates {
        static native TemplateInstance first(Form form);
    }

    FirstUploadPage(Visitor visitor, Access access, Organisations organisations, Intake intake, Audit audit) {
        this.visitor = visitor;
        this.access = access;
        this.organisations = organisations;
        this.intake = intake;
        this.audit = audit;
    }

    @GET
    public Response show() {
        access.administrator();
        return Pages.show(Templates.first(Form.empty(FORM)));
    }

    @POST
    @TakesLargeFiles
    public Response receive() {
        Account creator = access.administrator();
        Form form = visitor.form(FORM);
        return Pages.submit(
                form,
                () -> {
                    Intake.Admitted files = intake.admit(form, UploadKind.UNKNOWN, null);
                    Organisation made = organisations.createForFile(files.name(), creator.id());
                    audit.role(creator.username(), made, Role.MANAGER);
                    return Pages.redirect(files.start().apply(access.enter(made.id(), Permission.EDIT)));
                },
                () -> Templates.first(form));
    }
}
