package org.orbitsweep.engine.geodesy.tracking;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.orbitsweep.engine.earth.Environment;
import org.orbitsweep.engine.orbit.KeplerianElements;
import org.orbitsweep.engine.orbit.StateVector;
import org.orbitsweep.engine.propagation.Fleet;
import org.orbitsweep.engine.propagation.Satellite;
import org.orbitsweep.engine.simd.Kernels;

/**
 * Where a fit begins: a GCRF state at a time, in seconds since the window's start.
 *
 * @param reach the seconds on either side within which the state is trusted
 */
record InitialGuess(double time, StateVector state, double reach) {

  /**
   * The starts from an orbit that is known roughly: with all rows at once, and should that fail,
   * outward from the nearest. There are none if it is down by then.
   *
   * @param rows in order of time
   */
  static List<InitialGuess> from(
      Satellite known, List<Measurement> rows, Environment world, Kernels kernels) {
    double epoch = world.window().secondsAt(known.origin().epoch());
    double time =
        Collections.min(rows, Comparator.comparingDouble(row -> Math.abs(row.time() - epoch)))
            .time();
    List<InitialGuess> starts = new ArrayList<>();
    new Fleet(List.of(known), world, kernels)
        .statesAt(
            time,
            (satellite, state, earthFixed) -> {
              if (state.isBound()) {
                starts.add(new InitialGuess(time, state, Double.POSITIVE_INFINITY));
                starts.add(
                    new InitialGuess(time, state, 1 / KeplerianElements.of(state).meanMotion()));
              }
            });
    return starts;
  }
}
