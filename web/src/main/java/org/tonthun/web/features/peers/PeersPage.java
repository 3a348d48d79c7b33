package org.tonthun.web.features.peers;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.tonthun.db.documents.Document;
import org.tonthun.db.documents.Documents;
import org.tonthun.db.documents.Kinds;
import org.tonthun.db.organisations.Organisations;
import org.tonthun.db.scoring.Peers;
import org.tonthun.db.scoring.Scorings;
import org.tonthun.domain.books.History;
import org.tonthun.domain.dashboard.Measures;
import org.tonthun.domain.peers.PeerComparison;
import org.tonthun.domain.peers.SectorAverages;
import org.tonthun.web.machinery.access.Access;
import org.tonthun.web.machinery.access.Page;
import org.tonthun.web.machinery.access.Permission;
import org.tonthun.web.machinery.access.Visitor;
import org.tonthun.web.machinery.access.Workspace;
import org.tonthun.web.machinery.form.Form;
import org.tonthun.web.machinery.page.Frame;
import org.tonthun.web.machinery.page.Pages;
import org.tonthun.web.machinery.page.Section;
import org.tonthun.web.machinery.report.JudgedBy;
import org.tonthun.web.machinery.report.OpenBooks;
import org.tonthun.web.machinery.report.ReportPages;
import org.tonthun.web.machinery.report.ReportView;

/** One organisation beside its sector, and among the user's other organisations or the anonymous pool. */
@Page
@Path("/organisations/{id}/years/{year}/peers")
public class PeersPage {

    private final Visitor visitor;
    private final Access access;
    private final OpenBooks books;
    private final JudgedBy judgedBy;
    private final Peers peers;
    private final Organisations organisations;
    private final Documents documents;
    private final ReportPages pages;

    public enum Among {
        POOL,
        MINE
    }

    /** Whether it is in the pool, and what the strips of the group are drawn from. */
    public record Circle(
            boolean pooled, Among among, List<Frame.Link> choices, boolean hasOthers, List<Frame.Link> poolGroups) {}

    @CheckedTemplate(basePath = "peers")
    static class Templates {
        static native TemplateInstance peers(
                ReportView view,
                Form form,
                Workspace space,
                Circle circle,
                List<Strip> sector,
                List<Strip.Family> families);
    }

    PeersPage(
            Visitor visitor,
            Access access,
            OpenBooks books,
            JudgedBy judgedBy,
            Peers peers,
            Organisations organisations,
            Documents documents,
            ReportPages pages) {
        this.visitor = visitor;
        this.access = access;
        this.books = books;
        this.judgedBy = judgedBy;
        this.peers = peers;
        this.organisations = organisations;
        this.documents = documents;
        this.pages = pages;
    }

    @GET
    public Response show(@RestPath long id, @RestPath int year, @RestQuery @Nullable Among among) {
        Workspace space = access.enter(id, year, Permission.READ);
        Form form = visitor.form("league");
        List<String> keys = Measures.keys();
        boolean example = space.organisation().example();
        boolean pooled = organisations.isPooled(id);
        Among chosen = pooled && among != Among.MINE ? Among.POOL : Among.MINE;
        List<Peers.Peer> all = chosen == Among.POOL
                ? peers.inPool(id, example, space.year(), keys)
                : peers.of(visitor.account().id(), example, space.year(), keys);
        PeerFilter filter = form.bind(PeerFilter.class);
        List<Peers.Peer> group = filter.keep(all);
        AnonymousPool pool = new AnonymousPool(chosen == Among.POOL ? all : List.of());
        History history = History.of(books.years(space, 1));
        Measures own = Measures.of(
                history,
                Scorings.amongPeers(judgedBy.scoring(space, history.last().year())),
                judgedBy.deductions(space));
        SectorAverages averages =
                documents.only(Kinds.SECTOR.of(id)).map(Document::content).orElse(new SectorAverages(List.of()));
        PeerComparison comparison = PeerComparison.of(
                space.year(),
                own,
                new PeerComparison.Group(
                        group.size(),
                        key -> chosen == Among.POOL
                                ? pool.distribution(filter, keys.indexOf(key))
                                : PeerFilter.distribution(group, keys.indexOf(key)),
                        chosen == Among.POOL),
                averages.inForce(space.organisation().kind(), space.year()));
        Circle circle = new Circle(
                pooled,
                chosen,
                pooled ? Frame.Link.among(List.of(Among.values()), "among", chosen) : List.of(),
                chosen == Among.MINE && all.size() > 1,
                pool.offered().stream()
                        .map(each -> new Frame.Link(
                                each.title(), Frame.Link.to("among", Among.POOL) + each.query(), each.equals(filter)))
                        .toList());
        return pages.show(
                comparison.report(),
                view -> Templates.peers(
                        view,
                        form,
                        space,
                        circle,
                        comparison.sector().stream()
                                .map(each -> Strip.of(each, each.tone(), view))
                                .toList(),
                        Strip.families(comparison, view)));
    }

    @POST
    @Path("pool")
    public Response joinOrLeave(@RestPath long id, @RestPath int year) {
        Workspace space = access.enter(id, year, Permission.APPROVE);
        organisations.setPooled(id, visitor.form("pool").checked("join"));
        return Pages.redirect(Section.PEERS.url(space), "done.saved");
    }
}
