package org.orbitsweep.jobs.export;

import static java.lang.Math.toDegrees;
import static java.lang.Math.toRadians;

import java.util.ArrayList;
import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.PrecisionModel;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.geom.util.PolygonExtracter;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.operation.overlayng.UnaryUnionNG;

/**
 * Cuts shapes at 180°, as RFC 7946 asks. In a coordinate, x is the longitude and y the latitude, in
 * degrees. Neighbouring points are joined the short way round.
 */
final class Antimeridian {
  private static final GeometryFactory SHAPES = new GeometryFactory();
  private static final Geometry WORLD = SHAPES.toGeometry(new Envelope(-180, 180, -90, 90));

  private static final PrecisionModel NANODEGREES = new PrecisionModel(1e9);

  /** A GIS joins points straight in longitude and latitude, which holds only over short arcs. */
  private static final double LONGEST_ARC = Math.toRadians(1);

  private Antimeridian() {}

  /** Cuts a line at the antimeridian. The parts on both sides of a crossing get a point on 180°. */
  static List<List<Coordinate>> cutLine(List<Coordinate> points) {
    List<List<Coordinate>> parts = new ArrayList<>();
    List<Coordinate> part = new ArrayList<>();
    for (Coordinate point : points) {
      Coordinate last = part.isEmpty() ? point : part.get(part.size() - 1);
      if (Math.abs(point.x - last.x) > 180) {
        double edge = Math.copySign(180, last.x);
        double share = last.x == edge ? 0 : (edge - last.x) / (point.x + 2 * edge - last.x);
        double latitude = last.y + share * (point.y - last.y);
        part.add(new Coordinate(edge, latitude));
        parts.add(part);
        part = new ArrayList<>(List.of(new Coordinate(-edge, latitude)));
      }
      part.add(point);
    }
    if (part.size() > 1) {
      parts.add(part);
    }
    return parts;
  }

  /** The valid polygons that make up an area, whose corners are joined by great circles. */
  static List<Polygon> cutArea(List<Coordinate> corners) {
    List<Coordinate> ring = unrolled(corners);
    Coordinate first = ring.get(0);
    Coordinate last = ring.remove(ring.size() - 1);
    if (Math.abs(last.x - first.x) > 180) {
      // The ring goes round a pole, so the area reaches the top or the bottom of the map.
      double pole = Math.copySign(90, corners.stream().mapToDouble(corner -> corner.y).sum());
      ring.addAll(List.of(last, new Coordinate(last.x, pole), new Coordinate(first.x, pole)));
    }
    ring.add(first);
    Geometry area = SHAPES.createPolygon(ring.toArray(Coordinate[]::new));
    area = area.isValid() ? area : GeometryFixer.fix(area);
    List<Polygon> parts = new ArrayList<>();
    for (int shift = -360; shift <= 360; shift += 360) {
      Geometry moved = AffineTransformation.translationInstance(shift, 0).transform(area);
      PolygonExtracter.getPolygons(
          WORLD.covers(moved)
              ? moved
              : OverlayNGRobust.overlay(moved, WORLD, OverlayNG.INTERSECTION),
          parts);
    }
    parts.removeIf(Polygon::isEmpty);
    return parts.size() > 1 ? joined(parts) : parts;
  }

  /** The parts of a cap meet along the meridian where its ring began, and may not share an edge. */
  private static List<Polygon> joined(List<Polygon> parts) {
    List<Polygon> joined = new ArrayList<>();
    PolygonExtracter.getPolygons(
        UnaryUnionNG.union(List.<Geometry>copyOf(parts), SHAPES, NANODEGREES), joined);
    joined.removeIf(Polygon::isEmpty);
    return joined;
  }

  /** Points along the sides and back to the first, with longitudes that run on past 180°. */
  private static List<Coordinate> unrolled(List<Coordinate> corners) {
    List<Coordinate> ring = new ArrayList<>(List.of(corners.get(0)));
    for (int k = 0; k < corners.size(); k++) {
      Coordinate end = corners.get((k + 1) % corners.size());
      Vector3D from = direction(corners.get(k));
      Vector3D to = direction(end);
      int steps = Math.max(1, (int) Math.ceil(Vector3D.angle(from, to) / LONGEST_ARC));
      for (int step = 1; step <= steps; step++) {
        Vector3D between = new Vector3D((double) (steps - step), from, step, to);
        Coordinate point =
            step == steps
                ? end
                : new Coordinate(toDegrees(between.getAlpha()), toDegrees(between.getDelta()));
        double turns = Math.rint((ring.get(ring.size() - 1).x - point.x) / 360);
        ring.add(new Coordinate(point.x + 360 * turns, point.y));
      }
    }
    return ring;
  }

  private static Vector3D direction(Coordinate point) {
    return new Vector3D(toRadians(point.x), toRadians(point.y));
  }
}
