package org.tonthun.web.features.peers;

import jakarta.ws.rs.Path;
import org.tonthun.db.documents.Kinds;
import org.tonthun.domain.peers.SectorAverages;
import org.tonthun.domain.text.Text;
import org.tonthun.web.machinery.access.Page;
import org.tonthun.web.machinery.access.Workspace;
import org.tonthun.web.machinery.page.Section;
import org.tonthun.web.machinery.page.SoleDocumentRoutes;

/** Every version of the sector averages that an organisation entered. */
@Page
@Path("/organisations/{id}/sector-averages")
public class SectorHistoryPage extends SoleDocumentRoutes<SectorAverages> {
    @Override
    protected Sole<SectorAverages> soleIn(Workspace space) {
        return new Sole<>(
                Kinds.SECTOR.of(space.id()),
                "",
                Text.of(Section.SECTOR_AVERAGES),
                SectorAveragesPage.FORM,
                Section.SECTOR_AVERAGES.url(space));
    }
}
