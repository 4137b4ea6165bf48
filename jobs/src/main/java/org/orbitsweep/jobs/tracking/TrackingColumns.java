package org.orbitsweep.jobs.tracking;

import static java.lang.Math.toDegrees;
import static java.lang.Math.toRadians;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orbitsweep.engine.earth.Ellipsoid;
import org.orbitsweep.engine.geodesy.tracking.UnsolvableException;
import org.orbitsweep.engine.orbit.KeplerianElements;
import org.orbitsweep.jobs.input.Range;
import org.orbitsweep.jobs.input.SourceLine;
import org.orbitsweep.jobs.input.sites.Site;
import org.orbitsweep.jobs.input.table.CsvTable;
import org.orbitsweep.jobs.input.table.TableRow;
import org.orbitsweep.jobs.input.text.InputFile;
import org.orbitsweep.jobs.print.Heading;

/** The cells and headings that several tracking files share. */
final class TrackingColumns {
  static final Range TURN = new Range(-360, 360, "Give it in degrees.");
  static final Range RISE = new Range(-90, 90, "Give it in degrees.");
  static final Range RANGE_KM = new Range(1, 1_500_000, "Give it in kilometres.");

  static final List<Heading> NAME = List.of(Heading.of("name"));
  static final List<Heading> TIME = List.of(Heading.of("time"));
  static final List<Heading> POSITION_KM = PrintedTable.headings(6, "x_km", "y_km", "z_km");
  static final List<Heading> PLACE =
      List.of(
          Heading.of("x_m", 3),
          Heading.of("y_m", 3),
          Heading.of("z_m", 3),
          Heading.of("lat_deg", 8),
          Heading.of("lon_deg", 8),
          Heading.of("height_m", 3));
  static final List<Heading> ELEMENTS =
      PrintedTable.headings(
          7,
          "semi_major_axis_km",
          "eccentricity",
          "inclination_deg",
          "raan_deg",
          "arg_perigee_deg",
          "mean_anomaly_deg");

  /** Our own CSV puts an apostrophe before text that a spreadsheet would take for a formula. */
  private static final Pattern GUARD = Pattern.compile("^'(?=[=+\\-@])");

  private static final Pattern LAID_OUT = Pattern.compile("(name|time)  +[^,;\t]*");

  private TrackingColumns() {}

  static Optional<String> text(TableRow row, String column) {
    return row.text(column).map(text -> GUARD.matcher(text).replaceFirst(""));
  }

  static String required(TableRow row, String column) {
    return text(row, column)
        .orElseThrow(() -> row.place().error(column + " is empty. Fill it in, or remove the row."));
  }

  /** The row's name, or else its file's. */
  static String name(TableRow row) {
    return text(row, "name").orElseGet(() -> stem(row.place().file()));
  }

  /** A file's name without its folder and its extension. */
  static String stem(String path) {
    return path.replaceFirst("^.*[/\\\\]", "").replaceFirst("(?<=.)\\.[^.]*(\\.gz)?$", "");
  }

  static boolean hasAny(TableRow row, String... columns) {
    return Stream.of(columns).anyMatch(column -> row.text(column).isPresent());
  }

  /** The columns x, y and z with a unit's suffix, such as {@code x_km}, as they are written. */
  static Vector3D vector(TableRow row, String unit, Range range) {
    return new Vector3D(
        row.number("x_" + unit, range),
        row.number("y_" + unit, range),
        row.number("z_" + unit, range));
  }

  static Vector3D place(TableRow row, Ellipsoid shape, Range heights) {
    return shape.toCartesian(
        toRadians(row.number("lat_deg", Site.LATITUDE)),
        toRadians(row.number("lon_deg", Site.LONGITUDE)),
        row.number("height_m", heights, 0));
  }

  static double[] elements(KeplerianElements orbit, DoubleUnaryOperator degrees) {
    return new double[] {
      orbit.semiMajorAxis() / 1e3,
      orbit.eccentricity(),
      toDegrees(orbit.inclination()),
      degrees.applyAsDouble(orbit.raan()),
      degrees.applyAsDouble(orbit.argPerigee()),
      degrees.applyAsDouble(orbit.meanAnomaly())
    };
  }

  /** Drops the warnings of unknown columns, for a CSV that another command may have printed. */
  static Consumer<String> anyColumns(Consumer<String> warnings) {
    return warning -> {
      if (!warning.contains(" not known, and ")) {
        warnings.accept(warning);
      }
    };
  }

  /** Reads a CSV, and refuses one that has no rows. */
  static void read(
      InputFile file,
      List<String> known,
      List<String> required,
      Consumer<String> warnings,
      Consumer<TableRow> rows) {
    if (file.text().lines().limit(1).anyMatch(LAID_OUT.asMatchPredicate())) {
      throw file.place(1)
          .error(
              "this is a table laid out for reading. Give the command that printed it --format csv.");
    }
    List<TableRow> all = new ArrayList<>();
    CsvTable.read(file, known, required, warnings, all::add);
    if (all.isEmpty()) {
      throw file.place(1).error("there is no row under the header. Add some.");
    }
    all.forEach(rows);
  }

  /**
   * Runs a step of the engine. If the step cannot be solved, the refusal gains a place and a
   * subject.
   */
  static <T> T solved(SourceLine place, String subject, Supplier<T> step) {
    try {
      return step.get();
    } catch (UnsolvableException cause) {
      throw place.error(subject + cause.getMessage());
    }
  }
}
