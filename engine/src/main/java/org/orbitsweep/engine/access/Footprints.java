package org.orbitsweep.engine.access;

import java.util.List;
import org.orbitsweep.engine.propagation.Arcs;
import org.orbitsweep.engine.simd.arcs.ArcBounds;
import org.orbitsweep.engine.simd.footprint.FootprintBound;
import org.orbitsweep.engine.visibility.Sensor;

/**
 * Bounds the footprint of each arc of a slab: the ground from which the satellite can be seen,
 * given the sites' masks, the reach of the sensors and the greatest range.
 */
final class Footprints {
  /**
   * The margin added to every bound, in radians. It far exceeds the rounding error, and is 60 m on
   * the ground.
   */
  static final double SLACK = 1e-5;

  private final Arcs arcs;
  private final double maxRange;

  private final SensorReach reach;

  /** A bound on each arc's least distance from the Earth's centre, if the range is limited. */
  private double[] leastRadii = new double[0];

  Footprints(Arcs arcs, List<List<Sensor>> sensors, double maxRange) {
    this.arcs = arcs;
    this.maxRange = maxRange;
    reach = new SensorReach(sensors);
  }

  /** Prepares for the slab that {@code arcs} now holds. */
  void beginSlab() {
    if (Double.isFinite(maxRange)) {
      if (leastRadii.length < arcs.size()) {
        leastRadii = new double[arcs.size()];
      }
      for (int arc = 0; arc < arcs.size(); arc++) {
        leastRadii[arc] = arcs.leastRadius(arc);
      }
    }
  }

  /**
   * Bounds the region in which the given sites must lie to see an arc.
   *
   * @return false if no such site can see the arc, wherever it lies
   */
  boolean bound(int arc, SiteExtent sites, FootprintBound bound) {
    double[] bounds = arcs.bounds();
    int at = arc * ArcBounds.SIZE;
    double ratio = sites.leastRadius() * bounds[at + ArcBounds.INVERSE_MAX_RADIUS];
    double cosLowest = sites.cosMask();
    double sinLowest = sites.sinMask();
    double cosReached = reach.cosElevation(arcs, arc, sites.leastRadius());
    if (cosReached < cosLowest) {
      // The edge of the sensor's field meets the ground above the mask.
      cosLowest = cosReached;
      sinLowest = Math.sqrt(1 - cosLowest * cosLowest);
    }
    // From radius r, the footprint's angular radius is acos(R cos(mask) / r) - mask.
    double q = ratio * cosLowest;
    double root = Math.sqrt(1 - q * q);
    double cosFoot = q * cosLowest + root * sinLowest;
    double sinFoot = root * cosLowest - q * sinLowest;
    if (leastRadii.length > 0) {
      // At an angle λ from the site, the squared range is (r − R)² + 2rR(1 − cos λ).
      double height = Math.max(0, leastRadii[arc] - sites.greatestRadius());
      if (height > maxRange) {
        return false;
      }
      double cosRange =
          1 - (maxRange * maxRange - height * height) / (2 * leastRadii[arc] * sites.leastRadius());
      if (cosRange > cosFoot) {
        cosFoot = cosRange;
        sinFoot = Math.sqrt(1 - cosRange * cosRange);
      }
    }
    double cosCap =
        cosFoot * bounds[at + ArcBounds.COS_CAP] - sinFoot * bounds[at + ArcBounds.SIN_CAP];
    double sinCap =
        sinFoot * bounds[at + ArcBounds.COS_CAP] + cosFoot * bounds[at + ArcBounds.SIN_CAP];
    // A sum of angles that has passed half a turn takes in the whole sphere.
    boolean everywhere = sinCap <= 0;
    bound.axisX = (float) bounds[at + ArcBounds.AXIS];
    bound.axisY = (float) bounds[at + ArcBounds.AXIS + 1];
    bound.axisZ = (float) bounds[at + ArcBounds.AXIS + 2];
    bound.cosCap = (float) ((everywhere ? -1 : cosCap) - SLACK);
    bound.sinCap = (float) (everywhere ? 0 : sinCap);
    bound.normalX = (float) bounds[at + ArcBounds.NORMAL];
    bound.normalY = (float) bounds[at + ArcBounds.NORMAL + 1];
    bound.normalZ = (float) bounds[at + ArcBounds.NORMAL + 2];
    bound.sinBand = (float) (cosFoot > 0 ? sinFoot + bounds[at + ArcBounds.SIN_BAND] + SLACK : 2);
    // A model that fails within an arc leaves no path to see.
    return !Double.isNaN(cosCap);
  }
}
