package org.orbitsweep.engine.study;

import java.util.Collections;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.engine.analysis.DesignFigures;
import org.orbitsweep.engine.plan.Candidate;
import org.orbitsweep.engine.table.Figures;

/**
 * A design that a study has tried.
 *
 * @param groups the figures of the groups of sites that were kept, by name
 * @param error why the design cannot exist, or "". A design with an error has no figures
 * @param generation the batch of a search in which it was run, or null in a sweep
 * @param isPruned whether it was proved to be off the front, and not finished. It then has only the
 *     figures that need no simulation
 */
public record Trial(
    Candidate candidate,
    Figures whole,
    Map<String, Figures> groups,
    String error,
    @Nullable Integer generation,
    boolean isPruned) {
  public static Trial of(Candidate candidate, DesignFigures figures, @Nullable Integer generation) {
    return new Trial(
        candidate,
        figures.whole(),
        Collections.unmodifiableMap(figures.groups()),
        "",
        generation,
        false);
  }

  public static Trial impossible(Candidate candidate, String error) {
    return new Trial(candidate, Figures.NONE, Map.of(), error, null, false);
  }

  public int id() {
    return candidate.id();
  }

  public boolean exists() {
    return error.isEmpty();
  }

  /** Whether it has all its figures. */
  public boolean isFinished() {
    return exists() && !isPruned;
  }
}
