package org.orbitsweep.engine.propagation;

import static org.orbitsweep.engine.simd.propagation.ThermosphereKernel.DENSITY;
import static org.orbitsweep.engine.simd.propagation.ThermosphereKernel.HEIGHT;

import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.FastMath;
import org.hipparchus.util.SinCos;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.engine.earth.EarthRotation;
import org.orbitsweep.engine.earth.Environment;
import org.orbitsweep.engine.earth.InertialFrame;
import org.orbitsweep.engine.earth.NrlmsiseAtmosphere;
import org.orbitsweep.engine.earth.SolarActivity;
import org.orbitsweep.engine.earth.SpaceWeather;
import org.orbitsweep.engine.simd.Kernels;
import org.orbitsweep.engine.simd.propagation.Rk4Kernel;
import org.orbitsweep.engine.simd.propagation.Rk4Stage;
import org.orbitsweep.engine.simd.propagation.StateBatch;
import org.orbitsweep.engine.simd.propagation.ThermosphereBase;
import org.orbitsweep.engine.simd.propagation.ThermosphereKernel;

/**
 * Drag in NRLMSISE-00's air, which turns with the Earth. The density is found in lanes, except
 * under {@link ThermosphereKernel#LOWEST_KM}, where a satellite spends only its last hours.
 */
final class NrlmsiseDrag implements Rk4Kernel.AccelerationModel {
  /**
   * The height in km below which the state becomes NaN, far under that of re-entry. In denser air
   * the integration is unstable.
   */
  private static final double LOWEST_KM = 40;

  /** What all lanes share at one time, t seconds after the window's start. */
  private record Moment(
      double t,
      Rotation toEarthFixed,
      double[][] matrix,
      SinCos timeOfDay,
      ThermosphereBase base) {}

  private final NrlmsiseAtmosphere air;
  private final double scale;
  private final EarthRotation rotation;
  private final HourlyPole pole;
  private final Kernels kernels;
  private final double[] rows = new double[ThermosphereKernel.SCRATCH];
  private @Nullable Moment latest;

  NrlmsiseDrag(
      SpaceWeather weather,
      double scale,
      HourlyPole pole,
      Environment environment,
      Kernels kernels) {
    this.air = new NrlmsiseAtmosphere(weather, environment.window());
    this.scale = scale;
    this.rotation = environment.rotation();
    this.pole = pole;
    this.kernels = kernels;
  }

  @Override
  public void accelerate(Rk4Stage stage, double t) {
    Moment now = momentAt(t);
    kernels.thermosphere().findDensity(stage, now.matrix(), now.timeOfDay(), now.base(), rows);
    for (int lane = 0; lane < stage.size; lane++) {
      if (rows[HEIGHT + lane] < ThermosphereKernel.LOWEST_KM) {
        rows[DENSITY + lane] = lowDensity(stage, lane, now);
      }
    }
    kernels
        .surface()
        .addDrag(stage, rows, DENSITY, scale, pole.axis().scalarMultiply(EarthRotation.RATE));
  }

  private double lowDensity(Rk4Stage stage, int lane, Moment now) {
    if (rows[HEIGHT + lane] < LOWEST_KM) {
      return Double.NaN;
    }
    Vector3D position =
        new Vector3D(
            stage.rows[StateBatch.X + lane],
            stage.rows[StateBatch.Y + lane],
            stage.rows[StateBatch.Z + lane]);
    return air.density(now.toEarthFixed().applyTo(position), now.t());
  }

  /** Every other Runge-Kutta stage is at the same time as the stage before. */
  private Moment momentAt(double t) {
    Moment before = latest;
    if (before != null && before.t() == t) {
      return before;
    }
    SolarActivity activity = air.activityAt(t);
    Rotation toEarthFixed = rotation.toEarthFixed(InertialFrame.GCRF, t);
    Moment now =
        new Moment(
            t,
            toEarthFixed,
            toEarthFixed.getMatrix(),
            FastMath.sinCos(2 * Math.PI * air.shareOfDayAt(t)),
            before != null && before.base().activity().equals(activity)
                ? before.base()
                : new ThermosphereBase(activity));
    latest = now;
    return now;
  }
}
