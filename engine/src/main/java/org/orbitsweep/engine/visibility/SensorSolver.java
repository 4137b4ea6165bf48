package org.orbitsweep.engine.visibility;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.FastMath;
import org.hipparchus.util.SinCos;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.engine.earth.Ellipsoid;
import org.orbitsweep.engine.propagation.Arcs;
import org.orbitsweep.engine.simd.margins.LanePolynomials;

/**
 * Cuts intervals down to where a sensor sees a site. Each edge of the field of view is a margin of
 * its own, so a field that sweeps over the site in an instant is not missed.
 */
public final class SensorSolver {
  private final LanePolynomials ahead = LanePolynomials.linear();
  private final LanePolynomials right = LanePolynomials.linear();
  private final LanePolynomials down = LanePolynomials.linear();
  private final LanePolynomials[] components = {ahead, right, down};
  private final LanePolynomials plane = LanePolynomials.linear();
  private final LanePolynomials cone = LanePolynomials.quadratic();

  /** The kinds of axes that sensors have needed so far, indexed as in {@link #axesOf}. */
  private final @Nullable SensorAxes[] axes = new SensorAxes[4];

  private final Ellipsoid shape;

  public SensorSolver(Ellipsoid shape) {
    this.shape = shape;
  }

  /** Prepares for the arcs of another slab. */
  public void beginSlab(Arcs arcs) {
    for (SensorAxes kind : axes) {
      if (kind != null) {
        kind.beginSlab(arcs);
      }
    }
  }

  /** Cuts a batch whose satellites all carry the sensor. */
  public void cut(IntervalBatch batch, Sensor sensor) {
    SensorAxes frame = axesOf(sensor, batch.arcs());
    frame.project(batch, SensorAxes.AHEAD, components);
    if (sensor instanceof Sensor.Cone round) {
      keepCone(batch, frame, round.outer(), 1);
      if (round.inner() > 0) {
        keepCone(batch, frame, round.inner(), -1);
      }
    } else if (sensor instanceof Sensor.Rectangle box) {
      // The along-track limits come first. They leave short intervals, in which the cross-track
      // limits are quickly settled.
      keepBelow(batch, frame, SensorAxes.AHEAD, box.along(), 1);
      keepBelow(batch, frame, SensorAxes.AHEAD, -box.along(), -1);
      keepBelow(batch, frame, SensorAxes.RIGHT, box.right(), 1);
      keepBelow(batch, frame, SensorAxes.RIGHT, box.left(), -1);
    }
  }

  private SensorAxes axesOf(Sensor sensor, Arcs arcs) {
    boolean steered = sensor instanceof Sensor.Rectangle;
    int kind = (sensor.geodetic() ? 2 : 0) + (steered ? 1 : 0);
    SensorAxes found = axes[kind];
    if (found == null) {
      found = new SensorAxes(shape, sensor.geodetic(), steered);
      found.beginSlab(arcs);
      axes[kind] = found;
    }
    return found;
  }

  /** Keeps the inside of a cone about the nadir, or its outside if {@code side} is −1. */
  private void keepCone(IntervalBatch batch, SensorAxes frame, double halfAngle, int side) {
    SinCos angle = FastMath.sinCos(halfAngle);
    double axial = side * angle.sin() * angle.sin();
    double radial = -side * angle.cos() * angle.cos();
    cone.fill(0, batch.sight().size());
    batch.addSquare(radial, ahead, cone);
    batch.addSquare(radial, right, cone);
    batch.addSquare(axial, down, cone);
    batch.keepPositive(
        cone,
        (lane, u) -> {
          Vector3D d = frame.exact(batch, lane, u);
          return axial * d.getZ() * d.getZ() + radial * (d.getX() * d.getX() + d.getY() * d.getY());
        });
  }

  /**
   * Keeps the times at which the angle from the nadir towards an axis is below a limit, or above
   * the limit if {@code side} is −1.
   */
  private void keepBelow(IntervalBatch batch, SensorAxes frame, int axis, double limit, int side) {
    SinCos angle = FastMath.sinCos(limit);
    double axial = side * angle.sin();
    double lateral = -side * angle.cos();
    batch.combine(axial, down, lateral, components[axis], plane);
    batch.keepPositive(
        plane,
        (lane, u) -> {
          Vector3D d = frame.exact(batch, lane, u);
          return axial * d.getZ() + lateral * (axis == SensorAxes.AHEAD ? d.getX() : d.getY());
        });
  }
}
