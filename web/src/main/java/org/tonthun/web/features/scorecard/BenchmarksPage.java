package org.tonthun.web.features.scorecard;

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
import org.tonthun.db.documents.Kinds;
import org.tonthun.db.documents.Shelf;
import org.tonthun.db.scoring.Scorings;
import org.tonthun.domain.ratios.Ratio;
import org.tonthun.domain.scorecard.Band;
import org.tonthun.domain.scorecard.Benchmark;
import org.tonthun.domain.scorecard.Scoring;
import org.tonthun.domain.scorecard.Segment;
import org.tonthun.domain.scorecard.Standard;
import org.tonthun.domain.text.Text;
import org.tonthun.web.machinery.access.Page;
import org.tonthun.web.machinery.access.Permission;
import org.tonthun.web.machinery.access.Refusal;
import org.tonthun.web.machinery.access.Workspace;
import org.tonthun.web.machinery.form.Choice;
import org.tonthun.web.machinery.form.Form;
import org.tonthun.web.machinery.page.DocumentRoutes;
import org.tonthun.web.machinery.page.Listing;
import org.tonthun.web.machinery.page.Pages;
import org.tonthun.web.machinery.page.Section;
import org.tonthun.web.machinery.page.Sheets;

/** The built-in benchmarks, and an organisation's own: copied, edited, uploaded and downloaded. */
@Page
@Path("/organisations/{id}/benchmarks")
public class BenchmarksPage extends DocumentRoutes<Benchmark> {
    private static final String KEY = "{key:FEDERATION|STRENGTH|PEARLS|\\d{1,18}}";

    private final Scorings scorings;

    public record Choices(List<Choice> provenances, List<Choice> segments, List<Choice> ratios, List<Choice> ends) {}

    @CheckedTemplate(basePath = "scorecard")
    static class Templates {
        static native TemplateInstance benchmarks(Listing<Benchmark> listing, List<Standard> standards);

        static native TemplateInstance benchmark(Workspace space, Scoring.Entry entry, String url);

        static native TemplateInstance editBenchmark(Form form, Choices choices, String cancel);
    }

    BenchmarksPage(Scorings scorings) {
        this.scorings = scorings;
    }

    @Override
    protected Shelf.Kind<Benchmark> kind() {
        return Kinds.BENCHMARK;
    }

    @Override
    protected Section section() {
        return Section.BENCHMARKS;
    }

    @Override
    protected String formName() {
        return "benchmark";
    }

    @GET
    public Response list() {
        return Pages.show(Templates.benchmarks(listing(enter(Permission.READ)), List.of(Standard.values())));
    }

    @GET
    @Path(KEY)
    public Response show(@RestPath String key) {
        Workspace space = enter(Permission.READ);
        return Pages.show(
                Templates.benchmark(space, entry(space, key), section().url(space)));
    }

    @GET
    @Path(KEY + "/sheet")
    public Response download(@RestPath String key) {
        Scoring.Entry entry = entry(enter(Permission.READ), key);
        return Pages.download(
                BenchmarkSheet.write(entry.benchmark(), visitor.language()),
                Pages.XLSX,
                visitor.language().say(entry.title()) + ".xlsx");
    }

    /** A copy is made to be changed, so it starts as the organisation's own. */
    @GET
    @Path("new")
    public Response copyOf(@RestQuery @Nullable String from) {
        Workspace space = enter(Permission.EDIT);
        Scoring.Entry entry = entry(space, from == null ? Standard.FEDERATION.name() : from);
        return Pages.show(page(
                space,
                Form.of(formName(), entry.benchmark())
                        .set("provenance", Benchmark.Provenance.OWN)
                        .set("name", visitor.language().say(Text.of("document.copyOf", entry.title())))));
    }

    @POST
    @Path("new")
    public Response create() {
        return change(enter(Permission.EDIT), null);
    }

    @GET
    @Path(DOCUMENT + "/edit")
    public Response edit(@RestPath long document) {
        Workspace space = enter(Permission.EDIT);
        return Pages.show(page(space, formOf(find(space, document))));
    }

    @POST
    @Path(DOCUMENT + "/edit")
    public Response update(@RestPath long document) {
        Workspace space = enter(Permission.EDIT);
        return change(space, find(space, document).id());
    }

    private Response change(Workspace space, @Nullable Long document) {
        Form form = visitor.form(formName());
        if (!form.isBlank("import")) {
            return Pages.submit(
                    form,
                    () -> {
                        BenchmarkSheet.fill(
                                form,
                                Sheets.from(visitor, form, "file", "pasted").first(),
                                "file");
                        form.set("pasted", "").bind(Benchmark.class);
                        return Pages.show(page(space, form));
                    },
                    () -> page(space, form));
        }
        return Pages.edit(
                form,
                () -> {
                    Benchmark benchmark = form.bindFilled(Benchmark.class, "grades", "criteria");
                    return Pages.redirect(save(document, benchmark.name(), benchmark), "done.saved");
                },
                () -> page(space, form));
    }

    private Scoring.Entry entry(Workspace space, String key) {
        return scorings.benchmarks(space.organisation()).stream()
                .filter(entry -> entry.key().equals(key))
                .findFirst()
                .orElseThrow(Refusal::notFound);
    }

    private TemplateInstance page(Workspace space, Form form) {
        Choices choices = new Choices(
                Choice.of(Benchmark.Provenance.values()),
                Choice.of(Segment.values()),
                Choice.of(Ratio.values()),
                Choice.of(Band.Ends.values()));
        return Templates.editBenchmark(form, choices, section().url(space));
    }
}
