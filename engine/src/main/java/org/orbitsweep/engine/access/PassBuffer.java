package org.orbitsweep.engine.access;

import static java.lang.Math.toDegrees;

import java.util.Arrays;
import org.hipparchus.util.FastMath;
import org.orbitsweep.engine.simd.passes.SightBatch;

/**
 * The passes over one tile that touch one slab, a row for each. Times are microseconds since the
 * window's start. The search reuses the buffer for the next tile, and only the search can change
 * it.
 *
 * <p>An elevation is kept as sin(elevation) × |sin(elevation)|, which sorts the same way and needs
 * no root. The {@link PassDetail} says which columns are filled.
 */
public final class PassBuffer {
  /** Less than every value of {@link #peak(int)}. */
  public static final double NO_PEAK = -2;

  /** Fewer rows than this are copied faster one by one than by columns. */
  private static final int FEW_ROWS = 6;

  int size;

  int[] satellite = new int[0];

  int[] site = new int[0];

  long[] start = new long[0];
  long[] end = new long[0];
  double[] peak = new double[0];

  long[] peakTime = new long[0];
  double[] peakRangeSquared = new double[0];

  double[] peakNorth = new double[0];
  double[] startEast = new double[0];
  double[] startNorth = new double[0];
  double[] endEast = new double[0];
  double[] endNorth = new double[0];

  /** The satellite's place in the order of the arcs. Rows are in this order. */
  int[] rank = new int[0];

  /**
   * The sensor, or union of sensors, that a row belongs to. {@link IntervalSink} lists the tags.
   */
  int[] sensorTag = new int[0];

  /** The start of the next slab, or −1 in the last slab. A row that ends then is carried over. */
  long nextSlabStart = -1;

  final PassDetail detail;

  /** Whether any row may have a sensor tag other than {@link IntervalSink#ONLY}. */
  boolean hasSensorTags;

  PassBuffer(PassDetail detail) {
    this.detail = detail;
  }

  public int size() {
    return size;
  }

  /** The satellite's number in the fleet. Each satellite's rows follow one another. */
  public int satellite(int pass) {
    return satellite[pass];
  }

  /** The site's number within its tile. */
  public int site(int pass) {
    return site[pass];
  }

  public long start(int pass) {
    return start[pass];
  }

  public long end(int pass) {
    return end[pass];
  }

  /** The highest elevation, as sin(elevation) × |sin(elevation)|. See {@link #degrees}. */
  public double peak(int pass) {
    return peak[pass];
  }

  public long peakTime(int pass) {
    return peakTime[pass];
  }

  /** The square of the range at the highest elevation, in m². */
  public double peakRangeSquared(int pass) {
    return peakRangeSquared[pass];
  }

  /** The satellite as its site sees it at the highest elevation. Takes the tile of these passes. */
  public Sight peakSight(int pass, Tile tile) {
    return Sight.from(
        SightBatch.northOfCentre(tile.descriptions, site[pass]),
        SightBatch.upOfCentre(tile.descriptions, site[pass]),
        peakNorth[pass],
        sine(peak[pass]) * Math.sqrt(peakRangeSquared[pass]),
        peakRangeSquared[pass]);
  }

  /** The east component of the line of sight at the pass's start, in metres. */
  public double startEast(int pass) {
    return startEast[pass];
  }

  /** The north component of the line of sight at the pass's start, in metres. */
  public double startNorth(int pass) {
    return startNorth[pass];
  }

  /** The east component of the line of sight at the pass's end, in metres. */
  public double endEast(int pass) {
    return endEast[pass];
  }

  /** The north component of the line of sight at the pass's end, in metres. */
  public double endNorth(int pass) {
    return endNorth[pass];
  }

  /** Copies the start and the end of every row to the front of two arrays. */
  public void copyTimes(long[] starts, long[] ends) {
    System.arraycopy(start, 0, starts, 0, size);
    System.arraycopy(end, 0, ends, 0, size);
  }

  /** Whether some satellite has several sensors. If not, every row {@link #covers}. */
  public boolean hasSensorTags() {
    return hasSensorTags;
  }

  public boolean hasPeaks() {
    return detail != PassDetail.TIMES;
  }

  /**
   * Whether a row is a pass that has ended. A pass that reaches the next slab appears again in that
   * slab's buffer.
   */
  public boolean isWhole(int pass) {
    return countIfWhole(pass) != 0;
  }

  /** {@link #isWhole} as 1 or 0, without a branch. It relies on every row having a length. */
  public int countIfWhole(int pass) {
    long beforeNextSlab = end[pass] ^ nextSlabStart;
    int notUnion = sensorTag[pass] ^ IntervalSink.UNION;
    return (int) (((beforeNextSlab | -beforeNextSlab) & -notUnion) >>> 63);
  }

  /**
   * Whether a row counts as coverage: an interval in which any of the satellite's sensors sees the
   * site.
   */
  public boolean covers(int pass) {
    return sensorTag[pass] < IntervalSink.FIRST_SENSOR;
  }

  /** Whether a row is no pass, but joins the passes of a satellite's several sensors. */
  public boolean isUnion(int pass) {
    return sensorTag[pass] == IntervalSink.UNION;
  }

  /** The number of the sensor that makes a pass, or 0 for a satellite without sensors. */
  public int sensor(int pass) {
    return Math.max(0, sensorTag[pass] - IntervalSink.FIRST_SENSOR);
  }

  /** The elevation in degrees that a value of {@link #peak(int)} stands for. */
  public static double degrees(double peak) {
    return toDegrees(FastMath.atan2(sine(peak), cosine(peak)));
  }

  public static double sine(double peak) {
    return Math.copySign(Math.sqrt(Math.abs(peak)), peak);
  }

  public static double cosine(double peak) {
    return Math.sqrt(Math.max(0, 1 - Math.abs(peak)));
  }

  /** Makes room for more rows, and returns the index of the first. */
  int reserve(int rows) {
    if (size + rows > site.length) {
      grow(2 * (size + rows));
    }
    return size;
  }

  /** Appends a copy of another buffer's row, and returns its index. */
  int add(PassBuffer other, int pass) {
    reserve(1);
    copy(other, pass, size);
    return size++;
  }

  /** Appends copies of another buffer's rows in [first, last). */
  void addAll(PassBuffer other, int first, int last) {
    int count = last - first;
    int row = reserve(count);
    size += count;
    if (count < FEW_ROWS || detail.hasGeometry()) {
      for (int k = 0; k < count; k++) {
        copy(other, first + k, row + k);
      }
      return;
    }
    System.arraycopy(other.satellite, first, satellite, row, count);
    System.arraycopy(other.rank, first, rank, row, count);
    System.arraycopy(other.sensorTag, first, sensorTag, row, count);
    System.arraycopy(other.site, first, site, row, count);
    System.arraycopy(other.start, first, start, row, count);
    System.arraycopy(other.end, first, end, row, count);
    if (hasPeaks()) {
      System.arraycopy(other.peak, first, peak, row, count);
    }
  }

  /** Replaces the contents with the listed rows of another buffer. The list is in rising order. */
  void setTo(PassBuffer other, int[] listed, int count) {
    size = 0;
    for (int first = 0, last = 0; first < count; first = last) {
      while (last < count && listed[last] - last == listed[first] - first) {
        last++;
      }
      addAll(other, listed[first], listed[first] + last - first);
    }
  }

  private void copy(PassBuffer other, int pass, int row) {
    satellite[row] = other.satellite[pass];
    rank[row] = other.rank[pass];
    sensorTag[row] = other.sensorTag[pass];
    site[row] = other.site[pass];
    start[row] = other.start[pass];
    end[row] = other.end[pass];
    if (hasPeaks()) {
      peak[row] = other.peak[pass];
    }
    if (detail.hasGeometry()) {
      peakTime[row] = other.peakTime[pass];
      peakRangeSquared[row] = other.peakRangeSquared[pass];
      startEast[row] = other.startEast[pass];
      startNorth[row] = other.startNorth[pass];
      endEast[row] = other.endEast[pass];
      endNorth[row] = other.endNorth[pass];
    }
    if (detail == PassDetail.PEAK_SIGHT) {
      peakNorth[row] = other.peakNorth[pass];
    }
  }

  private void grow(int capacity) {
    satellite = Arrays.copyOf(satellite, capacity);
    rank = Arrays.copyOf(rank, capacity);
    sensorTag = Arrays.copyOf(sensorTag, capacity);
    site = Arrays.copyOf(site, capacity);
    start = Arrays.copyOf(start, capacity);
    end = Arrays.copyOf(end, capacity);
    if (hasPeaks()) {
      peak = Arrays.copyOf(peak, capacity);
    }
    if (detail.hasGeometry()) {
      peakTime = Arrays.copyOf(peakTime, capacity);
      peakRangeSquared = Arrays.copyOf(peakRangeSquared, capacity);
      startEast = Arrays.copyOf(startEast, capacity);
      startNorth = Arrays.copyOf(startNorth, capacity);
      endEast = Arrays.copyOf(endEast, capacity);
      endNorth = Arrays.copyOf(endNorth, capacity);
    }
    if (detail == PassDetail.PEAK_SIGHT) {
      peakNorth = Arrays.copyOf(peakNorth, capacity);
    }
  }
}
