package org.orbitsweep.engine.propagation;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.FastMath;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.engine.earth.Window;
import org.orbitsweep.engine.orbit.Origin;
import org.orekit.attitudes.AttitudeProvider;
import org.orekit.attitudes.FrameAlignedProvider;
import org.orekit.errors.OrekitException;
import org.orekit.frames.Frame;
import org.orekit.propagation.analytical.tle.SGP4;
import org.orekit.propagation.analytical.tle.TLE;
import org.orekit.propagation.analytical.tle.TLEPropagator;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.TimeScales;
import org.orekit.utils.PVCoordinates;

/** One element set under Orekit's SGP4, with the failures of Vallado et al. (2006) as NaN. */
final class Sgp4 {
  private static final PVCoordinates NO_STATE = new PVCoordinates(Vector3D.NaN, Vector3D.NaN);

  /** The standard fails once drag has taken the mean eccentricity below this. */
  private static final double LEAST_ECCENTRICITY = -0.001;

  // Orekit only labels its results with these, and building its TEME would load nutation tables.
  private static final Frame LABEL = Frame.getRoot();
  private static final AttitudeProvider ATTITUDE = new FrameAlignedProvider(LABEL);

  private final AbsoluteDate epochDate;
  private final double epoch;
  private final @Nullable TLEPropagator propagator;

  Sgp4(Origin.ElementSet set, Window window, TimeScales scales) {
    epoch = window.secondsAt(set.epoch());
    epochDate = new AbsoluteDate(set.epoch(), scales.getUTC());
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
                scales.getUTC()));
  }

  private static @Nullable TLEPropagator create(TLE tle) {
    try {
      TLEPropagator chosen = TLEPropagator.selectExtrapolator(tle, ATTITUDE, 1, LABEL);
      return chosen instanceof SGP4 ? new NearEarth(tle) : chosen;
    } catch (OrekitException failsAtItsEpoch) {
      return null;
    }
  }

  /** The state in TEME at t seconds after the window's start. */
  PVCoordinates at(double t) {
    if (propagator == null) {
      return NO_STATE;
    }
    try {
      return propagator.getPVCoordinates(epochDate.shiftedBy(t - epoch));
    } catch (OrekitException failed) {
      return NO_STATE;
    }
  }

  boolean isFragileAt(double t) {
    return propagator instanceof NearEarth near && near.isFragile((t - epoch) / 60);
  }

  /** Orekit carries on with any negative eccentricity, so that check is added here. */
  private static final class NearEarth extends SGP4 {
    NearEarth(TLE tle) {
      super(tle, ATTITUDE, 1, LABEL);
    }

    @Override
    protected void sxpPropagate(double minutes) {
      super.sxpPropagate(minutes);
      if (e <= 1e-6 && isFragile(minutes)) {
        // What drag adds to the anomaly, it takes from the perigee.
        double anomaly =
            tle.getMeanAnomaly() + tle.getPerigeeArgument() + (xmdot + omgdot) * minutes - omega;
        double wave = swing() * (FastMath.sin(anomaly) - FastMath.sin(tle.getMeanAnomaly()));
        if (steadyEccentricity(minutes) - wave < LEAST_ECCENTRICITY) {
          a = Double.NaN;
        }
      }
    }

    boolean isFragile(double minutes) {
      return steadyEccentricity(minutes) - 2 * Math.abs(swing()) < LEAST_ECCENTRICITY;
    }

    private double steadyEccentricity(double minutes) {
      return tle.getE() - tle.getBStar() * c4 * minutes;
    }

    /**
     * B* C5: the amplitude of the eccentricity's wave, which a perigee under 220 km does without.
     */
    private double swing() {
      double c5 = 2 * coef1 * a0dp * beta02 * (1 + 2.75 * (etasq + eeta) + eeta * etasq);
      return perige < 220 ? 0 : tle.getBStar() * c5;
    }
  }
}
