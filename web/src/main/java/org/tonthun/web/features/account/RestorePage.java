package org.tonthun.web.features.account;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.tonthun.web.machinery.access.Open;
import org.tonthun.web.machinery.access.Page;
import org.tonthun.web.machinery.limits.TakesLargeFiles;

/** Fills a new installation from a backup, in place of creating its first administrator. */
@Page
@Path("/set-up/{secret}/restore")
public class RestorePage {
    private final RestoreForm form;

    RestorePage(RestoreForm form) {
        this.form = form;
    }

    @GET
    @Open
    @BySetUpLink
    public Response show() {
        return form.show();
    }

    @POST
    @Open
    @BySetUpLink
    @TakesLargeFiles
    public Response restore() {
        return form.submit();
    }
}
