package org.tonthun.web.machinery.access;

import jakarta.enterprise.context.ApplicationScoped;
import org.tonthun.db.accounts.Account;
import org.tonthun.db.organisations.Membership;
import org.tonthun.db.organisations.Organisations;
import org.tonthun.db.years.PeriodKey;
import org.tonthun.db.years.Years;
import org.tonthun.domain.text.Text;

/** Decides who may do what, for pages, the API and downloads alike. An administrator sees no figures without a role. */
@ApplicationScoped
public class Access {
    private final Visitor visitor;
    private final Organisations organisations;
    private final Years years;
    private final Audit audit;

    Access(Visitor visitor, Organisations organisations, Years years, Audit audit) {
        this.audit = audit;
        this.visitor = visitor;
        this.organisations = organisations;
        this.years = years;
    }

    public Account administrator() {
        if (!visitor.account().administrator()) {
            throw audit.refused(new Refusal(403, Text.of("error.administratorsOnly")));
        }
        return visitor.account();
    }

    public Workspace enter(long organisation, Permission permission) {
        return visitor.enter(new Workspace(membership(organisation, permission), years.statuses(organisation), null));
    }

    /** The year may be of either era. */
    public Workspace enter(long organisation, int year, Permission permission) {
        return select(enter(organisation, permission), new PeriodKey.OfYear(year));
    }

    /** For a page that takes a year or a month-end, by its {@link PeriodKey}. */
    public Workspace enter(long organisation, String period, Permission permission) {
        return select(enter(organisation, permission), PeriodKey.parse(period).orElseThrow(Refusal::notFound));
    }

    public Workspace select(Workspace entered, PeriodKey key) {
        return visitor.enter(entered.selecting(key).orElseThrow(Refusal::notFound));
    }

    private Membership membership(long organisation, Permission permission) {
        Membership membership = organisations
                .membership(visitor.account().id(), organisation)
                .orElseThrow(() -> audit.refused(Refusal.notFound()));
        if (!permission.isGrantedTo(membership.role())) {
            throw audit.refused(new Refusal(403, Text.of("error.role", Text.of(membership.role()))));
        }
        return membership;
    }
}
