package org.tonthun.web.report;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.core.Response;
import java.util.function.Function;
import org.tonthun.domain.report.Report;
import org.tonthun.web.access.Visitor;
import org.tonthun.web.page.Pages;

/** Answers for any page that shows a report: with the page, or with just the explanation of one figure. */
@ApplicationScoped
public class ReportPages {
    private final Visitor visitor;

    @CheckedTemplate(basePath = "report")
    static class Templates {
        static native TemplateInstance trace(ReportView view);
    }

    ReportPages(Visitor visitor) {
        this.visitor = visitor;
    }

    public Response show(Report report, Function<ReportView, TemplateInstance> page) {
        ReportView view = ReportView.of(report, visitor);
        return Pages.show(view.trace() != null && visitor.wantsFragment() ? Templates.trace(view) : page.apply(view));
    }
}
