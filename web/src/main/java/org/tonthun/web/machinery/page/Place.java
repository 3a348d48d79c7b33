package org.tonthun.web.machinery.page;

/** An entry of the menu: a question that a manager comes with. Its {@link Section}s are its tabs. */
public enum Place {
    OVERVIEW,
    BOOKS,
    PERFORMANCE,
    RISKS,
    SOUNDNESS,
    DECIDE,
    STUDIES,
    PAPERS,
    SETTINGS
}
