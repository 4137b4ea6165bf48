package org.orbitsweep.jobs.scenario.grid;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.PrecisionModel;
import org.locationtech.jts.io.WKTWriter;
import org.locationtech.jts.simplify.TopologyPreservingSimplifier;
import org.orbitsweep.engine.model.SiteGrid;
import org.orbitsweep.jobs.input.BadInput;

/** Which sites make up one grid, and the area that they stand for. Maps are drawn from it. */
public final class GridOutline {
  /** The outline is simplified to this share of the grid's spacing, or more coarsely if it must. */
  private static final double TOLERANCE = 1.0 / 32;

  private static final int MOST_COARSENINGS = 8;

  private final SiteGrid grid;
  private final GridArea area;
  private final int siteCount;

  public GridOutline(SiteGrid grid, GridArea area, int siteCount) {
    this.grid = grid;
    this.area = area;
    this.siteCount = siteCount;
  }

  /** A line for the terminal that says which features the grid covers, if it lies in a region. */
  public Optional<String> describeRegion() {
    return area.region()
        .map(
            region ->
                String.format(
                    Locale.ROOT,
                    "Region of %,d grid points: %s",
                    siteCount,
                    BadInput.list(region.featureNames())));
  }

  /**
   * The grid's entry in the manifest. The region is left out if its outline needs more than {@code
   * mostCorners}.
   */
  public Map<String, Object> describe(int firstSite, int mostCorners) {
    SiteGrid.Bounds box = area.bounds();
    Map<String, Object> entry = new LinkedHashMap<>();
    entry.put("first_site_id", firstSite);
    entry.put("site_count", siteCount);
    entry.put("spacing_deg", grid.spacingDeg());
    entry.put("south_deg", box.southDeg());
    entry.put("north_deg", box.northDeg());
    entry.put("west_deg", box.westDeg());
    entry.put("east_deg", box.westDeg() + box.widthDeg());
    area.region()
        .flatMap(region -> text(region.shapes(), mostCorners))
        .ifPresent(text -> entry.put("region_wkt", text));
    return entry;
  }

  private Optional<String> text(List<Geometry> polygons, int mostCorners) {
    double toleranceDeg = TOLERANCE * Math.min(1, grid.spacingDeg());
    for (int coarsenings = 0; coarsenings < MOST_COARSENINGS; coarsenings++) {
      List<Geometry> simplified = new ArrayList<>();
      for (Geometry polygon : polygons) {
        // Normal form winds holes against their shells, so polygons that overlap can be filled as
        // one path.
        simplified.add(
            TopologyPreservingSimplifier.simplify(polygon, Math.scalb(toleranceDeg, coarsenings))
                .norm());
      }
      Geometry whole = new GeometryFactory().buildGeometry(simplified);
      if (whole.getNumPoints() <= mostCorners) {
        WKTWriter writer = new WKTWriter();
        writer.setPrecisionModel(new PrecisionModel(1e4));
        return Optional.of(writer.write(whole));
      }
    }
    return Optional.empty();
  }
}
