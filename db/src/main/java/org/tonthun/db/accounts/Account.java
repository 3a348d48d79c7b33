package org.tonthun.db.accounts;

/**
 * Someone who can sign in.
 *
 * @param passwordTemporary whether someone else chose their password
 */
public record Account(
        long id,
        String username,
        String fullName,
        boolean administrator,
        boolean disabled,
        boolean passwordTemporary,
        boolean hasSecondFactor) {}
