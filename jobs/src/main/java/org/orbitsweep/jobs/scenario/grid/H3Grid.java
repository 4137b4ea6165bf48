package org.orbitsweep.jobs.scenario.grid;

import static java.lang.Math.toDegrees;

import com.uber.h3core.AreaUnit;
import com.uber.h3core.H3Core;
import com.uber.h3core.LengthUnit;
import com.uber.h3core.util.LatLng;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.orbitsweep.engine.access.Sites;
import org.orbitsweep.engine.earth.Ellipsoid;
import org.orbitsweep.engine.model.SiteGrid;

/** The centres of the H3 cells of one resolution, in the order of their indexes. */
public record H3Grid(int resolution) implements SiteGrid {
  public static final int FINEST = 15;

  /** The radius of the sphere on which H3 measures. */
  private static final double RADIUS_KM = 6371.007180918475;

  /** No descendant of a cell lies farther from its centre than this many mean edge lengths. */
  private static final double DESCENDANT_RADIUS_EDGES = 1.5;

  /** Loads the native library when a grid first needs it. */
  private static final class Library {
    static final H3Core H3 = load();

    private static H3Core load() {
      try {
        return H3Core.newInstance();
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  /** The number of cells on the whole globe. */
  long cellCount() {
    return 2 + 120 * (long) Math.pow(7, resolution);
  }

  @Override
  public double estimate(Bounds bounds) {
    return new SiteGrid.Fibonacci(cellCount()).estimate(bounds);
  }

  @Override
  public void forEach(Bounds bounds, Ellipsoid earth, PointConsumer consumer) {
    double scale =
        earth.zoneArea(-Math.PI / 2, Math.PI / 2) / (4e6 * Math.PI * RADIUS_KM * RADIUS_KM);
    descend(
        Library.H3.getRes0Cells().stream().sorted().toList(),
        0,
        bounds,
        (lat, lon, area) -> consumer.accept(lat, lon, area * scale));
  }

  /** Each resolution has seven times the cells of the one before. */
  @Override
  public SiteGrid denser(double factor) {
    long levels = Math.round(Math.log(factor) / Math.log(7));
    return new H3Grid((int) Math.max(0, Math.min(FINEST, resolution + levels)));
  }

  /** Walks down the hierarchy of cells, skipping those with no descendant within the bounds. */
  private void descend(List<Long> cells, int level, Bounds bounds, PointConsumer consumer) {
    H3Core h3 = Library.H3;
    double radiusDeg =
        toDegrees(
            DESCENDANT_RADIUS_EDGES * h3.getHexagonEdgeLengthAvg(level, LengthUnit.km) / RADIUS_KM);
    for (long cell : cells) {
      LatLng centre = h3.cellToLatLng(cell);
      if (level < resolution) {
        if (bounds.isNear(centre.lat, centre.lng, radiusDeg)) {
          descend(h3.cellToChildren(cell, level + 1), level + 1, bounds, consumer);
        }
      } else if (bounds.isNear(centre.lat, centre.lng, 0)) {
        consumer.accept(
            centre.lat, Sites.wrapLongitude(centre.lng), h3.cellArea(cell, AreaUnit.km2));
      }
    }
  }
}
