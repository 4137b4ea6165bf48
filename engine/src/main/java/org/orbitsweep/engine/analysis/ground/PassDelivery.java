package org.orbitsweep.engine.analysis.ground;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.engine.analysis.AnalysisContext;
import org.orbitsweep.engine.analysis.passes.PassAnnotation;
import org.orbitsweep.engine.analysis.passes.PassRows;
import org.orbitsweep.engine.earth.Window;
import org.orbitsweep.engine.table.Column;
import org.orbitsweep.engine.table.ColumnType;

/** Adds to each pass over a site when and where its data is delivered. */
public record PassDelivery(@Nullable ScheduleRules rules) implements PassAnnotation {
  @Override
  public List<Column<PassRows>> columns() {
    return List.of(
        Column.integers(
                "delivery_time",
                ColumnType.TIME,
                "when its data is delivered, or null. Only with the output `delivery`",
                PassRows::firstAnnotation)
            .orNull(),
        Column.integers(
                "delivery_station_id",
                ColumnType.INT,
                "the station that takes it, or null. Only with the output `delivery`",
                PassRows::secondAnnotation)
            .orNull());
  }

  @Override
  public Annotator annotator(AnalysisContext context, int firstSatellite, int endSatellite) {
    DeliveryTimes deliveries =
        new DeliveryTimes(
            ContactPlan.of(context, rules, firstSatellite, endSatellite).used(),
            firstSatellite,
            endSatellite,
            context.design().window().micros());
    Window window = context.design().window();
    return (satellite, site, start, end, time, station, row) -> {
      int contact = deliveries.contactFor(satellite, end);
      boolean isDelivered = contact != DeliveryTimes.UNDELIVERED;
      time[row] = isDelivered ? window.utcMicros(deliveries.time(contact, end)) : Column.NO_INTEGER;
      station[row] = isDelivered ? deliveries.station(contact) : Column.NO_INTEGER;
    };
  }
}
