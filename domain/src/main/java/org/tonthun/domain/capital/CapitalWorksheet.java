package org.tonthun.domain.capital;

import org.tonthun.domain.check.Checks;
import org.tonthun.domain.report.Report;
import org.tonthun.domain.report.Study;

/** A cost of capital, kept by name so that studies can take their discount rate from it. */
public record CapitalWorksheet(String name, CostOfCapital capital) implements Study {

    public CapitalWorksheet {
        new Checks().name("name", name).done();
    }

    @Override
    public Report report() {
        return capital.report().ofStudy(name, null);
    }
}
