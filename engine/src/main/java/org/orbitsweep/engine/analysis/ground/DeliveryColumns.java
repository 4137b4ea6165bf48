package org.orbitsweep.engine.analysis.ground;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.engine.analysis.AddedColumns;
import org.orbitsweep.engine.analysis.AnalysisContext;
import org.orbitsweep.engine.analysis.Stage;
import org.orbitsweep.engine.analysis.passes.PassesAnalysis;
import org.orbitsweep.engine.earth.Window;
import org.orbitsweep.engine.model.Design;
import org.orbitsweep.engine.table.Column;
import org.orbitsweep.engine.table.ColumnType;

/** Adds to each pass over a site when and where its data is delivered. */
public record DeliveryColumns(@Nullable ScheduleRules rules)
    implements AddedColumns<DeliveryColumns.Delivery> {

  /** A time in Unix microseconds, and a station's id. */
  public record Delivery(long time, long station) {
    static final Delivery NEVER = new Delivery(Column.NO_INTEGER, Column.NO_INTEGER);
  }

  @Override
  public String table() {
    return PassesAnalysis.TABLE;
  }

  @Override
  public List<Column<Delivery>> columns() {
    return List.of(
        Column.time(
                "delivery_time",
                "when its data is delivered, or null. Only with the output `delivery`",
                Delivery::time)
            .orNull(),
        Column.integer(
                "delivery_station_id",
                ColumnType.INT,
                "the station that takes it, or null. Only with the output `delivery`",
                Delivery::station)
            .orNull());
  }

  @Override
  public List<Stage<?>> needs(Design design) {
    return UsedContacts.of(design, rules).stages();
  }

  @Override
  public Rows<Delivery> begin(AnalysisContext context, int firstSatellite, int endSatellite) {
    DeliveryTimes deliveries = new DeliveryTimes(context, rules, firstSatellite, endSatellite);
    Window window = context.design().window();
    return (satellite, site, start, end) -> {
      int contact = deliveries.contactFor(satellite, end);
      return contact == DeliveryTimes.UNDELIVERED
          ? Delivery.NEVER
          : new Delivery(
              window.utcMicros(deliveries.time(contact, end)), deliveries.station(contact));
    };
  }
}
