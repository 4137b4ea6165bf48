package org.orbitsweep.engine.analysis.coverage;

import java.io.Serializable;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.engine.access.PassBuffer;
import org.orbitsweep.engine.analysis.FoldedAnalysis;
import org.orbitsweep.engine.analysis.TilePasses;

/**
 * The rises, sets and peaks over one tile in one slab. A digest is sorted once, however many
 * designs fold it. It includes failed satellites, and each design's fold leaves out its own
 * failures.
 */
public final class CoverageDigest implements FoldedAnalysis.Digest<CoverageDigest> {
  // An edge is a rise or a set, packed into a long. From the high bits down it holds the site, the
  // time since the slab's start, a bit that is 1 for a rise, and the satellite. A pair of a site
  // and a satellite is packed into an int.
  static final int RISE_SHIFT = 20;
  static final int SATELLITE_MASK = (1 << RISE_SHIFT) - 1;
  static final int TIME_SHIFT = RISE_SHIFT + 1;
  static final int TIME_BITS = 32;
  static final int SITE_SHIFT = TIME_SHIFT + TIME_BITS;
  static final int PAIR_SHIFT = RISE_SHIFT;

  int sites;
  long slabLength;

  /** The rises and sets strictly within the slab. */
  long[] edges = new long[0];

  int edgeCount;

  /** The pairs that are in view at the slab's start. */
  int[] underWay = new int[0];

  int underWayCount;

  /** The pairs whose pass ends in the slab. */
  int[] ended = new int[0];

  int endedCount;

  /**
   * The peak of each ended pass, encoded as {@link PassBuffer#peak(int)}. Empty if no peaks are
   * wanted.
   */
  double[] peaks = new double[0];

  // Scratch: the pair, the start and the end of each pass.
  private int[] pairs = new int[0];
  private long[] passStarts = new long[0];
  private long[] passEnds = new long[0];

  private transient @Nullable SlabProfiles profiles;

  /** The contents as one array, which Java's serialization copies many times faster. */
  private record Packed(
      int sites, long slabLength, int edges, int underWay, int ended, int peaks, byte[] bytes)
      implements Serializable {
    private Object readResolve() {
      CoverageDigest digest = new CoverageDigest();
      digest.sites = sites;
      digest.slabLength = slabLength;
      digest.edgeCount = edges;
      digest.underWayCount = underWay;
      digest.endedCount = ended;
      digest.edges = new long[edges];
      digest.peaks = new double[peaks];
      digest.underWay = new int[underWay];
      digest.ended = new int[ended];
      ByteBuffer buffer = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
      buffer.asLongBuffer().get(digest.edges);
      buffer.asDoubleBuffer().get(edges, digest.peaks);
      buffer.asIntBuffer().position(2 * (edges + peaks)).get(digest.underWay).get(digest.ended);
      return digest;
    }
  }

  static long time(long edge) {
    return (edge >>> TIME_SHIFT) & ((1L << TIME_BITS) - 1);
  }

  static int site(long edge) {
    return (int) (edge >>> SITE_SHIFT);
  }

  /** Replaces the contents with the digest of a tile's passes. */
  CoverageDigest load(TilePasses passes) {
    PassBuffer buffer = passes.buffer();
    if (pairs.length < buffer.size()) {
      pairs = new int[3 * buffer.size() / 2];
      passStarts = new long[pairs.length];
      passEnds = new long[pairs.length];
      ended = new int[pairs.length];
      peaks = new double[buffer.hasPeaks() ? pairs.length : 0];
    }
    listPairs(buffer, passes.firstSatellite());
    if (buffer.hasPeaks()) {
      for (int pass = 0, count = 0; pass < buffer.size(); pass++) {
        peaks[count] = buffer.peak(pass);
        count += buffer.countIfWhole(pass);
      }
    }
    buffer.copyTimes(passStarts, passEnds);
    setEdges(
        passes.tile().size(),
        passes.slabStart(),
        passes.slabEnd(),
        pairs,
        passStarts,
        passEnds,
        buffer.size());
    return this;
  }

  // Branches in these loops would be unpredictable. So every entry is written, and a sign bit
  // decides whether it counts. Each loop has few enough arrays for the JIT to keep them in
  // registers.

  private void listPairs(PassBuffer buffer, int firstSatellite) {
    for (int pass = 0; pass < buffer.size(); pass++) {
      pairs[pass] = (buffer.site(pass) << PAIR_SHIFT) | (firstSatellite + buffer.satellite(pass));
    }
    int count = 0;
    for (int pass = 0; pass < buffer.size(); pass++) {
      ended[count] = pairs[pass];
      count += buffer.countIfWhole(pass);
    }
    endedCount = count;
    for (int pass = 0; buffer.hasSensorTags() && pass < buffer.size(); pass++) {
      pairs[pass] |= buffer.covers(pass) ? 0 : Integer.MIN_VALUE;
    }
  }

  /**
   * Replaces the edges with the rises and sets of some intervals, which may reach beyond the slab.
   *
   * @param pairOf each interval's packed pair, or a negative number to leave the interval out
   */
  void setEdges(
      int tileSites,
      long slabStart,
      long slabEnd,
      int[] pairOf,
      long[] starts,
      long[] ends,
      int intervals) {
    sites = tileSites;
    slabLength = slabEnd - slabStart;
    if (underWay.length < intervals) {
      edges = new long[3 * intervals];
      underWay = new int[3 * intervals / 2];
    }
    if (profiles != null) {
      profiles.forget();
    }
    int rises = 0;
    int others = 0;
    for (int k = 0; k < intervals; k++) {
      int pair = pairOf[k];
      long time = starts[k] - slabStart;
      int counts = ~pair >>> 31;
      int isRise = (int) (-time >>> 63) & counts;
      underWay[others] = pair;
      edges[rises] = edge(pair, time) | (1 << RISE_SHIFT);
      rises += isRise;
      others += counts - isRise;
    }
    underWayCount = others;
    edgeCount = addSets(slabStart, pairOf, ends, intervals, rises);
  }

  private int addSets(long slabStart, int[] pairOf, long[] ends, int intervals, int rises) {
    int size = rises;
    for (int k = 0; k < intervals; k++) {
      long time = ends[k] - slabStart;
      edges[size] = edge(pairOf[k], time & ~(time >> 63));
      size += (int) (((time - slabLength) & ~pairOf[k]) >>> 63);
    }
    return size;
  }

  private static long edge(int pair, long time) {
    return ((long) (pair >>> PAIR_SHIFT) << SITE_SHIFT)
        | (time << TIME_SHIFT)
        | (pair & SATELLITE_MASK);
  }

  /**
   * Each site's counts in this slab, without the failed satellites. The result is valid until the
   * next call.
   */
  SlabProfile profileWithout(BitSet failedSatellites) {
    if (profiles == null || !profiles.hasRoomFor(sites)) {
      profiles = new SlabProfiles(sites);
    }
    return profiles.without(failedSatellites, this);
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
    }
    if (other.peaks.length > 0) {
      peaks = peaks.length < ended.length ? Arrays.copyOf(peaks, ended.length) : peaks;
      System.arraycopy(other.peaks, 0, peaks, endedCount, other.endedCount);
    }
    System.arraycopy(other.edges, 0, edges, edgeCount, other.edgeCount);
    System.arraycopy(other.underWay, 0, underWay, underWayCount, other.underWayCount);
    System.arraycopy(other.ended, 0, ended, endedCount, other.endedCount);
    edgeCount += other.edgeCount;
    underWayCount += other.underWayCount;
    endedCount += other.endedCount;
  }

  private Object writeReplace() {
    int peakCount = peaks.length == 0 ? 0 : endedCount;
    ByteBuffer buffer =
        ByteBuffer.allocate(
                Long.BYTES * (edgeCount + peakCount) + Integer.BYTES * (underWayCount + endedCount))
            .order(ByteOrder.LITTLE_ENDIAN);
    buffer.asLongBuffer().put(edges, 0, edgeCount);
    buffer.asDoubleBuffer().put(edgeCount, peaks, 0, peakCount);
    buffer
        .asIntBuffer()
        .position(2 * (edgeCount + peakCount))
        .put(underWay, 0, underWayCount)
        .put(ended, 0, endedCount);
    return new Packed(
        sites, slabLength, edgeCount, underWayCount, endedCount, peakCount, buffer.array());
  }
}
