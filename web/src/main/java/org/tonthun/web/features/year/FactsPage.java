package org.tonthun.web.features.year;

import static java.util.Objects.requireNonNull;

import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;
import org.tonthun.db.history.EditConflict;
import org.tonthun.db.organisations.Organisation;
import org.tonthun.db.organisations.Organisations;
import org.tonthun.db.uploads.Uploads;
import org.tonthun.db.years.YearStatus;
import org.tonthun.db.years.Years;
import org.tonthun.domain.books.Books;
import org.tonthun.domain.books.History;
import org.tonthun.domain.books.internal.ToMembers;
import org.tonthun.domain.check.Checks;
import org.tonthun.domain.facts.FactSheet;
import org.tonthun.domain.facts.ProposedFact;
import org.tonthun.domain.reading.Grid;
import org.tonthun.domain.statement.Fact;
import org.tonthun.domain.statement.Facts;
import org.tonthun.domain.statement.FiscalYear;
import org.tonthun.domain.statement.SizeClass;
import org.tonthun.domain.text.Text;
import org.tonthun.web.machinery.access.Access;
import org.tonthun.web.machinery.access.Page;
import org.tonthun.web.machinery.access.Permission;
import org.tonthun.web.machinery.access.Refusal;
import org.tonthun.web.machinery.access.Visitor;
import org.tonthun.web.machinery.access.Workspace;
import org.tonthun.web.machinery.form.Form;
import org.tonthun.web.machinery.form.StaleForm;
import org.tonthun.web.machinery.page.Pages;
import org.tonthun.web.machinery.scan.Decoders;

/** One form for the facts of all draft years, with what can be proposed already filled in. */
@Page
@Path("/organisations/{id}/facts")
public class FactsPage {

    private static final String FORM = "facts";
    private static final int MOST_YEARS = 10;

    private final Visitor visitor;
    private final Access access;
    private final Years years;
    private final Uploads uploads;
    private final Decoders decoders;
    private final Organisations organisations;

    record TypedYear(int year, int version, Facts facts) {}

    record Typed(List<TypedYear> years, @Nullable SizeClass sizeClass) {}

    public record ShownSize(@Nullable SizeClass sizeClass) {}

    /** The note says where a proposed value comes from. */
    public record Field(String path, Text year, @Nullable Text note) {}

    public record Question(Fact fact, List<Field> fields, boolean open) {

        public Text where() {
            return Text.of("facts.where." + fact.key());
        }
    }

    @CheckedTemplate(basePath = "year")
    static class Templates {
        static native TemplateInstance facts(
                Form form, Workspace space, List<Question> open, List<Question> settled, @Nullable Text size);
    }

    FactsPage(
            Visitor visitor,
            Access access,
            Years years,
            Uploads uploads,
            Decoders decoders,
            Organisations organisations) {
        this.decoders = decoders;
        this.visitor = visitor;
        this.access = access;
        this.years = years;
        this.uploads = uploads;
        this.organisations = organisations;
    }

    @GET
    public Response show(@RestPath long id) {
        return Pages.show(page(access.enter(id, Permission.EDIT), Form.empty(FORM)));
    }

    @POST
    public Response save(@RestPath long id) {
        Workspace space = access.enter(id, Permission.EDIT);
        Form form = visitor.form(FORM);
        return Pages.submit(
                form,
                () -> {
                    Typed typed = form.bind(Typed.class);
                    if (typed.sizeClass() != null) {
                        StaleForm.requireCurrent(
                                new ShownSize(space.organisation().chosenSize()), form);
                    }
                    new Checks().atMost("years", typed.years(), MOST_YEARS).done();
                    try {
                        QuarkusTransaction.requiringNew().run(() -> store(space, typed));
                    } catch (EditConflict conflict) {
                        // Having been told of a newer version, the user may save again over it.
                        form.rows("years")
                                .forEach(row -> space.years().stream()
                                        .filter(status ->
                                                form.value(row + ".year").equals("" + status.year()))
                                        .forEach(status -> form.set(row + ".version", status.version())));
                        throw conflict;
                    }
                    return Pages.redirect(space.url(), "done.saved");
                },
                () -> page(space, form));
    }

    private void store(Workspace space, Typed typed) {
        for (TypedYear year : typed.years()) {
            FiscalYear stored = years.find(space.id(), year.year())
                    .filter(found -> !found.deleted())
                    .orElseThrow(Refusal::notFound)
                    .content();
            FiscalYear changed = stored;
            for (Fact fact : FactSheet.ASKED) {
                BigDecimal was = shown(Books.of(stored), fact);
                BigDecimal now = year.facts().get(fact);
                if (Comparator.nullsFirst(BigDecimal::compareTo).compare(was, now) != 0) {
                    changed = changed.with(fact, now);
                }
            }
            if (!changed.equals(stored)) {
                years.save(
                        space.id(),
                        ToMembers.withRefundInStep(stored.facts(), changed),
                        year.version(),
                        visitor.username());
            }
        }
        Organisation organisation = space.organisation();
        if (typed.sizeClass() != null) {
            organisations.update(space.id(), organisation.name(), organisation.kind(), typed.sizeClass());
        }
    }

    /** A form that was posted keeps its own years and values. */
    private TemplateInstance page(Workspace space, Form form) {
        if (!space.hasYears()) {
            return Templates.facts(form, space, List.of(), List.of(), null);
        }
        List<YearStatus> drafts = space.years().stream()
                .limit(MOST_YEARS)
                .filter(status -> !status.approved())
                .toList();
        History history = History.of(
                years.between(
                        space.id(),
                        space.years()
                                .get(Math.min(MOST_YEARS, space.years().size() - 1))
                                .year(),
                        space.year()),
                years.monthEnds(space.id(), space.year()));
        Map<String, Books> byYear = history.all().stream()
                .collect(Collectors.toMap(books -> "" + books.year().year(), books -> books));
        FactSheet sheet = new FactSheet(history, sheets(space, drafts));
        SizeClass suggested = space.organisation().sizeIn(history.last().year());
        boolean asksSize = !space.organisation().sizeChosen();
        Map<Books, Map<Fact, ProposedFact>> proposed =
                history.all().stream().collect(Collectors.toMap(books -> books, sheet::proposals));
        if (!visitor.isPost()) {
            StaleForm.noting(new ShownSize(space.organisation().chosenSize()), form)
                    .set("sizeClass", asksSize ? suggested : null);
            for (YearStatus draft : drafts) {
                String row = form.addRow("years");
                Books books = requireNonNull(byYear.get("" + draft.year()));
                form.set(row + ".year", draft.year()).set(row + ".version", draft.version());
                FactSheet.ASKED.forEach(fact -> form.set(path(row, fact), shown(books, fact)));
                requireNonNull(proposed.get(books))
                        .forEach((fact, proposal) -> form.set(path(row, fact), proposal.value()));
            }
        }
        Map<String, Books> rows = new LinkedHashMap<>();
        form.rows("years")
                .forEach(row -> Optional.ofNullable(byYear.get(form.value(row + ".year")))
                        .ifPresent(books -> rows.put(row, books)));
        List<Question> questions = FactSheet.ASKED.stream()
                .filter(any -> !rows.isEmpty())
                .map(fact -> question(fact, rows, proposed, form))
                .toList();
        return Templates.facts(
                form,
                space,
                questions.stream().filter(Question::open).toList(),
                questions.stream().filter(question -> !question.open()).toList(),
                asksSize ? Text.of("organisation.suggestedSize", Text.of(suggested)) : null);
    }

    private static Question question(
            Fact fact, Map<String, Books> rows, Map<Books, Map<Fact, ProposedFact>> proposed, Form form) {
        List<Field> fields = new ArrayList<>();
        boolean open = false;
        for (Map.Entry<String, Books> row : rows.entrySet()) {
            Map<Fact, ProposedFact> proposals = requireNonNull(proposed.get(row.getValue()));
            ProposedFact proposal = proposals.get(fact);
            String path = path(row.getKey(), fact);
            fields.add(new Field(path, row.getValue().heading(), proposal == null ? null : proposal.source()));
            // Of the refund's two forms, the amount is asked for only where the file gives it.
            boolean wanted =
                    fact != Fact.REFUND_PAID && !(fact == Fact.REFUND_RATE && proposals.containsKey(Fact.REFUND_PAID));
            open |= proposal != null || form.error(path) != null || (wanted && FactSheet.lacks(row.getValue(), fact));
        }
        return new Question(fact, fields, open);
    }

    private List<Grid> sheets(Workspace space, List<YearStatus> drafts) {
        return drafts.stream()
                .flatMap(status -> years.find(space.id(), status.key()).stream())
                .flatMap(year -> Stream.ofNullable(year.uploadId()))
                .distinct()
                .flatMap(upload -> uploads.find(space.id(), upload).stream())
                .flatMap(upload -> decoders.cellsOf(upload).sheets().stream())
                .toList();
    }

    /** A rate that is weighted over several share lines has more digits than a field takes. */
    private static @Nullable BigDecimal shown(Books books, Fact fact) {
        BigDecimal value = FactSheet.known(books, fact);
        return value == null || value.scale() <= 4 ? value : value.setScale(4, RoundingMode.HALF_UP);
    }

    private static String path(String row, Fact fact) {
        return row + ".facts." + fact.key();
    }
}
