package org.orbitsweep.jobs.spark;

import java.util.function.IntUnaryOperator;
import org.orbitsweep.engine.access.LineOfSight;
import org.orbitsweep.engine.access.SightSampler;
import org.orbitsweep.engine.access.Tile;
import org.orbitsweep.jobs.scenario.Design;
import org.orbitsweep.jobs.scenario.Output;
import org.orbitsweep.jobs.tables.TableWriter;
import org.orbitsweep.jobs.tables.TrackRow;

/** Writes the table {@code tracks} as the search samples it. */
final class TrackWriter extends SightSampler {
  private final Design design;
  private final int firstSatellite;
  private final TableWriter<TrackRow> writer;
  private IntUnaryOperator siteIds = IntUnaryOperator.identity();

  /** Takes the id of the satellite that the search counts as 0. */
  TrackWriter(Design design, int firstSatellite, TableWriter<TrackRow> writer) {
    super(design.stepMicros(Output.TRACKS));
    this.design = design;
    this.firstSatellite = firstSatellite;
    this.writer = writer;
  }

  @Override
  protected void begin(Tile tile) {
    siteIds = tile::siteId;
  }

  @Override
  protected void take(int site, int satellite, int sample, long micros, LineOfSight sight) {
    int siteId = siteIds.applyAsInt(site);
    TrackRow row =
        new TrackRow(
            design.id(),
            (long) firstSatellite + satellite,
            siteId,
            design.window().utcMicros(micros),
            sight.pointing(micros / 1e6));
    writer.add(row, 1, TableWriter.shelfOf(siteId, design.sites().size()));
  }
}
