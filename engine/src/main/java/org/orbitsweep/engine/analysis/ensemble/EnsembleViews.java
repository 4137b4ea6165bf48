package org.orbitsweep.engine.analysis.ensemble;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.orbitsweep.engine.table.Figure;
import org.orbitsweep.engine.table.Unit;
import org.orbitsweep.engine.view.PageSlot;
import org.orbitsweep.engine.view.Picture;
import org.orbitsweep.engine.view.SortedRows;
import org.orbitsweep.engine.view.Topic;
import org.orbitsweep.engine.view.View;

/** How an ensemble is shown. */
public final class EnsembleViews {

  private static final String SECTION = "ensemble";
  private static final String BANDS = EnsembleTables.BANDS.name();

  public static final List<View> ALL =
      List.of(
          Topic.of(
                  "One satellite over one station",
                  70,
                  EnsembleFigures.PASSES_PER_DAY,
                  EnsembleFigures.MINUTES_PER_DAY,
                  EnsembleFigures.MEAN_DURATION,
                  EnsembleFigures.P95_AZIMUTH_RATE,
                  EnsembleFigures.P95_ELEVATION_RATE,
                  EnsembleFigures.FOLLOWABLE_SHARE,
                  EnsembleFigures.KEYHOLE_MINUTES)
              .withoutNulls(),
          new View.StandardError(
              EnsembleFigures.PASSES_PER_DAY, EnsembleFigures.PASSES_PER_DAY_ERROR),
          new View.StandardError(
              EnsembleFigures.MEAN_DURATION, EnsembleFigures.MEAN_DURATION_ERROR),
          new View.PassCount(EnsembleFigures.PASS_COUNT, run -> true),
          new Picture.Histograms(
              PageSlot.of(SECTION, "Passes of the ensemble", 90).when(run -> run.hasTable(BANDS)),
              EnsembleTables.PASSES.name(),
              Stream.of(
                      EnsembleFigures.DURATION,
                      EnsembleFigures.PEAK_ELEVATION,
                      EnsembleFigures.AZIMUTH_RATE,
                      EnsembleFigures.ELEVATION_RATE)
                  .map(EnsembleViews::distribution)
                  .toList(),
              "passes_per_day",
              "Passes a day",
              "The bars of each chart add up to the passes a day of one satellite over a station placed at random in the territory.",
              "Add ensemble_passes to the outputs for the distributions of duration, peak elevation and antenna rates."),
          new Picture.SortableTable(
              PageSlot.of(SECTION, "By band of latitude", 91),
              SortedRows.least(BANDS, "south_deg", "southernmost"),
              List.of(
                  Map.entry("south_deg", "South (deg)"), Map.entry("north_deg", "North (deg)"))));

  private EnsembleViews() {}

  private static Picture.Distribution distribution(Figure ofPass) {
    Map<Integer, Figure> percentiles = new TreeMap<>();
    for (int percent : List.of(50, 95)) {
      EnsembleFigures.percentileOf(ofPass, percent)
          .ifPresent(figure -> percentiles.put(percent, figure));
    }
    // The azimuth rate has no bound near the zenith, so rates get logarithmic bins.
    return new Picture.Distribution(ofPass, ofPass.unit() == Unit.DEGREES_PER_SECOND, percentiles);
  }
}
