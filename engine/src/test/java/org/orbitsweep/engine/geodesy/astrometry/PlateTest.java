package org.orbitsweep.engine.geodesy.astrometry;

import static java.lang.Math.toRadians;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.geometry.euclidean.twod.Vector2D;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orbitsweep.engine.earth.OrthonormalBasis;

class PlateTest {
  private static final double ARCSECOND = toRadians(1.0 / 3600);

  /** The textbook's spherical formulas, through a lens, onto skewed and mirrored axes. */
  private static Vector2D image(Vector3D star, double ra, double dec, double distortion) {
    double hour = star.getAlpha() - ra;
    double d = star.getDelta();
    double depth = Math.sin(d) * Math.sin(dec) + Math.cos(d) * Math.cos(dec) * Math.cos(hour);
    double xi = Math.cos(d) * Math.sin(hour) / depth;
    double eta =
        (Math.sin(d) * Math.cos(dec) - Math.cos(d) * Math.sin(dec) * Math.cos(hour)) / depth;
    double scale = 500 * (1 + distortion * (xi * xi + eta * eta));
    return new Vector2D(100 + scale * (0.3 * eta - xi), 70 + scale * (0.2 * xi + 1.1 * eta));
  }

  @Property(tries = 100, seed = "1")
  void targetIsFoundWithStarsToOneSideOfTheAxis(
      @ForAll long seed,
      @ForAll @DoubleRange(min = -1.57, max = 1.57) double dec,
      @ForAll @DoubleRange(min = -0.3, max = 0.3) double distortion) {
    Random random = new Random(seed);
    OrthonormalBasis around = OrthonormalBasis.northEastUp(dec, 0);
    Supplier<Vector3D> nearby =
        () ->
            around
                .fromComponents(
                    new Vector3D(random.nextDouble(0.1), random.nextDouble(-0.1, 0.1), 1))
                .normalize();
    List<PlateSolution.Image> stars =
        Stream.generate(nearby)
            .limit(8)
            .map(star -> new PlateSolution.Image(image(star, 0, dec, distortion), star))
            .toList();
    Vector3D target = nearby.get();

    PlateSolution plate =
        PlateSolution.fit(
            stars, new CameraModel(500, distortion), Optional.of(new Vector2D(100, 70)));

    assertThat(Vector3D.angle(plate.direction(image(target, 0, dec, distortion)), target))
        .isLessThan(1e-3 * ARCSECOND);
  }

  /** Snell's law through spherical shells of isothermal air, up to a source at a height. */
  @ParameterizedTest
  @CsvSource({"30, 400", "60, 400", "72, 300", "72, 36000"})
  void refractionAtARangeIsThatOfATracedRay(double zenithDeg, double heightKm) {
    double ground = 6371e3;
    double refractivity = 60.18 * ARCSECOND * 273.15 / 283.15;
    double scaleHeight = 287.05 * 283.15 / 9.80665;
    double invariant = (1 + refractivity) * ground * Math.sin(toRadians(zenithDeg));
    double swept = 0;
    for (double h = 5; h < 150e3; h += 10) {
      double r = ground + h;
      swept +=
          10
              / r
              * Math.tan(
                  Math.asin(invariant / (r * (1 + refractivity * Math.exp(-h / scaleHeight)))));
    }
    double radius = ground + heightKm * 1e3;
    swept += Math.asin(invariant / (ground + 150e3)) - Math.asin(invariant / radius);
    Vector2D line = new Vector2D(radius * Math.sin(swept), radius * Math.cos(swept) - ground);
    double traced = Math.atan2(line.getX(), line.getY()) - toRadians(zenithDeg);

    assertThat(
            new AtmosphericRefraction(283.15, 101_325)
                .refraction(toRadians(zenithDeg), line.getNorm()))
        .isCloseTo(traced, within(0.3 * ARCSECOND));
  }
}
