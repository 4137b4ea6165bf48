package org.orbitsweep.engine.tracking;

import java.util.List;
import java.util.Optional;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orbitsweep.engine.earth.Axes;
import org.orbitsweep.engine.earth.EarthRotation;
import org.orbitsweep.engine.earth.InertialFrame;
import org.orbitsweep.engine.orbit.State;

/** A position, whose residuals are along the axes in which it was given. */
record PositionMeasurement(double time, Vector3D measured, Axes axes) implements Measurement {
  private static final List<Quantity> COORDINATES = List.of(Quantity.X, Quantity.Y, Quantity.Z);

  static PositionMeasurement of(Vector3D eme2000, EarthRotation rotation, double t) {
    Axes axes = Axes.OWN.before(rotation.toGcrf(InertialFrame.EME2000, t).revert());
    return new PositionMeasurement(t, axes.combine(eme2000), axes);
  }

  @Override
  public Optional<Vector3D> position() {
    return Optional.of(measured);
  }

  @Override
  public List<Quantity> quantities() {
    return COORDINATES;
  }

  @Override
  public double[] residuals(State satellite, boolean lightTime) {
    return axes.components(measured.subtract(satellite.position())).toArray();
  }
}
