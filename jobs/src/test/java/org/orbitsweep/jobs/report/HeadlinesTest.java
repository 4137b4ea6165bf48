package org.orbitsweep.jobs.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.orbitsweep.engine.analysis.coverage.CoverageFigures;
import org.orbitsweep.engine.analysis.delivery.DeliveryFigures;
import org.orbitsweep.engine.analysis.ground.DownlinkFigures;
import org.orbitsweep.engine.table.Figure;
import org.orbitsweep.engine.view.Headlines;
import org.orbitsweep.engine.view.RunFacts;
import org.orbitsweep.jobs.Command;
import org.orbitsweep.jobs.results.StoredResult;
import org.orbitsweep.jobs.scenario.outputs.Outputs;

class HeadlinesTest {
  private static Headlines choose(Map<Figure, Double> values, String... tables) {
    return new Headlines(
        Outputs.views(),
        new RunFacts(
            List.of(tables), values.keySet(), figure -> values.getOrDefault(figure, Double.NaN)));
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

  @Test
  void gapAsLongAsTheWindowAndTimeNeverReachedAreExplained(@TempDir Path folder)
      throws IOException {
    // From 700 km, a satellite on the equator is above the horizon only within 26° of latitude.
    Path scenario =
        Files.writeString(
            folder.resolve("s.yaml"),
            """
            start: 2026-01-01T00:00:00Z
            duration: 6h
            satellites: [{orbit: {altitude_km: 700, inclination_deg: 0}}]
            sites: [{lat_deg: 0, lon_deg: 0}, {lat_deg: 60, lon_deg: 0}, {lat_deg: 70, lon_deg: 0}, {lat_deg: 80, lon_deg: 0}]
            """);
    Path out = folder.resolve("out");
    assertThat(Command.run("run", scenario, "--out", out).succeeded().out())
        .containsPattern("Longest gap +3 sites are never seen")
        .containsPattern("Time to cover 95% +not reached in 6 h\\R");
    assertThat(Report.htmlOf(new StoredResult(out.toString())))
        .contains(
            "\"max_gap_s\":\"3 sites are never seen\"",
            "\"p95_first_covered_s\":\"not reached in 6 h\"");
  }
}
