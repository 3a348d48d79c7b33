package org.tonthun.web.access;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tonthun.db.organisations.Membership;
import org.tonthun.db.organisations.Organisation;
import org.tonthun.db.organisations.Role;
import org.tonthun.db.years.YearStatus;
import org.tonthun.domain.statement.Era;
import org.tonthun.web.language.Language;

/**
 * The organisation that a request is about, as its visitor may use it. Only {@link Access} makes one, so holding one
 * means that access was checked.
 */
public final class Workspace {
    private final Membership membership;
    private final List<YearStatus> statuses;
    private final @Nullable YearStatus selected;

    Workspace(Membership membership, List<YearStatus> statuses, @Nullable YearStatus selected) {
        this.membership = membership;
        this.statuses = statuses;
        this.selected = selected;
    }

    Optional<Workspace> selecting(int year) {
        return years().stream()
                .filter(status -> status.year() == year)
                .findFirst()
                .map(status -> new Workspace(membership, statuses, status));
    }

    public long id() {
        return organisation().id();
    }

    public Organisation organisation() {
        return membership.organisation();
    }

    /** Rises with every write to the organisation, on any instance. */
    public long revision() {
        return membership.revision();
    }

    public Role role() {
        return membership.role();
    }

    public boolean mayEdit() {
        return Permission.EDIT.isGrantedTo(role());
    }

    public boolean mayApprove() {
        return Permission.APPROVE.isGrantedTo(role());
    }

    public boolean mayEditYear() {
        return mayEdit() && !status().approved();
    }

    /** Latest first. */
    public List<YearStatus> years() {
        return statuses.stream().filter(status -> !status.deleted()).toList();
    }

    public List<YearStatus> deletedYears() {
        return statuses.stream().filter(YearStatus::deleted).toList();
    }

    public boolean hasYears() {
        return statuses.stream().anyMatch(status -> !status.deleted());
    }

    /** Whether the request names a year. */
    public boolean inYear() {
        return selected != null;
    }

    /** The year that the request names, else the latest. */
    public YearStatus status() {
        return selected != null ? selected : years().get(0);
    }

    public int year() {
        return status().year();
    }

    /** The year that would be entered next. */
    public int nextYear() {
        return hasYears()
                ? years().get(0).year() + 1
                : Era.buddhist(LocalDate.now(Language.THAILAND).getYear());
    }

    public String url() {
        return "/organisations/" + id();
    }

    public String yearUrl() {
        return urlOf(year());
    }

    public String urlOf(int year) {
        return url() + "/years/" + year;
    }
}
