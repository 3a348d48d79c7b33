package org.tonthun.db.uploads;

/** What a file holds. */
public enum UploadKind {
    STATEMENTS,
    BUDGET,
    POSITIONS,
    /** Only its layouts are kept under this kind. The file itself never is. */
    LOANS,
    /** It has not been decoded yet, or a user must say. */
    UNKNOWN
}
