package org.orbitsweep.engine.analysis.ground;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.engine.access.PassDetail;
import org.orbitsweep.engine.analysis.AnalysisContext;
import org.orbitsweep.engine.analysis.Cost;
import org.orbitsweep.engine.analysis.StandaloneAnalysis;
import org.orbitsweep.engine.analysis.Workload;
import org.orbitsweep.engine.analysis.passes.PassAnnotation;
import org.orbitsweep.engine.analysis.passes.PassRows;
import org.orbitsweep.engine.model.Design;
import org.orbitsweep.engine.table.Column;
import org.orbitsweep.engine.table.ColumnType;
import org.orbitsweep.engine.table.Id;
import org.orbitsweep.engine.table.Table;

/** Writes a row for each contact, with its place in the schedule if there is one. */
public record ContactsAnalysis(@Nullable ScheduleRules rules) implements StandaloneAnalysis {
  private record Scheduled(ScheduleRules rules) implements PassAnnotation {
    @Override
    public List<Column<PassRows>> columns() {
      return List.of(
          Column.integers(
              "scheduled",
              ColumnType.BOOLEAN,
              "the schedule uses it. Only with a `schedule`",
              PassRows::firstAnnotation),
          Column.integers(
                  "antenna",
                  ColumnType.INT,
                  "the station's antenna that serves it, from 0, or null. Only with a `schedule`",
                  PassRows::secondAnnotation)
              .orNull());
    }

    @Override
    public Annotator annotator(AnalysisContext context, int firstSatellite, int endSatellite) {
      ContactPlan plan = ContactPlan.of(context, rules, firstSatellite, endSatellite);
      int[] antennas = Objects.requireNonNull(plan.schedule()).antenna();
      return (satellite, station, start, end, scheduled, antenna, row) -> {
        int contact = plan.possible().firstFrom(satellite, start);
        while (plan.possible().station()[contact] != station) {
          contact++;
        }
        scheduled[row] = antennas[contact] >= 0 ? 1 : 0;
        antenna[row] = antennas[contact] >= 0 ? antennas[contact] : Column.NO_INTEGER;
      };
    }
  }

  private Table<PassRows> table() {
    return PassRows.table(
        "contacts", Id.STATION, false, rules == null ? null : new Scheduled(rules));
  }

  @Override
  public List<Table<?>> tables() {
    return List.of(table());
  }

  @Override
  public Cost cost(Workload workload) {
    double active =
        workload.geometry().contactsPerStation() * workload.design().activeStations().cardinality();
    return PassRows.cost(active).plus(Cost.ofSeconds(ContactSearch.seconds(workload)));
  }

  /** Under a schedule one task writes them all, since each would have to work the schedule out. */
  @Override
  public int parts(Design design) {
    return rules == null ? design.constellation().size() : 1;
  }

  @Override
  public void run(AnalysisContext context, int first, int endPart) {
    Design design = context.design();
    int end = rules == null ? endPart : design.constellation().size();
    PassRows rows =
        new PassRows(
            context,
            context.writer(table()),
            design.stationCount(),
            rules == null ? null : new Scheduled(rules).annotator(context, first, end));
    ContactSearch.run(
        context, first, end, design.activeStations()::get, PassDetail.GEOMETRY, rows::write);
    context.progress().accept(1);
  }
}
