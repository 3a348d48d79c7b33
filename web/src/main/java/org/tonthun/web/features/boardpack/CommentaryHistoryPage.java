package org.tonthun.web.features.boardpack;

import jakarta.ws.rs.Path;
import org.tonthun.db.documents.Kinds;
import org.tonthun.domain.pack.Commentary;
import org.tonthun.domain.text.Text;
import org.tonthun.web.machinery.access.Page;
import org.tonthun.web.machinery.access.Permission;
import org.tonthun.web.machinery.access.Refusal;
import org.tonthun.web.machinery.access.Workspace;
import org.tonthun.web.machinery.page.Section;
import org.tonthun.web.machinery.page.SoleDocumentRoutes;

/** Every version of a period's commentary. */
@Page
@Path("/organisations/{id}/years/{year}/board-pack")
public class CommentaryHistoryPage extends SoleDocumentRoutes<Commentary> {
    @Override
    protected Sole<Commentary> soleIn(Workspace space) {
        return new Sole<>(
                Kinds.COMMENTARY.of(space.id(), space.year()),
                space.key().toString(),
                Text.of("pack.withCommentary"),
                BoardPackPage.FORM,
                Section.BOARD_PACK.url(space));
    }

    @Override
    protected Permission toChange() {
        return Permission.APPROVE;
    }

    @Override
    protected Workspace enter(long organisation, Permission permission) {
        Workspace space = access.enter(organisation, inAddress("year"), permission);
        if (permission != Permission.READ && space.status().approved()) {
            throw new Refusal(409, Text.of("error.locked", space.key().text()));
        }
        return space;
    }

    @Override
    protected boolean mayChange(Workspace space) {
        return super.mayChange(space) && !space.status().approved();
    }
}
