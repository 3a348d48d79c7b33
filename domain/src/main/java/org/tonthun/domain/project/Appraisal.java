package org.tonthun.domain.project;

import org.tonthun.domain.project.appraisal.ProjectAppraisal;
import org.tonthun.domain.report.Report;

/** The report on whether a project is worth it. */
public final class Appraisal {

    private Appraisal() {}

    public static Report report(Project project) {
        return ProjectAppraisal.report(project);
    }
}
