package org.orbitsweep.engine.geodesy.tracking;

import java.util.List;
import java.util.Optional;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orbitsweep.engine.earth.EarthRotation;
import org.orbitsweep.engine.earth.InertialFrame;
import org.orbitsweep.engine.earth.OrthonormalBasis;
import org.orbitsweep.engine.orbit.StateVector;

/** A position, whose residuals are along the axes in which it was given. */
record PositionMeasurement(double time, Vector3D measured, OrthonormalBasis axes)
    implements Measurement {
  private static final List<Observable> COORDINATES =
      List.of(Observable.X, Observable.Y, Observable.Z);

  static PositionMeasurement of(Vector3D eme2000, EarthRotation rotation, double t) {
    OrthonormalBasis axes =
        OrthonormalBasis.IDENTITY.inverseRotated(
            rotation.toGcrf(InertialFrame.EME2000, t).revert());
    return new PositionMeasurement(t, axes.fromComponents(eme2000), axes);
  }

  @Override
  public Optional<Vector3D> position() {
    return Optional.of(measured);
  }

  @Override
  public List<Observable> quantities() {
    return COORDINATES;
  }

  @Override
  public double[] residuals(StateVector satellite, boolean lightTime) {
    return axes.components(measured.subtract(satellite.position())).toArray();
  }
}
