package org.tonthun.db.uploads;

/** What a file holds. */
public enum UploadKind {
    STATEMENTS,
    BUDGET,
    POSITIONS,
    /** It has not been decoded yet, or a user must say. */
    UNKNOWN
}
