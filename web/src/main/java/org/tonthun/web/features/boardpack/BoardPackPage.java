package org.tonthun.web.features.boardpack;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;
import org.tonthun.db.documents.Document;
import org.tonthun.db.documents.Documents;
import org.tonthun.db.documents.Kinds;
import org.tonthun.db.history.Stamp;
import org.tonthun.domain.forecast.ForecastPlan;
import org.tonthun.domain.pack.Commentary;
import org.tonthun.domain.pack.PackChoice;
import org.tonthun.domain.report.Report;
import org.tonthun.domain.text.Text;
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

/** One PDF for a year or a month, with the sections that the user ticks. */
@Page
@Path("/organisations/{id}/years/{year}/board-pack")
public class BoardPackPage {

    private static final String FORM = "pack";

    private final Visitor visitor;
    private final Access access;
    private final Documents documents;
    private final PackContents contents;
    private final PackPages pages;
    private final Forecasts forecasts;

    @CheckedTemplate(basePath = "boardpack")
    static class Templates {
        static native TemplateInstance pack(
                Form form,
                Workspace space,
                List<String> sections,
                List<Document<Scenario>> scenarios,
                List<Document<ForecastPlan>> plans,
                @Nullable String written);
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
                            Stream.concat(scenarios.stream(), plans.stream()).map(Offer::field))
                    .toList();
        }

        static String field(Document<?> document) {
            return "d" + document.id();
        }

        static <T> List<T> ticked(List<Document<T>> documents, Form form) {
            return documents.stream()
                    .filter(document -> form.checked(field(document)))
                    .map(Document::content)
                    .toList();
        }

        String cadence() {
            return space.inMonth() ? "MONTH" : "YEAR";
        }
    }

    BoardPackPage(
            Visitor visitor,
            Access access,
            Documents documents,
            PackContents contents,
            PackPages pages,
            Forecasts forecasts) {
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
        Optional<Document<Commentary>> written = pages.written(offer.space);
        form.set(
                        "commentary",
                        written.map(document -> document.content().commentary()).orElse(null))
                .set(
                        "version",
                        written.map(document -> document.stamp().version()).orElse(0));
        if (form.isBlank("format")) {
            List<String> leftOut =
                    chosen(offer).map(document -> document.content().leftOut()).orElse(List.of());
            offer.fields().forEach(field -> form.set(field, !leftOut.contains(field)));
            return Pages.show(page(offer, form));
        }
        return Pages.submit(form, () -> download(offer, form), () -> page(offer, form));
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
                    return form.isBlank("format")
                            ? Pages.redirect(visitor.path(), "done.saved")
                            : Pages.redirect(offer.fields().stream()
                                    .filter(form::checked)
                                    .map(field -> "&" + field + "=true")
                                    .collect(Collectors.joining("", visitor.path() + "?format=pdf", "")));
                },
                () -> page(offer, form));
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
        Text name = Text.of("Section.BOARD_PACK");
        return Format.booklet(
                space.status()
                        .lastMonth()
                        .map(end -> Text.of("label.ofPeriod", name, end.text()))
                        .orElse(Text.of("label.ofYear", name, Text.year(space.year()))),
                reports,
                Letterhead.of(visitor));
    }

    /** A download leaves the page as it was, so a user's own later version is no conflict. */
    private void saveCommentary(Workspace space, Form form) {
        Commentary typed = form.bind(Commentary.class);
        Optional<Document<Commentary>> written = pages.written(space);
        if (!typed.equals(written.map(Document::content).orElse(new Commentary(null)))) {
            int seen = written.map(Document::stamp)
                    .filter(stamp -> stamp.by().equals(visitor.username()))
                    .map(Stamp::version)
                    .orElseGet(visitor::seenVersion);
            documents.saveNamed(
                    Kinds.COMMENTARY.of(space.id(), space.year()),
                    space.key().toString(),
                    typed,
                    seen,
                    visitor.username());
        }
    }

    /** What this period does not offer stays as it was chosen. */
    private void remember(Offer offer, Form form) {
        Optional<Document<PackChoice>> stored = chosen(offer);
        List<String> before =
                stored.map(document -> document.content().leftOut()).orElse(List.of());
        List<String> leftOut = Stream.concat(
                        before.stream().filter(field -> !offer.fields().contains(field)),
                        offer.fields().stream().filter(field -> !form.checked(field)))
                .sorted()
                .toList();
        if (!leftOut.equals(before)) {
            documents.saveNamed(
                    Kinds.PACK.of(offer.space.id()),
                    offer.cadence(),
                    new PackChoice(leftOut),
                    stored.map(document -> document.stamp().version()).orElse(0),
                    visitor.username());
        }
    }

    private Optional<Document<PackChoice>> chosen(Offer offer) {
        return documents.named(Kinds.PACK.of(offer.space.id()), offer.cadence());
    }

    private Offer offer(Workspace space) {
        return new Offer(
                space,
                contents.offered(space),
                documents.kept(Kinds.SCENARIO.of(space.id(), space.year())),
                forecasts.plansFor(space));
    }

    private TemplateInstance page(Offer offer, Form form) {
        return Templates.pack(
                form,
                offer.space,
                offer.sections.stream().map(section -> section.field).toList(),
                offer.scenarios,
                offer.plans,
                pages.written(offer.space)
                        .map(document -> document.content().commentary())
                        .orElse(null));
    }
}
