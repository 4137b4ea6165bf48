package org.orbitsweep.engine.tracking;

import org.orbitsweep.engine.orbit.Drift;
import org.orbitsweep.engine.orbit.Elements;
import org.orbitsweep.engine.orbit.State;

/** Kepler's motion through a bound state at a time in seconds. */
public record Ellipse(double time, Elements elements) {

  public static Ellipse through(double time, State state) {
    return new Ellipse(time, Elements.of(state));
  }

  public State stateAt(double t) {
    return Drift.twoBody(elements).after(elements, t - time).toState();
  }
}
