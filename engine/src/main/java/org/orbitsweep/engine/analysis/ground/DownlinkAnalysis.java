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
import org.orbitsweep.engine.analysis.ground.contacts.Contacts;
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
    return rules == null
        ? UsedContacts.of(design, null).stages()
        : DesignContacts.stages(design, rules);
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
    double[] bits = bitsBySatellite(context);
    RowWriter<SatelliteDownlink> writer =
        (writesTable ? context.sink() : RowSink.NONE).writer(DownlinkFigures.TABLE);
    Schedule schedule =
        rules == null ? null : context.products().of(ScheduleStage.of(design, rules));
    DownlinkFigures totals = new DownlinkFigures(schedule);
    for (int satellite = 0; satellite < design.constellation().size(); satellite++) {
      if (!design.everServes(satellite)) {
        writer.add(SatelliteDownlink.ofRemoved(design, satellite));
      } else {
        SatelliteDownlink downlink = SatelliteDownlink.of(design, satellite, used, bits[satellite]);
        writer.add(downlink);
        totals.addUnweighted(downlink);
      }
    }
    context.totals().accept(totals);
    context.progress().accept(1);
  }

  /** NaN without a schedule, or if a link has no rate: a sum that left some out would mislead. */
  private double[] bitsBySatellite(AnalysisContext context) {
    Design design = context.design();
    double[] bits = new double[design.constellation().size()];
    if (rules == null || !design.links().hasEveryRate(design.activeStations())) {
      Arrays.fill(bits, Double.NaN);
      return bits;
    }
    DesignContacts all = DesignContacts.read(context, rules);
    all.used()
        .forEach(contact -> bits[all.contacts().satellite(contact)] += all.data().bits(contact));
    return bits;
  }
}
