package org.orbitsweep.engine.analysis.ground;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.engine.analysis.AnalysisContext;
import org.orbitsweep.engine.analysis.Cost;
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
  public Cost cost(Workload workload) {
    double search = ContactSearch.seconds(workload);
    double plan = ContactPlan.seconds(workload, rules);
    // Every design with stations has this analysis, so the others need not declare the schedule.
    return Cost.ofSeconds(50e-6 + plan)
        .plusSetup(search)
        .withUnseen(search + plan, ContactPlan.scheduleSeconds(workload, rules))
        .plusRows(writesTable ? workload.satellites() : 0)
        .plusHeap(workload.contacts() * Contacts.BYTES_EACH);
  }

  /** The work is not split, so that all designs of a sweep share one search for their contacts. */
  @Override
  public int parts(Design design) {
    return 1;
  }

  @Override
  public void run(AnalysisContext context, int first, int end) {
    Design design = context.design();
    ContactPlan plan = ContactPlan.of(context, rules, 0, design.constellation().size());
    boolean hasRates = rules != null && hasRates(context);
    RowWriter<SatelliteDownlink> writer =
        (writesTable ? context.sink() : RowSink.NONE).writer(DownlinkFigures.TABLE);
    Schedule schedule = plan.schedule();
    DownlinkFigures totals =
        schedule == null
            ? new DownlinkFigures(Double.NaN, Double.NaN)
            : new DownlinkFigures(schedule.scheduledMicros() / 1e6, schedule.boundMicros() / 1e6);
    for (int satellite = 0; satellite < design.constellation().size(); satellite++) {
      if (!design.everServes(satellite)) {
        writer.add(SatelliteDownlink.ofRemoved(design, satellite));
      } else {
        SatelliteDownlink downlink = SatelliteDownlink.of(design, satellite, plan.used(), hasRates);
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
