package org.orbitsweep.engine.geodesy.gnss;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orbitsweep.engine.earth.Ellipsoid;
import org.orekit.utils.PVCoordinates;

/**
 * A GLONASS broadcast record. Its state is integrated by RK4 in the Earth-fixed frame, under J2 and
 * a constant lunisolar acceleration, with the constants of the interface control document (edition
 * 5.1, 2008).
 *
 * @param state at the epoch, in SI units, with the lunisolar acceleration as its acceleration
 * @param clockBias the clock's offset from the system's time in seconds, which is −τ
 * @param channel the frequency number
 */
public record GlonassEphemeris(
    double epoch, PVCoordinates state, double clockBias, double clockRate, int channel)
    implements BroadcastEphemeris {

  private static final double GM = 398600.4418e9;
  private static final double J2 = 1082625.75e-9;
  private static final double EARTH_RATE = 7.292115e-5;

  /** In seconds. This step makes an error of about a millimetre in half an hour. */
  private static final double LONGEST_STEP = 60;

  @Override
  public GnssSystem system() {
    return GnssSystem.GLONASS;
  }

  @Override
  public PVCoordinates stateAt(double time) {
    int steps = (int) Math.ceil(Math.abs(time - epoch) / LONGEST_STEP);
    double h = (time - epoch) / Math.max(1, steps);
    Vector3D r = state.getPosition();
    Vector3D v = state.getVelocity();
    for (int k = 0; k < steps; k++) {
      Vector3D a1 = acceleration(r, v);
      Vector3D v2 = v.add(h / 2, a1);
      Vector3D a2 = acceleration(r.add(h / 2, v), v2);
      Vector3D v3 = v.add(h / 2, a2);
      Vector3D a3 = acceleration(r.add(h / 2, v2), v3);
      Vector3D v4 = v.add(h, a3);
      Vector3D a4 = acceleration(r.add(h, v3), v4);
      r = r.add(h / 6, new Vector3D(1, v, 2, v2, 2, v3, 1, v4));
      v = v.add(h / 6, new Vector3D(1, a1, 2, a2, 2, a3, 1, a4));
    }
    return new PVCoordinates(r, v);
  }

  @Override
  public double clockAt(double time) {
    return clockBias + clockRate * (time - epoch);
  }

  /** The broadcast clock is that of L1 itself. */
  @Override
  public double groupDelay() {
    return 0;
  }

  @Override
  public double l1Frequency() {
    return 1602e6 + channel * 562.5e3;
  }

  @Override
  public double l2Frequency() {
    return 1246e6 + channel * 437.5e3;
  }

  private Vector3D acceleration(Vector3D r, Vector3D v) {
    double square = r.getNormSq();
    double central = -GM / (square * Math.sqrt(square));
    double radius = Ellipsoid.PZ90.equatorialRadius();
    double oblate = 1.5 * J2 * central * radius * radius / square;
    double common = central + oblate * (1 - 5 * r.getZ() * r.getZ() / square);
    double level = common + EARTH_RATE * EARTH_RATE;
    return new Vector3D(
            level * r.getX() + 2 * EARTH_RATE * v.getY(),
            level * r.getY() - 2 * EARTH_RATE * v.getX(),
            (common + 2 * oblate) * r.getZ())
        .add(state.getAcceleration());
  }
}
