package org.orbitsweep.engine.propagation;

import org.jspecify.annotations.Nullable;
import org.orbitsweep.engine.earth.Window;
import org.orbitsweep.engine.orbit.OrbitDefinition;
import org.orbitsweep.engine.orbit.StateVector;
import org.orekit.errors.OrekitException;
import org.orekit.frames.Frame;
import org.orekit.propagation.analytical.tle.TLE;
import org.orekit.propagation.analytical.tle.TLEPropagator;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.TimeScale;
import org.orekit.utils.PVCoordinates;

/** An element set with a period of 225 minutes or more, under Orekit's SDP4. */
final class DeepSpaceElementSet {
  // Orekit uses this frame only to label its results, and building its TEME would load the nutation
  // tables.
  private static final Frame LABEL = Frame.getRoot();

  private final AbsoluteDate epochDate;
  private final double epoch;
  private final @Nullable TLEPropagator propagator;

  DeepSpaceElementSet(OrbitDefinition.ElementSet set, Window window, TimeScale utc) {
    epoch = window.secondsAt(set.epoch());
    epochDate = new AbsoluteDate(set.epoch(), utc);
    propagator =
        create(
            new TLE(
                0,
                'U',
                2000,
                1,
                "A",
                0,
                1,
                epochDate,
                set.meanMotion(),
                0,
                0,
                set.eccentricity(),
                set.inclination(),
                set.argPerigee(),
                set.raan(),
                set.meanAnomaly(),
                0,
                set.bStar(),
                utc));
  }

  private static @Nullable TLEPropagator create(TLE tle) {
    try {
      return new ResumingSdp4(tle, LABEL);
    } catch (OrekitException failsAtItsEpoch) {
      return null;
    }
  }

  /** The state in TEME at t seconds after the window's start, or NaN where the model fails. */
  StateVector at(double t) {
    if (propagator == null) {
      return StateVector.NAN;
    }
    try {
      PVCoordinates state = propagator.getPVCoordinates(epochDate.shiftedBy(t - epoch));
      return new StateVector(state.getPosition(), state.getVelocity());
    } catch (OrekitException failed) {
      return StateVector.NAN;
    }
  }
}
