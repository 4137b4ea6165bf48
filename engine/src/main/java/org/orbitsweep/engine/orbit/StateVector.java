package org.orbitsweep.engine.orbit;

import java.io.Serializable;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orbitsweep.engine.earth.EarthGravity;
import org.orbitsweep.engine.earth.EarthRotation;
import org.orbitsweep.engine.earth.InertialFrame;

/** A position in metres and a velocity in metres a second, in an inertial frame. */
public record StateVector(Vector3D position, Vector3D velocity) implements Serializable {
  /** What a model gives where it fails. */
  public static final StateVector NAN = new StateVector(Vector3D.NaN, Vector3D.NaN);

  /** The GCRF state of a position and a velocity in ITRF, t seconds after the window's start. */
  public static StateVector fromEarthFixed(
      Vector3D position, Vector3D velocity, EarthRotation rotation, double t) {
    Rotation toEarthFixed = rotation.toEarthFixed(InertialFrame.GCRF, t);
    Vector3D r = toEarthFixed.applyInverseTo(position);
    return new StateVector(
        r, toEarthFixed.applyInverseTo(velocity).add(rotation.angularVelocity(t).crossProduct(r)));
  }

  public StateVector rotated(Rotation rotation) {
    return new StateVector(rotation.applyTo(position), rotation.applyTo(velocity));
  }

  /** Whether two-body motion from here is an ellipse. False if any component is NaN. */
  public boolean isBound() {
    return velocity.getNormSq() < 2 * EarthGravity.GM / position.getNorm()
        && position.crossProduct(velocity).getNormSq() > 0;
  }

  public boolean isFinite() {
    return Double.isFinite(position.getNormSq() + velocity.getNormSq());
  }
}
