package org.tonthun.web.machinery.access;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import org.tonthun.db.accounts.Account;
import org.tonthun.db.history.AsOf;
import org.tonthun.db.organisations.Membership;
import org.tonthun.db.organisations.Organisations;
import org.tonthun.db.years.PeriodKey;
import org.tonthun.db.years.YearStatus;
import org.tonthun.db.years.Years;
import org.tonthun.db.years.YearsAsOf;
import org.tonthun.domain.text.Text;

/** Decides who may do what, for pages, the API and downloads alike. An administrator sees no figures without a role. */
@ApplicationScoped
public class Access {
    private final Visitor visitor;
    private final Organisations organisations;
    private final Years years;
    private final YearsAsOf past;
    private final Audit audit;

    Access(Visitor visitor, Organisations organisations, Years years, YearsAsOf past, Audit audit) {
        this.past = past;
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
        return visitor.enter(
                new Workspace(membership(organisation, permission), years.statuses(organisation), null, AsOf.TODAY));
    }

    /** The year may be of either era. */
    public Workspace enter(long organisation, int year, Permission permission) {
        return select(enter(organisation, permission), new PeriodKey.OfYear(year));
    }

    /** For a page that takes a year or a month-end, by its {@link PeriodKey}. */
    public Workspace enter(long organisation, String period, Permission permission) {
        return select(enter(organisation, permission), PeriodKey.parse(period).orElseThrow(Refusal::notFound));
    }

    /** Every organisation in which the visitor has a role, for a page that is about none of them alone. */
    public List<Workspace> allOwn() {
        return organisations.of(visitor.account().id()).stream()
                .map(membership -> new Workspace(
                        membership, years.statuses(membership.organisation().id()), null, AsOf.TODAY))
                .toList();
    }

    public Workspace select(Workspace entered, PeriodKey key) {
        return visitor.enter(lookAt(entered, key));
    }

    /** A period that a page draws on without being about it. */
    public Workspace lookAt(Workspace entered, PeriodKey key) {
        YearStatus status = entered.find(key).orElseThrow(Refusal::notFound);
        return entered.selecting(status, visitor.wantsToday() ? AsOf.TODAY : past.approvalOf(entered.id(), status));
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
