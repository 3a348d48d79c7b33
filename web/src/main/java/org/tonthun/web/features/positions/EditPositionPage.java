package org.tonthun.web.features.positions;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.tonthun.db.documents.Document;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.text.Text;
import org.tonthun.domain.treasury.DailyBalance;
import org.tonthun.domain.treasury.ListedPosition;
import org.tonthun.domain.treasury.Party;
import org.tonthun.domain.treasury.internal.DailyBalanceReader;
import org.tonthun.domain.treasury.internal.PositionList;
import org.tonthun.web.machinery.access.Access;
import org.tonthun.web.machinery.access.Page;
import org.tonthun.web.machinery.access.Permission;
import org.tonthun.web.machinery.access.Refusal;
import org.tonthun.web.machinery.access.Visitor;
import org.tonthun.web.machinery.access.Workspace;
import org.tonthun.web.machinery.form.Choice;
import org.tonthun.web.machinery.form.Form;
import org.tonthun.web.machinery.page.Paged;
import org.tonthun.web.machinery.page.Pages;
import org.tonthun.web.machinery.page.Section;
import org.tonthun.web.machinery.page.Sheets;

/** Adds, changes or removes one position, and takes in a period's daily balances. */
@Page
@Path("/organisations/{id}/years/{year}/positions")
public class EditPositionPage {
    private final Visitor visitor;
    private final Access access;
    private final PositionBooks positions;

    @CheckedTemplate(basePath = "positions")
    static class Templates {
        static native TemplateInstance edit(
                Workspace space,
                Form form,
                boolean exists,
                List<Choice> categories,
                List<Choice> parties,
                List<Choice> times,
                List<String> known);

        static native TemplateInstance days(Workspace space, Form form, int count);
    }

    EditPositionPage(Visitor visitor, Access access, PositionBooks positions) {
        this.visitor = visitor;
        this.access = access;
        this.positions = positions;
    }

    /** With no row, a new one. */
    @GET
    @Path("edit")
    public Response edit(@RestPath long id, @RestPath String year, @RestQuery @DefaultValue("0") int row) {
        Workspace space = access.enter(id, year, Permission.EDIT);
        Optional<Document<PositionList>> saved = positions.saved(id, space.key());
        List<ListedPosition> all =
                saved.map(found -> found.content().positions()).orElse(List.of());
        if (row < 0 || row > all.size()) {
            throw Refusal.notFound();
        }
        Form form = row == 0 ? Form.empty(PositionsPage.FORM) : Form.of(PositionsPage.FORM, all.get(row - 1));
        return Pages.show(editor(
                space,
                form.set("version", saved.map(found -> found.stamp().version()).orElse(0)),
                row));
    }

    @POST
    @Path("edit")
    public Response save(@RestPath long id, @RestPath String year, @RestQuery @DefaultValue("0") int row) {
        Workspace space = access.enter(id, year, Permission.EDIT);
        Form form = visitor.form(PositionsPage.FORM);
        return Pages.submit(
                form,
                () -> {
                    PositionList list = positions.own(id, space.key());
                    List<ListedPosition> all = new ArrayList<>(list.positions());
                    // A row that has gone was removed in a later version, which the save refuses.
                    int at = row < 1 || row > all.size() ? all.size() : row - 1;
                    if (at < all.size()) {
                        all.remove(at);
                    }
                    if (!form.checked("drop")) {
                        all.add(at, form.bind(ListedPosition.class));
                    }
                    positions.save(space, space.status(), list.with(all), visitor.seenVersion(), visitor.username());
                    return Pages.redirect(
                            Section.POSITIONS.url(space)
                                    + (form.checked("another")
                                            ? "/edit"
                                            : "?page=" + (Math.min(at, Math.max(0, all.size() - 1)) / Paged.SIZE + 1)),
                            "done.saved");
                },
                () -> editor(space, form, row));
    }

    @GET
    @Path("days/edit")
    public Response days(@RestPath long id, @RestPath String year) {
        Workspace space = access.enter(id, year, Permission.EDIT);
        return Pages.show(days(
                space,
                Form.empty("daily")
                        .set(
                                "version",
                                positions
                                        .saved(id, space.key())
                                        .map(found -> found.stamp().version())
                                        .orElse(0))));
    }

    @POST
    @Path("days/edit")
    public Response saveDays(@RestPath long id, @RestPath String year) {
        Workspace space = access.enter(id, year, Permission.EDIT);
        Form form = visitor.form("daily");
        return Pages.submit(
                form,
                () -> {
                    List<DailyBalance> days = form.checked("drop")
                            ? List.of()
                            : DailyBalanceReader.read(
                                    Sheets.from(visitor, form, "file", "pasted").first(),
                                    form.isBlank("pasted") ? "file" : "pasted");
                    positions.save(
                            space,
                            space.status(),
                            new PositionList(positions.own(id, space.key()).positions(), days),
                            visitor.seenVersion(),
                            visitor.username());
                    return Pages.redirect(Section.COUNTERPARTIES.url(space), "done.saved");
                },
                () -> days(space, form));
    }

    private TemplateInstance days(Workspace space, Form form) {
        return Templates.days(
                space, form, positions.own(space.id(), space.key()).days().size());
    }

    private TemplateInstance editor(Workspace space, Form form, int row) {
        return Templates.edit(
                space,
                form,
                row > 0,
                categories(),
                Choice.of(Party.values()),
                Stream.of(12, 4, 2, 1)
                        .map(times -> new Choice(times.toString(), Text.of("position.times." + times)))
                        .toList(),
                positions.latest(space.id()).stream()
                        .map(ListedPosition::counterparty)
                        .distinct()
                        .limit(200)
                        .toList());
    }

    static List<Choice> categories() {
        return Choice.of(ListedPosition.CATEGORIES.toArray(Category[]::new));
    }
}
