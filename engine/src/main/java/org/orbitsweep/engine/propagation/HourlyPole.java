package org.orbitsweep.engine.propagation;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orbitsweep.engine.earth.EarthGravity;
import org.orbitsweep.engine.earth.EarthRotation;
import org.orbitsweep.engine.simd.propagation.ZonalField;

/**
 * The true pole of date in GCRF, and the zonal gravity field about it. Both are held constant for
 * an hour at a time, in which the pole moves by 0.006″. Times are seconds since the window's start.
 */
final class HourlyPole {
  private static final double HOLD = 3600;

  private final EarthRotation rotation;
  private final double gm;
  private final double[] zonals;
  private long hour;
  private Vector3D axis;
  private ZonalField field;

  /** Starts in the hour of t. */
  HourlyPole(EarthRotation rotation, double gm, int zonalDegree, double t) {
    this.rotation = rotation;
    this.gm = gm;
    this.zonals = EarthGravity.zonals(zonalDegree);
    hold((long) Math.floor(t / HOLD));
  }

  void turnTo(double t) {
    if (t < hour * HOLD || t >= (hour + 1) * HOLD) {
      hold((long) Math.floor(t / HOLD));
    }
  }

  private void hold(long wanted) {
    hour = wanted;
    axis = rotation.truePole((hour + 0.5) * HOLD);
    field = new ZonalField(gm, EarthGravity.RADIUS, zonals, axis.getX(), axis.getY(), axis.getZ());
  }

  Vector3D axis() {
    return axis;
  }

  ZonalField field() {
    return field;
  }
}
