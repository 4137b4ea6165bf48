package org.orbitsweep.engine.analysis.tracks;

import java.util.List;
import java.util.Optional;
import org.orbitsweep.engine.access.LineOfSight;
import org.orbitsweep.engine.access.PassBuffer;
import org.orbitsweep.engine.analysis.AnalysisContext;
import org.orbitsweep.engine.analysis.Cost;
import org.orbitsweep.engine.analysis.PassAnalysis;
import org.orbitsweep.engine.analysis.SearchScope;
import org.orbitsweep.engine.analysis.TilePasses;
import org.orbitsweep.engine.analysis.Workload;
import org.orbitsweep.engine.earth.Window;
import org.orbitsweep.engine.model.Design;
import org.orbitsweep.engine.table.Column;
import org.orbitsweep.engine.table.Id;
import org.orbitsweep.engine.table.RowWriter;
import org.orbitsweep.engine.table.Table;

/** Writes a row for each sample at which a satellite is in view of a site. */
public record TracksAnalysis(long stepMicros) implements PassAnalysis {
  private static final Table<TrackRow> TABLE =
      TrackRow.table(
          List.of(Column.id(Id.SATELLITE, TrackRow::id), Column.id(Id.SITE, TrackRow::site)));

  @Override
  public List<Table<?>> tables() {
    return List.of(TABLE);
  }

  @Override
  public Cost cost(Workload workload) {
    return Cost.NONE.plusRows(workload.secondsInView() * 1e6 / stepMicros);
  }

  @Override
  public Optional<Observer> begin(AnalysisContext context, SearchScope scope) {
    RowWriter<TrackRow> writer = context.writer(TABLE);
    LineOfSight sight = new LineOfSight();
    return Optional.of(
        passes -> {
          for (int pass = 0; pass < passes.size(); pass++) {
            if (passes.covers(pass)) {
              write(passes, pass, sight, writer);
            }
          }
        });
  }

  /** Writes the samples of a pass that lie in the slab. */
  private void write(TilePasses passes, int pass, LineOfSight sight, RowWriter<TrackRow> writer) {
    PassBuffer buffer = passes.buffer();
    Design design = passes.design();
    int siteId = passes.tile().siteId(buffer.site(pass));
    long start = Math.max(buffer.start(pass), passes.slabStart());
    int loadedArc = -1;
    for (long micros = Window.samplesBefore(start, stepMicros) * stepMicros;
        micros < buffer.end(pass);
        micros += stepMicros) {
      int arc = passes.paths().arcAt(buffer.satellite(pass), micros);
      if (arc != loadedArc) {
        passes.paths().aim(sight, arc, passes.tile(), buffer.site(pass));
        loadedArc = arc;
      }
      writer.add(
          new TrackRow(
              design.id(),
              passes.satelliteId(pass),
              siteId,
              design.window().utcMicros(micros),
              sight.pointing(micros / 1e6)),
          1,
          RowWriter.siteRangeOf(siteId, design.siteCount()));
    }
  }
}
