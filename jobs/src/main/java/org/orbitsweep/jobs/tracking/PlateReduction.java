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
import org.orbitsweep.engine.geodesy.astrometry.ApparentPlaces;
import org.orbitsweep.engine.geodesy.astrometry.AtmosphericRefraction;
import org.orbitsweep.engine.geodesy.astrometry.CameraModel;
import org.orbitsweep.engine.geodesy.astrometry.CatalogueStar;
import org.orbitsweep.engine.geodesy.astrometry.PlateSolution;
import org.orbitsweep.engine.geodesy.tracking.TrackingStation;
import org.orbitsweep.jobs.input.Range;
import org.orbitsweep.jobs.input.table.TableRow;
import org.orbitsweep.jobs.input.text.InputFile;
import org.orbitsweep.jobs.print.Heading;
import org.orekit.utils.Constants;

/**
 * The directions of a plate's targets, as rows that {@link ObservationReduction} can read.
 *
 * @param camera with its focal length in millimetres
 * @param centre where the optical axis meets the plate, in millimetres
 */
public record PlateReduction(
    TrackingStation station,
    Instant time,
    AtmosphericRefraction air,
    CameraModel camera,
    Optional<Vector2D> centre) {
  private static final Range MILLIMETRES = new Range(-1e6, 1e6, "Give it in millimetres.");
  private static final Range PROPER_MOTION =
      new Range(-20_000, 20_000, "Give it in milliarcseconds a year.");
  private static final double ARCSECOND = toRadians(1.0 / 3600);
  private static final List<String> COLUMNS =
      List.of(
          "name", "x_mm", "y_mm", "ra_deg", "dec_deg", "pm_ra_mas_yr", "pm_dec_mas_yr", "range_km");

  public PrintedTable of(
      InputFile file, EnvironmentFactory environments, Consumer<String> warnings) {
    List<TableRow> stars = new ArrayList<>();
    List<TableRow> targets = new ArrayList<>();
    TrackingColumns.read(
        file,
        COLUMNS,
        List.of("x_mm", "y_mm"),
        warnings,
        row -> (TrackingColumns.hasAny(row, "ra_deg", "dec_deg") ? stars : targets).add(row));
    if (stars.size() < PlateSolution.FEWEST_STARS) {
      throw file.place(1)
          .error(
              "too few stars: "
                  + stars.size()
                  + " rows have ra_deg and dec_deg. Give "
                  + PlateSolution.FEWEST_STARS
                  + " or more.");
    }
    if (targets.isEmpty()) {
      throw file.place(1)
          .error(
              "every row is a star. Add a target, with range_km and without ra_deg and dec_deg.");
    }
    ApparentPlaces sky = new ApparentPlaces(environments.spanning(time, time), station, air);
    List<PlateSolution.Image> images = stars.stream().map(row -> image(row, sky)).toList();
    PlateSolution plate =
        TrackingColumns.solved(file.place(1), "", () -> PlateSolution.fit(images, camera, centre));
    PrintedTable sheet =
        PrintedTable.under(
            TrackingColumns.NAME,
            TrackingColumns.TIME,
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
    for (TableRow target : targets) {
      double range = target.number("range_km", TrackingColumns.RANGE_KM) * 1e3;
      Vector3D seen =
          TrackingColumns.solved(target.place(), "", () -> plate.direction(measured(target)));
      Vector3D direction =
          TrackingColumns.solved(target.place(), "the target ", () -> sky.unrefracted(seen, range));
      sheet.add(
          TrackingColumns.name(target),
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

  /**
   * Turner's equations are ξ = x + ax + by + c and η = y + dx + ey + f, so a and e are the fitted
   * factors minus 1.
   */
  private static double[] beyondIdentity(PlateSolution.Constants constants, int own) {
    double[] values = constants.values().clone();
    values[own] -= 1;
    return values;
  }

  private static PlateSolution.Image image(TableRow row, ApparentPlaces sky) {
    CatalogueStar star =
        new CatalogueStar(
            toRadians(row.number("ra_deg", TrackingColumns.TURN)),
            toRadians(row.number("dec_deg", TrackingColumns.RISE)),
            row.number("pm_ra_mas_yr", PROPER_MOTION, 0) * ARCSECOND / 1e3,
            row.number("pm_dec_mas_yr", PROPER_MOTION, 0) * ARCSECOND / 1e3);
    return new PlateSolution.Image(
        measured(row), TrackingColumns.solved(row.place(), "the star ", () -> sky.seen(star)));
  }

  private static Vector2D measured(TableRow row) {
    return new Vector2D(row.number("x_mm", MILLIMETRES), row.number("y_mm", MILLIMETRES));
  }
}
