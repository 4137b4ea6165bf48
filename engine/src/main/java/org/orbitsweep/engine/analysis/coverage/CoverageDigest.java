package org.orbitsweep.engine.analysis.coverage;

import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.engine.access.PassBuffer;
import org.orbitsweep.engine.access.Tiling;
import org.orbitsweep.engine.analysis.FoldedAnalysis;
import org.orbitsweep.engine.analysis.TilePasses;

/**
 * The rises, sets and peaks over one tile in one slab. It is sorted once, however many designs fold
 * it, and holds failed satellites too, which each fold leaves out for itself.
 */
public final class CoverageDigest implements FoldedAnalysis.Digest<CoverageDigest> {
  // An edge is a rise or a set, packed into a long. From the high bits down it holds the
  // time since the slab's start, the site, a bit that is 1 for a rise, and the satellite. A
  // pair of a site and a satellite is packed into an int in the same way, without the time
  // and with that bit at 0.
  static final int RISE_SHIFT = 20;
  static final int SATELLITE_MASK = (1 << RISE_SHIFT) - 1;
  static final int SITE_SHIFT = RISE_SHIFT + 1;
  static final int TIME_SHIFT = SITE_SHIFT + Integer.numberOfTrailingZeros(Tiling.LARGEST);

  int sites;
  long slabLength;

  /** The rises and sets strictly within the slab. */
  long[] edges = new long[0];

  int edgeCount;

  /** The pairs that are in view at the slab's start. */
  int[] underWay = new int[0];

  int underWayCount;

  /** The pairs whose pass ends in the slab, and its peak as in {@link PassBuffer#peak}. */
  int[] ended = new int[0];

  double[] peaks = new double[0];
  int endedCount;

  private transient @Nullable SlabProfile profile;

  /** Replaces the contents. */
  CoverageDigest load(TilePasses passes) {
    PassBuffer buffer = passes.buffer();
    long slabStart = passes.slabStart();
    begin(passes.tile().size(), passes.slabEnd() - slabStart, buffer.size);
    for (int pass = 0; pass < buffer.size; pass++) {
      int pair = (buffer.site[pass] << SITE_SHIFT) | passes.satelliteId(pass);
      if (buffer.covers(pass)) {
        addInterval(pair, buffer.start[pass] - slabStart, buffer.end[pass] - slabStart);
      }
      ended[endedCount] = pair;
      peaks[endedCount] = buffer.peak[pass];
      endedCount += buffer.isWhole(pass) ? 1 : 0;
    }
    return this;
  }

  /** Empties it, and makes room for some passes. */
  void begin(int tileSites, long slabMicros, int passes) {
    sites = tileSites;
    slabLength = slabMicros;
    edgeCount = 0;
    underWayCount = 0;
    endedCount = 0;
    if (ended.length < passes) {
      edges = new long[3 * passes];
      underWay = new int[3 * passes / 2];
      ended = new int[underWay.length];
      peaks = new double[underWay.length];
    }
    if (profile != null) {
      profile.forget();
    }
  }

  /**
   * Takes times since the slab's start, which may lie outside it. It is written without branches.
   */
  void addInterval(int pair, long start, long end) {
    underWay[underWayCount] = pair;
    underWayCount += start <= 0 ? 1 : 0;
    edges[edgeCount] = (start << TIME_SHIFT) | (1 << RISE_SHIFT) | pair;
    edgeCount += start > 0 ? 1 : 0;
    edges[edgeCount] = (Math.max(0, end) << TIME_SHIFT) | pair;
    edgeCount += end < slabLength ? 1 : 0;
  }

  /** Each site's counts in this slab, without some satellites. It lasts until the next call. */
  SlabProfile profileWithout(BitSet failedSatellites) {
    if (profile == null) {
      profile = new SlabProfile();
    }
    profile.measure(this, failedSatellites);
    return profile;
  }

  @Override
  public void add(CoverageDigest other) {
    if (edges.length < edgeCount + other.edgeCount) {
      edges = Arrays.copyOf(edges, 2 * (edgeCount + other.edgeCount));
    }
    if (underWay.length < underWayCount + other.underWayCount) {
      underWay = Arrays.copyOf(underWay, 2 * (underWayCount + other.underWayCount));
    }
    if (ended.length < endedCount + other.endedCount) {
      ended = Arrays.copyOf(ended, 2 * (endedCount + other.endedCount));
      peaks = Arrays.copyOf(peaks, ended.length);
    }
    System.arraycopy(other.edges, 0, edges, edgeCount, other.edgeCount);
    System.arraycopy(other.underWay, 0, underWay, underWayCount, other.underWayCount);
    System.arraycopy(other.ended, 0, ended, endedCount, other.endedCount);
    System.arraycopy(other.peaks, 0, peaks, endedCount, other.endedCount);
    edgeCount += other.edgeCount;
    underWayCount += other.underWayCount;
    endedCount += other.endedCount;
  }

  /** Serialization sends a copy whose arrays are trimmed to their contents. */
  private Object writeReplace() {
    CoverageDigest copy = new CoverageDigest();
    copy.sites = sites;
    copy.slabLength = slabLength;
    copy.edges = new long[edgeCount];
    copy.underWay = new int[underWayCount];
    copy.ended = new int[endedCount];
    copy.peaks = new double[endedCount];
    copy.add(this);
    return copy;
  }
}
