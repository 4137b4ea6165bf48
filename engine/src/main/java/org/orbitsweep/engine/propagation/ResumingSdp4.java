package org.orbitsweep.engine.propagation;

import org.jspecify.annotations.Nullable;
import org.orekit.attitudes.FrameAlignedProvider;
import org.orekit.frames.Frame;
import org.orekit.propagation.analytical.tle.DeepSDP4;
import org.orekit.propagation.analytical.tle.TLE;

/**
 * Orekit's SDP4, with a {@link GeopotentialResonance} in place of its own. Orekit integrates the
 * resonance from the epoch again for every state, so a window would cost the square of its length.
 * Times are minutes since the epoch, and the inherited fields have the names of Spacetrack Report
 * 3.
 */
final class ResumingSdp4 extends DeepSDP4 {
  /** SDP4's rate of the Earth's rotation, in radians a minute. */
  private static final double EARTH_RATE = 4.3752691e-3;

  /** Within the first step of Orekit's integration, the resonant longitude is a parabola. */
  private static final double FIRST_STEP = 720;

  /** The Sun's and the Moon's secular terms are linear, and lose fewer digits over a long time. */
  private static final double LONG_TIME = 1e5;

  /** The rates, for each minute, that the Sun and the Moon add to the elements. */
  private record LuniSolarRates(
      double node, double perigee, double eccentricity, double inclination) {}

  private final LuniSolarRates rates;
  private final double siderealTime;
  private final boolean synchronous;

  /** Null for an orbit without a resonance, and while Orekit's constructor runs. */
  private final @Nullable GeopotentialResonance resonance;

  ResumingSdp4(TLE set, Frame teme) {
    super(set, new FrameAlignedProvider(teme), 1, teme);
    GeopotentialResonance.MeanOrbit orbit =
        new GeopotentialResonance.MeanOrbit(
            xn0dp, a0dp, set.getE(), set.getI(), set.getPerigeeArgument(), omgdot);
    synchronous = orbit.isSynchronous();
    siderealTime = thetaG(set.getDate());
    // Orekit keeps its rates private, so they are read from what it does to elements of zero.
    double longitudeRate =
        (orekitLongitude(FIRST_STEP) - orekitLongitude(-FIRST_STEP)) / (2 * FIRST_STEP);
    resonance =
        orbit.isResonant()
            ? new GeopotentialResonance(orbit, orekitLongitude(0), longitudeRate)
            : null;
    orekitLongitude(LONG_TIME);
    rates =
        new LuniSolarRates(
            xnode / LONG_TIME,
            omgadf / LONG_TIME,
            (em - set.getE()) / LONG_TIME,
            (xinc - set.getI()) / LONG_TIME);
  }

  private double orekitLongitude(double minutes) {
    xnode = 0;
    omgadf = 0;
    super.deepSecularEffects(minutes);
    return xll - anomalyLessLongitude(minutes);
  }

  /** The mean anomaly less the resonant longitude, for the present node and perigee. */
  private double anomalyLessLongitude(double minutes) {
    double hourAngle = siderealTime + EARTH_RATE * minutes - xnode;
    return synchronous ? hourAngle - omgadf : 2 * hourAngle;
  }

  @Override
  protected void deepSecularEffects(double minutes) {
    if (resonance == null) {
      super.deepSecularEffects(minutes);
      return;
    }
    xnode += rates.node() * minutes;
    omgadf += rates.perigee() * minutes;
    em = tle.getE() + rates.eccentricity() * minutes;
    xinc = tle.getI() + rates.inclination() * minutes;
    GeopotentialResonance.State state = resonance.at(minutes);
    xn = xn0dp + state.motionChange();
    xll = state.longitude() + anomalyLessLongitude(minutes);
  }
}
