package org.tonthun.web.features.positions;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateData;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;
import org.tonthun.db.documents.Document;
import org.tonthun.db.years.YearStatus;
import org.tonthun.domain.check.Finding;
import org.tonthun.domain.reading.internal.Days;
import org.tonthun.domain.report.Report;
import org.tonthun.domain.statement.CalendarMonth;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.statement.FiscalYear;
import org.tonthun.domain.text.Text;
import org.tonthun.domain.treasury.ListedPosition;
import org.tonthun.domain.treasury.internal.Held;
import org.tonthun.domain.treasury.internal.Holdings;
import org.tonthun.domain.treasury.internal.ListedRates;
import org.tonthun.domain.treasury.internal.PositionList;
import org.tonthun.web.machinery.access.Access;
import org.tonthun.web.machinery.access.Page;
import org.tonthun.web.machinery.access.Permission;
import org.tonthun.web.machinery.access.Visitor;
import org.tonthun.web.machinery.access.Workspace;
import org.tonthun.web.machinery.form.Form;
import org.tonthun.web.machinery.page.Paged;
import org.tonthun.web.machinery.page.Pages;
import org.tonthun.web.machinery.page.Section;
import org.tonthun.web.machinery.report.OpenBooks;
import org.tonthun.web.machinery.report.ReportPages;
import org.tonthun.web.machinery.report.ReportView;

/** A period's positions, held against its statement. A new month starts from the last. */
@Page
@Path("/organisations/{id}/years/{year}/positions")
public class PositionsPage {
    static final String FORM = "position";

    private final Visitor visitor;
    private final Access access;
    private final PositionBooks positions;
    private final OpenBooks books;
    private final ReportPages pages;

    /** The number is its row, from 1. */
    @TemplateData
    public record Shown(
            int number,
            ListedPosition position,
            Text name,
            Text maturity,
            @Nullable Text trouble) {
        public Text amount() {
            return Text.money(position.amount());
        }

        public Text rate() {
            return position.rate() == null ? Text.literal("") : Text.percent(position.rate());
        }
    }

    /** The last period's positions, with the names of those that have matured since. */
    public record Earlier(Text period, int count, List<Text> matured, int maturedCount) {}

    @CheckedTemplate(basePath = "positions")
    static class Templates {
        static native TemplateInstance list(
                ReportView view,
                Workspace space,
                Paged<Shown> rows,
                Form form,
                int count,
                int days,
                @Nullable Earlier earlier);
    }

    PositionsPage(Visitor visitor, Access access, PositionBooks positions, OpenBooks books, ReportPages pages) {
        this.visitor = visitor;
        this.access = access;
        this.positions = positions;
        this.books = books;
        this.pages = pages;
    }

    @GET
    public Response show(@RestPath long id, @RestPath String year) {
        Workspace space = access.enter(id, year, Permission.READ).today();
        Optional<Document<PositionList>> saved = positions.saved(id, space.key());
        PositionList list = saved.map(Document::content).orElse(PositionList.NONE);
        CalendarMonth month = space.lastMonth();
        Report report = books.report(
                space,
                "positions",
                () -> report(
                        positions.holdings(space, books.of(space, 0).history().last(), list, month), list));
        Paged<Integer> page = Paged.search(
                IntStream.range(0, list.positions().size()).boxed().toList(),
                at -> list.positions().get(at).counterparty() + " "
                        + Objects.toString(list.positions().get(at).name(), ""),
                visitor);
        List<ListedPosition> noted = positions
                .notes(space)
                .appliedTo(page.items().stream().map(list.positions()::get).toList(), month);
        Paged<Shown> rows = new Paged<>(
                IntStream.range(0, noted.size())
                        .mapToObj(at -> shown(page.items().get(at) + 1, noted.get(at), month))
                        .toList(),
                page.number(),
                page.pages(),
                page.total(),
                page.firstIndex(),
                page.search(),
                page.query());
        Form form = Form.empty(FORM)
                .set("version", saved.map(found -> found.stamp().version()).orElse(0));
        return pages.show(
                report,
                view -> Templates.list(
                        view,
                        space,
                        rows,
                        form,
                        list.positions().size(),
                        list.days().size(),
                        list.positions().isEmpty() ? earlier(space) : null));
    }

    /** Matured positions are left out, unless they are asked for because they were renewed or are overdue. */
    @POST
    @Path("carry")
    public Response carry(@RestPath long id, @RestPath String year) {
        Workspace space = access.enter(id, year, Permission.EDIT);
        PositionList own = positions.own(id, space.key());
        boolean all = visitor.parameter("matured") != null;
        positions
                .lastWithPositions(space)
                .filter(any -> own.positions().isEmpty())
                .ifPresent(last -> positions.save(
                        space,
                        space.status(),
                        own.with(positions.own(id, last.key()).positions().stream()
                                .filter(position -> all || !maturedSince(position, space, last))
                                .toList()),
                        visitor.seenVersion(),
                        visitor.username()));
        return Pages.redirect(Section.POSITIONS.url(space));
    }

    private @Nullable Earlier earlier(Workspace space) {
        return positions
                .lastWithPositions(space)
                .map(last -> {
                    List<ListedPosition> all =
                            positions.own(space.id(), last.key()).positions();
                    List<Text> matured = all.stream()
                            .filter(position -> maturedSince(position, space, last))
                            .map(Held::nameOf)
                            .toList();
                    return new Earlier(
                            space.lastMonthOf(last).text(),
                            all.size(),
                            matured.stream().limit(Paged.SIZE).toList(),
                            matured.size());
                })
                .filter(last -> last.count > 0)
                .orElse(null);
    }

    /** What was overdue or frozen already has not been repaid by maturing. */
    private static boolean maturedSince(ListedPosition position, Workspace space, YearStatus last) {
        return !position.frozen()
                && isDueBy(position, space.lastMonth())
                && !isDueBy(position, space.lastMonthOf(last));
    }

    private static boolean isDueBy(ListedPosition position, CalendarMonth month) {
        return position.maturity() != null
                && !Days.ofStored(position.maturity()).isAfter(Days.lastOf(month));
    }

    static Shown shown(int number, ListedPosition position, CalendarMonth month) {
        return new Shown(
                number,
                position,
                Held.nameOf(position),
                position.maturity() != null
                        ? Days.text(Days.ofStored(position.maturity()))
                        : position.category() == Category.SECURITIES ? Text.literal("—") : Text.of("position.atCall"),
                position.frozen()
                        ? Text.of("position.frozen")
                        : isDueBy(position, month) ? Text.of("position.matured") : null);
    }

    private static Report report(Holdings holdings, PositionList list) {
        Report.Builder report = Report.titled(Text.of("Section.POSITIONS"));
        holdings.describe(report);
        FiscalYear statements = holdings.books().year();
        List<Text> rated = ListedRates.of(statements, holdings.month(), list.positions()).entrySet().stream()
                .filter(rate -> statements.lines().stream()
                        .anyMatch(line -> line.category() == rate.getKey()
                                && line.rate() != null
                                && line.rate().compareTo(rate.getValue()) == 0))
                .map(rate -> Text.of("label.partOf", Text.of(rate.getKey()), Text.percent(rate.getValue())))
                .toList();
        if (!rated.isEmpty()) {
            report.finding(Finding.note("RATES_FROM_POSITIONS", Text.of("positions.rates", Text.joined(rated))));
        }
        return report.answering(Text.of(
                list.positions().isEmpty() ? "positions.none" : "positions.count",
                Days.text(holdings.date()),
                Text.count(list.positions().size())));
    }
}
