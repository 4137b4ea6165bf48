package org.orbitsweep.engine.access;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.orbitsweep.engine.visibility.SphericalCap;

/**
 * What bounds the view from some sites, so that arcs which none of them can see are skipped.
 *
 * @param cap holds their directions from the Earth's centre
 * @param cosMask their lowest elevation mask, measured from the plane orthogonal to the radius
 * @param leastRadius their least distance from the Earth's centre, in metres
 */
record SiteExtent(
    SphericalCap cap, double cosMask, double sinMask, double leastRadius, double greatestRadius) {

  /** The extent of the sites of several, at least one. */
  static SiteExtent around(List<SiteExtent> parts) {
    SiteExtent lowest = Collections.min(parts, Comparator.comparingDouble(SiteExtent::sinMask));
    return new SiteExtent(
        SphericalCap.around(parts.stream().map(SiteExtent::cap).toList()),
        lowest.cosMask,
        lowest.sinMask,
        parts.stream().mapToDouble(SiteExtent::leastRadius).min().orElseThrow(),
        parts.stream().mapToDouble(SiteExtent::greatestRadius).max().orElseThrow());
  }
}
