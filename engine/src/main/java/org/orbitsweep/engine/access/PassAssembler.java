package org.orbitsweep.engine.access;

import static org.orbitsweep.engine.simd.passes.SightBatch.EAST;
import static org.orbitsweep.engine.simd.passes.SightBatch.NORTH;
import static org.orbitsweep.engine.simd.platform.FusedMultiplyAdd.fma;

import java.util.Arrays;
import org.orbitsweep.engine.propagation.Arcs;
import org.orbitsweep.engine.simd.passes.SightBatch;
import org.orbitsweep.engine.visibility.LaneIntervals;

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

  /** The low bits of a value of {@link #latest}. */
  private static final int ROW_BITS = 30;

  private static final int ROW_MASK = (1 << ROW_BITS) - 1;

  private final SightBatch batch;
  private final Arcs arcs;
  private final PassBuffer passes;

  /**
   * By {@link #slot}, the latest pass, or 0 if there is none. The low bits hold the row after it.
   * The high ones hold the last time at which it can go on, of which they keep enough for any slab.
   */
  private final long[] latest;

  /** False after a tile without passes, as most are in a sparse job. */
  private boolean hasLatest;

  /** Room for a number for each row. */
  private int[] rows = new int[0];

  private PassBuffer carried;
  private int resumed;

  // The satellite whose arcs are coming, its first row, and its first that was not carried over.
  // Until the next satellite's turn, those later rows hold a slot in the place of their site.
  private int satellite;
  private int rank;
  private int firstRow;
  private int firstNewRow;

  PassAssembler(SightBatch batch, Arcs arcs, PassBuffer passes, int mostSensors) {
    this.batch = batch;
    this.arcs = arcs;
    this.passes = passes;
    passes.hasChannels = mostSensors > 1;
    latest = new long[slot(mostSensors > 1 ? FIRST_SENSOR + mostSensors : ONLY + 1, 0)];
    carried = passes;
  }

  private static int slot(int channel, int site) {
    return channel * Tiling.LARGEST + site;
  }

  @Override
  public PassDetail detail() {
    return passes.detail;
  }

  /**
   * Starts on a tile.
   *
   * @param underWay its passes that reached the end of the last slab, in order of rank
   */
  void begin(PassBuffer underWay, long seam) {
    carried = underWay;
    resumed = 0;
    rank = -1;
    firstNewRow = 0;
    passes.size = 0;
    passes.seam = seam;
    if (hasLatest) {
      Arrays.fill(latest, 0);
    }
  }

  @Override
  public void add(int arc, int channel, LaneIntervals intervals, int first, int end) {
    if (arcs.rank(arc) != rank) {
      turnTo(arcs.satellite(arc), arcs.rank(arc));
    }
    passes.reserve(end - first);
    if (passes.detail == PassDetail.GEOMETRY) {
      joinWithGeometry(arc, slot(channel, 0), intervals, first, end);
    } else if (passes.hasPeaks()) {
      appendWithPeaks(arc, slot(channel, 0), intervals, first, end);
    } else {
      append(arc, slot(channel, 0), intervals, first, end);
    }
  }

  /**
   * Takes some sites that see a satellite throughout its arcs, and at no elevation that is wanted.
   * The satellite has no sensor, and no other interval at those sites.
   */
  void addThroughout(int firstArc, int endArc, int[] sites, int count) {
    if (arcs.rank(firstArc) != rank) {
      turnTo(arcs.satellite(firstArc), arcs.rank(firstArc));
    }
    int first = passes.reserve(count);
    passes.size += count;
    System.arraycopy(sites, 0, passes.site, first, count);
    Arrays.fill(passes.start, first, passes.size, arcs.start(firstArc));
    Arrays.fill(passes.end, first, passes.size, arcs.end(endArc - 1));
    if (passes.hasPeaks()) {
      Arrays.fill(passes.peak, first, passes.size, PassBuffer.NO_PEAK);
    }
  }

  /** Gives each interval a row, for {@link #joinRows}. An empty one is overwritten by the next. */
  private void append(int arc, int firstSlot, LaneIntervals intervals, int first, int end) {
    double middle = arcs.middle(arc);
    double half = arcs.half(arc);
    int size = passes.size;
    for (int k = first; k < end; k++) {
      size +=
          put(
              size,
              firstSlot + batch.site(intervals.lane(k)),
              micros(middle, half, intervals.from(k)),
              micros(middle, half, intervals.to(k)));
    }
    passes.size = size;
  }

  private void appendWithPeaks(
      int arc, int firstSlot, LaneIntervals intervals, int first, int end) {
    double middle = arcs.middle(arc);
    double half = arcs.half(arc);
    int size = passes.size;
    for (int k = first; k < end; k++) {
      int lane = intervals.lane(k);
      passes.peak[size] = batch.peakAt(lane, intervals.highest(k));
      size +=
          put(
              size,
              firstSlot + batch.site(lane),
              micros(middle, half, intervals.from(k)),
              micros(middle, half, intervals.to(k)));
    }
    passes.size = size;
  }

  /** Returns 1 if the row has a length, and else 0. */
  private int put(int row, int slot, long start, long end) {
    passes.site[row] = slot;
    passes.start[row] = start;
    passes.end[row] = end;
    return (int) ((start - end) >>> 63);
  }

  /** Joins at once, while the lanes are there, so that only the ends of a pass are evaluated. */
  private void joinWithGeometry(
      int arc, int firstSlot, LaneIntervals intervals, int first, int end) {
    double middle = arcs.middle(arc);
    double half = arcs.half(arc);
    for (int k = first; k < end; k++) {
      long from = micros(middle, half, intervals.from(k));
      long to = micros(middle, half, intervals.to(k));
      if (from >= to) {
        continue;
      }
      int lane = intervals.lane(k);
      int slot = firstSlot + batch.site(lane);
      int row = rowOf(latest[slot]);
      boolean isNew = isNew(latest[slot], from) != 0;
      if (isNew) {
        row = passes.size++;
        passes.site[row] = slot;
        passes.start[row] = from;
        passes.startEast[row] = batch.component(EAST, lane, intervals.from(k));
        passes.startNorth[row] = batch.component(NORTH, lane, intervals.from(k));
      }
      double top = intervals.highest(k);
      double peak = batch.peakAt(lane, top);
      if (isNew || peak > passes.peak[row]) {
        passes.peak[row] = peak;
        passes.peakTime[row] = micros(middle, half, top);
        passes.peakRangeSquared[row] = batch.rangeSquaredOfPeakAt(lane, top);
      }
      passes.end[row] = to;
      passes.endEast[row] = batch.component(EAST, lane, intervals.to(k));
      passes.endNorth[row] = batch.component(NORTH, lane, intervals.to(k));
      latest[slot] = latestOf(row, to);
    }
  }

  /** Ends the rows of one satellite, and takes over the carried passes up to those of the next. */
  private void turnTo(int nextSatellite, int nextRank) {
    if (passes.detail != PassDetail.GEOMETRY) {
      joinRows();
    }
    for (int row = firstNewRow; row < passes.size; row++) {
      passes.satellite[row] = satellite;
      passes.rank[row] = rank;
    }
    for (int row = firstNewRow; passes.hasChannels && row < passes.size; row++) {
      passes.channel[row] = passes.site[row] / Tiling.LARGEST;
      passes.site[row] %= Tiling.LARGEST;
    }
    satellite = nextSatellite;
    rank = nextRank;
    int own = resumed;
    while (own < carried.size && carried.rank[own] < nextRank) {
      own++;
    }
    int end = own;
    while (end < carried.size && carried.rank[end] == nextRank) {
      end++;
    }
    firstRow = passes.size + own - resumed;
    passes.addAll(carried, resumed, end);
    resumed = end;
    for (int row = firstRow; row < passes.size; row++) {
      latest[slot(passes.channel[row], passes.site[row])] = latestOf(row, passes.end[row]);
    }
    firstNewRow = passes.size;
  }

  /**
   * Merges, in place, each appended row that goes on from an earlier one. No branch could be
   * predicted, so every row is also moved up as a new one, which counts only if it is. That has a
   * loop of its own, or the processor would hold back each read of {@link #latest} until the move
   * before it.
   */
  private void joinRows() {
    int appended = passes.size;
    reserveRows(appended);
    int[] slots = passes.site;
    long[] starts = passes.start;
    long[] ends = passes.end;
    for (int k = firstNewRow, size = firstNewRow; k < appended; k++) {
      long before = latest[slots[k]];
      int isNew = isNew(before, starts[k]);
      int row = rowOf(before) + ((size - rowOf(before)) & isNew);
      latest[slots[k]] = latestOf(row, ends[k]);
      rows[k] = row;
      size -= isNew;
    }
    int size = firstNewRow;
    for (int k = firstNewRow; k < appended; k++) {
      int row = rows[k];
      long start = starts[k];
      ends[row] = ends[k];
      slots[size] = slots[k];
      starts[size] = start;
      size += 1 + ((row - size) >> 31);
    }
    passes.size = size;
    for (int k = firstNewRow; passes.hasPeaks() && k < appended; k++) {
      double peak = passes.peak[k];
      passes.peak[k] = PassBuffer.NO_PEAK;
      passes.peak[rows[k]] = Math.max(passes.peak[rows[k]], peak);
    }
  }

  private void reserveRows(int count) {
    if (rows.length < count) {
      rows = new int[2 * count];
    }
  }

  private static long latestOf(int row, long end) {
    return ((end + JOIN_MICROS) << ROW_BITS) | (row + 1);
  }

  private static int rowOf(long latestPass) {
    return ((int) latestPass & ROW_MASK) - 1;
  }

  /**
   * −1 if an interval starts a pass of this satellite, and 0 if it goes on from the latest of its
   * slot.
   */
  private int isNew(long latestPass, long start) {
    return (int) ((latestPass - (start << ROW_BITS)) >> 63)
        | ((rowOf(latestPass) - firstRow) >> 31);
  }

  private static long micros(double middle, double half, double u) {
    return Double.doubleToRawLongBits(fma(half, u, middle) + ROUNDER) - ROUNDER_BITS;
  }

  /** Ends the tile, and leaves in the list given to {@link #begin} the passes that go on. */
  void finish() {
    turnTo(-1, Integer.MAX_VALUE);
    hasLatest = passes.size > 0;
    reserveRows(passes.size);
    int count = 0;
    for (int row = 0; row < passes.size; row++) {
      rows[count] = row;
      long apart = passes.end[row] ^ passes.seam;
      count += (int) (~(apart | -apart) >>> 63);
    }
    carried.setTo(passes, rows, count);
  }
}
