package org.tonthun.web.peers;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.jboss.resteasy.reactive.RestPath;
import org.tonthun.db.scoring.Peers;
import org.tonthun.db.scoring.Scorings;
import org.tonthun.db.years.Years;
import org.tonthun.domain.books.History;
import org.tonthun.domain.dashboard.Measures;
import org.tonthun.domain.peers.PeerComparison;
import org.tonthun.domain.report.Report;
import org.tonthun.web.access.Access;
import org.tonthun.web.access.Page;
import org.tonthun.web.access.Permission;
import org.tonthun.web.access.Visitor;
import org.tonthun.web.access.Workspace;
import org.tonthun.web.form.Form;
import org.tonthun.web.report.ReportPages;
import org.tonthun.web.report.ReportView;

/** One organisation among the others in which the user has a role. */
@Page
@Path("/organisations/{id}/years/{year}/peers")
public class PeersPage {
    private final Visitor visitor;
    private final Access access;
    private final Years years;
    private final Scorings scorings;
    private final Peers peers;
    private final ReportPages pages;

    @CheckedTemplate(basePath = "peers")
    static class Templates {
        static native TemplateInstance peers(ReportView view, Form form, Workspace space);
    }

    PeersPage(Visitor visitor, Access access, Years years, Scorings scorings, Peers peers, ReportPages pages) {
        this.visitor = visitor;
        this.access = access;
        this.years = years;
        this.scorings = scorings;
        this.peers = peers;
        this.pages = pages;
    }

    @GET
    public Response show(@RestPath long id, @RestPath int year) {
        Workspace space = access.enter(id, year, Permission.READ);
        Form form = visitor.form("league");
        List<String> keys = Measures.keys();
        List<Peers.Peer> group = form.bind(PeerFilter.class)
                .keep(peers.of(visitor.account().id(), space.organisation().example(), space.year(), keys));
        History history = History.of(years.between(id, space.year() - 1, space.year()));
        Measures own = Measures.of(
                history,
                scorings.amongPeers(
                        space.organisation(), space.status(), history.last().year()),
                scorings.deductions(id, space.year()));
        Report report = PeerComparison.report(
                space.year(), own, group.size(), key -> PeerFilter.distribution(group, keys.indexOf(key)));
        return pages.show(report, view -> Templates.peers(view, form, space));
    }
}
