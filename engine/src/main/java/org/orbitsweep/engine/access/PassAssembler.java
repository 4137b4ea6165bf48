package org.orbitsweep.engine.access;

import static org.orbitsweep.engine.simd.passes.SightBatch.EAST;
import static org.orbitsweep.engine.simd.passes.SightBatch.NORTH;
import static org.orbitsweep.engine.simd.platform.FusedMultiplyAdd.fma;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.engine.propagation.Arcs;
import org.orbitsweep.engine.simd.passes.SightBatch;
import org.orbitsweep.engine.visibility.LaneIntervals;

/**
 * Joins the intervals found on single arcs into passes. Two intervals of one satellite, sensor and
 * site are one pass when they meet.
 */
final class PassAssembler implements IntervalSink {
  /**
   * The longest gap between two intervals that are joined. Consecutive arcs meet with slightly
   * different velocities, so a sensor's edge can jump between them, by less than this time.
   */
  static final long JOIN_MICROS = 1000;

  /**
   * Adding this constant rounds a time and leaves the integer in the low bits, far faster than a
   * cast.
   */
  private static final double ROUNDER = 0x1.8p52;

  private static final long ROUNDER_BITS = Double.doubleToRawLongBits(ROUNDER);

  /** The number of low bits that hold the row in an entry of {@link #latest}. */
  private static final int ROW_BITS = 30;

  private static final int ROW_MASK = (1 << ROW_BITS) - 1;

  private final SightBatch batch;
  private final Arcs arcs;
  private final PassBuffer passes;

  /**
   * By {@link #slot}: the latest pass, or 0 if there is none. The low bits hold its row plus one.
   * The high bits hold the last time at which the pass can be continued, truncated to a range that
   * exceeds any slab.
   */
  private final long[] latest;

  /**
   * Whether {@link #latest} needs clearing. It is false after a tile without passes, the usual case
   * in a sparse job.
   */
  private boolean hasLatest;

  /** Scratch: a row index for each row. */
  private int[] rows = new int[0];

  /** By site, the peak that every pass is given at the end, or null if each pass's own is found. */
  private double @Nullable [] sitePeaks;

  private PassBuffer carried;
  private int resumed;

  // The current satellite, its first row, and its first row that was not carried over from the last
  // slab. Until the next satellite begins, the new rows hold a slot in the site column.
  private int satellite;
  private int rank;
  private int firstRow;
  private int firstNewRow;

  PassAssembler(SightBatch batch, Arcs arcs, PassBuffer passes, int mostSensors) {
    this.batch = batch;
    this.arcs = arcs;
    this.passes = passes;
    passes.hasSensorTags = mostSensors > 1;
    latest = new long[slot(mostSensors > 1 ? FIRST_SENSOR + mostSensors : ONLY + 1, 0)];
    carried = passes;
  }

  private static int slot(int sensorTag, int site) {
    return sensorTag * Tiling.LARGEST + site;
  }

  @Override
  public PassDetail detail() {
    return sitePeaks == null ? passes.detail : PassDetail.TIMES;
  }

  /**
   * Starts on a tile.
   *
   * @param underWay the tile's passes that reached the end of the previous slab, in order of rank
   * @param nextSlabStart in microseconds since the window's start, or −1 in the last slab
   * @param peaks where a {@link PeakSearch} will have left the sites' peaks, or null if none runs
   */
  void begin(PassBuffer underWay, long nextSlabStart, double @Nullable [] peaks) {
    sitePeaks = peaks;
    carried = underWay;
    resumed = 0;
    rank = -1;
    firstNewRow = 0;
    passes.size = 0;
    passes.nextSlabStart = nextSlabStart;
    if (hasLatest) {
      Arrays.fill(latest, 0);
    }
  }

  @Override
  public void add(int arc, int sensorTag, LaneIntervals intervals, int first, int end) {
    if (arcs.rank(arc) != rank) {
      turnTo(arcs.satellite(arc), arcs.rank(arc));
    }
    passes.reserve(end - first);
    if (passes.detail.hasGeometry()) {
      joinWithGeometry(arc, slot(sensorTag, 0), intervals, first, end);
    } else if (detail() != PassDetail.TIMES) {
      appendWithPeaks(arc, slot(sensorTag, 0), intervals, first, end);
    } else {
      append(arc, slot(sensorTag, 0), intervals, first, end);
    }
  }

  /**
   * Adds a pass for each listed site, which sees the satellite throughout the arcs in [firstArc,
   * endArc) and needs no peak. The satellite must have no sensor, and no other interval at these
   * sites.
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

  /**
   * Appends a row for each interval, for {@link #joinRows} to merge. The next interval overwrites
   * an empty one.
   */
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

  /** Writes a row, and returns 1 if its interval has a length, or else 0. */
  private int put(int row, int slot, long start, long end) {
    passes.site[row] = slot;
    passes.start[row] = start;
    passes.end[row] = end;
    return (int) ((start - end) >>> 63);
  }

  /**
   * Joins intervals as they come, while their lanes are still in the batch, so that the geometry is
   * evaluated only at the ends of a pass.
   */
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
        if (passes.detail == PassDetail.PEAK_SIGHT) {
          passes.peakNorth[row] = batch.component(NORTH, lane, top);
        }
      }
      passes.end[row] = to;
      passes.endEast[row] = batch.component(EAST, lane, intervals.to(k));
      passes.endNorth[row] = batch.component(NORTH, lane, intervals.to(k));
      latest[slot] = latestOf(row, to);
    }
  }

  /**
   * Completes the rows of the current satellite, and copies in the carried passes of all ranks up
   * to the next satellite's.
   */
  private void turnTo(int nextSatellite, int nextRank) {
    if (!passes.detail.hasGeometry()) {
      joinRows();
    }
    for (int row = firstNewRow; row < passes.size; row++) {
      passes.satellite[row] = satellite;
      passes.rank[row] = rank;
    }
    for (int row = firstNewRow; passes.hasSensorTags && row < passes.size; row++) {
      passes.sensorTag[row] = passes.site[row] / Tiling.LARGEST;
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
      latest[slot(passes.sensorTag[row], passes.site[row])] = latestOf(row, passes.end[row]);
    }
    firstNewRow = passes.size;
  }

  /**
   * Merges, in place, each appended row that continues an earlier row. A branch would be
   * unpredictable, so every row is also written to the next free place, which advances only for a
   * new pass. The writes have a loop of their own, since the processor would otherwise stall each
   * read of {@link #latest} behind the previous write.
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
    for (int k = firstNewRow; detail() != PassDetail.TIMES && k < appended; k++) {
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
   * −1 if an interval starts a new pass of this satellite, and 0 if it continues the latest pass of
   * its slot.
   */
  private int isNew(long latestPass, long start) {
    return (int) ((latestPass - (start << ROW_BITS)) >> 63)
        | ((rowOf(latestPass) - firstRow) >> 31);
  }

  static long micros(double middle, double half, double u) {
    return Double.doubleToRawLongBits(fma(half, u, middle) + ROUNDER) - ROUNDER_BITS;
  }

  /**
   * Ends the tile, and leaves the passes that continue into the next slab in the buffer given to
   * {@link #begin}.
   */
  void finish() {
    turnTo(-1, Integer.MAX_VALUE);
    hasLatest = passes.size > 0;
    for (int row = 0; sitePeaks != null && row < passes.size; row++) {
      passes.peak[row] = sitePeaks[passes.site[row]];
    }
    reserveRows(passes.size);
    int count = 0;
    for (int row = 0; row < passes.size; row++) {
      rows[count] = row;
      long apart = passes.end[row] ^ passes.nextSlabStart;
      count += (int) (~(apart | -apart) >>> 63);
    }
    carried.setTo(passes, rows, count);
  }
}
