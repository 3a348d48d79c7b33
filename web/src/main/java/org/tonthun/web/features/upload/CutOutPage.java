package org.tonthun.web.features.upload;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestPath;
import org.tonthun.db.uploads.UploadParts;
import org.tonthun.web.machinery.access.Access;
import org.tonthun.web.machinery.access.Page;
import org.tonthun.web.machinery.access.Permission;
import org.tonthun.web.machinery.access.Refusal;

/** The picture of one amount. */
@Page
@Path("/organisations/{id}/cut-outs/{scan}/{row}/{column}")
public class CutOutPage {

    private final Access access;
    private final UploadParts parts;

    CutOutPage(Access access, UploadParts parts) {
        this.access = access;
        this.parts = parts;
    }

    @GET
    public Response show(@RestPath long id, @RestPath UUID scan, @RestPath int row, @RestPath int column) {
        access.enter(id, Permission.READ);
        return Response.ok(parts.cutOut(id, scan, row, column).orElseThrow(Refusal::notFound), "image/png")
                .build();
    }
}
