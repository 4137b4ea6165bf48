package org.orbitsweep.engine.analysis.ground;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.engine.analysis.AddedColumns;
import org.orbitsweep.engine.analysis.Analysis;
import org.orbitsweep.engine.analysis.AnalysisContext;
import org.orbitsweep.engine.analysis.Cost;
import org.orbitsweep.engine.analysis.Stage;
import org.orbitsweep.engine.analysis.StandaloneAnalysis;
import org.orbitsweep.engine.analysis.Workload;
import org.orbitsweep.engine.analysis.ground.contacts.Contacts;
import org.orbitsweep.engine.analysis.ground.schedule.Schedule;
import org.orbitsweep.engine.model.Design;
import org.orbitsweep.engine.table.Column;
import org.orbitsweep.engine.table.Figure;
import org.orbitsweep.engine.table.RowWriter;
import org.orbitsweep.engine.table.Table;

/**
 * Measures each satellite's contact with the ground, over the contacts that carry data.
 *
 * @param added the columns that other outputs add to the table
 */
public record DownlinkAnalysis(
    @Nullable ScheduleRules rules, boolean writesTable, List<AddedColumns<?>> added)
    implements StandaloneAnalysis {

  /** A satellite's own values, and those of each of the added columns. */
  private record Row(SatelliteDownlink downlink, List<?> added) {}

  public DownlinkAnalysis(@Nullable ScheduleRules rules, boolean writesTable) {
    this(rules, writesTable, List.of());
  }

  private Table<Row> table() {
    List<Column<Row>> columns = new ArrayList<>();
    DownlinkFigures.TABLE.columns().forEach(column -> columns.add(column.within(Row::downlink)));
    for (int index = 0; index < added.size(); index++) {
      columns.addAll(columnsOf(added.get(index), index));
    }
    return new Table<>(DownlinkFigures.TABLE.name(), columns);
  }

  @SuppressWarnings(
      "unchecked") // The values with an index are those of the columns with that index.
  private static <R> List<Column<Row>> columnsOf(AddedColumns<R> added, int index) {
    return added.columns().stream()
        .map(column -> column.<Row>within(row -> (R) row.added().get(index)))
        .toList();
  }

  @Override
  public List<Table<?>> tables() {
    return writesTable ? List.of(table()) : List.of();
  }

  @Override
  public Analysis withAddedColumns(List<AddedColumns<?>> ofDesign) {
    return writesTable
        ? new DownlinkAnalysis(
            rules, true, AddedColumns.forTable(DownlinkFigures.TABLE.name(), ofDesign))
        : this;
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
    List<Stage<?>> own =
        rules == null
            ? UsedContacts.of(design, null).stages()
            : DesignContacts.stages(design, rules);
    return added.isEmpty()
        ? own
        : Stream.concat(own.stream(), AddedColumns.needsOf(added, design).stream()).toList();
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
    Consumer<SatelliteDownlink> writer = writesTable ? writer(context) : downlink -> {};
    Schedule schedule =
        rules == null ? null : context.products().of(ScheduleStage.of(design, rules));
    DownlinkFigures totals = new DownlinkFigures(schedule);
    for (int satellite = 0; satellite < design.constellation().size(); satellite++) {
      if (!design.everServes(satellite)) {
        writer.accept(SatelliteDownlink.ofRemoved(design, satellite));
      } else {
        SatelliteDownlink downlink = SatelliteDownlink.of(design, satellite, used, bits[satellite]);
        writer.accept(downlink);
        totals.addUnweighted(downlink);
      }
    }
    context.totals().accept(totals);
    context.progress().accept(1);
  }

  private Consumer<SatelliteDownlink> writer(AnalysisContext context) {
    RowWriter<Row> writer = context.writer(table());
    long window = context.design().window().micros();
    List<AddedColumns.Rows<?>> sources = new ArrayList<>();
    added.forEach(
        columns -> sources.add(columns.begin(context, 0, context.design().constellation().size())));
    return downlink ->
        writer.add(
            new Row(
                downlink,
                sources.stream()
                    .map(source -> source.of(downlink.satellite(), -1, 0, window))
                    .toList()));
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
