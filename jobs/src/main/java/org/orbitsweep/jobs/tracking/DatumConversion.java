package org.orbitsweep.jobs.tracking;

import java.util.List;
import java.util.function.Consumer;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orbitsweep.engine.earth.Ellipsoid;
import org.orbitsweep.jobs.input.Range;
import org.orbitsweep.jobs.input.table.TableRow;
import org.orbitsweep.jobs.input.text.InputFile;

/**
 * Points taken from one datum to another, in both geodetic and Cartesian coordinates.
 *
 * @param inverse whether the datum's change is undone, not applied
 */
public record DatumConversion(GeodeticDatum from, boolean inverse, Ellipsoid to) {
  private static final Range COORDINATE = new Range(-1e10, 1e10, "Give it in metres.");
  private static final Range HEIGHT =
      new Range(-3e6, 1e10, "Give it in metres above the ellipsoid.");

  /** A point nearer than this to the Earth's centre was given in kilometres by mistake. */
  private static final double LEAST_RADIUS = 3e6;

  public PrintedTable of(InputFile file, Consumer<String> warnings) {
    PrintedTable sheet = PrintedTable.under(TrackingColumns.NAME, TrackingColumns.PLACE);
    TrackingColumns.read(
        file,
        List.of("name", "lat_deg", "lon_deg", "height_m", "x_m", "y_m", "z_m"),
        List.of(),
        TrackingColumns.anyColumns(warnings),
        row -> {
          Vector3D moved =
              inverse ? from.toItrf().applyInverse(point(row)) : from.toItrf().apply(point(row));
          sheet.add(TrackingColumns.name(row), moved, PrintedTable.geodetic(moved, to));
        });
    return sheet;
  }

  /**
   * The row's point. Cartesian coordinates take precedence in a row that also has geodetic
   * coordinates, as this command's output does.
   */
  private Vector3D point(TableRow row) {
    if (TrackingColumns.hasAny(row, "x_m", "y_m", "z_m")) {
      Vector3D point = TrackingColumns.vector(row, "m", COORDINATE);
      if (point.getNorm() < LEAST_RADIUS) {
        throw row.place()
            .error(
                "the point lies "
                    + Range.plain(point.getNorm())
                    + " m from the Earth's centre. Give x_m, y_m and z_m in metres.");
      }
      return point;
    }
    if (!TrackingColumns.hasAny(row, "lat_deg", "lon_deg")) {
      throw row.place()
          .error(
              "the row has no coordinates. Give lat_deg, lon_deg and height_m, or x_m, y_m and z_m, under a header that names them.");
    }
    return TrackingColumns.place(row, from.ellipsoid(), HEIGHT);
  }
}
