package org.orbitsweep.engine.visibility;

import java.util.List;

/**
 * The conditions of a scenario, or of one satellite, beside the elevation mask. They hold at every
 * site.
 *
 * @param minDurationMicros the least duration of a pass, after every other condition has cut it
 */
public record Visibility(List<Constraint> constraints, long minDurationMicros) {
  public static final Visibility NONE = new Visibility(List.of(), 0);

  public Visibility {
    constraints = List.copyOf(constraints);
  }

  public boolean has(Class<? extends Constraint> kind) {
    return constraints.stream().anyMatch(kind::isInstance);
  }

  /** The rough time that the constraints take on one core, for each pass above the mask. */
  public double secondsPerPass() {
    double seconds = 0;
    for (Constraint constraint : constraints) {
      seconds += constraint.secondsPerPass();
    }
    return seconds;
  }
}
