package org.tonthun.web.access;

import jakarta.enterprise.context.ApplicationScoped;
import org.tonthun.db.accounts.Account;
import org.tonthun.db.organisations.Membership;
import org.tonthun.db.organisations.Organisations;
import org.tonthun.db.years.Years;
import org.tonthun.domain.statement.Era;
import org.tonthun.domain.text.Text;

/** Decides who may do what, for pages, the API and downloads alike. An administrator sees no figures without a role. */
@ApplicationScoped
public class Access {
    private final Visitor visitor;
    private final Organisations organisations;
    private final Years years;

    Access(Visitor visitor, Organisations organisations, Years years) {
        this.visitor = visitor;
        this.organisations = organisations;
        this.years = years;
    }

    public Account administrator() {
        if (!visitor.account().administrator()) {
            throw new Refusal(403, Text.of("error.administratorsOnly"));
        }
        return visitor.account();
    }

    public Workspace enter(long organisation, Permission permission) {
        return visitor.enter(new Workspace(membership(organisation, permission), years.statuses(organisation), null));
    }

    /** The year may be of either era. */
    public Workspace enter(long organisation, int year, Permission permission) {
        return select(enter(organisation, permission), year);
    }

    public Workspace select(Workspace entered, int year) {
        return visitor.enter(entered.selecting(Era.buddhist(year)).orElseThrow(Refusal::notFound));
    }

    private Membership membership(long organisation, Permission permission) {
        Membership membership =
                organisations.membership(visitor.account().id(), organisation).orElseThrow(Refusal::notFound);
        if (!permission.isGrantedTo(membership.role())) {
            throw new Refusal(403, Text.of("error.role", Text.of(membership.role())));
        }
        return membership;
    }
}
