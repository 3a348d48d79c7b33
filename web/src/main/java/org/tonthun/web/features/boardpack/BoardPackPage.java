package org.tonthun.web.features.boardpack;

import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;
import org.tonthun.db.documents.Document;
import org.tonthun.db.documents.Documents;
import org.tonthun.db.documents.Kinds;
import org.tonthun.db.documents.Shelf;
import org.tonthun.db.years.Years;
import org.tonthun.domain.forecast.ForecastPlan;
import org.tonthun.domain.pack.Commentary;
import org.tonthun.domain.pack.PackChoice;
import org.tonthun.domain.report.Report;
import org.tonthun.domain.whatif.Scenario;
import org.tonthun.web.features.forecast.Forecasts;
import org.tonthun.web.machinery.access.Access;
import org.tonthun.web.machinery.access.Page;
import org.tonthun.web.machinery.access.Permission;
import org.tonthun.web.machinery.access.Visitor;
import org.tonthun.web.machinery.access.Workspace;
import org.tonthun.web.machinery.export.Format;
import org.tonthun.web.machinery.export.Letterhead;
import org.tonthun.web.machinery.form.Form;
import org.tonthun.web.machinery.page.Pages;

/** One PDF or Word file for a year or a month, with the sections that the user ticks. */
@Page
@Path("/organisations/{id}/years/{year}/board-pack")
public class BoardPackPage {

    static final String FORM = "pack";

    private final Visitor visitor;
    private final Access access;
    private final Documents documents;
    private final PackContents contents;
    private final PackPages pages;
    private final Forecasts forecasts;
    private final Years years;

    @CheckedTemplate(basePath = "boardpack")
    static class Templates {
        static native TemplateInstance pack(
                Form form,
                Workspace space,
                List<String> sections,
                List<Document<Scenario>> scenarios,
                List<Document<ForecastPlan>> plans,
                @Nullable String written,
                @Nullable String download);
    }

    /** What the pack of one period can hold. */
    private record Offer(
            Workspace space,
            List<PackSection> sections,
            List<Document<Scenario>> scenarios,
            List<Document<ForecastPlan>> plans) {

        List<String> fields() {
            return Stream.concat(
                            sections.stream().map(section -> section.field),
                            Stream.concat(scenarios.stream(), plans.stream()).map(PackContents::fieldOf))
                    .toList();
        }

        static <T> List<T> ticked(List<Document<T>> documents, Form form) {
            return documents.stream()
                    .filter(document -> form.checked(PackContents.fieldOf(document)))
                    .map(Document::content)
                    .toList();
        }
    }

    BoardPackPage(
            Visitor visitor,
            Access access,
            Documents documents,
            PackContents contents,
            PackPages pages,
            Forecasts forecasts,
            Years years) {
        this.years = years;
        this.forecasts = forecasts;
        this.visitor = visitor;
        this.access = access;
        this.documents = documents;
        this.contents = contents;
        this.pages = pages;
    }

    @GET
    public Response show(@RestPath long id, @RestPath String year) {
        Offer offer = offer(access.enter(id, year, Permission.READ));
        Form form = visitor.form(FORM);
        if (form.isBlank("format")) {
            List<String> leftOut = contents.leftOutOf(offer.space, contents.chosen(offer.space));
            offer.fields().forEach(field -> form.set(field, !leftOut.contains(field)));
            return Pages.show(page(offer, asStored(offer, form), null));
        }
        return Pages.submit(form, () -> download(offer, form), () -> page(offer, asStored(offer, form), null));
    }

    /** Keeps the choice of sections and a manager's commentary, whether or not the pack is then downloaded. */
    @POST
    public Response save(@RestPath long id, @RestPath String year) {
        Offer offer = offer(access.enter(id, year, Permission.EDIT));
        Form form = visitor.form(FORM);
        return Pages.submit(
                form,
                () -> {
                    if (offer.space.mayApprove() && visitor.parameter("commentary") != null) {
                        saveCommentary(offer.space, form);
                    }
                    remember(offer, form);
                    if (form.isBlank("format")) {
                        return Pages.redirect(visitor.path(), "done.saved");
                    }
                    String file = offer.fields().stream()
                            .filter(form::checked)
                            .map(field -> "&" + field + "=true")
                            .collect(Collectors.joining(
                                    "",
                                    visitor.path() + Pages.queryWithout(visitor) + "format="
                                            + Format.ofDocument(form.value("format"))
                                                    .extension(),
                                    ""));
                    // A download leaves the page as it was, so the page is first drawn again with the versions just
                    // saved.
                    return visitor.wantsFragment()
                            ? Pages.show(page(offer, asStored(offer, form), file))
                            : Pages.redirect(file);
                },
                () -> page(offer, form, null));
    }

    private Form asStored(Offer offer, Form form) {
        Optional<Document<Commentary>> written = pages.written(offer.space);
        return form.set(
                        "commentary",
                        written.map(document -> document.content().commentary()).orElse(null))
                .set("version", versionOf(written))
                .set("choiceVersion", versionOf(contents.chosen(offer.space)));
    }

    private Response download(Offer offer, Form form) {
        Workspace space = offer.space;
        List<Report> reports = contents.reports(
                space,
                offer.sections.stream()
                        .filter(section -> form.checked(section.field))
                        .toList(),
                Offer.ticked(offer.scenarios, form),
                Offer.ticked(offer.plans, form));
        return Format.ofDocument(form.value("format"))
                .document(PackContents.title(space), reports, true, Letterhead.of(visitor));
    }

    /** Words that the user left as they were drawn are not saved, so an older tab can't put them back. */
    private void saveCommentary(Workspace space, Form form) {
        Shelf<Commentary> shelf = Kinds.COMMENTARY.of(space.id(), space.year());
        Commentary typed = form.bind(Commentary.class);
        int seen = visitor.seenVersion();
        Commentary drawn = pages.written(space)
                .flatMap(now -> documents.version(shelf, now.id(), seen))
                .map(Document::content)
                .orElse(new Commentary(null));
        if (!linesOf(typed).equals(linesOf(drawn))) {
            QuarkusTransaction.requiringNew().run(() -> {
                years.requireDraft(space.id(), space.key());
                documents.saveNamed(shelf, space.key().toString(), typed, seen, visitor.username());
            });
        }
    }

    /** A browser ends lines in its own way. */
    private static List<String> linesOf(Commentary words) {
        return Objects.toString(words.commentary(), "").strip().lines().toList();
    }

    /** Only the ticks that the user changed are kept, over whatever has been chosen since the form was drawn. */
    private void remember(Offer offer, Form form) {
        Shelf<PackChoice> shelf = Kinds.PACK.of(offer.space.id());
        Optional<Document<PackChoice>> stored = contents.chosen(offer.space);
        List<String> before = contents.leftOutOf(offer.space, stored);
        List<String> drawn = form.isBlank("choiceVersion")
                ? before
                : contents.leftOutOf(
                        offer.space,
                        stored.flatMap(
                                now -> documents.version(shelf, now.id(), form.bind("choiceVersion", Integer.class))));
        Set<String> leftOut = new TreeSet<>(before);
        for (String field : offer.fields()) {
            if (form.checked(field) && drawn.contains(field)) {
                leftOut.remove(field);
            } else if (!form.checked(field) && !drawn.contains(field)) {
                leftOut.add(field);
            }
        }
        if (!leftOut.equals(Set.copyOf(before))) {
            documents.saveNamed(
                    shelf,
                    PackContents.cadenceOf(offer.space),
                    new PackChoice(List.copyOf(leftOut)),
                    versionOf(stored),
                    visitor.username());
        }
    }

    private static int versionOf(Optional<? extends Document<?>> document) {
        return document.map(found -> found.stamp().version()).orElse(0);
    }

    private Offer offer(Workspace space) {
        return new Offer(
                space,
                contents.offered(space),
                documents.kept(Kinds.SCENARIO.of(space.id(), space.year())),
                forecasts.plansFor(space));
    }

    private TemplateInstance page(Offer offer, Form form, @Nullable String download) {
        return Templates.pack(
                form,
                offer.space,
                offer.sections.stream().map(section -> section.field).toList(),
                offer.scenarios,
                offer.plans,
                pages.written(offer.space)
                        .map(document -> document.content().commentary())
                        .orElse(null),
                download);
    }
}
