package org.tonthun.db.organisations;

import io.quarkus.hibernate.orm.panache.PanacheRepository;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.reading.Issuer;
import org.tonthun.domain.statement.OrganisationKind;
import org.tonthun.domain.statement.SizeClass;

/** The organisations, and who has which role in them. */
@ApplicationScoped
public class Organisations {
    private static final String MEMBERSHIPS = """
            select o.id, o.name, o.kind, o.sizeClass, o.example, o.sizeChosen, o.yearEnd, m.role, o.revision, o.numberingConfirmed
            from MembershipRow m join OrganisationRow o on o.id = m.organisationId where m.accountId = ?1""";

    private final Rows rows;
    private final Event<Changed> changes;

    @ApplicationScoped
    static class Rows implements PanacheRepository<OrganisationRow> {}

    public record Member(long accountId, String username, String fullName, Role role) {}

    record Joined(
            long id,
            String name,
            OrganisationKind kind,
            SizeClass sizeClass,
            boolean example,
            boolean sizeChosen,
            @Nullable Integer yearEnd,
            Role role,
            long revision,
            boolean numberingConfirmed) {
        Membership toMembership() {
            return new Membership(
                    new Organisation(id, name, kind, sizeClass, example, sizeChosen, yearEnd),
                    role,
                    revision,
                    numberingConfirmed);
        }
    }

    Organisations(Rows rows, Event<Changed> changes) {
        this.changes = changes;
        this.rows = rows;
    }

    /** Its creator becomes its first manager. */
    @Transactional
    public Organisation create(
            String name, OrganisationKind kind, @Nullable SizeClass sizeClass, boolean example, long creator) {
        OrganisationRow row = new OrganisationRow();
        row.name = name;
        row.kind = kind;
        row.choose(sizeClass);
        row.example = example;
        rows.persistAndFlush(row);
        setRole(row.id, creator, Role.MANAGER);
        return row.toOrganisation();
    }

    @Transactional
    public void update(long id, String name, OrganisationKind kind, @Nullable SizeClass sizeClass) {
        lock(id);
        OrganisationRow row = rows.findById(id);
        row.awaitsName &= row.name.equals(name);
        row.name = name;
        row.kind = kind;
        row.choose(sizeClass);
        announce(new Changed(id, 0, Integer.MAX_VALUE));
    }

    /** For a first upload, under a name that holds until a file is saved. */
    @Transactional
    public Organisation createForFile(String name, long creator) {
        Organisation made = create(name, OrganisationKind.SAVINGS, null, false, creator);
        rows.findById(made.id()).awaitsName = true;
        return made;
    }

    /** Does nothing once anyone, or any file, has named it. */
    @Transactional
    public void nameAfterFile(long id, Optional<Issuer> printed) {
        OrganisationRow row = rows.findById(id);
        if (row.awaitsName) {
            row.awaitsName = false;
            printed.ifPresent(
                    issuer -> update(id, issuer.name(), issuer.kind(), row.sizeChosen ? row.sizeClass : null));
        }
    }

    public boolean awaitsName(long id) {
        return rows.count("id = ?1 and awaitsName", id) > 0;
    }

    public boolean isPooled(long id) {
        return rows.count("id = ?1 and pooled", id) > 0;
    }

    @Transactional
    public void setPooled(long id, boolean pooled) {
        lock(id);
        rows.findById(id).pooled = pooled;
    }

    /** The month-ends that don't count from the year-end are meant not to, as after a short year. */
    @Transactional
    public void confirmNumbering(long id) {
        lock(id);
        rows.findById(id).numberingConfirmed = true;
    }

    /** Statements that are stored keep their own periods, until someone renumbers them. */
    @Transactional
    public Organisation setYearEnd(long id, @Nullable Integer month) {
        lock(id);
        OrganisationRow row = rows.findById(id);
        row.numberingConfirmed &= Objects.equals(row.yearEnd, month);
        row.yearEnd = month;
        return row.toOrganisation();
    }

    @Transactional(Transactional.TxType.MANDATORY)
    public void announce(Changed change) {
        changes.fire(change);
    }

    /** Given null, takes the role away. */
    @Transactional
    public void setRole(long organisationId, long accountId, @Nullable Role role) {
        lock(organisationId);
        rows.getEntityManager()
                .createQuery("delete from MembershipRow where organisationId = ?1 and accountId = ?2")
                .setParameter(1, organisationId)
                .setParameter(2, accountId)
                .executeUpdate();
        if (role != null) {
            MembershipRow row = new MembershipRow();
            row.organisationId = organisationId;
            row.accountId = accountId;
            row.role = role;
            rows.getEntityManager().persist(row);
        }
    }

    /** Every writer starts here. It counts the write, and makes other writers wait until the transaction ends. */
    @Transactional(Transactional.TxType.MANDATORY)
    public void lock(long id) {
        rows.getEntityManager()
                .createNativeQuery("update organisation set revision = revision + 1 where id = ?1")
                .setParameter(1, id)
                .executeUpdate();
    }

    public Optional<Organisation> find(long id) {
        return rows.findByIdOptional(id).map(OrganisationRow::toOrganisation);
    }

    public List<Organisation> all() {
        return rows.listAll().stream()
                .map(OrganisationRow::toOrganisation)
                .sorted(ThaiOrder.by(Organisation::name))
                .toList();
    }

    public boolean hasExamples() {
        return rows.count("example", true) > 0;
    }

    public List<Membership> of(long accountId) {
        return rows
                .getEntityManager()
                .createQuery(MEMBERSHIPS, Joined.class)
                .setParameter(1, accountId)
                .getResultList()
                .stream()
                .map(Joined::toMembership)
                .sorted(ThaiOrder.by(membership -> membership.organisation().name()))
                .toList();
    }

    public Optional<Membership> membership(long accountId, long organisationId) {
        return Optional.ofNullable(rows.getEntityManager()
                        .createQuery(MEMBERSHIPS + " and o.id = ?2", Joined.class)
                        .setParameter(1, accountId)
                        .setParameter(2, organisationId)
                        .getSingleResultOrNull())
                .map(Joined::toMembership);
    }

    public List<Member> members(long organisationId) {
        return rows.getEntityManager()
                .createQuery("""
                        select a.id, a.username, a.fullName, m.role from MembershipRow m join AccountRow a on a.id = m.accountId
                        where m.organisationId = ?1 order by a.username""", Member.class)
                .setParameter(1, organisationId)
                .getResultList();
    }
}
