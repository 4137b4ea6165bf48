package org.orbitsweep.jobs.tracking;

import static java.lang.Math.toDegrees;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.MathUtils;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.engine.earth.Ellipsoid;
import org.orbitsweep.jobs.print.Heading;
import org.orbitsweep.jobs.print.Printer;

/** Rows to be printed, in the units that their headings name. */
public record PrintedTable(List<Heading> headings, List<List<@Nullable Object>> rows) {

  /**
   * An angle within this many degrees of the end of its range would be rounded to that end when
   * printed.
   */
  private static final double LAST_DIGIT = 1e-12;

  PrintedTable(List<Heading> headings) {
    this(headings, new ArrayList<>());
  }

  /** Headings that share their decimals. */
  static List<Heading> headings(int decimals, String... names) {
    return Stream.of(names).map(name -> Heading.of(name, decimals)).toList();
  }

  @SafeVarargs
  static PrintedTable under(List<Heading>... groups) {
    List<Heading> all = new ArrayList<>();
    for (List<Heading> group : groups) {
      all.addAll(group);
    }
    return new PrintedTable(all);
  }

  /** Adds a row. A vector, a list or an array of doubles fills a cell with each of its members. */
  void add(@Nullable Object... cells) {
    List<@Nullable Object> row = new ArrayList<>();
    for (Object cell : cells) {
      if (cell instanceof List<?> list) {
        row.addAll(list);
      } else if (cell instanceof Vector3D || cell instanceof double[]) {
        Arrays.stream(cell instanceof Vector3D v ? v.toArray() : (double[]) cell).forEach(row::add);
      } else {
        row.add(cell);
      }
    }
    rows.add(row);
  }

  /** Prints every row, and closes the printer. */
  public void print(Function<List<Heading>, Printer> printers) {
    try (Printer printer = printers.apply(headings)) {
      rows.forEach(printer::row);
    }
  }

  static Vector3D kilometres(Vector3D metres) {
    return metres.scalarMultiply(1e-3);
  }

  /** An angle in degrees, reduced to [0, 360). */
  static double turnDegrees(double radians) {
    double degrees = toDegrees(MathUtils.normalizeAngle(radians, Math.PI));
    return degrees > 360 - LAST_DIGIT ? 0 : Math.max(0, degrees);
  }

  /** Latitude, longitude in (−180, 180], and height. */
  static double[] geodetic(Vector3D position, Ellipsoid shape) {
    Ellipsoid.Geodetic place = shape.toGeodetic(position);
    double longitude = toDegrees(place.longitude());
    return new double[] {
      toDegrees(place.latitude()), longitude < LAST_DIGIT - 180 ? 180 : longitude, place.height()
    };
  }
}
