package org.tonthun.web.features.year;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.Optional;
import org.jboss.resteasy.reactive.RestPath;
import org.tonthun.db.history.Change;
import org.tonthun.db.uploads.Upload;
import org.tonthun.db.uploads.Uploads;
import org.tonthun.db.years.StoredYear;
import org.tonthun.db.years.Years;
import org.tonthun.domain.statement.Difference;
import org.tonthun.domain.statement.FiscalYear;
import org.tonthun.domain.statement.internal.HandWork;
import org.tonthun.web.features.upload.SavedFiles;
import org.tonthun.web.machinery.access.Access;
import org.tonthun.web.machinery.access.Page;
import org.tonthun.web.machinery.access.Permission;
import org.tonthun.web.machinery.access.Refusal;
import org.tonthun.web.machinery.access.Visitor;
import org.tonthun.web.machinery.access.Workspace;
import org.tonthun.web.machinery.page.Pages;
import org.tonthun.web.machinery.page.RecordPages;
import org.tonthun.web.machinery.page.Section;

/** A year's versions, the files that they came from, and the way back to any of them. */
@Page
@Path("/organisations/{id}/years/{year}/statements")
public class YearHistoryPage {
    private final Visitor visitor;
    private final Access access;
    private final Years years;
    private final Uploads uploads;
    private final SavedFiles files;

    YearHistoryPage(Visitor visitor, Access access, Years years, Uploads uploads, SavedFiles files) {
        this.files = files;
        this.visitor = visitor;
        this.access = access;
        this.years = years;
        this.uploads = uploads;
    }

    @GET
    @Path("history")
    public Response show(@RestPath long id, @RestPath String year) {
        Workspace space = access.enter(id, year, Permission.READ);
        String url = Section.STATEMENTS.url(space);
        return RecordPages.history(
                space.status().title(),
                years.versions(id, space.key()).stream()
                        .map(version -> new RecordPages.Version<>(
                                version.stamp(),
                                version.content(),
                                version.stamp().change() == Change.UPLOADED
                                        ? url + "/file/" + version.stamp().version()
                                        : null))
                        .toList(),
                Difference::between,
                space.mayEditYear(),
                url);
    }

    @GET
    @Path("history/{number}")
    public Response askToRestore(@RestPath long id, @RestPath String year, @RestPath int number) {
        Workspace space = access.enter(id, year, Permission.EDIT);
        FiscalYear current = current(space);
        FiscalYear earlier = numberedAsNow(space, version(space, number).content(), current);
        FiscalYear restored = keepingHandWork(earlier, current);
        return RecordPages.askToRestore(
                space.status().title(),
                new RecordPages.Restoring(
                        number,
                        space.status().version(),
                        Difference.between(current, restored),
                        Difference.between(earlier, restored)),
                Section.STATEMENTS.url(space));
    }

    @POST
    @Path("history/{number}")
    public Response restore(@RestPath long id, @RestPath String year, @RestPath int number) {
        Workspace space = access.enter(id, year, Permission.EDIT);
        StoredYear version = version(space, number);
        FiscalYear current = current(space);
        FiscalYear earlier = numberedAsNow(space, version.content(), current);
        years.restore(
                id,
                space.key(),
                visitor.form("restore").checked("exactly") ? earlier : keepingHandWork(earlier, current),
                version.uploadId(),
                visitor.seenVersion(),
                visitor.username());
        return Pages.redirect(Section.STATEMENTS.url(space), "done.restored");
    }

    @GET
    @Path("file/{number}")
    public Response file(@RestPath long id, @RestPath String year, @RestPath int number) {
        StoredYear version = version(access.enter(id, year, Permission.READ), number);
        Upload upload = Optional.ofNullable(version.uploadId())
                .flatMap(file -> uploads.find(id, file))
                .orElseThrow(Refusal::notFound);
        return files.download(upload);
    }

    /** Where the hand work is all that has changed since, taking it away is what was asked for. */
    private static FiscalYear keepingHandWork(FiscalYear earlier, FiscalYear current) {
        FiscalYear kept = HandWork.carried(current, earlier);
        return Difference.between(current, kept).isEmpty() ? earlier : kept;
    }

    /** A version from before the year-end was corrected must not bring its wrong number back. */
    private static FiscalYear numberedAsNow(Workspace space, FiscalYear earlier, FiscalYear current) {
        Integer yearEnd = space.organisation().yearEnd();
        boolean isRight = yearEnd != null
                && space.inMonth()
                && space.status().periodUnder(yearEnd).equals(space.status().period());
        return isRight
                ? earlier.withPeriod(
                        current.year(), current.months(), current.lastMonth().orElse(null))
                : earlier;
    }

    private FiscalYear current(Workspace space) {
        return years.find(space.id(), space.key())
                .orElseThrow(Refusal::notFound)
                .content();
    }

    private StoredYear version(Workspace space, int number) {
        return years.versions(space.id(), space.key()).stream()
                .filter(version -> version.stamp().version() == number)
                .findFirst()
                .orElseThrow(Refusal::notFound);
    }
}
