package org.orbitsweep.engine.analysis.ground;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.engine.analysis.AddedColumns;
import org.orbitsweep.engine.analysis.AnalysisContext;
import org.orbitsweep.engine.analysis.Cost;
import org.orbitsweep.engine.analysis.Stage;
import org.orbitsweep.engine.analysis.StandaloneAnalysis;
import org.orbitsweep.engine.analysis.Workload;
import org.orbitsweep.engine.analysis.ground.schedule.Schedule;
import org.orbitsweep.engine.model.Design;
import org.orbitsweep.engine.table.Figure;
import org.orbitsweep.engine.table.RowSink;
import org.orbitsweep.engine.table.RowWriter;
import org.orbitsweep.engine.table.Table;

/** Measures each satellite's contact with the ground, over the contacts that carry data. */
public record DownlinkAnalysis(@Nullable ScheduleRules rules, boolean writesTable)
    implements StandaloneAnalysis {
  @Override
  public List<Table<?>> tables() {
    return writesTable ? List.of(DownlinkFigures.TABLE) : List.of();
  }

  @Override
  public List<Figure> figures() {
    return DownlinkFigures.ALL;
  }

  @Override
  public List<AddedColumns<?>> addedColumns() {
    return rules == null ? List.of() : List.of(new ScheduleColumns(rules));
  }

  @Override
  public List<Stage<?>> needs(Design design) {
    return UsedContacts.of(design, rules).stages();
  }

  @Override
  public Cost cost(Workload workload) {
    return Cost.ofSeconds(50e-6 + UsedContacts.seconds(workload))
        .plusRows(writesTable ? workload.satellites() : 0);
  }

  /** Beside the stages, the work is too little to split. */
  @Override
  public int items(Design design) {
    return 1;
  }

  @Override
  public void run(AnalysisContext context, int first, int end) {
    Design design = context.design();
    Contacts used =
        UsedContacts.of(design, rules).read(context.products(), 0, design.constellation().size());
    boolean hasRates = rules != null && hasRates(context);
    RowWriter<SatelliteDownlink> writer =
        (writesTable ? context.sink() : RowSink.NONE).writer(DownlinkFigures.TABLE);
    Schedule schedule =
        rules == null ? null : context.products().of(ScheduleStage.of(design, rules));
    DownlinkFigures totals =
        schedule == null
            ? new DownlinkFigures(Double.NaN, Double.NaN)
            : new DownlinkFigures(schedule.scheduledMicros() / 1e6, schedule.boundMicros() / 1e6);
    for (int satellite = 0; satellite < design.constellation().size(); satellite++) {
      if (!design.everServes(satellite)) {
        writer.add(SatelliteDownlink.ofRemoved(design, satellite));
      } else {
        SatelliteDownlink downlink = SatelliteDownlink.of(design, satellite, used, hasRates);
        writer.add(downlink);
        totals.addUnweighted(downlink);
      }
    }
    context.totals().accept(totals);
    context.progress().accept(1);
  }

  /** Whether every active station has a rate. A sum that left some stations out would mislead. */
  private static boolean hasRates(AnalysisContext context) {
    Design design = context.design();
    double[] rates = design.stations().rateBitsPerSecond();
    boolean hasAll =
        design.activeStations().stream().noneMatch(station -> Double.isNaN(rates[station]));
    if (!hasAll && Arrays.stream(rates).anyMatch(rate -> !Double.isNaN(rate))) {
      context
          .warnings()
          .add(
              "data_gb is null, because some stations have no rate_mbit_s. Give each station one, or 0 if it takes no data.");
    }
    return hasAll;
  }
}
