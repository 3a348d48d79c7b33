package org.tonthun.domain.forecast;

import java.util.List;
import org.tonthun.domain.allocation.Limit;
import org.tonthun.domain.dashboard.Policy;
import org.tonthun.domain.scorecard.Scoring;

/** What each forecast year is held to. */
public record Yardsticks(Scoring scoring, List<Policy.Target> targets, List<Limit> limits) {}
