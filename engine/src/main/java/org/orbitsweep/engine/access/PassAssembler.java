package org.orbitsweep.engine.access;

import static org.orbitsweep.engine.simd.FusedMultiplyAdd.fma;
import static org.orbitsweep.engine.simd.SightBatch.EAST;
import static org.orbitsweep.engine.simd.SightBatch.NORTH;

import java.util.Arrays;
import org.orbitsweep.engine.propagation.Arcs;
import org.orbitsweep.engine.simd.SightBatch;

/**
 * Joins the intervals found on single arcs into passes. Two intervals of one satellite, sensor and
 * site are one pass when they meet.
 */
final class PassAssembler implements IntervalSink {
  /**
   * The longest gap that is closed. Consecutive arcs meet with slightly different velocities, so a
   * sensor's edge can jump by less than this between them.
   */
  static final long JOIN_MICROS = 1000;

  /** Adding this rounds a time, and leaves it in the low bits, far quicker than a cast would. */
  private static final double ROUNDER = 0x1.8p52;

  private static final long ROUNDER_BITS = Double.doubleToRawLongBits(ROUNDER);

  private final SightBatch batch;
  private final Arcs arcs;
  private final PassBuffer passes;

  /** The latest row of each channel and site. It is −1 if there is none. */
  private final int[] latest;

  private int lastChannel;

  /** False after a tile without passes, as most are in a sparse job. */
  private boolean hasLatest = true;

  private PassBuffer carried;
  private int resumed;

  private int satellite;
  private int rank;

  private double middle;
  private double half;

  PassAssembler(SightBatch batch, Arcs arcs, PassBuffer passes, int mostSensors) {
    this.batch = batch;
    this.arcs = arcs;
    this.passes = passes;
    lastChannel = mostSensors > 1 ? FIRST_SENSOR + mostSensors - 1 : ONLY;
    latest = new int[(lastChannel + 1) * Tiling.LARGEST];
    this.carried = passes;
  }

  /**
   * Starts on a tile.
   *
   * @param underWay its passes that reached the end of the last slab, in order of rank
   */
  void begin(PassBuffer underWay, long seam) {
    carried = underWay;
    resumed = 0;
    passes.size = 0;
    passes.seam = seam;
    if (hasLatest) {
      Arrays.fill(latest, 0, (lastChannel + 1) * Tiling.LARGEST, -1);
      lastChannel = ONLY;
    }
  }

  @Override
  public void enter(int arc) {
    satellite = arcs.satellite(arc);
    rank = arcs.rank(arc);

    middle = arcs.middle(arc);
    half = arcs.half(arc);
    resumeUpTo(rank);
  }

  private void resumeUpTo(int lastRank) {
    for (; resumed < carried.size && carried.rank[resumed] <= lastRank; resumed++) {
      setLatest(carried.channel[resumed], carried.site[resumed], passes.add(carried, resumed));
    }
  }

  private void setLatest(int channel, int site, int pass) {
    latest[channel * Tiling.LARGEST + site] = pass;
    lastChannel = Math.max(lastChannel, channel);
  }

  @Override
  public void add(
      int lane,
      int site,
      int channel,
      double from,
      double to,
      double top,
      double peak,
      double rangeSquared) {
    long start = micros(from);
    long end = micros(to);
    int pass = latest[channel * Tiling.LARGEST + site];
    boolean isNew = !goesOn(pass, start);
    if (isNew) {
      pass = passes.add();
      setLatest(channel, site, pass);
      passes.channel[pass] = channel;
      passes.satellite[pass] = satellite;
      passes.rank[pass] = rank;
      passes.site[pass] = site;
      passes.start[pass] = start;
    }
    passes.end[pass] = end;
    boolean isHigher = isNew || peak > passes.peak[pass];
    if (isHigher) {
      passes.peak[pass] = peak;
    }
    if (passes.withGeometry) {
      if (isNew) {
        passes.startEast[pass] = batch.component(EAST, lane, from);
        passes.startNorth[pass] = batch.component(NORTH, lane, from);
      }
      if (isHigher) {
        passes.peakTime[pass] = micros(top);
        passes.peakRangeSquared[pass] = rangeSquared;
      }
      passes.endEast[pass] = batch.component(EAST, lane, to);
      passes.endNorth[pass] = batch.component(NORTH, lane, to);
    }
  }

  /** What {@link #add} does, in tight loops for the usual cases. */
  @Override
  public void addPlain(
      SightBatch solved, int[] rising, int risingCount, int[] underWay, int underWayCount) {
    if (passes.withGeometry || half * SightBatch.EARLY_RISE <= JOIN_MICROS + 1) {
      IntervalSink.super.addPlain(solved, rising, risingCount, underWay, underWayCount);
      return;
    }
    int first = passes.reserve(risingCount);
    passes.size += risingCount;
    // With no sensors every row has the channel ONLY, which is 0, so that column needs no writing.
    openRows(solved, rising, risingCount, first);
    timeRows(solved, rising, risingCount, first);
    for (int k = 0; k < underWayCount; k++) {
      int lane = underWay[k];
      int pass = latest[solved.site(lane)];
      if (goesOn(pass, micros(solved.rise(lane)))) {
        passes.end[pass] = micros(solved.set(lane));
        passes.peak[pass] = Math.max(passes.peak[pass], solved.peak(lane));
      } else {
        addPlain(solved, lane);
      }
    }
  }

  // Two loops over a few columns each, so that the JIT keeps those in registers.
  private void openRows(SightBatch solved, int[] lanes, int count, int first) {
    int[] sites = passes.site;
    int[] satellites = passes.satellite;
    int[] ranks = passes.rank;
    for (int k = 0; k < count; k++) {
      int site = solved.site(lanes[k]);
      latest[site] = first + k;
      sites[first + k] = site;
      satellites[first + k] = satellite;
      ranks[first + k] = rank;
    }
  }

  private void timeRows(SightBatch solved, int[] lanes, int count, int first) {
    long[] starts = passes.start;
    long[] ends = passes.end;
    double[] peaks = passes.peak;
    for (int k = 0; k < count; k++) {
      int lane = lanes[k];
      starts[first + k] = micros(solved.rise(lane));
      ends[first + k] = micros(solved.set(lane));
      peaks[first + k] = solved.peak(lane);
    }
  }

  private boolean goesOn(int pass, long start) {
    return pass >= 0 && passes.rank[pass] == rank && start - passes.end[pass] <= JOIN_MICROS;
  }

  private long micros(double u) {
    return Double.doubleToRawLongBits(fma(half, u, middle) + ROUNDER) - ROUNDER_BITS;
  }

  /** Ends the tile, and leaves in the list given to {@link #begin} the passes that go on. */
  void finish() {
    resumeUpTo(Integer.MAX_VALUE);
    hasLatest = passes.size > 0;
    carried.size = 0;
    for (int pass = 0; pass < passes.size; pass++) {
      if (passes.end[pass] == passes.seam) {
        carried.add(passes, pass);
      }
    }
  }
}
