package org.orbitsweep.engine.geodesy.tracking;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.orbitsweep.engine.earth.Environment;
import org.orbitsweep.engine.orbit.KeplerianElements;
import org.orbitsweep.engine.orbit.StateVector;
import org.orbitsweep.engine.propagation.Fleet;
import org.orbitsweep.engine.propagation.PropagationSpec;
import org.orbitsweep.engine.propagation.Satellite;
import org.orbitsweep.engine.simd.Kernels;

/**
 * Where a fit begins: a GCRF state at a time, in seconds since the window's start.
 *
 * @param reach the seconds on either side within which the state is trusted
 */
record InitialGuess(double time, StateVector state, double reach) {

  /**
   * Two guesses from an orbit that is known roughly. The first is fitted to all measurements at
   * once. Should that fail, the second grows its span outward from the measurement nearest the
   * orbit's epoch. There are none if the orbit has re-entered by then.
   *
   * @param rows in order of time
   */
  static List<InitialGuess> from(
      Satellite known, List<Measurement> rows, Environment environment, Kernels kernels) {
    double epoch = environment.window().secondsAt(known.origin().epoch());
    double time =
        Collections.min(rows, Comparator.comparingDouble(row -> Math.abs(row.time() - epoch)))
            .time();
    List<InitialGuess> starts = new ArrayList<>();
    new Fleet(new PropagationSpec(environment, List.of(known)), kernels)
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
