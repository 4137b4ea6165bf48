package org.orbitsweep.engine.access;

import java.util.Arrays;
import org.hipparchus.util.FastMath;
import org.hipparchus.util.SinCos;
import org.orbitsweep.engine.propagation.Arcs;
import org.orbitsweep.engine.simd.Kernels;
import org.orbitsweep.engine.simd.arcs.ArcBounds;
import org.orbitsweep.engine.simd.footprint.FootprintKernel;

/**
 * Finds the sites that see a high satellite throughout a slab, so that no arc has to be solved for
 * them. Most sites that see a navigation or geostationary satellite at all are of this kind. The
 * shortcut applies only when the elevation mask is the sole condition.
 */
final class ContinuousViews {
  /**
   * The least geocentric radius of a high satellite, in metres. A lower satellite seldom stays in
   * view for an hour.
   */
  private static final double LEAST_RADIUS = 15_000e3;

  private final Arcs arcs;
  private final FootprintKernel kernel;
  private final PassAssembler assembler;

  /** By arc: for a high satellite's first arc, the index after its last arc. Otherwise 0. */
  private int[] endArcs = new int[0];

  private double[] leastRadii = new double[0];
  private boolean hasHighSatellite;

  /** By site: negative unless the site sees the current satellite throughout the slab. */
  private int[] marks = new int[0];

  private int[] sites = new int[0];
  private int count;
  private int firstArc;
  private int endArc;

  // The elevation above which a peak matters, from the plane orthogonal to the radius.
  private boolean keepsPeaks;
  private double cosPeak;
  private double sinPeak;

  ContinuousViews(Arcs arcs, Kernels kernels, PassAssembler assembler) {
    this.arcs = arcs;
    this.assembler = assembler;
    kernel = kernels.footprint();
  }

  /** Prepares for the slab that {@code arcs} now holds. */
  void beginSlab() {
    if (endArcs.length < arcs.size()) {
      endArcs = new int[arcs.size()];
      leastRadii = new double[arcs.size()];
    }
    Arrays.fill(endArcs, 0);
    hasHighSatellite = false;
    for (int first = 0, end = 0; first < arcs.size(); first = end) {
      boolean isHigh = true;
      for (; end < arcs.size() && arcs.satellite(end) == arcs.satellite(first); end++) {
        // A gap between two arcs is time out of service, in which no site sees the satellite.
        boolean follows = end == first || arcs.start(end) == arcs.end(end - 1);
        isHigh = isHigh && follows && measureIfHigh(end);
      }
      endArcs[first] = isHigh ? end : 0;
      hasHighSatellite |= isHigh;
    }
    if (hasHighSatellite && marks.length == 0) {
      marks = new int[Tiling.LARGEST];
      sites = new int[Tiling.LARGEST];
    }
  }

  private boolean measureIfHigh(int arc) {
    if (arcs.bounds()[arc * ArcBounds.SIZE + ArcBounds.INVERSE_MAX_RADIUS] < 1 / LEAST_RADIUS) {
      leastRadii[arc] = arcs.leastRadius(arc);
      return true;
    }
    return false;
  }

  boolean hasHighSatellite() {
    return hasHighSatellite;
  }

  /**
   * Starts on a tile.
   *
   * @param leastPeak the elevation in radians below which no peak is needed, or infinity if no
   *     peaks are needed
   */
  void beginTile(Tile tile, double leastPeak) {
    endArc = 0;
    keepsPeaks = leastPeak < Double.POSITIVE_INFINITY;
    if (keepsPeaks) {
      SinCos peak = FastMath.sinCos(Math.max(-Math.PI / 2, leastPeak - tile.greatestTilt));
      cosPeak = peak.cos();
      sinPeak = peak.sin();
    }
  }

  /**
   * Whether an arc is the first of a satellite that some of the tile's sites see throughout the
   * slab.
   */
  boolean find(int arc, Tile tile) {
    if (endArcs[arc] == 0) {
      return false;
    }
    endArc = 0;
    Arrays.fill(marks, 0);
    for (int each = arc; each < endArcs[arc]; each++) {
      if (!markOthers(each, tile)) {
        return false;
      }
    }
    int found = 0;
    for (int site = 0; site < tile.size(); site++) {
      sites[found] = site;
      found += ~marks[site] >>> 31;
    }
    count = found;
    firstArc = arc;
    endArc = found > 0 ? endArcs[arc] : 0;
    return found > 0;
  }

  /**
   * Marks the sites that may lose sight of an arc, or may have a needed peak on it. The unmarked
   * sites lie in a ring about the arc's middle. A site at radius R sees a satellite at radius r at
   * elevation e when their central angle is acos(R cos e / r) − e.
   *
   * @return false if the ring holds no site
   */
  private boolean markOthers(int arc, Tile tile) {
    double[] bounds = arcs.bounds();
    int at = arc * ArcBounds.SIZE;
    double cosCap = bounds[at + ArcBounds.COS_CAP];
    double sinCap = bounds[at + ArcBounds.SIN_CAP];

    double ratio = tile.extent.greatestRadius() / leastRadii[arc];
    SinCos mask = tile.highestMask;
    double q = ratio * mask.cos();
    double root = Math.sqrt(1 - q * q);
    double cosFoot = q * mask.cos() + root * mask.sin();
    double sinFoot = root * mask.cos() - q * mask.sin();
    double cosOuter = cosFoot * cosCap + sinFoot * sinCap;
    double sinOuter = sinFoot * cosCap - cosFoot * sinCap;
    if (!(ratio < 1 && cosCap > 0 && sinOuter > 0)) {
      return false;
    }

    double cosInner = 2;
    if (keepsPeaks) {
      q = tile.extent.leastRadius() * bounds[at + ArcBounds.INVERSE_MAX_RADIUS] * cosPeak;
      root = Math.sqrt(1 - q * q);
      cosFoot = q * cosPeak + root * sinPeak;
      sinFoot = root * cosPeak - q * sinPeak;
      if (sinFoot * cosCap + cosFoot * sinCap <= 0) {
        return false;
      }
      cosInner = cosFoot * cosCap - sinFoot * sinCap;
    }
    kernel.markOutsideRing(
        (float) bounds[at + ArcBounds.AXIS],
        (float) bounds[at + ArcBounds.AXIS + 1],
        (float) bounds[at + ArcBounds.AXIS + 2],
        (float) (cosInner - Footprints.SLACK),
        (float) (cosOuter + Footprints.SLACK),
        tile.directions,
        marks);
    return true;
  }

  /**
   * Gives the assembler the sites that {@link #find} found. The assembler must already have the
   * intervals of all earlier satellites.
   */
  void report() {
    assembler.addThroughout(firstArc, endArc, sites, count);
  }

  /** Removes the reported sites from an arc's candidates, and returns how many remain. */
  int removeFrom(int arc, int[] candidates, int listed) {
    if (arc >= endArc) {
      return listed;
    }
    int kept = 0;
    for (int k = 0; k < listed; k++) {
      int site = candidates[k];
      candidates[kept] = site;
      kept += marks[site] >>> 31;
    }
    return kept;
  }
}
