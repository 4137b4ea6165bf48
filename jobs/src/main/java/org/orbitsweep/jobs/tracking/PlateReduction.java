package org.orbitsweep.jobs.tracking;

import static java.lang.Math.toDegrees;
import static java.lang.Math.toRadians;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.geometry.euclidean.twod.Vector2D;
import org.orbitsweep.engine.astrometry.Air;
import org.orbitsweep.engine.astrometry.Camera;
import org.orbitsweep.engine.astrometry.Plate;
import org.orbitsweep.engine.astrometry.Sky;
import org.orbitsweep.engine.astrometry.Star;
import org.orbitsweep.engine.tracking.TrackingStation;
import org.orbitsweep.jobs.input.Range;
import org.orbitsweep.jobs.input.table.CsvTable;
import org.orbitsweep.jobs.input.text.InputFile;
import org.orbitsweep.jobs.print.Heading;
import org.orekit.utils.Constants;

/**
 * The directions of a plate's targets, as rows that {@link Reduction} can read.
 *
 * @param camera with its focal length in millimetres
 * @param centre where the optical axis meets the plate, in millimetres
 */
public record PlateReduction(
    TrackingStation station, Instant time, Air air, Camera camera, Optional<Vector2D> centre) {
  private static final Range MILLIMETRES = new Range(-1e6, 1e6, "Give it in millimetres.");
  private static final Range PROPER_MOTION =
      new Range(-20_000, 20_000, "Give it in milliarcseconds a year.");
  private static final double ARCSECOND = toRadians(1.0 / 3600);
  private static final List<String> COLUMNS =
      List.of(
          "name", "x_mm", "y_mm", "ra_deg", "dec_deg", "pm_ra_mas_yr", "pm_dec_mas_yr", "range_km");

  public PrintedTable of(InputFile file, Worlds worlds, Consumer<String> warnings) {
    List<CsvTable.Row> stars = new ArrayList<>();
    List<CsvTable.Row> targets = new ArrayList<>();
    Columns.read(
        file,
        COLUMNS,
        List.of("x_mm", "y_mm"),
        warnings,
        row -> (Columns.hasAny(row, "ra_deg", "dec_deg") ? stars : targets).add(row));
    if (stars.size() < Plate.FEWEST_STARS) {
      throw file.place(1)
          .error(
              "too few stars: "
                  + stars.size()
                  + " rows have ra_deg and dec_deg. Give "
                  + Plate.FEWEST_STARS
                  + " or more.");
    }
    if (targets.isEmpty()) {
      throw file.place(1)
          .error(
              "every row is a star. Add a target, with range_km and without ra_deg and dec_deg.");
    }
    Sky sky = new Sky(worlds.spanning(time, time), station, air);
    List<Plate.Image> images = stars.stream().map(row -> image(row, sky)).toList();
    Plate plate = Columns.solved(file.place(1), "", () -> Plate.fit(images, camera, centre));
    PrintedTable sheet =
        PrintedTable.under(
            Columns.NAME,
            Columns.TIME,
            PrintedTable.headings(6, "site", "range_km", "ra_deg", "dec_deg"),
            PrintedTable.headings(3, "stars", "sigma_xi_arcsec", "sigma_eta_arcsec"),
            PrintedTable.headings(Heading.SIGNIFICANT, "a", "b", "c_mm", "d", "e", "f_mm"),
            PrintedTable.headings(
                Heading.SIGNIFICANT,
                "sigma_a",
                "sigma_b",
                "sigma_c_mm",
                "sigma_d",
                "sigma_e",
                "sigma_f_mm"));
    for (CsvTable.Row target : targets) {
      double range = target.number("range_km", Columns.RANGE_KM) * 1e3;
      Vector3D seen = Columns.solved(target.place(), "", () -> plate.direction(measured(target)));
      Vector3D direction =
          Columns.solved(target.place(), "the target ", () -> sky.unrefracted(seen, range));
      sheet.add(
          Columns.name(target),
          time.minusNanos(Math.round(range / Constants.SPEED_OF_LIGHT * 1e9)),
          station.name(),
          range / 1e3,
          PrintedTable.turnDegrees(direction.getAlpha()),
          toDegrees(direction.getDelta()),
          stars.size(),
          plate.xi().sigma() / camera.focalLength() / ARCSECOND,
          plate.eta().sigma() / camera.focalLength() / ARCSECOND,
          beyondIdentity(plate.xi(), 0),
          beyondIdentity(plate.eta(), 1),
          plate.xi().errors(),
          plate.eta().errors());
    }
    return sheet;
  }

  /** Turner writes ξ = x + ax + by + c, so a and e are what their factors have over 1. */
  private static double[] beyondIdentity(Plate.Constants constants, int own) {
    double[] values = constants.values().clone();
    values[own] -= 1;
    return values;
  }

  private static Plate.Image image(CsvTable.Row row, Sky sky) {
    Star star =
        new Star(
            toRadians(row.number("ra_deg", Columns.TURN)),
            toRadians(row.number("dec_deg", Columns.RISE)),
            row.number("pm_ra_mas_yr", PROPER_MOTION, 0) * ARCSECOND / 1e3,
            row.number("pm_dec_mas_yr", PROPER_MOTION, 0) * ARCSECOND / 1e3);
    return new Plate.Image(
        measured(row), Columns.solved(row.place(), "the star ", () -> sky.seen(star)));
  }

  private static Vector2D measured(CsvTable.Row row) {
    return new Vector2D(row.number("x_mm", MILLIMETRES), row.number("y_mm", MILLIMETRES));
  }
}
