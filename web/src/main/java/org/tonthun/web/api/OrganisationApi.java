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
import org.tonthun.db.organisations.Membership;
import org.tonthun.db.organisations.Organisation;
import org.tonthun.db.organisations.Organisations;
import org.tonthun.db.organisations.Role;
import org.tonthun.db.years.YearStatus;
import org.tonthun.db.years.Years;
import org.tonthun.domain.check.InvalidInput;
import org.tonthun.domain.statement.Era;
import org.tonthun.domain.statement.FiscalYear;
import org.tonthun.domain.text.Text;
import org.tonthun.web.access.Access;
import org.tonthun.web.access.Audit;
import org.tonthun.web.access.Permission;
import org.tonthun.web.access.Refusal;
import org.tonthun.web.access.Visitor;
import org.tonthun.web.access.Workspace;
import org.tonthun.web.organisation.OrganisationDetails;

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

    OrganisationApi(Visitor visitor, Access access, Organisations organisations, Years years, Audit audit) {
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
        Organisation made = organisations.create(
                details.name(),
                details.kindOrUsual(),
                details.sizeClass(),
                false,
                access.administrator().id());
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
}
