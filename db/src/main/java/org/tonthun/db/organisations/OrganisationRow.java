package org.tonthun.db.organisations;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.statement.OrganisationKind;
import org.tonthun.domain.statement.SizeClass;

@Entity
@Table(name = "organisation")
class OrganisationRow {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    Long id;

    String name;

    @Enumerated(EnumType.STRING)
    OrganisationKind kind;

    @Enumerated(EnumType.STRING)
    SizeClass sizeClass;

    boolean sizeChosen;

    boolean example;

    boolean awaitsName;

    boolean pooled;
    boolean numberingConfirmed;

    @Nullable
    Integer yearEnd;

    @Column(insertable = false, updatable = false)
    long revision;

    Organisation toOrganisation() {
        return new Organisation(id, name, kind, sizeClass, example, sizeChosen, yearEnd);
    }

    void choose(@Nullable SizeClass size) {
        sizeChosen = size != null;
        sizeClass = size == null ? SizeClass.MEDIUM : size;
    }
}
