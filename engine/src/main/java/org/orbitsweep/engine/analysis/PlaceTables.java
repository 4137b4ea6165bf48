package org.orbitsweep.engine.analysis;

import java.util.List;
import org.orbitsweep.engine.model.Design;
import org.orbitsweep.engine.model.Ensemble;
import org.orbitsweep.engine.model.SiteCatalogue;
import org.orbitsweep.engine.model.StationCatalogue;
import org.orbitsweep.engine.table.Column;
import org.orbitsweep.engine.table.ColumnType;
import org.orbitsweep.engine.table.Id;
import org.orbitsweep.engine.table.RowSink;
import org.orbitsweep.engine.table.Table;

/** The tables {@code sites} and {@code stations}, which all designs of a scenario share. */
public final class PlaceTables {
  /** A site, or a station, by its id. */
  public record PlaceRow(SiteCatalogue places, StationCatalogue stations, int id) {}

  public static final Table<PlaceRow> SITES =
      Table.of(
          "sites",
          placeColumns(Id.SITE),
          List.of(
              Column.real(
                  "weight",
                  "how much it counts in figures over sites. A grid point's is its area in km²",
                  row -> row.places().sites().weight()[row.id()]),
              Column.<PlaceRow>text("group", "its group, or null", PlaceTables::group).orNull()));

  public static final Table<PlaceRow> STATIONS =
      Table.of(
          "stations",
          placeColumns(Id.STATION),
          List.of(
              Column.real(
                  "min_elevation_deg", "its mask", row -> row.places().sites().maskDeg()[row.id()]),
              Column.integer(
                  "antennas",
                  ColumnType.INT,
                  "how many satellites it serves at once under a `schedule`",
                  row -> row.stations().antennas()[row.id()]),
              Column.<PlaceRow>real(
                      "rate_mbit_s",
                      "the downlink's rate, or null",
                      row -> row.stations().receivers().get(row.id()).bitsPerSecond() / 1e6)
                  .orNull()));

  private PlaceTables() {}

  private static List<Column<PlaceRow>> placeColumns(Id id) {
    return List.of(
        Column.integer(
            id.column(),
            ColumnType.INT,
            "its number, from 0 in the order of the scenario",
            PlaceRow::id),
        Column.<PlaceRow>text(
                "name", "its name, or null", row -> row.places().names().get(row.id()))
            .orNull(),
        Column.real(
            "lat_deg", "its geodetic latitude", row -> row.places().sites().latDeg()[row.id()]),
        Column.real("lon_deg", "its longitude", row -> row.places().sites().lonDeg()[row.id()]),
        Column.real(
            "height_m",
            "its height above the ellipsoid",
            row -> row.places().sites().heightM()[row.id()]));
  }

  private static String group(PlaceRow row) {
    int group = row.places().groupOfSite()[row.id()];
    return group == SiteCatalogue.NO_GROUP ? "" : row.places().groupNames().get(group);
  }

  /** Those that a design has. An ensemble has no satellites of its own, and neither table. */
  public static List<Table<?>> of(Design design) {
    if (design.subject() instanceof Ensemble) {
      return List.of();
    }
    return design.stationCount() == 0 ? List.of(SITES) : List.of(SITES, STATIONS);
  }

  public static void write(Design design, RowSink sink) {
    for (int id = 0; id < design.siteCount(); id++) {
      sink.writer(SITES).add(new PlaceRow(design.sites(), design.stations(), id));
    }
    for (int id = 0; id < design.stationCount(); id++) {
      sink.writer(STATIONS).add(new PlaceRow(design.stations().places(), design.stations(), id));
    }
  }
}
