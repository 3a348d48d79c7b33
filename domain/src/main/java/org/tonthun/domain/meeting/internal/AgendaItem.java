package org.tonthun.domain.meeting.internal;

/** What a general meeting is asked to resolve, in its order. */
public enum AgendaItem {
    RESULTS,
    ALLOCATION,
    BUDGET,
    CEILING,
    INVESTMENTS
}
