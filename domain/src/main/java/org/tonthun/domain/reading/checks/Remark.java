package org.tonthun.domain.reading.checks;

import java.math.BigDecimal;
import java.util.Comparator;
import org.tonthun.domain.check.Finding;
import org.tonthun.domain.reading.meaning.ClassifiedRow;

/**
 * A finding with the money at stake in it, by which findings are ordered.
 *
 * @param row the id of the row that it is shown beside; empty for a table or a year
 */
record Remark(String row, Finding finding, BigDecimal stake) {
    static final Comparator<Remark> GRAVEST_FIRST = Comparator.comparing((Remark remark) -> remark.finding.severity())
            .thenComparing(Remark::stake, Comparator.reverseOrder());
    private static final BigDecimal EVERYTHING = BigDecimal.TEN.pow(30);

    /** One that may bear on any amount. */
    static Remark onAll(Finding finding) {
        return new Remark("", finding, EVERYTHING);
    }

    static Remark on(ClassifiedRow row, Finding finding) {
        return on(row, finding, row.figures().largest());
    }

    static Remark on(ClassifiedRow row, Finding finding, BigDecimal stake) {
        return new Remark(
                row.printed().mend().row(),
                finding.place() == null ? finding.at(row.printed().place()) : finding,
                stake.abs());
    }
}
