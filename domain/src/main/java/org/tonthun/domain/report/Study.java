package org.tonthun.domain.report;

/** Something that an organisation keeps by name and reports on, apart from its fiscal years. */
public interface Study {

    String name();

    /** Under the study's name, and in its unit of money. */
    Report report();
}
