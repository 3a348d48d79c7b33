package org.tonthun.web.features.year;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jboss.resteasy.reactive.RestPath;
import org.tonthun.db.history.Change;
import org.tonthun.db.uploads.Upload;
import org.tonthun.db.uploads.Uploads;
import org.tonthun.db.years.StoredYear;
import org.tonthun.db.years.Years;
import org.tonthun.domain.statement.Difference;
import org.tonthun.domain.statement.FiscalYear;
import org.tonthun.web.machinery.access.Access;
import org.tonthun.web.machinery.access.Page;
import org.tonthun.web.machinery.access.Permission;
import org.tonthun.web.machinery.access.Refusal;
import org.tonthun.web.machinery.access.Visitor;
import org.tonthun.web.machinery.access.Workspace;
import org.tonthun.web.machinery.page.Pages;
import org.tonthun.web.machinery.page.RecordPages;
import org.tonthun.web.machinery.page.Section;
import org.tonthun.web.machinery.scan.ScanDesk;

/** A year's versions, the files that they came from, and the way back to any of them. */
@Page
@Path("/organisations/{id}/years/{year}/statements")
public class YearHistoryPage {
    private final Visitor visitor;
    private final Access access;
    private final Years years;
    private final Uploads uploads;
    private final ScanDesk desk;

    YearHistoryPage(Visitor visitor, Access access, Years years, Uploads uploads, ScanDesk desk) {
        this.desk = desk;
        this.visitor = visitor;
        this.access = access;
        this.years = years;
        this.uploads = uploads;
    }

    @GET
    @Path("history")
    public Response show(@RestPath long id, @RestPath String year) {
        Workspace space = access.enter(id, year, Permission.READ);
        List<StoredYear> stored = years.versions(id, space.key());
        FiscalYear current = stored.get(stored.size() - 1).content();
        List<RecordPages.Version> versions = new ArrayList<>();
        FiscalYear before = null;
        for (StoredYear version : stored) {
            boolean restorable = space.mayEditYear()
                    && !version.content().equals(current)
                    && !version.content().equals(before);
            String file = version.stamp().change() == Change.UPLOADED
                    ? Section.STATEMENTS.url(space) + "/file/" + version.stamp().version()
                    : null;
            versions.add(new RecordPages.Version(
                    version.stamp(), Difference.between(before, version.content()), restorable, file));
            before = version.content();
        }
        return RecordPages.history(space.status().title(), versions, Section.STATEMENTS.url(space));
    }

    @POST
    @Path("history/{number}")
    public Response restore(@RestPath long id, @RestPath String year, @RestPath int number) {
        Workspace space = access.enter(id, year, Permission.EDIT);
        years.restore(id, space.key(), version(space, number), visitor.seenVersion(), visitor.username());
        return Pages.redirect(Section.STATEMENTS.url(space), "done.restored");
    }

    @GET
    @Path("file/{number}")
    public Response file(@RestPath long id, @RestPath String year, @RestPath int number) {
        StoredYear version = version(access.enter(id, year, Permission.READ), number);
        Upload upload = Optional.ofNullable(version.uploadId())
                .flatMap(file -> uploads.find(id, file))
                .orElseThrow(Refusal::notFound);
        StreamingOutput scan = out -> desk.copy(upload.id(), out);
        return Pages.download(
                upload.isScan() ? scan : upload.content(), MediaType.APPLICATION_OCTET_STREAM, upload.fileName());
    }

    private StoredYear version(Workspace space, int number) {
        return years.versions(space.id(), space.key()).stream()
                .filter(version -> version.stamp().version() == number)
                .findFirst()
                .orElseThrow(Refusal::notFound);
    }
}
