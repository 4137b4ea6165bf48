package org.orbitsweep.engine.analysis.recorder;

import java.util.List;
import org.orbitsweep.engine.analysis.AnalysisContext;
import org.orbitsweep.engine.analysis.Cost;
import org.orbitsweep.engine.analysis.PerSatellite;
import org.orbitsweep.engine.analysis.Stage;
import org.orbitsweep.engine.analysis.StandaloneAnalysis;
import org.orbitsweep.engine.analysis.Workload;
import org.orbitsweep.engine.analysis.ground.rates.ContactData;
import org.orbitsweep.engine.model.Design;
import org.orbitsweep.engine.table.Column;
import org.orbitsweep.engine.table.Figure;
import org.orbitsweep.engine.table.Id;
import org.orbitsweep.engine.table.RowSink;
import org.orbitsweep.engine.table.RowWriter;
import org.orbitsweep.engine.table.Table;

/** Reports what each recorder took in, sent and lost, and how full it was through time. */
public record RecorderAnalysis(RecorderStage recorders, boolean writesTables)
    implements StandaloneAnalysis {

  private record Level(int design, int satellite, long unixMicros, double bits) {}

  static final Table<Level> FILL =
      new Table<>(
          "recorder_fill",
          List.of(
              Column.id(Id.DESIGN, Level::design),
              Column.id(Id.SATELLITE, Level::satellite),
              Column.time("time", "a time at which the rate of filling changes", Level::unixMicros),
              Column.real(
                  "stored_gb",
                  "what the recorder holds then. It changes linearly until the next row",
                  level -> level.bits() / ContactData.BITS_PER_GIGABYTE)));

  public static final List<Table<?>> TABLES = List.of(RecorderFigures.TABLE, FILL);

  @Override
  public List<Table<?>> tables() {
    return writesTables ? TABLES : List.of();
  }

  @Override
  public List<Figure> figures() {
    return RecorderFigures.ALL;
  }

  @Override
  public List<Stage<?>> needs(Design design) {
    return List.of(recorders);
  }

  @Override
  public Cost cost(Workload workload) {
    return Cost.ofSeconds(workload.satellites() * 1e-6)
        .plusRows(writesTables ? recorders.corners(workload) : 0);
  }

  /** Beside the stages, the work is too little to split. */
  @Override
  public int items(Design design) {
    return 1;
  }

  @Override
  public void run(AnalysisContext context, int first, int end) {
    Design design = context.design();
    RowSink sink = writesTables ? context.sink() : RowSink.NONE;
    RowWriter<RecorderFigures.Row> rows = sink.writer(RecorderFigures.TABLE);
    RowWriter<Level> levels = sink.writer(FILL);
    RecorderFigures totals = new RecorderFigures();
    PerSatellite<RecorderHistory> histories = context.products().of(recorders);
    for (int satellite = 0; satellite < design.constellation().size(); satellite++) {
      RecorderHistory history = histories.of(satellite);
      RecorderFigures.Row row = new RecorderFigures.Row(design.id(), satellite, history.balance());
      rows.add(row);
      totals.addUnweighted(row);
      for (int corner = 0; writesTables && corner < history.corners(); corner++) {
        long time = design.window().utcMicros(history.timeOf(corner));
        levels.add(new Level(design.id(), satellite, time, history.storedAtCorner(corner)));
      }
    }
    context.totals().accept(totals);
    context.progress().accept(1);
  }
}
