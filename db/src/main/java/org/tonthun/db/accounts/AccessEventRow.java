package org.tonthun.db.accounts;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;

@Entity
@Table(name = "access_event")
class AccessEventRow {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    Long id;

    Instant happenedAt;

    @Enumerated(EnumType.STRING)
    AccessEvent.Happening kind;

    String actor;
    String subject;
    String detail;
    String address;
}
