package org.orbitsweep.jobs.scenario.grid;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import org.locationtech.jts.geom.Coordinate;
import org.orbitsweep.engine.access.Sites;
import org.orbitsweep.engine.model.SiteGrid;

/**
 * Points along the edge of a grid's area, and along the borders of its groups. No two neighbours
 * are farther apart than the grid's spacing, and every corner between long edges is one of them.
 */
public final class GridBoundary {
  /** About a metre: how far to look from a point to tell whether it lies on an edge. */
  private static final double PROBE_DEG = 1e-5;

  private record Vertex(double latDeg, double lonDeg, String group) {}

  private final GridArea area;
  private final SiteGrid grid;
  private final GridArea.GroupedPointConsumer points;
  private final Set<Vertex> given = new HashSet<>();

  private GridBoundary(GridArea area, SiteGrid grid, GridArea.GroupedPointConsumer points) {
    this.area = area;
    this.grid = grid;
    this.points = points;
  }

  /**
   * Emits the boundary points, each with zero area. A border that two groups share is emitted for
   * both.
   */
  public static void forEach(GridArea area, SiteGrid grid, GridArea.GroupedPointConsumer points) {
    GridBoundary boundary = new GridBoundary(area, grid, points);
    if (area.region().isEmpty() || !area.region().get().bounds().equals(area.bounds())) {
      boundary.traceBox();
    }
    area.region()
        .ifPresent(
            region ->
                region.forEachRing(
                    (corners, group) ->
                        boundary.trace(
                            corners,
                            (lat, lon) -> {
                              if (area.bounds().isNear(lat, lon, PROBE_DEG / 2)) {
                                boundary.offer(lat, lon, group);
                              }
                            })));
  }

  private void traceBox() {
    SiteGrid.Bounds box = area.bounds();
    double east = box.westDeg() + box.widthDeg();
    Coordinate[] corners = {
      new Coordinate(box.westDeg(), box.southDeg()),
      new Coordinate(east, box.southDeg()),
      new Coordinate(east, box.northDeg()),
      new Coordinate(box.westDeg(), box.northDeg()),
      new Coordinate(box.westDeg(), box.southDeg())
    };
    trace(
        corners,
        (lat, lon) -> area.groupInRegion(lat, lon).ifPresent(group -> offer(lat, lon, group)));
  }

  /** Walks a closed ring, whose edges are straight in longitude and latitude. */
  private void trace(Coordinate[] corners, BiConsumer<Double, Double> places) {
    double spacing = grid.spacingDeg();
    double walked = Double.POSITIVE_INFINITY;
    for (int k = 0; k + 1 < corners.length; k++) {
      Coordinate from = corners[k];
      Coordinate to = corners[k + 1];
      double length = lengthDeg(from, to);
      if (walked + length > spacing) {
        long steps = Math.max(1, (long) Math.ceil(length / spacing - 1e-9));
        for (long step = 0; step < steps; step++) {
          places.accept(
              rounded(from.y + (to.y - from.y) * step / steps),
              rounded(Sites.wrapLongitude(from.x + (to.x - from.x) * step / steps)));
        }
        walked = steps > 1 ? Double.POSITIVE_INFINITY : length;
      } else {
        walked += length;
      }
    }
  }

  /** A latlon grid's spacing is in degrees of longitude, and the others' in degrees of arc. */
  private double lengthDeg(Coordinate from, Coordinate to) {
    double nearestEquator = from.y * to.y < 0 ? 0 : Math.min(Math.abs(from.y), Math.abs(to.y));
    double scale =
        grid instanceof SiteGrid.LatLon ? 1 : StrictMath.cos(Math.toRadians(nearestEquator));
    return StrictMath.hypot((to.x - from.x) * scale, to.y - from.y);
  }

  private static double rounded(double degrees) {
    return Math.rint(degrees * 1e10) / 1e10 + 0.0;
  }

  private void offer(double latDeg, double lonDeg, String group) {
    if (isOnEdge(latDeg, lonDeg)
        && given.add(new Vertex(latDeg, Math.abs(latDeg) == 90 ? 0 : lonDeg, group))) {
      points.accept(latDeg, lonDeg, 0, group);
    }
  }

  /**
   * False on an inner seam, such as the antimeridian or the border between two polygons of one
   * group.
   */
  private boolean isOnEdge(double latDeg, double lonDeg) {
    Set<Optional<String>> around = new HashSet<>();
    for (int k = 0; k < 8; k++) {
      // The probes' directions avoid the axes and the diagonals. Edges often run along those,
      // and a probe would then stay on the edge.
      double direction = 0.3 + k * Math.PI / 4;
      double lat = Math.max(-90, Math.min(90, latDeg + PROBE_DEG * StrictMath.sin(direction)));
      around.add(
          area.groupAt(lat, Sites.wrapLongitude(lonDeg + PROBE_DEG * StrictMath.cos(direction))));
    }
    return around.size() > 1 || around.contains(Optional.<String>empty());
  }
}
