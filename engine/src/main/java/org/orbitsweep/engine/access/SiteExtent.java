package org.orbitsweep.engine.access;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.orbitsweep.engine.visibility.SphericalCap;

/**
 * Bounds on a set of sites, by which the search skips the arcs that none of the sites can see.
 *
 * @param cap holds the sites' directions from the Earth's centre
 * @param cosMask the cosine of the lowest elevation mask, measured from the plane orthogonal to the
 *     radius
 * @param leastRadius the least distance of a site from the Earth's centre, in metres
 */
record SiteExtent(
    SphericalCap cap, double cosMask, double sinMask, double leastRadius, double greatestRadius) {

  /** The extent that encloses one or more extents. */
  static SiteExtent around(List<SiteExtent> extents) {
    SiteExtent lowest = Collections.min(extents, Comparator.comparingDouble(SiteExtent::sinMask));
    return new SiteExtent(
        SphericalCap.around(extents.stream().map(SiteExtent::cap).toList()),
        lowest.cosMask,
        lowest.sinMask,
        extents.stream().mapToDouble(SiteExtent::leastRadius).min().orElseThrow(),
        extents.stream().mapToDouble(SiteExtent::greatestRadius).max().orElseThrow());
  }
}
