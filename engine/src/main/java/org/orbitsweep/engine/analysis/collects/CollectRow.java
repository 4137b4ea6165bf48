package org.orbitsweep.engine.analysis.collects;

import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orbitsweep.engine.analysis.delivery.DeliveryTimes;
import org.orbitsweep.engine.analysis.imaging.planner.CollectPlan;
import org.orbitsweep.engine.model.Design;
import org.orbitsweep.engine.table.Column;
import org.orbitsweep.engine.table.ColumnType;
import org.orbitsweep.engine.table.Id;
import org.orbitsweep.engine.table.Table;

/**
 * A row of the table of collects.
 *
 * @param satellitePosition Earth-fixed, in metres, at the collect's start
 * @param delivered microseconds since the window's start, or {@link DeliveryTimes#NEVER}
 */
public record CollectRow(
    Design design,
    int satellite,
    int site,
    CollectPlan.Collect collect,
    Vector3D satellitePosition,
    Vector3D sitePosition,
    long delivered) {

  static final String TABLE = "collects";

  private static final List<Column<CollectRow>> COLUMNS =
      List.of(
          Column.id(Id.DESIGN, row -> row.design().id()),
          Column.id(Id.SATELLITE, CollectRow::satellite),
          Column.id(Id.SITE, CollectRow::site),
          Column.integer(
                  "sensor_id",
                  ColumnType.INT,
                  "the sensor, from 0, or null for a satellite without any",
                  CollectRow::sensor)
              .orNull(),
          Column.time("start_time", "when imaging starts", row -> row.utc(row.collect().start())),
          Column.time("end_time", "when it ends", row -> row.utc(row.collect().end())),
          Column.real(
              "duration_s",
              "the time between the two",
              row -> (row.collect().end() - row.collect().start()) / 1e6),
          Column.real(
              "slew_deg",
              "the turn of the line of sight since the satellite's previous collect, or for its first from the nadir",
              row -> Math.toDegrees(row.collect().slew())),
          Column.real(
              "off_nadir_deg",
              "the site's angle from the geocentric nadir at the start",
              row -> Math.toDegrees(Vector3D.angle(row.fromSite(), row.satellitePosition()))),
          Column.real("range_km", "the range at the start", row -> row.fromSite().getNorm() / 1e3));

  private static final Column<CollectRow> DELIVERY_TIME =
      Column.<CollectRow>time(
              "delivery_time",
              "when its data is delivered, or null. Only with stations",
              row ->
                  row.delivered() == DeliveryTimes.NEVER
                      ? Column.NO_INTEGER
                      : row.utc(row.delivered()))
          .orNull();

  public static Table<CollectRow> table(boolean withDelivery) {
    return Table.of(TABLE, COLUMNS, withDelivery ? List.of(DELIVERY_TIME) : List.of());
  }

  private long sensor() {
    return design.constellation().get(satellite).sensors().isEmpty()
        ? Column.NO_INTEGER
        : collect.sensor();
  }

  private long utc(long micros) {
    return design.window().utcMicros(micros);
  }

  private Vector3D fromSite() {
    return satellitePosition.subtract(sitePosition);
  }
}
