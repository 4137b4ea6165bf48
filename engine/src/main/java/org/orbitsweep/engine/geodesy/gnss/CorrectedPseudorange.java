package org.orbitsweep.engine.geodesy.gnss;

import java.util.Optional;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.FastMath;
import org.hipparchus.util.SinCos;
import org.orekit.utils.Constants;

/**
 * A pseudorange, corrected for the satellite's clock.
 *
 * @param source the satellite's position at transmission, in metres, in the Earth-fixed frame of
 *     that instant
 * @param ionosphereShare its ionospheric delay, as a multiple of the delay at GPS's L1
 */
record CorrectedPseudorange(
    GnssSystem system, Vector3D source, double range, double ionosphereShare) {
  private static final double C = Constants.SPEED_OF_LIGHT;

  /** Corrects a pseudorange. Empty if both frequencies are wanted and L2 is missing. */
  static Optional<CorrectedPseudorange> of(
      PseudorangeEpoch.Pseudorange code, double time, BroadcastEphemeris record, boolean dual) {
    if (dual && code.l2().isEmpty()) {
      return Optional.empty();
    }
    // The receiver's clock error is in both the time and the range, and cancels.
    double stamped = time - code.l1() / C;
    double clock = record.clockAt(stamped);
    Vector3D source = record.stateAt(stamped - clock).getPosition();
    if (dual) {
      double gamma = FastMath.pow(record.l1Frequency() / record.l2Frequency(), 2);
      double free = (gamma * code.l1() - code.l2().getAsDouble()) / (gamma - 1);
      return Optional.of(new CorrectedPseudorange(record.system(), source, free + C * clock, 0));
    }
    double range = code.l1() + C * (clock - record.groupDelay());
    double share = FastMath.pow(GpsEphemeris.L1 / record.l1Frequency(), 2);
    return Optional.of(new CorrectedPseudorange(record.system(), source, range, share));
  }

  /**
   * The vector from a receiver to the satellite, in metres, in the Earth-fixed frame at reception.
   * It includes the Earth's rotation during the signal's flight, the Sagnac correction.
   */
  Vector3D sightFrom(Vector3D receiver) {
    SinCos turn = FastMath.sinCos(GpsEphemeris.EARTH_RATE * source.distance(receiver) / C);
    return new Vector3D(
            turn.cos() * source.getX() + turn.sin() * source.getY(),
            turn.cos() * source.getY() - turn.sin() * source.getX(),
            source.getZ())
        .subtract(receiver);
  }
}
