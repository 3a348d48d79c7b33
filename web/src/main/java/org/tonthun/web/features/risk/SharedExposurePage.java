package org.tonthun.web.features.risk;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.tonthun.domain.report.Report;
import org.tonthun.domain.treasury.internal.SharedExposure;
import org.tonthun.web.features.positions.PositionBooks;
import org.tonthun.web.machinery.access.Access;
import org.tonthun.web.machinery.access.Page;
import org.tonthun.web.machinery.access.Visitor;
import org.tonthun.web.machinery.access.Workspace;
import org.tonthun.web.machinery.form.Choice;
import org.tonthun.web.machinery.form.Form;
import org.tonthun.web.machinery.report.ReportPages;
import org.tonthun.web.machinery.report.ReportView;

/** Who holds the money of all the organisations in which the user has a role. The examples count only where there are no others. */
@Page
@Path("/counterparties")
public class SharedExposurePage {
    private final Visitor visitor;
    private final Access access;
    private final PositionBooks positions;
    private final ReportPages pages;

    @CheckedTemplate(basePath = "risk")
    static class Templates {
        static native TemplateInstance shared(ReportView view, Form form, List<Choice> names, boolean examples);
    }

    SharedExposurePage(Visitor visitor, Access access, PositionBooks positions, ReportPages pages) {
        this.visitor = visitor;
        this.access = access;
        this.positions = positions;
        this.pages = pages;
    }

    @GET
    public Response show() {
        List<Workspace> all = access.allOwn();
        boolean examples = !all.isEmpty()
                && all.stream().allMatch(space -> space.organisation().example());
        Form form = visitor.form("position");
        Report report = SharedExposure.report(
                all.stream()
                        .filter(space -> space.organisation().example() == examples)
                        .map(positions::latestOf)
                        .toList(),
                form.isBlank("counterparty") ? null : form.value("counterparty"));
        List<Choice> names = report.tables().stream()
                .filter(table -> table.key().equals("shared"))
                .flatMap(table -> table.rows().stream())
                .map(row -> new Choice(visitor.language().say(row.label()), row.label()))
                .toList();
        return pages.show(report, view -> Templates.shared(view, form, names, examples));
    }
}
