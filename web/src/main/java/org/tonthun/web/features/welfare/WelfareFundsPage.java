package org.tonthun.web.features.welfare;

import static java.util.Objects.requireNonNull;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.Path;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.tonthun.db.documents.Kinds;
import org.tonthun.db.documents.Shelf;
import org.tonthun.domain.figure.Figure;
import org.tonthun.domain.text.Text;
import org.tonthun.domain.welfare.WelfareFund;
import org.tonthun.web.machinery.access.Page;
import org.tonthun.web.machinery.access.Workspace;
import org.tonthun.web.machinery.form.Form;
import org.tonthun.web.machinery.page.Frame;
import org.tonthun.web.machinery.page.Section;
import org.tonthun.web.machinery.report.ReportView;
import org.tonthun.web.machinery.study.StudyRoutes;

@Page
@Path("/organisations/{id}/welfare-funds")
public class WelfareFundsPage extends StudyRoutes<WelfareFund> {

    @CheckedTemplate(basePath = "welfare")
    static class Templates {
        static native TemplateInstance edit(Editing editing);

        static native TemplateInstance fund(ReportView view, WelfareFund fund, String url, List<Frame.Link> goals);
    }

    @Override
    protected Shelf.Kind<WelfareFund> kind() {
        return Kinds.WELFARE_FUND;
    }

    @Override
    protected Section section() {
        return Section.WELFARE_FUNDS;
    }

    @Override
    protected String formName() {
        return "welfare";
    }

    @Override
    protected Form blank() {
        return Form.empty(formName()).set("years", WelfareFund.USUAL_YEARS);
    }

    @Override
    protected TemplateInstance editor(Workspace space, Editing editing) {
        return Templates.edit(editing);
    }

    @Override
    protected TemplateInstance page(ReportView view, WelfareFund fund, String url) {
        Workspace space = requireNonNull(visitor.workspace());
        List<Frame.Link> goals = new ArrayList<>();
        if (space.hasStatements()) {
            goal(space, "welfare.seekAll", view.report().figure("allocation.needed"))
                    .ifPresent(goals::add);
            goal(space, "welfare.seekExtra", view.report().figure("allocation.extra"))
                    .filter(any -> fund.allocation().signum() > 0)
                    .ifPresent(goals::add);
        }
        return Templates.fund(view, fund, url, goals);
    }

    private static Optional<Frame.Link> goal(Workspace space, String key, Figure amount) {
        return Optional.ofNullable(amount.value())
                .filter(any -> amount.shownSign() > 0)
                .map(value -> new Frame.Link(
                        Text.of(key),
                        Section.WHAT_IF.url(space) + "?target="
                                + value.setScale(2, RoundingMode.HALF_UP).toPlainString(),
                        false));
    }
}
