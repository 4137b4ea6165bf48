package org.orbitsweep.engine.study.walker;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orbitsweep.engine.orbit.KeplerianElements;
import org.orbitsweep.engine.orbit.WalkerPattern;

class WalkerSynthesisTest {
  private static final CoverageGoal GLOBE = new CoverageGoal(-Math.PI / 2, Math.PI / 2, 1, 0);

  @ParameterizedTest
  @CsvSource({
    "5, 5, 1, 43.66, 69.15",
    "7, 7, 5, 55.69, 60.26",
    "10, 10, 7, 47.93, 51.53",
    "12, 3, 1, 50.73, 47.90"
  })
  void findsThePatternsOfBallard(
      int size, int planes, int phasing, double inclinationDeg, double angleDeg) {
    WalkerDesign best = new WalkerSynthesis(GLOBE).bestOfEach(size, size).get(0);
    assertThat(best.pattern()).isEqualTo(new DeltaPattern(size, planes, phasing));
    assertThat(Math.toDegrees(best.inclination())).isCloseTo(inclinationDeg, within(0.1));
    assertThat(Math.toDegrees(best.centralAngle())).isCloseTo(angleDeg, within(0.01));
  }

  @Test
  void narrowBandIsBestServedByAnEquatorialRing() {
    CoverageGoal band = new CoverageGoal(-0.1, 0.05, 1, 0.001);
    WalkerDesign best = new WalkerSynthesis(band).bestOfEach(6, 6).get(0);
    assertThat(best.pattern().planes()).isOne();
    assertThat(best.inclination()).isZero();
    assertThat(best.centralAngle())
        .isCloseTo(Math.acos(Math.cos(0.1) * Math.cos(Math.PI / 6)), within(1e-9));
  }

  @Test
  void ringWhoseSpacingIsJustTheSeparationIsAllowed() {
    assertThat(new AllowedInclinations(new DeltaPattern(12, 1, 0), Math.toRadians(30)).includes(0))
        .isTrue();
  }

  @Test
  void smallestSizeIsTheFirstWhoseBestAngleFits() {
    // Ballard has 47.61° for 11 satellites, 47.90° for 12 and 43.76° for 13.
    WalkerSynthesis synthesis = new WalkerSynthesis(GLOBE);
    assertThat(synthesis.smallestWithin(Math.toRadians(47.62)).orElseThrow().pattern().satellites())
        .isEqualTo(11);
    assertThat(synthesis.smallestWithin(Math.toRadians(47.60)).orElseThrow().pattern().satellites())
        .isEqualTo(13);
  }

  @Test
  void limitOnThePlanesGivesTheFirstOfBallardsPatternsThatKeepsIt() {
    // 11/11/4 fits 48° and 13/13/5 fits 44°. So do 12/3/1 at 47.90°, 14/7/4 at 41.96° and 15/3/1 at
    // 42.13°.
    assertThat(smallest(48, 10)).isEqualTo(new DeltaPattern(12, 3, 1));
    assertThat(smallest(44, 13)).isEqualTo(new DeltaPattern(13, 13, 5));
    assertThat(smallest(44, 12)).isEqualTo(new DeltaPattern(14, 7, 4));
    assertThat(smallest(44, 6)).isEqualTo(new DeltaPattern(15, 3, 1));
  }

  @Test
  void twoPlanesNeverCoverTheGlobeWithin45Degrees() {
    // Some point is at least 45° from both of any two great circles.
    assertThat(new WalkerSynthesis(GLOBE, 2).smallestWithin(Math.toRadians(44.9))).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"7, 1, 0.4", "9, 2, 0.7", "11, 3, 1.1"})
  void singleRingHasTheLeastAngleOfAGridOfInclinationsAndPlaces(int size, int fold, double north) {
    WalkerDesign ring =
        new WalkerSynthesis(new CoverageGoal(0.2, north, fold, 0), 1).bestOfEach(size, size).get(0);
    double least = Math.PI;
    for (int inclination = 0; inclination <= 90; inclination += 15) {
      double worst = 0;
      for (int meridian = 0; meridian < 8 * size; meridian++) {
        for (int parallel = 0; parallel <= 8; parallel++) {
          double[] where = {0, 0.2 + (north - 0.2) * parallel / 8, Math.PI * meridian / (4 * size)};
          worst = Math.max(worst, angle(ring.pattern(), Math.toRadians(inclination), fold, where));
        }
      }
      least = Math.min(least, worst);
    }
    assertThat(ring.centralAngle()).isCloseTo(least, within(1e-9));
  }

  private static DeltaPattern smallest(double angleDeg, int maxPlanes) {
    return new WalkerSynthesis(GLOBE, maxPlanes)
        .smallestWithin(Math.toRadians(angleDeg))
        .orElseThrow()
        .pattern();
  }

  @Property(tries = 100, seed = "1")
  void centralAngleIsReachedAndNoSampleExceedsIt(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int size = random.nextInt(1, 25);
    List<DeltaPattern> patterns = DeltaPattern.allOf(size);
    DeltaPattern pattern = patterns.get(random.nextInt(patterns.size()));
    double inclination = Math.max(0, Math.min(Math.PI / 2, random.nextDouble(-0.1, 1.7)));
    double south = Math.max(-Math.PI / 2, random.nextDouble(-2, 1.5));
    double north = Math.min(Math.PI / 2, random.nextDouble(south, 2));
    int fold = 1 + random.nextInt(Math.min(4, size));
    CoverageGoal goal = new CoverageGoal(south, north, fold, 0);
    WorstPoint worst =
        WorstTimeSearch.find(
            new WorstPointSearch(pattern, goal),
            pattern,
            inclination,
            new WorstPoint(WorstTimeSearch.START, 0, 0, 0),
            4,
            4);

    assertThat(worst.latitude())
        .isBetween(goal.lowestLatitude() - 1e-9, goal.highestLatitude() + 1e-9);
    assertThat(
            angle(
                pattern,
                inclination,
                fold,
                new double[] {worst.time(), worst.latitude(), worst.longitude()}))
        .isCloseTo(worst.angle(), within(1e-7));
    // A random climb over the whole revolution and the whole band, which knows of no symmetry.
    for (int climb = 0; climb < 6; climb++) {
      double[] top = {random.nextDouble(7), random.nextDouble(south, north), random.nextDouble(7)};
      double height = 0;
      for (double reach = 3; reach > 1e-4; reach *= 0.97) {
        double[] next = top.clone();
        for (int k = 0; k < 3; k++) {
          next[k] += reach * random.nextDouble(-1, 1);
        }
        next[1] = Math.max(south, Math.min(north, next[1]));
        double angle = angle(pattern, inclination, fold, next);
        top = angle > height ? next : top;
        height = Math.max(height, angle);
      }
      assertThat(height).isLessThan(worst.angle() + WorstTimeSearch.loosened(1e-6, worst.angle()));
    }
  }

  @Property(tries = 200, seed = "2")
  void allowedInclinationsAreThoseThatKeepTheSeparation(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    List<DeltaPattern> patterns = DeltaPattern.allOf(random.nextInt(3, 40));
    DeltaPattern pattern = patterns.get(random.nextInt(patterns.size()));
    double inclination = random.nextDouble(Math.PI / 2);
    double separation = new WalkerDesign(pattern, inclination, 0).minSeparation();
    assertThat(new AllowedInclinations(pattern, separation + 1e-5).includes(inclination)).isFalse();
    assertThat(
            new AllowedInclinations(pattern, Math.max(0, separation - 1e-5)).includes(inclination))
        .isTrue();
  }

  /** The angle to the fold-th nearest satellite, at a time, a latitude and a longitude. */
  private static double angle(DeltaPattern pattern, double inclination, int fold, double[] where) {
    Vector3D point = new Vector3D(where[2], where[1]);
    WalkerPattern layout = pattern.layout();
    KeplerianElements first = new KeplerianElements(7e6, 0, inclination, 0, 0, where[0]);
    double[] angles = new double[pattern.satellites()];
    Arrays.setAll(
        angles,
        k ->
            Vector3D.angle(
                point,
                layout
                    .elementsOf(first, k / layout.perPlane(), k % layout.perPlane())
                    .toState()
                    .position()));
    Arrays.sort(angles);
    return angles[fold - 1];
  }
}
