package org.tonthun.web.features.upload;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.jboss.resteasy.reactive.RestPath;
import org.tonthun.db.uploads.Upload;
import org.tonthun.db.uploads.Uploads;
import org.tonthun.db.years.StoredYear;
import org.tonthun.db.years.Years;
import org.tonthun.domain.check.Finding;
import org.tonthun.web.machinery.access.Access;
import org.tonthun.web.machinery.access.Page;
import org.tonthun.web.machinery.access.Permission;
import org.tonthun.web.machinery.access.Refusal;
import org.tonthun.web.machinery.access.Workspace;
import org.tonthun.web.machinery.page.Pages;

/** What the reader said about the file from which a year was saved. */
@Page
@Path("/organisations/{id}/years/{year}/statements/findings")
public class FileFindingsPage {
    private final Access access;
    private final Years years;
    private final Uploads uploads;
    private final FileReadings readings;

    @CheckedTemplate(basePath = "upload")
    static class Templates {
        static native TemplateInstance findings(String fileName, List<Finding> findings);
    }

    FileFindingsPage(Access access, Years years, Uploads uploads, FileReadings readings) {
        this.readings = readings;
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
        return Pages.show(Templates.findings(
                upload.fileName(), readings.again(space, upload).findings()));
    }
}
