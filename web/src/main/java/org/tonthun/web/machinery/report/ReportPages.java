package org.tonthun.web.machinery.report;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.core.Response;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.check.InvalidInput;
import org.tonthun.domain.report.Report;
import org.tonthun.web.machinery.access.Visitor;
import org.tonthun.web.machinery.export.Format;
import org.tonthun.web.machinery.export.Letterhead;
import org.tonthun.web.machinery.form.Form;
import org.tonthun.web.machinery.limits.Allowance;
import org.tonthun.web.machinery.limits.TooMuchWork;
import org.tonthun.web.machinery.page.Pages;

/** Answers for any page that shows a report: with the page, the explanation of one figure, or a file. */
@ApplicationScoped
public class ReportPages {
    private final Visitor visitor;
    private final Allowance allowance;
    private final SinceApproval sinceApproval;

    @CheckedTemplate(basePath = "report")
    static class Templates {
        static native TemplateInstance trace(ReportView view);
    }

    ReportPages(Visitor visitor, Allowance allowance, SinceApproval sinceApproval) {
        this.sinceApproval = sinceApproval;
        this.allowance = allowance;
        this.visitor = visitor;
    }

    public Response show(Report report, Function<ReportView, TemplateInstance> page) {
        Optional<Format> format = Format.named(visitor.parameter("format"));
        if (format.isPresent()) {
            return format.get().download(sinceApproval.noted(report), Letterhead.of(visitor));
        }
        ReportView view = ReportView.of(report, visitor);
        return Pages.show(view.trace() != null && visitor.wantsFragment() ? Templates.trace(view) : page.apply(view));
    }

    /** A page whose report may not be there. */
    public interface WithForm {
        TemplateInstance page(@Nullable ReportView view);
    }

    /** Shows a form with its report, or with its problems. */
    public Response calculate(Form form, Supplier<Report> report, WithForm page) {
        Report made = attempt(form, report);
        return made == null
                ? Pages.show(visitor.isPost() && form.rejected() ? 422 : 200, page.page(null))
                : show(made, page::page);
    }

    /** Like {@link #calculate}, but saves if that was asked and the report could be made. */
    public Response edit(Form form, Supplier<Report> report, WithForm page, Supplier<Response> save) {
        if (!visitor.saves()) {
            return calculate(form, report, page);
        }
        Report made = attempt(form, report);
        return made == null
                ? Pages.show(form, page.page(null))
                : Pages.submit(form, save, () -> page.page(ReportView.of(made, visitor)));
    }

    private @Nullable Report attempt(Form form, Supplier<Report> report) {
        try {
            return report.get();
        } catch (InvalidInput refusal) {
            form.rejectOnceTyped(refusal);
            return null;
        } catch (TooMuchWork stopped) {
            allowance.resumeToExplain();
            form.reject("", stopped.reason());
            return null;
        }
    }
}
