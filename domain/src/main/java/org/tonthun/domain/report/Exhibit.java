package org.tonthun.domain.report;

import org.tonthun.domain.text.Text;

/** Something that a report shows below its answer. */
public sealed interface Exhibit permits Chart, Table, Passage {
    String key();

    Text title();
}
