package org.tonthun.web.features.allocation;

import jakarta.ws.rs.Path;
import org.tonthun.db.documents.Kinds;
import org.tonthun.domain.allocation.Limits;
import org.tonthun.domain.text.Text;
import org.tonthun.web.machinery.access.Page;
import org.tonthun.web.machinery.access.Permission;
import org.tonthun.web.machinery.access.Workspace;
import org.tonthun.web.machinery.page.Section;
import org.tonthun.web.machinery.page.SoleDocumentRoutes;

/** Every version of an organisation's own legal limits. */
@Page
@Path("/organisations/{id}/years/{year}/allocation/limits")
public class LimitsHistoryPage extends SoleDocumentRoutes<Limits> {
    @Override
    protected Sole<Limits> soleIn(Workspace space) {
        return new Sole<>(
                Kinds.LIMITS.of(space.id()), "", Text.of(Section.LIMITS), LimitsPage.FORM, Section.LIMITS.url(space));
    }

    @Override
    protected Permission toChange() {
        return Permission.APPROVE;
    }

    @Override
    protected Workspace enter(long organisation, Permission permission) {
        return access.enter(organisation, inAddress("year"), permission);
    }
}
