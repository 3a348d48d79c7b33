package org.tonthun.web.features.upload;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.jboss.resteasy.reactive.RestPath;
import org.tonthun.db.uploads.Upload;
import org.tonthun.db.uploads.Uploads;
import org.tonthun.db.years.StoredYear;
import org.tonthun.db.years.Years;
import org.tonthun.web.machinery.access.Access;
import org.tonthun.web.machinery.access.Page;
import org.tonthun.web.machinery.access.Permission;
import org.tonthun.web.machinery.access.Refusal;
import org.tonthun.web.machinery.access.Visitor;
import org.tonthun.web.machinery.access.Workspace;

/** What the reader said about the file from which a year was saved. */
@Page
@Path("/organisations/{id}/years/{year}/statements/findings")
public class FileFindingsPage {
    private final Visitor visitor;
    private final Access access;
    private final Years years;
    private final Uploads uploads;
    private final SavedFiles saved;

    FileFindingsPage(Visitor visitor, Access access, Years years, Uploads uploads, SavedFiles saved) {
        this.visitor = visitor;
        this.saved = saved;
        this.access = access;
        this.years = years;
        this.uploads = uploads;
    }

    @GET
    public Response show(@RestPath long id, @RestPath String year) {
        Workspace space = access.enter(id, year, Permission.READ);
        Upload upload = years.find(id, space.key())
                .map(StoredYear::uploadId)
                .flatMap(file -> uploads.find(id, file))
                .orElseThrow(Refusal::notFound);
        return saved.showFindings(upload, visitor.language());
    }
}
