package org.orbitsweep.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.orbitsweep.bench.Agreement.ComparedPass;
import org.orbitsweep.bench.Agreement.PassTolerance;

class AgreementTest {
  private static final ComparedPass LONG = new ComparedPass(0, 7, 100, 400);
  private static final ComparedPass LATER = new ComparedPass(0, 7, 6000, 6200);
  private static final ComparedPass BRIEF = new ComparedPass(0, 8, 100, 130);

  private static Agreement with(ComparedPass... peer) {
    return Agreement.ofPasses(
        List.of(LONG, LATER, BRIEF), List.of(peer), new PassTolerance(0.5, 60));
  }

  @Test
  void peerMayMissABriefPassAndTheFindingSaysSo() {
    Agreement agreement = with(LATER, new ComparedPass(0, 7, 100.25, 400));

    assertThat(agreement.holds()).isTrue();
    assertThat(agreement.finding())
        .contains("2 of 3 passes", "0.25 s", "1 missed and 0 extra", "30.0 s");
  }

  @Test
  void longPassThatIsMissedOrDoubledOrAtAnotherSiteDisagrees() {
    assertThat(with(LONG, BRIEF).holds()).isFalse();
    assertThat(with(LONG, LONG, LATER, BRIEF).holds()).isFalse();
    assertThat(with(new ComparedPass(0, 9, 100, 400), LATER, BRIEF).holds()).isFalse();
  }

  @Test
  void endThatIsLateOrNoNumberDisagrees() {
    assertThat(with(new ComparedPass(0, 7, 100, 401), LATER, BRIEF).holds()).isFalse();
    assertThat(with(LONG, LATER, new ComparedPass(0, 8, 100, Double.NaN)).holds()).isFalse();
  }

  @Test
  void nothingToCompareIsNoAgreement() {
    assertThat(Agreement.ofPasses(List.of(), List.of(), new PassTolerance(1, 1)).holds()).isFalse();
    assertThat(Agreement.ofPositions(List.of(), List.of(), 1).holds()).isFalse();
  }

  @Test
  void worstPositionDecides() {
    List<Vector3D> expected = List.of(Vector3D.ZERO, Vector3D.ZERO);
    List<Vector3D> found = List.of(new Vector3D(3, 4, 0), Vector3D.ZERO);

    assertThat(Agreement.ofPositions(expected, found, 5).holds()).isTrue();
    assertThat(Agreement.ofPositions(expected, found, 4.9).holds()).isFalse();
    assertThat(Agreement.ofPositions(expected, List.of(Vector3D.NaN, Vector3D.ZERO), 5).holds())
        .isFalse();
    assertThat(Agreement.ofPositions(expected, List.of(Vector3D.ZERO), 5).holds()).isFalse();
  }

  @Test
  void onlyTheAllowedShareOfLongPassesMayBeFoundByOneSide() {
    List<Agreement.ComparedPass> all =
        IntStream.range(0, 100)
            .mapToObj(site -> new Agreement.ComparedPass(0, site, 0, 3))
            .toList();
    Agreement.PassTolerance tolerance = new Agreement.PassTolerance(0.1, 0, 0.01);

    assertThat(Agreement.ofPasses(all, all.subList(1, 100), tolerance).holds()).isTrue();
    assertThat(Agreement.ofPasses(all, all.subList(2, 100), tolerance).holds()).isFalse();
  }

  @Test
  void zeroAgreesWithZeroAlone() {
    assertThat(Agreement.ofValues(new double[] {0}, new double[] {0}, 1e-3).holds()).isTrue();
    assertThat(Agreement.ofValues(new double[] {0}, new double[] {1e-9}, 1e-3).holds()).isFalse();
  }

  @Test
  void levelThatIsOffOrMissingOrNotANumberDisagrees() {
    double[] expected = {0, -40};

    assertThat(Agreement.ofDecibels(expected, new double[] {0.009, -40}, 0.01).holds()).isTrue();
    assertThat(Agreement.ofDecibels(expected, new double[] {0, -40.02}, 0.01).holds()).isFalse();
    assertThat(Agreement.ofDecibels(expected, new double[] {Double.NaN, -40}, 0.01).holds())
        .isFalse();
    assertThat(Agreement.ofDecibels(expected, new double[] {0}, 0.01).holds()).isFalse();
  }

  @Test
  void valueThatIsOffOrNotANumberDisagrees() {
    double[] expected = {2, 4};

    assertThat(Agreement.ofValues(expected, new double[] {2, 4.003}, 1e-3).holds()).isTrue();
    assertThat(Agreement.ofValues(expected, new double[] {2.003, 4}, 1e-3).holds()).isFalse();
    assertThat(Agreement.ofValues(expected, new double[] {Double.NaN, 4}, 1e-3).holds()).isFalse();
  }
}
