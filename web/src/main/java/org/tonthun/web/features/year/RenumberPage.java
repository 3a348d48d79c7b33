package org.tonthun.web.features.year;

import static java.util.Objects.requireNonNull;

import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jboss.resteasy.reactive.RestPath;
import org.tonthun.db.documents.Documents;
import org.tonthun.db.documents.Kinds;
import org.tonthun.db.organisations.Organisations;
import org.tonthun.db.years.YearStatus;
import org.tonthun.db.years.Years;
import org.tonthun.domain.check.InvalidInput;
import org.tonthun.domain.check.Problem;
import org.tonthun.domain.statement.Period;
import org.tonthun.domain.text.Text;
import org.tonthun.web.machinery.access.Access;
import org.tonthun.web.machinery.access.Page;
import org.tonthun.web.machinery.access.Permission;
import org.tonthun.web.machinery.access.Visitor;
import org.tonthun.web.machinery.access.Workspace;
import org.tonthun.web.machinery.form.Form;
import org.tonthun.web.machinery.page.Pages;
import org.tonthun.web.machinery.page.Section;

/** After the year-end is corrected, numbers the saved month-ends from it. Where it really changed, the earlier ones stay. */
@Page
@Path("/organisations/{id}/all-years/renumber")
public class RenumberPage {
    private static final String FORM = "renumber";

    private final Visitor visitor;
    private final Access access;
    private final Years years;
    private final Organisations organisations;
    private final Documents documents;

    /** The path is that of its fields. */
    public record ShownMonth(String path, YearStatus status, Period renumbered, boolean mayChange) {}

    record TypedMonth(String end, int version, boolean renumber) {}

    record Typed(int yearEnd, List<TypedMonth> months) {}

    @CheckedTemplate(basePath = "year")
    static class Templates {
        static native TemplateInstance renumber(Workspace space, Form form, List<ShownMonth> months);
    }

    RenumberPage(Visitor visitor, Access access, Years years, Organisations organisations, Documents documents) {
        this.visitor = visitor;
        this.access = access;
        this.years = years;
        this.organisations = organisations;
        this.documents = documents;
    }

    @GET
    public Response show(@RestPath long id) {
        return Pages.show(page(access.enter(id, Permission.EDIT), List.of()));
    }

    @POST
    public Response renumber(@RestPath long id) {
        Workspace space = access.enter(id, Permission.EDIT);
        Form form = visitor.form(FORM);
        return Pages.submit(
                form,
                () -> {
                    Typed typed = form.bind(Typed.class);
                    List<YearStatus> ticked = form.checked("leave") ? List.of() : ticked(space, typed);
                    QuarkusTransaction.requiringNew().run(() -> {
                        years.renumber(id, ticked, typed.yearEnd, visitor.username());
                        ticked.forEach(month -> documents.move(
                                Kinds.COMMENTARY.of(id, month.year()),
                                month.key().toString(),
                                month.periodUnder(typed.yearEnd).year()));
                        // Approved months that staff could not tick are still a manager's to decide.
                        if (space.mayApprove() || space.misnumbered().stream().noneMatch(YearStatus::approved)) {
                            organisations.confirmNumbering(id);
                        }
                    });
                    return Pages.redirect(
                            Section.ALL_YEARS.url(space), ticked.isEmpty() ? "done.saved" : "done.renumbered");
                },
                () -> page(space, form.problems()));
    }

    private static List<YearStatus> ticked(Workspace space, Typed typed) {
        List<YearStatus> ticked = new ArrayList<>();
        for (TypedMonth month : typed.months) {
            if (month.renumber) {
                YearStatus status = space.misnumbered().stream()
                        .filter(each -> month.end.equals(each.end())
                                && month.version == each.version()
                                && Objects.equals(space.organisation().yearEnd(), typed.yearEnd))
                        .findFirst()
                        .orElseThrow(() -> InvalidInput.of("", Text.of("renumber.changed")));
                if (status.approved() && !space.mayApprove()) {
                    throw InvalidInput.of(
                            "", Text.of("error.locked", status.key().text()));
                }
                ticked.add(status);
            }
        }
        return ticked;
    }

    private static TemplateInstance page(Workspace space, List<Problem> problems) {
        Integer yearEnd = space.organisation().yearEnd();
        Form form = Form.empty(FORM).set("yearEnd", yearEnd);
        problems.forEach(problem -> form.reject("", problem.message()));
        List<ShownMonth> months = new ArrayList<>();
        for (YearStatus month : space.misnumbered()) {
            String row = form.addRow("months");
            boolean mayChange = !month.approved() || space.mayApprove();
            form.set(row, new TypedMonth(month.key().toString(), month.version(), mayChange));
            months.add(new ShownMonth(row, month, month.periodUnder(requireNonNull(yearEnd)), mayChange));
        }
        return Templates.renumber(space, form, months);
    }
}
