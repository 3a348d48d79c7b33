package org.tonthun.domain.project;

import org.tonthun.domain.project.risk.RiskReport;
import org.tonthun.domain.report.Report;

/** The report on a project's risk. */
public final class RiskAnalysis {

    private RiskAnalysis() {}

    public static Report report(RiskRequest request) {
        return RiskReport.report(request);
    }
}
