package org.orbitsweep.engine.propagation;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orbitsweep.engine.earth.EarthGravity;
import org.orbitsweep.engine.earth.EarthRotation;
import org.orbitsweep.engine.simd.ZonalField;

/** The Earth's axis and the zonal field about it, held for each hour, in which it moves 0.006″. */
final class HeldPole {
  private static final double HOLD = 3600;

  private final EarthRotation rotation;
  private final double gm;
  private final double[] zonals;
  private long hour;
  private Vector3D axis;
  private ZonalField field;

  /** Starts in the hour of t. */
  HeldPole(EarthRotation rotation, double gm, int zonalDegree, double t) {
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
