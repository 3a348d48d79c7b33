package org.tonthun.web.features.peers;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tonthun.db.organisations.ThaiOrder;
import org.tonthun.db.scoring.Peers;
import org.tonthun.domain.dashboard.Measures;
import org.tonthun.domain.peers.Distribution;
import org.tonthun.domain.ratios.Ratio;
import org.tonthun.domain.statement.Era;
import org.tonthun.domain.text.Text;
import org.tonthun.domain.text.Unit;
import org.tonthun.web.machinery.access.Page;
import org.tonthun.web.machinery.access.Visitor;
import org.tonthun.web.machinery.export.Format;
import org.tonthun.web.machinery.export.Letterhead;
import org.tonthun.web.machinery.form.Choice;
import org.tonthun.web.machinery.form.Form;
import org.tonthun.web.machinery.page.Frame;
import org.tonthun.web.machinery.page.Paged;
import org.tonthun.web.machinery.page.Pages;

/** The league table of the organisations in which the user has a role: the real ones, or else the examples. */
@Page
@Path("/league")
public class LeaguePage {
    private static final List<String> ALWAYS = List.of("score", "totalAssets", "spread.economic");
    private static final String NAME = "name";

    private final Visitor visitor;
    private final Peers peers;

    /** The figure is the one shown in the last column, with each organisation's percentile. */
    record Query(
            @Nullable Integer year,
            @Nullable String figure,
            @Nullable String sort,
            boolean ascending,
            @Nullable Group group) {}

    enum Group {
        REAL,
        EXAMPLES
    }

    /** The order is a value of aria-sort. */
    public record Column(Text label, String url, String order, boolean numeric) {}

    /** The rank is empty where the figure that is sorted by is undefined. */
    public record Entry(
            String rank,
            Peers.Peer peer,
            String url,
            String score,
            List<String> others,
            String percentile,
            boolean loss,
            boolean insolvent) {}

    public record League(
            boolean examples,
            List<Frame.Link> groups,
            List<Column> columns,
            List<Entry> entries,
            List<String> medians,
            Paged<Peers.Peer> page,
            String exportUrl) {}

    @CheckedTemplate(basePath = "peers")
    static class Templates {
        static native TemplateInstance league(Form form, League league, List<Choice> years, List<Choice> figures);
    }

    LeaguePage(Visitor visitor, Peers peers) {
        this.visitor = visitor;
        this.peers = peers;
    }

    @GET
    public Response show() {
        Form form = visitor.form("league");
        Query query = form.bind(Query.class);
        List<Integer> realYears = peers.years(visitor.account().id(), false);
        List<Integer> exampleYears = peers.years(visitor.account().id(), true);
        boolean examples = !exampleYears.isEmpty() && (query.group() == Group.EXAMPLES || realYears.isEmpty());
        List<Integer> years = examples ? exampleYears : realYears;
        List<Frame.Link> groups = realYears.isEmpty() || exampleYears.isEmpty()
                ? List.of()
                : List.of(
                        new Frame.Link(Text.of("league.real"), "/league?group=REAL", !examples),
                        new Frame.Link(Text.of("league.examples"), "/league?group=EXAMPLES", examples));
        int year = query.year() != null
                ? Era.buddhist(query.year())
                : years.stream().findFirst().orElse(0);
        List<String> optional =
                Measures.keys().stream().filter(key -> !ALWAYS.contains(key)).toList();
        String figure =
                query.figure() != null && optional.contains(query.figure()) ? query.figure() : Ratio.NPL_TO_LOANS.key();
        List<String> keys = Stream.concat(ALWAYS.stream(), Stream.of(figure)).toList();
        String sort = query.sort() != null
                        && (keys.contains(query.sort()) || query.sort().equals(NAME))
                ? query.sort()
                : keys.get(0);

        List<Peers.Peer> group = new ArrayList<>(form.bind(PeerFilter.class)
                .keep(peers.of(
                        visitor.account().id(),
                        examples,
                        year,
                        Stream.concat(keys.stream(), Stream.of("netProfit", "equity"))
                                .toList())));
        group.sort(order(keys.indexOf(sort), query.ascending()));
        Optional<Format> format = Format.named(visitor.parameter("format"));
        if (format.isPresent()) {
            return format.get()
                    .download(
                            LeagueReport.of(
                                    year,
                                    examples,
                                    Paged.matching(group, Peers.Peer::name, visitor),
                                    group,
                                    keys,
                                    keys.indexOf(sort)),
                            Letterhead.of(visitor));
        }
        Paged<Peers.Peer> page = Paged.search(group, Peers.Peer::name, visitor);
        List<Distribution> spreads = IntStream.range(0, keys.size())
                .mapToObj(column -> PeerFilter.distribution(group, column))
                .toList();
        int last = keys.size() - 1;
        List<Entry> entries = page.items().stream()
                .map(peer -> new Entry(
                        keys.contains(sort) && Double.isNaN(peer.values()[keys.indexOf(sort)])
                                ? ""
                                : Integer.toString(group.indexOf(peer) + 1),
                        peer,
                        "/organisations/" + peer.id() + "/years/" + year + "/peers",
                        text(peer.values()[0], Measures.unit(keys.get(0))),
                        texts(keys, column -> peer.values()[column]).subList(1, keys.size()),
                        text(spreads.get(last).percentile(peer.values()[last]), Unit.COUNT),
                        peer.values()[last + 1] < 0,
                        peer.values()[last + 2] < 0))
                .toList();
        List<Column> columns = Stream.concat(Stream.of(NAME), keys.stream())
                .map(key -> column(key, key.equals(sort), query.ascending()))
                .toList();
        form.set("year", year).set("figure", figure);
        return Pages.show(Templates.league(
                form,
                new League(
                        examples,
                        groups,
                        columns,
                        entries,
                        texts(keys, column -> spreads.get(column).median()),
                        page,
                        Pages.queryWithout(visitor, "page") + "format="),
                years.stream()
                        .map(each -> new Choice(each.toString(), Text.year(each)))
                        .toList(),
                optional.stream()
                        .map(key -> new Choice(key, Measures.label(key)))
                        .toList()));
    }

    /** Undefined figures come last either way. */
    private static Comparator<Peers.Peer> order(int column, boolean ascending) {
        if (column < 0) {
            Comparator<Peers.Peer> byName = ThaiOrder.by(Peers.Peer::name);
            return ascending ? byName : byName.reversed();
        }
        return Comparator.<Peers.Peer>comparingDouble(
                        peer -> ascending ? peer.values()[column] : -peer.values()[column])
                .thenComparingLong(Peers.Peer::id);
    }

    private Column column(String key, boolean sorted, boolean ascending) {
        boolean next = sorted ? !ascending : key.equals(NAME);
        return new Column(
                key.equals(NAME) ? Text.of("peers.organisation") : Measures.label(key),
                Pages.queryWithout(visitor, "sort", "ascending", "page") + "sort=" + key + "&ascending=" + next,
                !sorted ? "none" : ascending ? "ascending" : "descending",
                !key.equals(NAME));
    }

    private List<String> texts(List<String> keys, IntToDoubleFunction value) {
        return IntStream.range(0, keys.size())
                .mapToObj(column -> text(value.applyAsDouble(column), Measures.unit(keys.get(column))))
                .toList();
    }

    private String text(double value, Unit unit) {
        return Double.isFinite(value)
                ? visitor.language().say(new Text.Quantity(BigDecimal.valueOf(value), unit))
                : "—";
    }
}
