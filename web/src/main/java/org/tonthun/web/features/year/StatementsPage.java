package org.tonthun.web.features.year;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.RestPath;
import org.tonthun.db.years.StoredYear;
import org.tonthun.db.years.Years;
import org.tonthun.domain.books.History;
import org.tonthun.domain.books.Jumps;
import org.tonthun.domain.check.Finding;
import org.tonthun.domain.statement.Fact;
import org.tonthun.domain.statement.FiscalYear;
import org.tonthun.domain.statement.Line;
import org.tonthun.domain.statement.Side;
import org.tonthun.domain.text.Text;
import org.tonthun.web.machinery.access.Access;
import org.tonthun.web.machinery.access.Page;
import org.tonthun.web.machinery.access.Permission;
import org.tonthun.web.machinery.access.Refusal;
import org.tonthun.web.machinery.access.Visitor;
import org.tonthun.web.machinery.access.Workspace;
import org.tonthun.web.machinery.files.StatementTemplate;
import org.tonthun.web.machinery.page.Pages;
import org.tonthun.web.machinery.report.OpenBooks;

/** A year's lines and facts, as they are stored. */
@Page
@Path("/organisations/{id}/years/{year}/statements")
public class StatementsPage {
    private final Visitor visitor;
    private final Access access;
    private final Years years;
    private final OpenBooks books;

    /** Numbered from 1 in the order of the year, as an explanation names it. */
    public record NumberedLine(int number, Line line) {}

    public record Part(Side side, List<NumberedLine> lines, BigDecimal total) {}

    public record KnownFact(Fact fact, String key, Text value) {}

    @CheckedTemplate(basePath = "year")
    static class Templates {
        static native TemplateInstance statements(
                Workspace space, StoredYear stored, List<Part> parts, List<KnownFact> facts, List<Finding> findings);
    }

    StatementsPage(Visitor visitor, Access access, Years years, OpenBooks books) {
        this.books = books;
        this.visitor = visitor;
        this.access = access;
        this.years = years;
    }

    @GET
    public Response show(@RestPath long id, @RestPath String year) {
        Workspace space = access.enter(id, year, Permission.READ);
        StoredYear stored = years.find(id, space.key()).orElseThrow(Refusal::notFound);
        FiscalYear content = stored.content();
        List<Part> parts = Arrays.stream(Side.values())
                .map(side -> part(content, side))
                .filter(part -> !part.lines().isEmpty())
                .toList();
        List<KnownFact> facts = content.facts().known().entrySet().stream()
                .map(known -> new KnownFact(
                        known.getKey(),
                        known.getKey().key(),
                        new Text.Quantity(known.getValue(), known.getKey().unit())))
                .toList();
        return Pages.show(Templates.statements(space, stored, parts, facts, findings(space, content)));
    }

    @GET
    @Path("export")
    public Response export(@RestPath long id, @RestPath String year) {
        Workspace space = access.enter(id, year, Permission.READ);
        FiscalYear content =
                years.find(id, space.key()).orElseThrow(Refusal::notFound).content();
        return Pages.download(
                StatementTemplate.xlsx(List.of(content), space.year(), visitor.language()::say),
                Pages.XLSX,
                "tonthun-" + space.key() + ".xlsx");
    }

    private List<Finding> findings(Workspace space, FiscalYear content) {
        History history = space.inMonth() ? books.of(space, 1).history() : History.of(List.of(content));
        return Stream.concat(history.last().troubles().stream(), Jumps.of(history).stream())
                .toList();
    }

    private static Part part(FiscalYear year, Side side) {
        List<NumberedLine> lines = IntStream.range(0, year.lines().size())
                .mapToObj(index -> new NumberedLine(index + 1, year.lines().get(index)))
                .filter(numbered -> numbered.line().category().side() == side)
                .toList();
        return new Part(side, lines, year.total(side));
    }
}
