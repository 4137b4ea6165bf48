package org.orbitsweep.engine.propagation;

import static org.orbitsweep.engine.simd.propagation.StateBatch.VX;
import static org.orbitsweep.engine.simd.propagation.StateBatch.VY;
import static org.orbitsweep.engine.simd.propagation.StateBatch.VZ;
import static org.orbitsweep.engine.simd.propagation.StateBatch.X;
import static org.orbitsweep.engine.simd.propagation.StateBatch.Y;
import static org.orbitsweep.engine.simd.propagation.StateBatch.Z;

import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orbitsweep.engine.earth.EarthRotation;
import org.orbitsweep.engine.earth.Ellipsoid;
import org.orbitsweep.engine.earth.Environment;
import org.orbitsweep.engine.earth.InertialFrame;
import org.orbitsweep.engine.earth.NrlmsiseAtmosphere;
import org.orbitsweep.engine.earth.SpaceWeather;
import org.orbitsweep.engine.simd.propagation.Rk4Kernel;
import org.orbitsweep.engine.simd.propagation.Rk4Stage;

/** Drag in NRLMSISE-00's air, which turns with the Earth. The density is found lane by lane. */
final class NrlmsiseDrag implements Rk4Kernel.AccelerationModel {
  /**
   * The height in metres below which the state becomes NaN, far under that of re-entry. In denser
   * air the integration is unstable.
   */
  private static final double LOWEST = 40e3;

  private final NrlmsiseAtmosphere air;
  private final double scale;
  private final EarthRotation rotation;

  NrlmsiseDrag(SpaceWeather weather, double scale, Environment environment) {
    this.air = new NrlmsiseAtmosphere(weather, environment.window());
    this.scale = scale;
    this.rotation = environment.rotation();
  }

  @Override
  public void accelerate(Rk4Stage stage, double t) {
    Rotation toEarthFixed = rotation.toEarthFixed(InertialFrame.GCRF, t);
    Vector3D spin = rotation.truePole(t).scalarMultiply(EarthRotation.RATE);
    double[] rows = stage.rows;
    for (int lane = 0; lane < stage.size; lane++) {
      Vector3D position = new Vector3D(rows[X + lane], rows[Y + lane], rows[Z + lane]);
      Vector3D wind =
          spin.crossProduct(position)
              .subtract(new Vector3D(rows[VX + lane], rows[VY + lane], rows[VZ + lane]));
      Vector3D place = toEarthFixed.applyTo(position);
      double density =
          Ellipsoid.WGS84.toGeodetic(place).height() > LOWEST ? air.density(place, t) : Double.NaN;
      double push = 0.5 * scale * density * rows[Rk4Stage.DRAG_AREA + lane] * wind.getNorm();
      rows[stage.sum() + X + lane] += push * wind.getX();
      rows[stage.sum() + Y + lane] += push * wind.getY();
      rows[stage.sum() + Z + lane] += push * wind.getZ();
    }
  }
}
