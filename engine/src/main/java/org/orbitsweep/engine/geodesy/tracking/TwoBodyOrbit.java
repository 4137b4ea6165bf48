package org.orbitsweep.engine.geodesy.tracking;

import org.orbitsweep.engine.orbit.KeplerianElements;
import org.orbitsweep.engine.orbit.SecularRates;
import org.orbitsweep.engine.orbit.StateVector;

/** Keplerian motion on an ellipse, from its elements at a time in seconds. */
public record TwoBodyOrbit(double time, KeplerianElements elements) {

  public static TwoBodyOrbit through(double time, StateVector state) {
    return new TwoBodyOrbit(time, KeplerianElements.of(state));
  }

  public StateVector stateAt(double t) {
    return SecularRates.twoBody(elements).elementsAfter(elements, t - time).toState();
  }
}
