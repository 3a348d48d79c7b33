package org.tonthun.db.uploads;

/** What a file holds. */
public enum UploadKind {
    STATEMENTS,
    BUDGET,
    POSITIONS,
    /** Only its layouts are kept under this kind. The file itself never is. */
    LOANS,
    /** The file has not been decoded yet, or a user must say what it is. */
    UNKNOWN
}
