package org.tonthun.web.features.capital;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.Path;
import java.util.List;
import java.util.stream.Stream;
import org.tonthun.db.documents.Kinds;
import org.tonthun.db.documents.Shelf;
import org.tonthun.domain.capital.CapitalSource;
import org.tonthun.domain.capital.CapitalWorksheet;
import org.tonthun.domain.capital.CostOfCapital;
import org.tonthun.web.machinery.access.Page;
import org.tonthun.web.machinery.access.Workspace;
import org.tonthun.web.machinery.form.Choice;
import org.tonthun.web.machinery.form.Form;
import org.tonthun.web.machinery.page.Section;
import org.tonthun.web.machinery.report.ReportView;
import org.tonthun.web.machinery.study.StudyRoutes;

@Page
@Path("/organisations/{id}/cost-of-capital")
public class CapitalPage extends StudyRoutes<CapitalWorksheet> {
    private static final String SOURCES = "capital.sources";

    /** A source's row, with the fields that its method needs. */
    public record SourceRow(String path, List<String> fields) {}

    @CheckedTemplate(basePath = "capital")
    static class Templates {
        static native TemplateInstance edit(
                Editing editing, List<SourceRow> sources, List<Choice> methods, List<Choice> risks);

        static native TemplateInstance worksheet(ReportView view, CapitalWorksheet study, String url);
    }

    @Override
    protected Shelf.Kind<CapitalWorksheet> kind() {
        return Kinds.CAPITAL;
    }

    @Override
    protected Section section() {
        return Section.COST_OF_CAPITAL;
    }

    @Override
    protected String formName() {
        return "capital";
    }

    @Override
    protected Form blank() {
        Form form = Form.empty(formName());
        form.addRow(SOURCES);
        return form;
    }

    /** A row in which only the method has a value was not used. */
    @Override
    protected CapitalWorksheet read(Form form) {
        List<String> unused = form.rows(SOURCES).stream()
                .filter(row -> Stream.concat(Stream.of("name", "amount"), methodOf(form, row).fields().stream())
                        .allMatch(field -> form.isBlank(row + "." + field)))
                .toList();
        return form.bindWithout(
                unused.size() == form.rows(SOURCES).size() ? List.of() : unused, CapitalWorksheet.class);
    }

    @Override
    protected void act(Form form) {
        form.rows(SOURCES)
                .forEach(row -> form.keepOnly(
                        row,
                        Stream.concat(Stream.of("name", "amount", "method"), methodOf(form, row).fields().stream())
                                .toList()));
    }

    @Override
    protected TemplateInstance editor(Workspace space, Editing editing) {
        List<SourceRow> sources = editing.form().rows(SOURCES).stream()
                .map(row -> new SourceRow(row, methodOf(editing.form(), row).fields()))
                .toList();
        return Templates.edit(
                editing,
                sources,
                Choice.of(CapitalSource.Method.values()),
                Choice.of(CostOfCapital.RiskClass.values()));
    }

    @Override
    protected TemplateInstance page(ReportView view, CapitalWorksheet study, String url) {
        return Templates.worksheet(view, study, url);
    }

    private static CapitalSource.Method methodOf(Form form, String row) {
        return form.choice(row + ".method", CapitalSource.Method.DEBT);
    }
}
