package org.orbitsweep.jobs.scenario;

import java.util.Optional;
import java.util.stream.IntStream;
import org.orbitsweep.engine.access.Sites;
import org.orbitsweep.engine.earth.Ellipsoid;
import org.orbitsweep.engine.model.SiteGrid;
import org.orbitsweep.jobs.input.sites.Region;

/** The part of the globe that a grid covers: a box, and within it perhaps a region. */
record GridArea(SiteGrid.Bounds bounds, Optional<Region> region, Ellipsoid shape) {
  private static final int TRIAL_ROWS = 150;

  void forEach(SiteGrid grid, SiteGrid.PointConsumer points) {
    grid.forEach(
        bounds,
        shape,
        (lat, lon, area) -> {
          if (holds(lat, lon)) {
            points.accept(lat, lon, area);
          }
        });
  }

  boolean holdsAnyOf(SiteGrid grid) {
    boolean[] found = {false};
    forEach(grid, (lat, lon, area) -> found[0] = true);
    return found[0];
  }

  /** About how many of a grid's points it holds, by a trial of some thousands of places. */
  double estimate(SiteGrid grid) {
    if (region.isEmpty()) {
      return grid.estimate(bounds);
    }
    double height = (bounds.northDeg() - bounds.southDeg()) / TRIAL_ROWS;
    double sum = 0;
    for (int row = 0; row < TRIAL_ROWS; row++) {
      double south = bounds.southDeg() + row * height;
      long inside =
          IntStream.range(0, TRIAL_ROWS)
              .mapToDouble(k -> bounds.westDeg() + (k + 0.5) * bounds.widthDeg() / TRIAL_ROWS)
              .filter(lon -> holds(south + height / 2, Sites.wrapLongitude(lon)))
              .count();
      sum +=
          inside
              * grid.estimate(
                  new SiteGrid.Bounds(south, south + height, bounds.westDeg(), bounds.eastDeg()));
    }
    return sum / TRIAL_ROWS;
  }

  private boolean holds(double latDeg, double lonDeg) {
    return region.isEmpty() || region.get().holds(latDeg, lonDeg);
  }
}
