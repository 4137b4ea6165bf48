package org.orbitsweep.engine.access;

import static java.lang.Math.toDegrees;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orbitsweep.engine.Reference;
import org.orbitsweep.engine.earth.Ellipsoid;
import org.orbitsweep.engine.earth.Environment;
import org.orbitsweep.engine.orbit.KeplerianElements;
import org.orbitsweep.engine.propagation.Dynamics;
import org.orekit.frames.Frame;

class HardPassesTest {
  private static final Environment DAY = Reference.world(86_400);
  private static final Dynamics KEPLER = Dynamics.of(Dynamics.Model.KEPLER);
  private static final KeplerianElements LOW = Reference.elements(550, 0, 53, 10, 0, 0);
  private static final KeplerianElements MOLNIYA = Reference.elements(530, 0.74, 63.4, 8, 270, 20);
  private static final KeplerianElements STATIONARY = Reference.elements(35_786, 0, 0, 0, 0, 186);

  private static List<Found> checked(
      KeplerianElements orbit, double lat, double lon, double mask, Environment world) {
    List<Found> passes = Found.passes(Reference.satellite(orbit, KEPLER), lat, lon, mask, world);
    new Scan(orbit, lat, lon, world).check(passes, mask);
    return passes;
  }

  private static Ellipsoid.Geodetic below(KeplerianElements orbit, double t) {
    var point =
        Reference.WGS84.transform(
            Reference.orbit(orbit, Frame.getRoot()).shiftedBy(t).getPosition(),
            Frame.getRoot(),
            Reference.date(t));
    return new Ellipsoid.Geodetic(
        toDegrees(point.getLatitude()), toDegrees(point.getLongitude()), 0);
  }

  private static Found overhead(double t, Environment world) {
    Ellipsoid.Geodetic site = below(LOW, t);
    return checked(LOW, site.latitude(), site.longitude(), 10, world).stream()
        .filter(pass -> pass.holds(t))
        .findAny()
        .orElseThrow();
  }

  @Test
  void passOfAFractionOfASecondIsFound() {
    Scan scan = new Scan(LOW, 40, 20, DAY);
    double peak = scan.peaks.stream().max(Comparator.comparing(scan::elevation)).orElseThrow();

    List<Found> passes = checked(LOW, 40, 20, scan.elevation(peak + 0.15), DAY);

    assertThat(passes).singleElement().matches(pass -> pass.holds(peak) && pass.duration() < 0.5);
  }

  @Test
  void gapOfAFewSecondsCutsAPassInTwo() {
    Scan scan = new Scan(LOW, 40, 20, DAY);
    double trough = scan.troughs.stream().min(Comparator.comparing(scan::elevation)).orElseThrow();

    List<Found> passes = checked(LOW, 40, 20, scan.elevation(trough + 1.5), DAY);

    assertThat(passes).hasSize(2);
    assertThat(passes.get(1).start() - passes.get(0).end()).isCloseTo(3, within(0.1));
  }

  @Test
  void passUnderWayAtEitherEndIsCutThere() {
    Environment world = Reference.world(5000);

    assertThat(overhead(30, world).start()).isZero();
    assertThat(overhead(4990, world).end()).isEqualTo(5000);
  }

  @Test
  void passAcrossTheBoundaryOfTwoSlabsIsOne() {
    Found pass = overhead(3600, Reference.world(7200));

    assertThat(pass.start()).isLessThan(3400);
    assertThat(pass.end()).isGreaterThan(3800);
  }

  @Test
  void passThroughTheZenithPeaksAtNinetyDegrees() {
    Found pass = overhead(1234.5, Reference.world(3000));

    assertThat(pass.peakDeg()).isCloseTo(90, within(1e-4));
    assertThat(pass.peakTime()).isCloseTo(1234.5, within(1e-3));
  }

  @Test
  void orbitThatNeverSetsGivesOnePassAndOneThatNeverRisesNone() {
    double lon = below(STATIONARY, 0).longitude();

    assertThat(checked(STATIONARY, 30, lon, 5, DAY))
        .singleElement()
        .matches(pass -> pass.start() == 0 && pass.end() == 86_400);
    assertThat(checked(STATIONARY, 30, lon + 170, 5, DAY)).isEmpty();
  }

  @Test
  void passWithTwoPeaksReportsTheHigher() {
    Scan scan = new Scan(MOLNIYA, 35, 15, DAY);

    List<Found> passes = checked(MOLNIYA, 35, 15, 10, DAY);

    assertThat(passes).anyMatch(pass -> scan.peaks.stream().filter(pass::holds).count() > 1);
  }

  @ParameterizedTest
  @CsvSource({
    "0, 0, 0, 0",
    "180, 3, 180, 0",
    "0, -5, -180, 10",
    "90, 90, 0, 0",
    "90, -90, 77, 5",
    "98, 89.99, 180, 0",
    "53, 65, 180, -3",
    "53, 10, 10, -89"
  })
  void singularOrbitsAndAwkwardSitesLoseNoPass(
      double inclination, double lat, double lon, double mask) {
    assertThat(checked(Reference.elements(700, 0, inclination, 0, 0, 0), lat, lon, mask, DAY))
        .isNotEmpty();
  }
}
