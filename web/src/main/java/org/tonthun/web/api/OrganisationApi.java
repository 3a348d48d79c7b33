package org.tonthun.web.api;

import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;
import org.tonthun.db.documents.Documents;
import org.tonthun.db.documents.Kinds;
import org.tonthun.db.documents.Shelf;
import org.tonthun.db.organisations.Membership;
import org.tonthun.db.organisations.Organisation;
import org.tonthun.db.organisations.Organisations;
import org.tonthun.db.organisations.Role;
import org.tonthun.db.years.PeriodKey;
import org.tonthun.db.years.YearStatus;
import org.tonthun.db.years.Years;
import org.tonthun.domain.budget.Budget;
import org.tonthun.domain.check.Checks;
import org.tonthun.domain.check.InvalidInput;
import org.tonthun.domain.statement.CalendarMonth;
import org.tonthun.domain.statement.Era;
import org.tonthun.domain.statement.FiscalYear;
import org.tonthun.domain.text.Text;
import org.tonthun.web.features.organisation.OrganisationDetails;
import org.tonthun.web.machinery.access.Access;
import org.tonthun.web.machinery.access.Audit;
import org.tonthun.web.machinery.access.Permission;
import org.tonthun.web.machinery.access.Refusal;
import org.tonthun.web.machinery.access.Visitor;
import org.tonthun.web.machinery.access.Workspace;

@Path("/api/v1/organisations")
@Consumes(MediaType.APPLICATION_JSON)
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Organisations")
public class OrganisationApi {
    private final Visitor visitor;
    private final Access access;
    private final Organisations organisations;
    private final Years years;
    private final Audit audit;
    private final Documents documents;

    OrganisationApi(
            Visitor visitor,
            Access access,
            Organisations organisations,
            Years years,
            Audit audit,
            Documents documents) {
        this.documents = documents;
        this.audit = audit;
        this.visitor = visitor;
        this.access = access;
        this.organisations = organisations;
        this.years = years;
    }

    @GET
    public List<Organisation> mine() {
        return organisations.of(visitor.account().id()).stream()
                .map(Membership::organisation)
                .toList();
    }

    @POST
    @ResponseStatus(201)
    public Organisation create(OrganisationDetails details) {
        Organisation made = details.create(organisations, access.administrator().id());
        audit.role(visitor.username(), made, Role.MANAGER);
        return made;
    }

    @GET
    @Path("{id}/years")
    public List<YearStatus> years(@RestPath long id) {
        return access.enter(id, Permission.READ).years();
    }

    @GET
    @Path("{id}/years/{year}")
    public FiscalYear year(@RestPath long id, @RestPath int year) {
        Workspace workspace = access.enter(id, year, Permission.READ);
        return years.find(id, workspace.year()).orElseThrow(Refusal::notFound).content();
    }

    @PUT
    @Path("{id}/years/{year}")
    public FiscalYear save(@RestPath long id, @RestPath int year, FiscalYear content) {
        access.enter(id, Permission.EDIT);
        if (content.year() != Era.buddhist(year)) {
            throw InvalidInput.of("year", Text.of("problem.yearDiffers", Text.literal(Integer.toString(year))));
        }
        years.save(id, content, null, visitor.username());
        return content;
    }

    @GET
    @Path("{id}/months")
    public List<YearStatus> months(@RestPath long id) {
        return access.enter(id, Permission.READ).monthEnds();
    }

    @GET
    @Path("{id}/months/{end}")
    public FiscalYear month(@RestPath long id, @RestPath String end) {
        Workspace workspace = access.select(
                access.enter(id, Permission.READ),
                new PeriodKey.OfMonth(CalendarMonth.parse(end).orElseThrow(Refusal::notFound)));
        return years.find(id, workspace.key()).orElseThrow(Refusal::notFound).content();
    }

    /** The body may leave its end to the address, and its months to the organisation's year-end. */
    @PUT
    @Path("{id}/months/{end}")
    public FiscalYear saveMonth(@RestPath long id, @RestPath String end, FiscalYear content) {
        Integer yearEnd = access.enter(id, Permission.EDIT).calendar().yearEnd();
        CalendarMonth month =
                CalendarMonth.parse(end).orElseThrow(() -> InvalidInput.of("end", Text.of("problem.end")));
        new Checks()
                .that(
                        content.lastMonth().orElse(month).equals(month),
                        "end",
                        Text.of("problem.endDiffers", Text.literal(month.toString())))
                .that(content.months() != null || yearEnd != null, "months", Text.of("problem.required"))
                .done();
        Integer months = content.months() == null && yearEnd != null
                ? Integer.valueOf(month.placeInYear(yearEnd))
                : content.months();
        FiscalYear dated = content.withPeriod(content.year(), months, month);
        new Checks()
                .that(
                        content.months() != null || yearEnd == null || month.fiscalYear(yearEnd) == content.year(),
                        "year",
                        Text.of("problem.endOutsideYear"))
                .done();
        years.save(id, new PeriodKey.OfMonth(month), dated, null, visitor.username());
        return dated;
    }

    @GET
    @Path("{id}/budgets/{year}")
    public Budget budget(@RestPath long id, @RestPath int year) {
        access.enter(id, Permission.READ);
        return documents
                .only(Kinds.BUDGET.of(id, Era.buddhist(year)))
                .orElseThrow(Refusal::notFound)
                .content();
    }

    @PUT
    @Path("{id}/budgets/{year}")
    public Budget saveBudget(@RestPath long id, @RestPath int year, Budget budget) {
        access.enter(id, Permission.EDIT);
        new Checks()
                .that(Era.isPlausible(year), "year", Text.of("problem.year"))
                .done();
        Shelf<Budget> shelf = Kinds.BUDGET.of(id, Era.buddhist(year));
        documents.saveOnly(
                shelf,
                budget,
                documents.only(shelf).map(kept -> kept.stamp().version()).orElse(0),
                visitor.username());
        return budget;
    }
}
