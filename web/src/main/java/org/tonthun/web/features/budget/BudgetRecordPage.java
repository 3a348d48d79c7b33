package org.tonthun.web.features.budget;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;
import org.tonthun.db.documents.Document;
import org.tonthun.db.documents.Shelf;
import org.tonthun.db.uploads.Upload;
import org.tonthun.db.uploads.Uploads;
import org.tonthun.domain.budget.Budget;
import org.tonthun.domain.budget.internal.BudgetProposal;
import org.tonthun.domain.statement.Difference;
import org.tonthun.domain.text.Text;
import org.tonthun.web.features.upload.SavedFiles;
import org.tonthun.web.machinery.access.Page;
import org.tonthun.web.machinery.access.Permission;
import org.tonthun.web.machinery.access.Refusal;
import org.tonthun.web.machinery.access.Workspace;
import org.tonthun.web.machinery.form.FieldDifferences;
import org.tonthun.web.machinery.page.Pages;
import org.tonthun.web.machinery.page.RecordPages;
import org.tonthun.web.machinery.page.Section;
import org.tonthun.web.machinery.page.SoleDocumentRoutes;
import org.tonthun.web.machinery.report.ReportPages;
import org.tonthun.web.machinery.report.ReportView;

/** A budget beside the year before, which needs no books of its own year. Also its history and file, and deleting it and bringing it back. */
@Page
@Path("/organisations/{id}/budgets/{year:\\d{1,9}}")
public class BudgetRecordPage extends SoleDocumentRoutes<Budget> {
    private final Uploads uploads;
    private final SavedFiles files;
    private final Budgets budgets;
    private final ReportPages pages;

    @CheckedTemplate(basePath = "budget")
    static class Templates {
        static native TemplateInstance proposal(@Nullable ReportView view, Workspace space, int year);
    }

    BudgetRecordPage(Uploads uploads, SavedFiles files, Budgets budgets, ReportPages pages) {
        this.budgets = budgets;
        this.pages = pages;
        this.uploads = uploads;
        this.files = files;
    }

    @Override
    protected Sole<Budget> soleIn(Workspace space) {
        Shelf<Budget> shelf = Budgets.shelf(space.id(), Integer.parseInt(inAddress("year")));
        return new Sole<>(
                shelf,
                "",
                Text.of("budget.ofYear", Text.year(shelf.year())),
                Budgets.FORM,
                Budgets.reportUrl(space, shelf));
    }

    /** By name, since a line that is added would make every later row differ. */
    @Override
    protected List<Difference> differences(String formName, @Nullable Budget before, Budget after) {
        return FieldDifferences.between(before == null ? Map.of() : valuesOf(before), valuesOf(after));
    }

    @GET
    public Response show(@RestPath long id) {
        Workspace space = enter(id, Permission.READ);
        Shelf<Budget> shelf = soleIn(space).shelf();
        return documents
                .only(shelf)
                .map(kept -> pages.show(
                        new BudgetProposal(kept.content().lines(), budgets.yearBefore(space, shelf.year())).report(),
                        view -> Templates.proposal(view, space, shelf.year())))
                .orElseGet(() -> Pages.show(Templates.proposal(null, space, shelf.year())));
    }

    @GET
    @Path("file")
    public Response file(@RestPath long id) {
        return files.download(source(id));
    }

    @GET
    @Path("findings")
    public Response findings(@RestPath long id) {
        return files.showFindings(source(id), visitor.language());
    }

    private Upload source(long id) {
        Shelf<Budget> shelf = soleIn(enter(id, Permission.READ)).shelf();
        return uploads.ofBudget(id, shelf.year(), Integer.MAX_VALUE).stream()
                .findFirst()
                .orElseThrow(Refusal::notFound);
    }

    @GET
    @Path("delete")
    public Response askToDelete(@RestPath long id) {
        Sole<Budget> sole = soleIn(enter(id, Permission.EDIT));
        return RecordPages.askToDelete(sole.title(), find(sole).stamp().version(), sole.url());
    }

    @POST
    @Path("delete")
    public Response delete(@RestPath long id) {
        Workspace space = enter(id, Permission.EDIT);
        Sole<Budget> sole = soleIn(space);
        documents.setDeleted(sole.shelf(), find(sole).id(), visitor.seenVersion(), true, visitor.username());
        return Pages.redirect(Section.ALL_YEARS.url(space), "done.deleted");
    }

    @POST
    @Path("undelete")
    public Response undelete(@RestPath long id) {
        Sole<Budget> sole = soleIn(enter(id, Permission.EDIT));
        Document<Budget> found =
                documents.all(sole.shelf()).stream().findFirst().orElseThrow(Refusal::notFound);
        documents.setDeleted(sole.shelf(), found.id(), found.stamp().version(), false, visitor.username());
        return Pages.redirect(sole.url(), "done.undeleted");
    }

    static Map<Text, Text> valuesOf(List<Budget.Item> lines) {
        Map<Text, Text> values = new LinkedHashMap<>();
        for (Budget.Item line : lines) {
            Text name = Text.literal(line.name());
            FieldDifferences.valuesOf(Budgets.FORM, line).forEach((field, value) -> {
                if (!value.equals(name) && !value.equals(Text.of("no"))) {
                    values.put(Text.of("label.partOf", name, field), value);
                }
            });
        }
        return values;
    }

    private static Map<Text, Text> valuesOf(Budget budget) {
        Map<Text, Text> values = valuesOf(budget.lines());
        budget.matches()
                .forEach(match -> values.put(
                        Text.of("label.partOf", Text.of("budget.match"), Text.literal(match.account())),
                        Text.literal(Objects.toString(match.line(), "—"))));
        return values;
    }
}
