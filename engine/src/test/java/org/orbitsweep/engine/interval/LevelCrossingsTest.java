package org.orbitsweep.engine.interval;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;

class LevelCrossingsTest {
  private static final LevelCrossings.Tolerance TOLERANCE =
      new LevelCrossings.Tolerance(1e-4, 1e-5, 45);

  private record Stretch(double from, double to, int band) {}

  private static List<Stretch> solve(
      double[] thresholds, DoubleUnaryOperator level, double from, double to) {
    List<Stretch> found = new ArrayList<>();
    new LevelCrossings(thresholds, 1, TOLERANCE)
        .solve(level, from, to, (start, end, band) -> found.add(new Stretch(start, end, band)));
    return found;
  }

  /**
   * The level −10 log10(1 + (t/τ)²) is the path loss of a straight pass, and exceeds L for |t| ≤ τ
   * √(10^(−L/10) − 1).
   */
  @Test
  void timeAboveEachThresholdOfAStraightPassIsThatOfTheClosedForm() {
    Random random = new Random(1);
    for (int trial = 0; trial < 500; trial++) {
      double tau = random.nextDouble(30, 300);
      double from = random.nextDouble(-300, 0);
      double to = from + random.nextDouble(1, 400);
      double[] thresholds = random.doubles(random.nextInt(1, 30), -12, -0.001).sorted().toArray();

      List<Stretch> found =
          solve(thresholds, t -> -10 * Math.log10(1 + t * t / (tau * tau)), from, to);

      assertThat(found.get(0).from()).isEqualTo(from);
      assertThat(found.get(found.size() - 1).to()).isEqualTo(to);
      for (int k = 1; k < found.size(); k++) {
        assertThat(found.get(k).from()).isEqualTo(found.get(k - 1).to());
      }
      for (int k = 0; k < thresholds.length; k++) {
        int threshold = k;
        double reach = tau * Math.sqrt(Math.pow(10, -thresholds[k] / 10) - 1);
        assertThat(
                found.stream()
                    .filter(each -> each.band() > threshold)
                    .mapToDouble(each -> each.to() - each.from())
                    .sum())
            .isCloseTo(
                Math.max(0, Math.min(to, reach) - Math.max(from, -reach)),
                within(2 * TOLERANCE.usual() * (to - from)));
      }
    }
  }

  @Test
  void steadyLevelOnAThresholdMeetsIt() {
    assertThat(solve(new double[] {1, 2, 3}, t -> 2, 0, 10)).containsExactly(new Stretch(0, 10, 2));
  }

  @Test
  void jumpIsFoundToTheTolerance() {
    List<Stretch> found = solve(new double[] {-1, 0.5}, t -> t < Math.PI ? 0 : 1, 0, 10);

    assertThat(found).extracting(Stretch::band).containsExactly(1, 2);
    assertThat(found.get(0).to()).isCloseTo(Math.PI, within(10 * TOLERANCE.usual()));
  }

  @Test
  void jumpWithinAMicrosecondYearsIntoTheWindowEndsTheHalving() {
    double from = 3e8;

    assertThat(solve(new double[] {0.5}, t -> t < from + 5e-7 ? 0 : 1, from, from + 1e-6))
        .extracting(Stretch::band)
        .containsExactly(0, 1);
  }

  @Test
  void peakUnderTheLowestThresholdIsFoundBetweenTheSamples() {
    double peak =
        new LevelCrossings(new double[] {3}, 1, TOLERANCE)
            .solve(t -> -10 * Math.log10(1 + t * t / 4900), -130, 230, (from, to, band) -> {});

    assertThat(peak).isBetween(-0.02, 0.0);
  }
}
