package org.tonthun.web.features.eva;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.Path;
import java.util.List;
import java.util.stream.Stream;
import org.tonthun.db.documents.Kinds;
import org.tonthun.db.documents.Shelf;
import org.tonthun.domain.eva.Adjustment;
import org.tonthun.domain.eva.EvaStudy;
import org.tonthun.web.machinery.access.Page;
import org.tonthun.web.machinery.access.Workspace;
import org.tonthun.web.machinery.form.Choice;
import org.tonthun.web.machinery.form.Form;
import org.tonthun.web.machinery.page.Section;
import org.tonthun.web.machinery.report.ReportView;
import org.tonthun.web.machinery.study.StudyRoutes;

/** EVA studies of an operating business. */
@Page
@Path("/organisations/{id}/eva")
public class EvaPage extends StudyRoutes<EvaStudy> {
    private static final List<String> AMOUNTS = List.of(
            "netProfit",
            "interestExpense",
            "interestIncome",
            "otherIncome",
            "totalAssets",
            "nonInterestBearingLiabilities",
            "temporaryInvestments",
            "nonOperatingAssets");

    /** An adjustment's row, with the fields that its type needs. */
    public record AdjustmentRow(String path, List<String> fields) {}

    public record YearRow(String path, List<AdjustmentRow> adjustments) {}

    @CheckedTemplate(basePath = "eva")
    static class Templates {
        static native TemplateInstance edit(
                Editing editing, List<YearRow> years, List<String> amounts, List<Choice> types);

        static native TemplateInstance study(ReportView view, EvaStudy study, String url);
    }

    @Override
    protected Shelf.Kind<EvaStudy> kind() {
        return Kinds.EVA;
    }

    @Override
    protected Section section() {
        return Section.EVA;
    }

    @Override
    protected String formName() {
        return "eva";
    }

    @Override
    protected Form blank() {
        Form form = Form.empty(formName());
        form.addRow("years");
        return form;
    }

    @Override
    protected void act(Form form) {
        years(form).stream()
                .flatMap(year -> year.adjustments().stream())
                .forEach(row -> form.keepOnly(
                        row.path(),
                        Stream.concat(Stream.of("type"), row.fields().stream()).toList()));
    }

    @Override
    protected TemplateInstance editor(Workspace space, Editing editing) {
        return Templates.edit(editing, years(editing.form()), AMOUNTS, Choice.of(Adjustment.Type.values()));
    }

    @Override
    protected TemplateInstance page(ReportView view, EvaStudy study, String url) {
        return Templates.study(view, study, url);
    }

    private static List<YearRow> years(Form form) {
        return form.rows("years").stream()
                .map(year -> new YearRow(
                        year,
                        form.rows(year + ".adjustments").stream()
                                .map(row -> new AdjustmentRow(
                                        row,
                                        form.choice(row + ".type", Adjustment.Type.DEFERRED_TAX)
                                                .fields()))
                                .toList()))
                .toList();
    }
}
