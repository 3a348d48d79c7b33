package org.tonthun.domain.loanfund;

import org.jspecify.annotations.Nullable;
import org.tonthun.domain.check.Checks;
import org.tonthun.domain.reading.AmountUnit;
import org.tonthun.domain.report.Report;
import org.tonthun.domain.report.Study;
import org.tonthun.domain.text.Text;

/** A loan fund, kept by name. The unit is that of every amount; baht if absent. */
public record FundStudy(
        String name,
        @Nullable AmountUnit unit,
        LoanFund fund,
        @Nullable String notes) implements Study {

    public FundStudy {
        new Checks().name("name", name).length("notes", notes, 20_000).done();
    }

    @Override
    public Report report() {
        Report report = fund.report().ofStudy(name, unit);
        return notes == null
                ? report
                : report.toBuilder()
                        .note(new Report.Note(Text.of("fund.notes"), notes))
                        .answering(report.answer());
    }
}
