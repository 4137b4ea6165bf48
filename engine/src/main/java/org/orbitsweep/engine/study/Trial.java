package org.orbitsweep.engine.study;

import org.jspecify.annotations.Nullable;
import org.orbitsweep.engine.analysis.DesignFigures;
import org.orbitsweep.engine.plan.Candidate;

/**
 * A design that a study has tried.
 *
 * @param error why the design cannot exist, or "". A design with an error has no figures
 * @param generation the batch of a search in which it was run, or null in a sweep
 */
public record Trial(
    Candidate candidate, DesignFigures figures, String error, @Nullable Integer generation) {
  public static Trial impossible(Candidate candidate, String error) {
    return new Trial(candidate, DesignFigures.empty(), error, null);
  }

  public int id() {
    return candidate.id();
  }

  public boolean exists() {
    return error.isEmpty();
  }
}
