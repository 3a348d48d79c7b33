package org.tonthun.web.features.upload;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;
import org.tonthun.db.uploads.Uploads;
import org.tonthun.domain.check.Finding;
import org.tonthun.domain.statement.CalendarMonth;
import org.tonthun.domain.statement.Period;
import org.tonthun.domain.text.Text;
import org.tonthun.web.machinery.access.Access;
import org.tonthun.web.machinery.access.Page;
import org.tonthun.web.machinery.access.Permission;
import org.tonthun.web.machinery.access.Visitor;
import org.tonthun.web.machinery.access.Workspace;
import org.tonthun.web.machinery.page.Pages;

/** Files that were sent together: saves those that need no look, and leads to the preview of each. */
@Page
@Path("/organisations/{id}/upload/batch/{batch:" + Intake.ID + "}")
public class BatchPage {

    private final Visitor visitor;
    private final Access access;
    private final Uploads uploads;
    private final FileReadings readings;

    /** The doubt is why it needs a look, and null where it does not. */
    public record Entry(
            ReadFile file, Text periods, @Nullable Text doubt) {}

    @CheckedTemplate(basePath = "upload")
    static class Templates {
        static native TemplateInstance batch(Workspace space, List<Entry> entries, long ready, boolean busy);
    }

    BatchPage(Visitor visitor, Access access, Uploads uploads, FileReadings readings) {
        this.visitor = visitor;
        this.access = access;
        this.uploads = uploads;
        this.readings = readings;
    }

    static String url(Workspace space, UUID batch) {
        return space.url() + "/upload/batch/" + batch;
    }

    @GET
    public Response show(@RestPath long id, @RestPath UUID batch) {
        Workspace space = access.enter(id, Permission.EDIT);
        List<Entry> entries = entries(space, batch);
        return Pages.show(Templates.batch(
                space,
                entries,
                entries.stream().filter(entry -> entry.doubt() == null).count(),
                entries.stream()
                        .anyMatch(entry -> entry.file().upload().isScan()
                                && Text.of("State.READING").equals(entry.doubt()))));
    }

    /** Only files that the page showed as ready, and that still are. */
    @POST
    public Response save(@RestPath long id, @RestPath UUID batch) {
        Workspace space = access.enter(id, Permission.EDIT);
        List<Entry> entries = entries(space, batch);
        List<ReadFile> ready = entries.stream()
                .filter(entry -> entry.doubt() == null)
                .map(Entry::file)
                .filter(file -> visitor.parameter("file-" + file.upload().id()) != null)
                .toList();
        for (ReadFile file : ready) {
            readings.save(
                    space,
                    file,
                    file.years().stream()
                            .map(year -> new Uploads.Replacement(year.key(), year.content(), 0))
                            .toList(),
                    visitor.username());
        }
        return ready.isEmpty()
                ? Pages.redirect(url(space, batch))
                : Pages.redirect(ready.size() < entries.size() ? url(space, batch) : space.url(), "done.uploaded");
    }

    private List<Entry> entries(Workspace space, UUID batch) {
        List<ReadFile> files = readings.read(space, uploads.waiting(space.id(), batch));
        if (files.isEmpty()) {
            throw Intake.gone();
        }
        List<Period> all = files.stream()
                .flatMap(file -> file.years().stream())
                .filter(IncomingYear::isDated)
                .map(IncomingYear::which)
                .toList();
        return files.stream()
                .sorted(Comparator.comparing(file -> file.years().stream()
                        .map(year -> Objects.requireNonNullElse(
                                year.content().end(), "" + year.content().year()))
                        .max(Comparator.naturalOrder())
                        .orElse("")))
                .map(file -> new Entry(
                        file,
                        Text.joined(file.years().stream().map(BatchPage::name).toList()),
                        doubt(space, file, all).orElse(null)))
                .toList();
    }

    private static Text name(IncomingYear year) {
        return year.isMonthEnd()
                ? Text.of("nav.monthEnd", year.key().text(), year.which().text())
                : year.isDated()
                        ? year.which().text()
                        : year.content().lastMonth().map(CalendarMonth::text).orElse(Text.of("preview.whichPeriod"));
    }

    private static Optional<Text> doubt(Workspace space, ReadFile file, List<Period> all) {
        return file.findings().stream()
                .filter(finding -> finding.severity() != Finding.Severity.NOTE)
                .map(Finding::message)
                .findFirst()
                .or(() -> file.years().stream()
                        .filter(year ->
                                !year.isNew() || space.find(year.which()).isPresent())
                        .findFirst()
                        .map(year -> Text.of("batch.stored", year.which().text())))
                .or(() -> file.years().stream()
                        .filter(year -> !year.lost().isEmpty()
                                || !year.keptFromDeleted().isEmpty())
                        .findFirst()
                        .map(year -> Text.of("batch.wasDeleted", year.which().text())))
                .or(() -> file.years().stream()
                        .filter(year -> Collections.frequency(all, year.which()) > 1)
                        .findFirst()
                        .map(year -> Text.of("batch.twice", year.which().text())));
    }
}
