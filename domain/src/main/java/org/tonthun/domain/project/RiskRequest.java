package org.tonthun.domain.project;

import org.tonthun.domain.check.InvalidInput;

/** Asks how a project fares if things turn out otherwise. */
public record RiskRequest(Project project, Risk risk) {
    public RiskRequest {
        try {
            risk.simulation().checkAgainst(project);
        } catch (InvalidInput refusal) {
            throw refusal.under("risk.simulation");
        }
    }
}
