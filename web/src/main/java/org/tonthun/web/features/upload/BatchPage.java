package org.tonthun.web.features.upload;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.Comparator;
import java.util.List;
import java.util.UUID;
import java.util.function.Predicate;
import org.jboss.resteasy.reactive.RestPath;
import org.tonthun.db.organisations.Organisations;
import org.tonthun.db.uploads.Upload;
import org.tonthun.db.uploads.UploadKind;
import org.tonthun.db.uploads.UploadQueue;
import org.tonthun.db.uploads.UploadState;
import org.tonthun.web.machinery.access.Access;
import org.tonthun.web.machinery.access.Page;
import org.tonthun.web.machinery.access.Permission;
import org.tonthun.web.machinery.access.Visitor;
import org.tonthun.web.machinery.access.Workspace;
import org.tonthun.web.machinery.form.Choice;
import org.tonthun.web.machinery.form.Form;
import org.tonthun.web.machinery.limits.TooMuchWork;
import org.tonthun.web.machinery.page.Pages;

/** Files that were sent together: asks once for the year-end, saves those that need no look, and leads to the preview of each. */
@Page
@Path("/organisations/{id}/upload/batch/{batch:" + Intake.ID + "}")
public class BatchPage {
    /** Files that must be interpreted again go back to the queue once they come to more rows than this. */
    private static final int MOST_ROWS_AT_ONCE = 10_000;

    private final Visitor visitor;
    private final Access access;
    private final Intake intake;
    private final UploadQueue queue;
    private final Interpretations interpretations;
    private final Organisations organisations;

    @CheckedTemplate(basePath = "upload")
    static class Templates {
        static native TemplateInstance batch(
                Workspace space,
                List<UnsavedFile> files,
                boolean busy,
                long ready,
                boolean asksYearEnd,
                Form form,
                List<Choice> months);
    }

    BatchPage(
            Visitor visitor,
            Access access,
            Intake intake,
            UploadQueue queue,
            Interpretations interpretations,
            Organisations organisations) {
        this.visitor = visitor;
        this.access = access;
        this.intake = intake;
        this.queue = queue;
        this.interpretations = interpretations;
        this.organisations = organisations;
    }

    static String url(Workspace space, UUID batch) {
        return space.url() + "/upload/batch/" + batch;
    }

    @GET
    public Response show(@RestPath long id, @RestPath UUID batch) {
        Workspace space = access.enter(id, Permission.EDIT);
        List<UnsavedFile> files = files(space, batch);
        return Pages.show(Templates.batch(
                space,
                files,
                UnsavedFile.anyBusy(files),
                files.stream().filter(UnsavedFile::isReady).count(),
                files.stream()
                        .anyMatch(file ->
                                file.standing() != null && file.standing().asksYearEnd()),
                Form.empty("preview"),
                Choice.months()));
    }

    /** Saves only files that the page showed as ready, and that still are. */
    @POST
    public Response save(@RestPath long id, @RestPath UUID batch) {
        Workspace space = access.enter(id, Permission.EDIT);
        List<UnsavedFile> files = files(space, batch);
        Integer yearEnd = PeriodFields.yearEndIn(visitor.form("preview"));
        if (yearEnd != null && space.calendar().yearEnd() == null) {
            organisations.setYearEnd(id, yearEnd);
            return Pages.redirect(url(space, batch));
        }
        List<Upload> ready = files.stream()
                .filter(UnsavedFile::isReady)
                .map(UnsavedFile::upload)
                .filter(upload -> visitor.parameter("file-" + upload.id()) != null)
                .toList();
        int saved = 0;
        try {
            for (Upload upload : ready) {
                interpretations
                        .handlerOf(upload)
                        .offer(space, upload, interpretations.stored(upload).orElseThrow(Intake::gone))
                        .save(null, visitor.username());
                saved++;
            }
        } catch (TooMuchWork stopped) {
            // The rest stay ready, for another press.
            if (saved == 0) {
                throw stopped;
            }
        }
        return saved == 0
                ? Pages.redirect(url(space, batch))
                : Pages.redirect(saved < files.size() ? url(space, batch) : space.url(), "done.uploaded");
    }

    /** They are compared with each other, so none is judged until all are read. */
    private List<UnsavedFile> files(Workspace space, UUID batch) {
        List<Upload> found = intake.batch(space, batch);
        if (found.isEmpty()) {
            throw Intake.gone();
        }
        Predicate<List<Upload>> busy =
                uploads -> uploads.stream().anyMatch(upload -> upload.state().isBusy());
        if (!busy.test(found)) {
            bringUpToDate(found);
        }
        List<Upload> uploads = intake.batch(space, batch);
        List<UUID> waiting = queue.waiting();
        return uploads.stream()
                .map(upload -> UnsavedFile.of(
                        upload,
                        waiting,
                        !busy.test(uploads) && hasReading(upload) && upload.summary() != null
                                ? interpretations.handlerOf(upload).judge(space, upload, uploads)
                                : null))
                .sorted(Comparator.comparing(
                        file -> file.standing() == null ? "" : file.standing().order()))
                .toList();
    }

    private void bringUpToDate(List<Upload> batch) {
        int rows = 0;
        for (Upload upload : batch) {
            if (hasReading(upload) && !interpretations.isCurrent(upload)) {
                rows += FileSummary.of(upload).map(FileSummary::rows).orElse(0);
                if (rows > MOST_ROWS_AT_ONCE) {
                    queue.add(upload.id());
                } else {
                    interpretations.of(upload);
                }
            }
        }
    }

    private static boolean hasReading(Upload upload) {
        return upload.state() == UploadState.IN_PREVIEW && upload.kind() != UploadKind.UNKNOWN;
    }
}
