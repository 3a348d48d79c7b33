package org.tonthun.web.features.upload;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestPath;
import org.tonthun.db.json.StoredJson;
import org.tonthun.db.uploads.Upload;
import org.tonthun.db.uploads.Uploads;
import org.tonthun.domain.check.InvalidInput;
import org.tonthun.domain.reading.Mends;
import org.tonthun.domain.text.Text;
import org.tonthun.web.machinery.access.Access;
import org.tonthun.web.machinery.access.Page;
import org.tonthun.web.machinery.access.Permission;
import org.tonthun.web.machinery.access.Refusal;
import org.tonthun.web.machinery.access.Visitor;
import org.tonthun.web.machinery.access.Workspace;
import org.tonthun.web.machinery.form.Form;
import org.tonthun.web.machinery.page.Pages;

/** Shows what was read from a file, takes mends, and saves nothing until told to. */
@Page
@Path("/organisations/{id}/upload/{upload:" + Intake.ID + "}")
public class PreviewPage {
    private static final String FORM = "preview";

    private final Visitor visitor;
    private final Access access;
    private final Uploads uploads;
    private final FileReadings readings;
    private final Intake intake;

    @CheckedTemplate(basePath = "upload")
    static class Templates {
        static native TemplateInstance preview(Preview preview, Form form);
    }

    PreviewPage(Visitor visitor, Access access, Uploads uploads, FileReadings readings, Intake intake) {
        this.intake = intake;
        this.visitor = visitor;
        this.access = access;
        this.uploads = uploads;
        this.readings = readings;
    }

    @GET
    public Response show(@RestPath long id, @RestPath UUID upload) {
        Workspace space = access.enter(id, Permission.EDIT);
        Preview preview = read(space, upload);
        return preview.upload().isScan() && preview.file().scan() == null
                ? Pages.redirect(ScanPage.url(space, upload))
                : Pages.show(Templates.preview(preview, formOf(preview)));
    }

    @POST
    public Response change(@RestPath long id, @RestPath UUID upload) {
        Workspace space = access.enter(id, Permission.EDIT);
        Upload pending = pending(space, upload);
        Form typed = visitor.form(FORM);
        if (typed.checked("discard")) {
            return intake.discard(space, upload, () -> restOfBatch(space, pending));
        }
        PreviewFields shown = shown(typed);
        try {
            uploads.mend(
                    upload,
                    shown.mend(
                            pending.mends().equals(Mends.NONE)
                                    ? read(space, upload).file().mends()
                                    : pending.mends(),
                            typed));
        } catch (InvalidInput refusal) {
            return Pages.show(typed.reject(refusal), Templates.preview(read(space, upload), typed));
        }
        Preview preview = read(space, upload);
        Form form = formOf(preview).set("unfolded", typed.checked("unfolded"));
        List<Uploads.Replacement> ticked = keepTicks(shown, typed, preview, form);
        if (!typed.checked("confirm")) {
            return Pages.show(Templates.preview(preview, form));
        }
        return Pages.submit(form, () -> save(space, preview, ticked), () -> Templates.preview(preview, form));
    }

    private Response save(Workspace space, Preview preview, List<Uploads.Replacement> ticked) {
        if (preview.blocked() || ticked.isEmpty()) {
            throw InvalidInput.of(
                    "",
                    Text.of(
                            preview.blocked()
                                    ? "problem.mendFirst"
                                    : preview.years().stream().allMatch(IncomingYear::isDated)
                                            ? "problem.noYearTicked"
                                            : "problem.periodFirst"));
        }
        readings.save(space, preview.file(), ticked, visitor.username());
        Uploads.Replacement latest = ticked.get(ticked.size() - 1);

        return Pages.redirect(restOfBatch(space, preview.upload()).orElse(space.urlOf(latest.key())), "done.uploaded");
    }

    private Optional<String> restOfBatch(Workspace space, Upload upload) {
        return Optional.ofNullable(upload.batch())
                .filter(batch -> !uploads.waiting(space.id(), batch).isEmpty())
                .map(batch -> BatchPage.url(space, batch));
    }

    /** Carries the ticks over to the new form, and returns the ticked years with the versions that the user saw. */
    private static List<Uploads.Replacement> keepTicks(PreviewFields shown, Form typed, Preview preview, Form form) {
        List<Uploads.Replacement> ticked = new ArrayList<>();
        for (int now = 0; now < preview.years().size(); now++) {
            IncomingYear year = preview.years().get(now);
            for (int was = 0; was < shown.years().size(); was++) {
                if (year.canBeSaved()
                        && year.key().toString().equals(shown.years().get(was).key())) {
                    boolean save = typed.checked("years[" + was + "].save");
                    boolean asRead = typed.checked("years[" + was + "].asRead");
                    form.set("years[" + now + "].save", save).set("years[" + now + "].asRead", asRead);
                    if (save) {
                        ticked.add(new Uploads.Replacement(
                                year.key(),
                                asRead ? year.asRead() : year.content(),
                                shown.years().get(was).version()));
                    }
                }
            }
        }
        return ticked;
    }

    private Upload pending(Workspace space, UUID id) {
        return uploads.find(space.id(), id).filter(upload -> !upload.kept()).orElseThrow(Intake::gone);
    }

    private Preview read(Workspace space, UUID id) {
        return new Preview(readings.read(space, List.of(pending(space, id))).get(0), space, visitor);
    }

    private static Form formOf(Preview preview) {
        return Form.of(FORM, preview.fields()).set("shown", StoredJson.write(preview.fields()));
    }

    private static PreviewFields shown(Form typed) {
        try {
            return StoredJson.read(typed.value("shown"), PreviewFields.class);
        } catch (UncheckedIOException altered) {
            throw new Refusal(400, Text.of("error.csrf"));
        }
    }
}
