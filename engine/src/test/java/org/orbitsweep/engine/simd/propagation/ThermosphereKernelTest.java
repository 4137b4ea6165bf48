package org.orbitsweep.engine.simd.propagation;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Random;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.RotationConvention;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.FastMath;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orbitsweep.engine.earth.Ellipsoid;
import org.orbitsweep.engine.earth.LeapSeconds;
import org.orbitsweep.engine.earth.NrlmsiseAtmosphere;
import org.orbitsweep.engine.earth.SpaceWeather;
import org.orbitsweep.engine.earth.Window;
import org.orbitsweep.engine.simd.platform.Form;

/** The expected densities are those of Orekit's NRLMSISE-00. */
class ThermosphereKernelTest {
  private static final int DAYS = 60;
  private static final int PLACES = 32;

  @ParameterizedTest
  @CsvSource({
    "180, 200, 2.5e-4, 2e-3",
    "200, 300, 1e-4, 1e-3",
    "300, 1000, 1e-5, 5e-5",
    "1000, 40000, 1e-5, 5e-5"
  })
  void densityIsOrekitsAtAnyPlaceTimeAndActivity(
      double lowestKm, double highestKm, double rms, double worst) {
    Random random = new Random(2002);
    ThermosphereKernel kernel = ThermosphereKernel.of(Form.SCALAR);
    double[] rows = new double[ThermosphereKernel.SCRATCH];
    double squares = 0;
    double most = 0;
    for (int day = 0; day < DAYS; day++) {
      NrlmsiseAtmosphere air = randomDay(random);
      double t = random.nextDouble(86_400);
      Rotation toEarthFixed =
          new Rotation(Vector3D.PLUS_K, random.nextDouble(6), RotationConvention.FRAME_TRANSFORM);
      Rk4Stage stage = new Rk4Stage(PLACES);
      double[] expected = new double[PLACES];
      for (int lane = 0; lane < PLACES; lane++) {
        double latitude = lane == 0 ? Math.PI / 2 : Math.asin(random.nextDouble(-1, 1));
        Vector3D place =
            Ellipsoid.WGS84.toCartesian(
                latitude,
                random.nextDouble(-Math.PI, Math.PI),
                1e3 * random.nextDouble(lowestKm, highestKm));
        expected[lane] = air.density(place, t);
        Vector3D inertial = toEarthFixed.applyInverseTo(place);
        stage.rows[StateBatch.X + lane] = inertial.getX();
        stage.rows[StateBatch.Y + lane] = inertial.getY();
        stage.rows[StateBatch.Z + lane] = inertial.getZ();
      }
      kernel.findDensity(
          stage,
          toEarthFixed.getMatrix(),
          FastMath.sinCos(2 * Math.PI * t / 86_400),
          new ThermosphereBase(air.activityAt(t)),
          rows);
      for (int lane = 0; lane < PLACES; lane++) {
        double error = rows[ThermosphereKernel.DENSITY + lane] / expected[lane] - 1;
        most = Math.max(most, Math.abs(error));
        squares += error * error;
      }
    }
    assertEquals(0, most, worst);
    assertEquals(0, Math.sqrt(squares / (DAYS * PLACES)), rms);
  }

  /** From a deep solar minimum to a storm at a high maximum. */
  private static NrlmsiseAtmosphere randomDay(Random random) {
    LocalDate date = LocalDate.of(2024, 1, 1).plusDays(random.nextInt(731));
    double meanFlux = random.nextDouble(65, 250);
    double ap = 300 * Math.pow(random.nextDouble(), 4);
    Instant start = date.atStartOfDay().toInstant(ZoneOffset.UTC);
    return new NrlmsiseAtmosphere(
        new SpaceWeather(
            List.of(
                new SpaceWeather.DailyIndices(
                    date, meanFlux * random.nextDouble(0.8, 1.3), meanFlux, ap))),
        Window.between(start, start.plusSeconds(86_400), LeapSeconds.BUILT_IN));
  }
}
