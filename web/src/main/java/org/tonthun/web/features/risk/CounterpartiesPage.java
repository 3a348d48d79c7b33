package org.tonthun.web.features.risk;

import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Optional;
import org.jboss.resteasy.reactive.RestPath;
import org.tonthun.db.documents.Document;
import org.tonthun.db.documents.Documents;
import org.tonthun.db.documents.Kinds;
import org.tonthun.db.organisations.Organisations;
import org.tonthun.domain.check.InvalidInput;
import org.tonthun.domain.text.Text;
import org.tonthun.domain.treasury.internal.CounterpartyNotes;
import org.tonthun.web.features.positions.PositionBooks;
import org.tonthun.web.machinery.access.Access;
import org.tonthun.web.machinery.access.Page;
import org.tonthun.web.machinery.access.Permission;
import org.tonthun.web.machinery.access.Visitor;
import org.tonthun.web.machinery.access.Workspace;
import org.tonthun.web.machinery.form.Form;
import org.tonthun.web.machinery.page.Pages;
import org.tonthun.web.machinery.page.Section;
import org.tonthun.web.machinery.report.ReportPages;
import org.tonthun.web.machinery.report.ReportView;

/** Who holds the money. Staff mark a counterparty as frozen, or merge two that are one. */
@Page
@Path("/organisations/{id}/years/{year}/counterparties")
public class CounterpartiesPage {
    private static final String FORM = "counterparties";

    private final Visitor visitor;
    private final Access access;
    private final Risks risks;
    private final PositionBooks positions;
    private final Documents documents;
    private final Organisations organisations;
    private final ReportPages pages;

    @CheckedTemplate(basePath = "risk")
    static class Templates {
        static native TemplateInstance counterparties(
                ReportView view,
                Workspace space,
                Form form,
                List<String> names,
                List<String> frozen,
                List<CounterpartyNotes.Merged> merged);
    }

    CounterpartiesPage(
            Visitor visitor,
            Access access,
            Risks risks,
            PositionBooks positions,
            Documents documents,
            Organisations organisations,
            ReportPages pages) {
        this.visitor = visitor;
        this.access = access;
        this.risks = risks;
        this.positions = positions;
        this.documents = documents;
        this.organisations = organisations;
        this.pages = pages;
    }

    @GET
    public Response show(@RestPath long id, @RestPath String year) {
        Workspace space = access.enter(id, year, Permission.READ).today();
        return pages.show(risks.counterparties(space), view -> page(view, space, Form.empty(FORM)));
    }

    /** Each change stands alone, so it is made to the notes as they now are. */
    @POST
    public Response change(@RestPath long id, @RestPath String year) {
        Workspace space = access.enter(id, year, Permission.EDIT).today();
        Form form = visitor.form(FORM);
        return Pages.submit(
                form,
                () -> {
                    QuarkusTransaction.requiringNew().run(() -> {
                        organisations.lock(id);
                        Optional<Document<CounterpartyNotes>> saved = documents.only(Kinds.COUNTERPARTIES.of(id));
                        documents.saveOnly(
                                Kinds.COUNTERPARTIES.of(id),
                                changed(space, saved.map(Document::content).orElse(CounterpartyNotes.NONE), form),
                                saved.map(found -> found.stamp().version()).orElse(0),
                                visitor.username());
                    });
                    return Pages.redirect(Section.COUNTERPARTIES.url(space), "done.saved");
                },
                () -> page(ReportView.of(risks.counterparties(space), visitor), space, form));
    }

    private CounterpartyNotes changed(Workspace space, CounterpartyNotes notes, Form form) {
        if (!form.isBlank("thaw")) {
            return notes.freezing(form.value("thaw"), null);
        }
        if (!form.isBlank("part")) {
            return notes.merging(form.value("part"), form.value("part"));
        }
        return form.checked("merge")
                ? notes.merging(known(space, form, "same"), known(space, form, "into"))
                : notes.freezing(known(space, form, "freeze"), space.lastMonth());
    }

    private String known(Workspace space, Form form, String field) {
        String key = CounterpartyNotes.keyOf(form.value(field));
        return names(space).stream()
                .filter(name -> CounterpartyNotes.keyOf(name).equals(key))
                .findFirst()
                .orElseThrow(() -> InvalidInput.of(field, Text.of("problem.noSuchCounterparty")));
    }

    private List<String> names(Workspace space) {
        return risks.counterparties(space).tables().stream()
                .filter(table -> table.key().equals("exposures"))
                .flatMap(table -> table.rows().stream())
                .map(row -> ((Text.Literal) row.label()).value())
                .toList();
    }

    private TemplateInstance page(ReportView view, Workspace space, Form form) {
        CounterpartyNotes notes = positions.notes(space);
        return Templates.counterparties(
                view, space, form, names(space), notes.frozenIn(space.lastMonth()), notes.merged());
    }
}
