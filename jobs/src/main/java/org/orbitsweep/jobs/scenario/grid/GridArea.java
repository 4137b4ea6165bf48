package org.orbitsweep.jobs.scenario.grid;

import java.util.Optional;
import java.util.stream.IntStream;
import org.orbitsweep.engine.access.Sites;
import org.orbitsweep.engine.earth.Ellipsoid;
import org.orbitsweep.engine.model.SiteGrid;
import org.orbitsweep.jobs.input.sites.Region;

/** The part of the globe that a grid covers: a box, and within it perhaps a region. */
public record GridArea(SiteGrid.Bounds bounds, Optional<Region> region, Ellipsoid earth) {
  /** Receives a point and its group in the region, which is "" if the region gives no group. */
  public interface GroupedPointConsumer {
    void accept(double latDeg, double lonDeg, double areaKm2, String group);
  }

  private static final int SAMPLE_ROWS = 400;
  private static final double MOST_SAMPLE_CELLS = 100_000;

  public void forEach(SiteGrid grid, GroupedPointConsumer points) {
    grid.forEach(
        bounds,
        earth,
        (lat, lon, area) ->
            groupInRegion(lat, lon).ifPresent(group -> points.accept(lat, lon, area, group)));
  }

  /** A point's group, "" if it has none, or empty if the point lies outside the area. */
  Optional<String> groupAt(double latDeg, double lonDeg) {
    return bounds.isNear(latDeg, lonDeg, 0) ? groupInRegion(latDeg, lonDeg) : Optional.empty();
  }

  public long count(SiteGrid grid) {
    long[] count = {0};
    forEach(grid, (lat, lon, area, group) -> count[0]++);
    return count[0];
  }

  /**
   * How many points of a grid lie in the area, estimated to a few percent from a sample of fixed
   * size.
   */
  public double estimate(SiteGrid grid) {
    if (grid instanceof H3Grid fine) {
      // H3's cells differ in area by a factor of two over the globe, but alike at every resolution.
      H3Grid coarse = fine;
      while (coarse.estimate(bounds) > MOST_SAMPLE_CELLS) {
        coarse = new H3Grid(coarse.resolution() - 1);
      }
      return (double) count(coarse) * fine.cellCount() / coarse.cellCount();
    }
    if (region.isEmpty()) {
      return grid.estimate(bounds);
    }
    double height = (bounds.northDeg() - bounds.southDeg()) / SAMPLE_ROWS;
    double sum = 0;
    for (int row = 0; row < SAMPLE_ROWS; row++) {
      double south = bounds.southDeg() + row * height;
      long inside =
          IntStream.range(0, SAMPLE_ROWS)
              .mapToDouble(k -> bounds.westDeg() + (k + 0.5) * bounds.widthDeg() / SAMPLE_ROWS)
              .filter(
                  lon -> groupInRegion(south + height / 2, Sites.wrapLongitude(lon)).isPresent())
              .count();
      sum +=
          inside
              * grid.estimate(
                  new SiteGrid.Bounds(south, south + height, bounds.westDeg(), bounds.eastDeg()));
    }
    return sum / SAMPLE_ROWS;
  }

  Optional<String> groupInRegion(double latDeg, double lonDeg) {
    return region.isEmpty() ? Optional.of("") : region.get().groupAt(latDeg, lonDeg);
  }
}
