package org.orbitsweep.engine.analysis.ground;

import java.util.List;
import org.orbitsweep.engine.analysis.AddedColumns;
import org.orbitsweep.engine.analysis.AnalysisContext;
import org.orbitsweep.engine.analysis.Stage;
import org.orbitsweep.engine.analysis.ground.contacts.Contacts;
import org.orbitsweep.engine.analysis.ground.schedule.Schedule;
import org.orbitsweep.engine.model.Design;
import org.orbitsweep.engine.table.Column;
import org.orbitsweep.engine.table.ColumnType;

/** Adds to each contact its place in the schedule. A row is the contact's antenna, or -1. */
public record ScheduleColumns(ScheduleRules rules) implements AddedColumns<Integer> {

  @Override
  public String table() {
    return ContactsAnalysis.TABLE;
  }

  @Override
  public List<Column<Integer>> columns() {
    return List.of(
        Column.flag(
            "scheduled", "the schedule uses it. Only with a `schedule`", antenna -> antenna >= 0),
        Column.<Integer>integer(
                "antenna",
                ColumnType.INT,
                "the station's antenna that serves it, from 0, or null. Only with a `schedule`",
                antenna -> antenna >= 0 ? antenna : Column.NO_INTEGER)
            .orNull());
  }

  @Override
  public List<Stage<?>> needs(Design design) {
    return UsedContacts.of(design, rules).stages();
  }

  @Override
  public Rows<Integer> begin(AnalysisContext context, int firstSatellite, int endSatellite) {
    ScheduleStage stage = ScheduleStage.of(context.design(), rules);
    Contacts contacts = context.products().of(stage.contacts());
    Schedule schedule = context.products().of(stage);
    return (satellite, station, start, end) ->
        schedule.antenna(contacts.numberOf(satellite, station, start));
  }
}
