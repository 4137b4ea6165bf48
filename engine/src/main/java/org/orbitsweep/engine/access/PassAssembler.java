package org.orbitsweep.engine.access;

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
   * Arcs meet with slightly different velocities, which can move a sensor's edge by less than this.
   */
  static final long JOIN_MICROS = 1000;

  private final SightBatch batch;
  private final Arcs arcs;
  private final PassBuffer passes;

  /** The latest row of each channel and site. It is −1 if there is none. */
  private final int[] latest;

  private int lastChannel;
  private PassBuffer carried;
  private int resumed;

  private int satellite;
  private int rank;
  private long arcStart;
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
    Arrays.fill(latest, 0, (lastChannel + 1) * Tiling.LARGEST, -1);
    lastChannel = ONLY;
  }

  @Override
  public void enter(int arc) {
    satellite = arcs.satellite(arc);
    rank = arcs.rank(arc);
    arcStart = arcs.start(arc);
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

  /** What {@link #add} does, in a tight loop for the usual case. */
  @Override
  public void addPlain(SightBatch solved, int[] lanes, int count) {
    if (passes.withGeometry) {
      IntervalSink.super.addPlain(solved, lanes, count);
      return;
    }
    passes.reserve(count);
    for (int k = 0; k < count; k++) {
      int lane = lanes[k];
      int site = solved.site(lane);
      long start = micros(solved.rise(lane));
      int pass = latest[site];
      if (start - arcStart > JOIN_MICROS || !goesOn(pass, start)) {
        pass = passes.size++;
        latest[site] = pass;
        passes.site[pass] = site;
        passes.channel[pass] = ONLY;
        passes.satellite[pass] = satellite;
        passes.rank[pass] = rank;
        passes.start[pass] = start;
        passes.peak[pass] = solved.peak(lane);
      } else {
        passes.peak[pass] = Math.max(passes.peak[pass], solved.peak(lane));
      }
      passes.end[pass] = micros(solved.set(lane));
    }
  }

  private boolean goesOn(int pass, long start) {
    return pass >= 0 && passes.rank[pass] == rank && start - passes.end[pass] <= JOIN_MICROS;
  }

  private long micros(double u) {
    return (long) (middle + half * u + 0.5);
  }

  /** Ends the tile, and leaves in the list given to {@link #begin} the passes that go on. */
  void finish() {
    resumeUpTo(Integer.MAX_VALUE);
    carried.size = 0;
    for (int pass = 0; pass < passes.size; pass++) {
      if (passes.end[pass] == passes.seam) {
        carried.add(passes, pass);
      }
    }
  }
}
