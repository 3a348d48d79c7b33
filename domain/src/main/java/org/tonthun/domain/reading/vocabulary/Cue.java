package org.tonthun.domain.reading.vocabulary;

/** What a name can say about its row, apart from its category. */
public enum Cue {
    TOTAL,
    /** A profit struck part-way down an income statement. */
    RUNNING_PROFIT,
    /** A count or a ratio. */
    NOT_MONEY,
    /** It breaks off, or carries on, a name that takes two rows. */
    UNFINISHED,
    CONTINUATION,
    /** It says only which kind of its heading's thing it is. */
    QUALIFIER,
    /** It names only what is left, as "other" does. */
    REMAINDER,
    /** A category's own name, which may hold the sum of its parts. */
    UMBRELLA,
    NET,
    SHORT_TERM,
    LONG_TERM,
    PORTION_DUE,
    NAMES_LOANS,
    BARE_RECEIVABLE,
    DEFICIT,
    /** A profit that waits for the general meeting. */
    UNALLOCATED,
    /** The account to which income and expense are closed. */
    PROFIT_SUMMARY,
    NON_PERFORMING,
    /** A gain or loss on selling investments or assets, a write-down, or its release. */
    ONE_OFF,
    /** A line that takes back an earlier charge. */
    RELEASE
}
