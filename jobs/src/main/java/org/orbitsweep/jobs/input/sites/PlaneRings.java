package org.orbitsweep.jobs.input.sites;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.orbitsweep.jobs.input.SourceLine;

/**
 * Lays a ring of the globe out on the plane of longitude and latitude, in degrees, where it may run
 * on past 180°.
 */
final class PlaneRings {
  static final GeometryFactory PLANE = new GeometryFactory();
  private static final double ROUNDING = 1e-6;

  private PlaneRings() {}

  /** The result does not depend on the corner at which the ring starts, or on its direction. */
  static LinearRing of(List<Coordinate> positions, SourceLine place, Consumer<String> warnings) {
    if (positions.size() < 3) {
      throw place.error("a ring has under three positions. Complete it, or remove it.");
    }
    LinearRing ring = closed(positions);
    Coordinate[] corners = ring.getCoordinates();
    int[] leaps = IntStream.range(1, corners.length).filter(k -> span(corners, k) > 180).toArray();
    if (leaps.length == 0) {
      return ring;
    }
    if (!ring.isSimple()
        || Area.ofRing(corners) < 1e-9
        || (leaps.length == 1 && stepsRoundAPole(corners, leaps[0]))) {
      List<Coordinate> path = theShortWay(List.of(corners));
      return Math.abs(path.get(path.size() - 1).x - path.get(0).x) < 180
          ? closed(path)
          : polarCap(path);
    }
    if (Arrays.stream(leaps).anyMatch(k -> span(corners, k) < 360 - ROUNDING)) {
      warnings.accept(
          place
              + ": an edge spans more than 180° of longitude, and is taken as written. To cross"
              + " 180°, split the polygon there, or count on past it, as in 190 for -170.");
    }
    return ring;
  }

  /** The longitude that is spanned by the edge that ends at a corner. */
  private static double span(Coordinate[] corners, int end) {
    return Math.abs(corners[end].x - corners[end - 1].x);
  }

  /**
   * Whether a ring's one long edge, taken the short way, is just one more step round a pole. False
   * if both neighbouring edges run along meridians, as the sides of a box do.
   */
  private static boolean stepsRoundAPole(Coordinate[] corners, int leap) {
    int edges = corners.length - 1;
    double longestStep =
        IntStream.rangeClosed(1, edges)
            .filter(k -> k != leap)
            .mapToDouble(k -> span(corners, k))
            .max()
            .orElse(0);
    boolean boxed =
        span(corners, leap % edges + 1) < ROUNDING
            && span(corners, (leap + edges - 2) % edges + 1) < ROUNDING;
    boolean oneHemisphere = Stream.of(corners).allMatch(corner -> corner.y * corners[0].y > 0);
    return oneHemisphere && !boxed && 360 - span(corners, leap) <= longestStep + ROUNDING;
  }

  /** The corners with no edge longer than 180°. */
  private static List<Coordinate> theShortWay(List<Coordinate> corners) {
    List<Coordinate> path = new ArrayList<>();
    double lon = corners.get(0).x;
    for (Coordinate corner : corners) {
      lon = corner.x + 360 * Math.rint((lon - corner.x) / 360);
      path.add(new Coordinate(lon, corner.y));
    }
    return path;
  }

  /**
   * Closes a path that circles the globe around the nearer pole. The path is cut at its corner
   * nearest that pole, since only from that corner is the meridian to the pole sure to cross no
   * edge.
   */
  private static LinearRing polarCap(List<Coordinate> round) {
    int edges = round.size() - 1;
    double latitudeIntegral =
        IntStream.range(0, edges)
            .mapToDouble(
                k -> (round.get(k).y + round.get(k + 1).y) * (round.get(k + 1).x - round.get(k).x))
            .sum();
    double pole = Math.copySign(90, latitudeIntegral / (round.get(edges).x - round.get(0).x));
    List<Coordinate> corners = new ArrayList<>(round.subList(0, edges));
    Coordinate nearest =
        Collections.min(
            corners,
            Comparator.comparingDouble((Coordinate corner) -> Math.abs(pole - corner.y))
                .thenComparingDouble(corner -> Math.IEEEremainder(corner.x, 360)));
    Collections.rotate(corners, -corners.indexOf(nearest));
    corners.add(nearest);
    List<Coordinate> path = theShortWay(corners);
    path.add(new Coordinate(path.get(edges).x, pole));
    path.add(new Coordinate(nearest.x, pole));
    return closed(path);
  }

  private static LinearRing closed(List<Coordinate> path) {
    List<Coordinate> corners = new ArrayList<>(path);
    if (!path.get(0).equals2D(path.get(path.size() - 1))) {
      corners.add(path.get(0));
    }
    return PLANE.createLinearRing(corners.toArray(Coordinate[]::new));
  }
}
