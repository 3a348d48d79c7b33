package org.tonthun.web.features.dashboard;

import jakarta.ws.rs.Path;
import org.tonthun.db.documents.Kinds;
import org.tonthun.domain.dashboard.Policy;
import org.tonthun.domain.text.Text;
import org.tonthun.web.machinery.access.Page;
import org.tonthun.web.machinery.access.Permission;
import org.tonthun.web.machinery.access.Workspace;
import org.tonthun.web.machinery.page.Section;
import org.tonthun.web.machinery.page.SoleDocumentRoutes;

/** Every version of an organisation's policy and targets. */
@Page
@Path("/organisations/{id}/policy")
public class PolicyHistoryPage extends SoleDocumentRoutes<Policy> {
    @Override
    protected Sole<Policy> soleIn(Workspace space) {
        return new Sole<>(
                Kinds.POLICY.of(space.id()), "", Text.of(Section.POLICY), PolicyPage.FORM, Section.POLICY.url(space));
    }

    @Override
    protected Permission toChange() {
        return Permission.APPROVE;
    }
}
