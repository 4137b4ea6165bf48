package org.orbitsweep.engine.visibility;

import java.util.List;

/**
 * The conditions that all satellites and sites share, beside the elevation mask.
 *
 * @param minDurationMicros the least duration of a pass, after every other condition has cut it
 */
public record Visibility(List<Constraint> constraints, long minDurationMicros) {
  public static final Visibility NONE = new Visibility(List.of(), 0);

  public Visibility {
    constraints = List.copyOf(constraints);
  }
}
