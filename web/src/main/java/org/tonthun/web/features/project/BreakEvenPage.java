package org.tonthun.web.features.project;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.project.BreakEven;
import org.tonthun.web.machinery.access.Access;
import org.tonthun.web.machinery.access.Page;
import org.tonthun.web.machinery.access.Permission;
import org.tonthun.web.machinery.access.Visitor;
import org.tonthun.web.machinery.form.Form;
import org.tonthun.web.machinery.report.ReportPages;
import org.tonthun.web.machinery.report.ReportView;

/** A calculator for one product. Nothing is stored. */
@Page
@Path("/organisations/{id}/break-even")
public class BreakEvenPage {
    private final Visitor visitor;
    private final Access access;
    private final ReportPages pages;

    @CheckedTemplate(basePath = "project")
    static class Templates {
        static native TemplateInstance breakEven(Form form, @Nullable ReportView view);
    }

    BreakEvenPage(Visitor visitor, Access access, ReportPages pages) {
        this.visitor = visitor;
        this.access = access;
        this.pages = pages;
    }

    @GET
    public Response show(@RestPath long id) {
        return calculate(id);
    }

    @POST
    public Response calculate(@RestPath long id) {
        access.enter(id, Permission.READ);
        Form form = visitor.form("breakEven");
        return pages.calculate(
                form, () -> form.bind(BreakEven.class).report(), view -> Templates.breakEven(form, view));
    }
}
