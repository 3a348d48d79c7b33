package org.tonthun.web.features.upload;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.tonthun.db.documents.Shelf;
import org.tonthun.db.uploads.UploadKind;
import org.tonthun.db.uploads.UploadQueue;
import org.tonthun.db.uploads.Uploads;
import org.tonthun.db.years.PeriodKey;
import org.tonthun.domain.statement.CalendarMonth;
import org.tonthun.domain.statement.Era;
import org.tonthun.web.machinery.access.Access;
import org.tonthun.web.machinery.access.Page;
import org.tonthun.web.machinery.access.Permission;
import org.tonthun.web.machinery.access.Visitor;
import org.tonthun.web.machinery.access.Workspace;
import org.tonthun.web.machinery.files.StatementTemplate;
import org.tonthun.web.machinery.form.Form;
import org.tonthun.web.machinery.limits.TakesLargeFiles;
import org.tonthun.web.machinery.page.Pages;
import org.tonthun.web.machinery.scan.Decoders;

/** Takes any file or pasted text, and lists all that is unsaved or being read. */
@Page
@Path("/organisations/{id}/upload")
public class UploadPage {

    private final Visitor visitor;
    private final Access access;
    private final Intake intake;
    private final Uploads uploads;
    private final UploadQueue queue;
    private final Decoders decoders;

    @CheckedTemplate(basePath = "upload")
    static class Templates {
        static native TemplateInstance upload(
                Workspace space,
                Form form,
                @Nullable CalendarMonth wanted,
                @Nullable Integer budgetYear,
                List<UnsavedFile> files,
                boolean busy,
                boolean readsScans);
    }

    UploadPage(Visitor visitor, Access access, Intake intake, Uploads uploads, UploadQueue queue, Decoders decoders) {
        this.uploads = uploads;
        this.queue = queue;
        this.decoders = decoders;
        this.visitor = visitor;
        this.access = access;
        this.intake = intake;
    }

    @GET
    public Response show(@RestPath long id, @RestQuery @DefaultValue("") String month) {
        return Pages.show(page(
                access.enter(id, Permission.EDIT),
                Form.empty("upload"),
                CalendarMonth.parse(month).orElse(null)));
    }

    @POST
    @TakesLargeFiles
    public Response receive(@RestPath long id) {
        Workspace space = access.enter(id, Permission.EDIT);
        Form form = visitor.form("upload");
        return Pages.submit(
                form, () -> Pages.redirect(admitted(form).start().apply(space)), () -> page(space, form, null));
    }

    @GET
    @Path("template.xlsx")
    public Response template(@RestPath long id) {
        Workspace space = access.enter(id, Permission.EDIT);

        return Pages.download(
                StatementTemplate.xlsx(List.of(), space.nextYear(), visitor.language()::say),
                Pages.XLSX,
                "tonthun-template.xlsx");
    }

    private TemplateInstance page(Workspace space, Form form, @Nullable CalendarMonth wanted) {
        List<UUID> waiting = queue.waiting();
        List<UnsavedFile> files = uploads.unsaved(space.id()).stream()
                .map(upload -> UnsavedFile.of(upload, waiting, null))
                .toList();
        return Templates.upload(
                space, form, wanted, budgetYear(), files, UnsavedFile.anyBusy(files), decoders.readsScans());
    }

    /** The page of a period's positions sends that period along. */
    private Intake.Admitted admitted(Form form) {
        return Optional.ofNullable(visitor.parameter("positions"))
                .flatMap(PeriodKey::parse)
                .map(period -> intake.admit(form, UploadKind.POSITIONS, Shelf.numberOf(period)))
                .orElseGet(() -> intake.admit(
                        form, budgetYear() == null ? UploadKind.UNKNOWN : UploadKind.BUDGET, budgetYear()));
    }

    /** A budget's own page sends its year along. */
    private @Nullable Integer budgetYear() {
        return Optional.ofNullable(visitor.parameter("budget"))
                .filter(year -> year.matches("\\d{4}"))
                .map(Integer::valueOf)
                .filter(Era::isPlausible)
                .map(Era::buddhist)
                .orElse(null);
    }
}
