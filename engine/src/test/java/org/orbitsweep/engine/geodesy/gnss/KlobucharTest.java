package org.orbitsweep.engine.geodesy.gnss;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.orbitsweep.engine.Reference;
import org.orbitsweep.engine.earth.Ellipsoid;
import org.orekit.bodies.GeodeticPoint;
import org.orekit.models.earth.ionosphere.KlobucharIonoModel;

class KlobucharTest {
  private static final double[] ALPHA = {1.1176e-8, 7.4506e-9, -5.9605e-8, -5.9605e-8};
  private static final double[] BETA = {90112, 16384, -196610, -65536};

  @Property(tries = 300, seed = "1")
  void delayIsOrekits(@ForAll long seed) {
    Random random = new Random(seed);
    Ellipsoid.Geodetic place =
        new Ellipsoid.Geodetic(random.nextDouble(-1.5, 1.5), random.nextDouble(-3.1, 3.1), 0);
    double azimuth = random.nextDouble(2 * Math.PI);
    double elevation = random.nextDouble(Math.PI / 2);
    int second = random.nextInt(86_400);
    double expected =
        new KlobucharIonoModel(ALPHA, BETA, Reference.SCALES.getGPS())
            .pathDelay(
                Reference.date(second),
                new GeodeticPoint(place.latitude(), place.longitude(), 0),
                elevation,
                azimuth,
                1575.42e6,
                new double[0]);

    double delay =
        new KlobucharModel(
                Arrays.stream(ALPHA).boxed().toList(), Arrays.stream(BETA).boxed().toList())
            .delay(place, azimuth, elevation, GpsTime.ofUtc(Reference.START.plusSeconds(second)));

    assertThat(delay * 299_792_458).isCloseTo(expected, within(1e-3));
  }
}
