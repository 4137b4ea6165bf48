package org.orbitsweep.jobs.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.orbitsweep.engine.analysis.coverage.CoverageFigures;
import org.orbitsweep.engine.analysis.ground.DeliveryFigures;
import org.orbitsweep.engine.analysis.ground.DownlinkFigures;
import org.orbitsweep.engine.table.Figure;

class HeadlinesTest {
  private static Headlines choose(Map<Figure, Double> values, String... tables) {
    return Headlines.choose(
        List.of(tables), values.keySet(), figure -> values.getOrDefault(figure, Double.NaN));
  }

  private static Headlines withCoverage(double share) {
    return choose(
        Map.of(
            CoverageFigures.COVERED_FRACTION,
            share,
            CoverageFigures.MAX_GAP,
            600.0,
            CoverageFigures.MEAN_REVISIT,
            Double.NaN));
  }

  @Test
  void sitesSeenNowAndThenGetTheirRevisitEvenIfThereIsNone() {
    assertThat(withCoverage(0.0015).figures())
        .containsExactly(CoverageFigures.MEAN_REVISIT, CoverageFigures.MAX_GAP);
  }

  @Test
  void serviceGetsTheLatencyOfItsStationsOnlyIfItAsks() {
    Map<Figure, Double> values =
        Map.of(CoverageFigures.COVERED_FRACTION, 0.99, DeliveryFigures.MEAN_LATENCY, 0.0);
    assertThat(choose(values).figures()).doesNotContain(DeliveryFigures.MEAN_LATENCY);
    assertThat(choose(values, "delivery").figures()).contains(DeliveryFigures.MEAN_LATENCY);
  }

  @Test
  void serviceGetsItsContinuityAndGaps() {
    assertThat(withCoverage(0.98).figures())
        .containsExactly(CoverageFigures.COVERED_FRACTION, CoverageFigures.MAX_GAP);
  }

  @Test
  void stationsWithoutSitesOrAScheduleGetTheirContactAlone() {
    Headlines headlines =
        choose(
            Map.of(
                CoverageFigures.COVERED_FRACTION,
                Double.NaN,
                DownlinkFigures.SCHEDULED,
                Double.NaN,
                DownlinkFigures.CONTACT_FRACTION,
                0.1));
    assertThat(headlines.figures()).containsExactly(DownlinkFigures.CONTACT_FRACTION);
  }
}
