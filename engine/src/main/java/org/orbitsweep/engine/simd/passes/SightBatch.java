package org.orbitsweep.engine.simd.passes;

import static org.orbitsweep.engine.simd.platform.FusedMultiplyAdd.fma;

import java.util.Arrays;
import org.hipparchus.util.SinCos;
import org.orbitsweep.engine.simd.arcs.ArcBatch;
import org.orbitsweep.engine.simd.arcs.SquaredRadii;
import org.orbitsweep.engine.simd.margins.LanePolynomials;
import org.orbitsweep.engine.simd.platform.Lanes;
import org.orbitsweep.engine.simd.platform.RowPool;

/**
 * Lines of sight, one in each lane, each from one site to one arc of one satellite.
 *
 * <p>A line of sight is three polynomials, east, north and up, in metres. Their argument u runs
 * from −1 to 1 along the arc. Lanes carry their own coefficients, so any mix of sites, satellites
 * and times fills a vector.
 *
 * <p>The <i>turn</i> of a lane is the point of its arc at which the elevation is highest, or lowest
 * if it {@link #dips}. An <i>edge</i> is a rise or a set. A <i>probe</i> is a point at which a
 * kernel evaluates the lane. All values are kept in one array, as rows with a column for each lane.
 */
public final class SightBatch {
  public static final int CAPACITY = LanePolynomials.CAPACITY;
  public static final int DEGREE = ArcBatch.DEGREE;
  public static final int TERMS = DEGREE + 1;

  /** The doubles that describe a site; see {@link #describeSite}. */
  public static final int SITE_SIZE = 7;

  /** A lane that has not converged after so many Newton steps is in doubt. */
  static final int MOST_STEPS = 6;

  static final int ROW = LanePolynomials.ROW;

  // A row for each coefficient, the constant first.
  public static final int EAST = 0;
  public static final int NORTH = TERMS * ROW;
  public static final int UP = 2 * TERMS * ROW;

  static final int COS_LON = 3 * TERMS * ROW;
  static final int SIN_LON = COS_LON + ROW;
  static final int COS_LAT = SIN_LON + ROW;
  static final int SIN_LAT = COS_LAT + ROW;
  static final int SITE_NORTH = SIN_LAT + ROW;
  static final int SITE_UP = SITE_NORTH + ROW;
  static final int SIN_MASK = SITE_UP + ROW;

  // The rows of a probe: its u, and the margin and the climb there, each with its rate.
  static final int AT = 0;
  static final int MARGIN = ROW;
  static final int MARGIN_RATE = 2 * ROW;
  static final int CLIMB = 3 * ROW;
  static final int CLIMB_RATE = 4 * ROW;

  // Three probes: the arc's start, the arc's end, and a point at or near the turn.
  static final int FIRST = SIN_MASK + ROW;
  static final int LAST = FIRST + 5 * ROW;
  static final int TURN = LAST + 5 * ROW;

  /** A row of ones, which selects every lane. */
  static final int ALL = LAST + AT;

  /** The six rows of the {@link Expansion} about the latest probe. */
  static final int TAYLOR = TURN + 5 * ROW;

  /** Scratch: a second expansion, or the values that one loop hands to the next. */
  static final int SPARE = TAYLOR + 6 * ROW;

  static final int SPARE_ROWS = 7;

  static final int TOP = SPARE + SPARE_ROWS * ROW;
  static final int PEAK = TOP + ROW;
  static final int RANGE_SQUARED = PEAK + ROW;

  /** 1 while the current iteration must go on, else 0. */
  static final int PENDING = RANGE_SQUARED + ROW;

  /** Positive in a lane whose answer cannot be trusted. */
  static final int DOUBT = PENDING + ROW;

  // The results reuse rows that are no longer needed, to spare the cache.
  static final int RISE = TAYLOR;
  static final int SET = TAYLOR + ROW;
  static final int UNUSUAL = PENDING;

  final double[] rows;

  /** The radius of a ball that touches any site from below and holds no satellite, in metres. */
  final double innerRadius;

  /** Scratch: the terms of r⁴, which all lanes of one arc share in a cone's margin. */
  final double[] fourthPowerOfRadius = new double[SquaredRadii.TERMS];

  private final int[] siteOfLane = new int[CAPACITY];
  int size;

  public SightBatch(double innerRadius) {
    this(innerRadius, RowPool.FRESH);
  }

  public SightBatch(double innerRadius, RowPool pool) {
    rows = pool.take(DOUBT + ROW);
    this.innerRadius = innerRadius;
    Arrays.fill(rows, FIRST + AT, FIRST + AT + ROW, -1);
    Arrays.fill(rows, LAST + AT, LAST + AT + ROW, 1);
  }

  /**
   * Packs a site for {@link #describeLanes}. The latitude is geodetic.
   *
   * @param axisDistance the site's distance from the polar axis, in metres
   * @param z the site's distance north of the equator's plane
   */
  public static void describeSite(
      SinCos latitude,
      SinCos longitude,
      double axisDistance,
      double z,
      double sinMask,
      double[] sites,
      int index) {
    int at = index * SITE_SIZE;
    sites[at] = longitude.cos();
    sites[at + 1] = longitude.sin();
    sites[at + 2] = latitude.cos();
    sites[at + 3] = latitude.sin();
    sites[at + 4] = z * latitude.cos() - axisDistance * latitude.sin();
    sites[at + 5] = z * latitude.sin() + axisDistance * latitude.cos();
    sites[at + 6] = sinMask;
  }

  /** A described site's position from the Earth's centre, along its own north, in metres. */
  public static double northOfCentre(double[] descriptions, int site) {
    return descriptions[site * SITE_SIZE + 4];
  }

  /** A described site's position from the Earth's centre, along its own vertical, in metres. */
  public static double upOfCentre(double[] descriptions, int site) {
    return descriptions[site * SITE_SIZE + 5];
  }

  /**
   * Gives one line of sight, bit for bit as {@link CulminationKernel#project} would.
   *
   * @param terms receives the coefficients of east, north and up in turn, the constants first
   */
  public static void project(
      double[] arcs, int arc, double[] descriptions, int site, double[] terms) {
    int at = site * SITE_SIZE;
    double cosLon = descriptions[at];
    double sinLon = descriptions[at + 1];
    double cosLat = descriptions[at + 2];
    double sinLat = descriptions[at + 3];
    for (int power = 0; power <= DEGREE; power++) {
      double x = arcs[arc + 3 * power];
      double y = arcs[arc + 3 * power + 1];
      double z = arcs[arc + 3 * power + 2];
      double outward = fma(x, cosLon, y * sinLon);
      terms[power] = fma(x, -sinLon, y * cosLon);
      terms[TERMS + power] = fma(outward, -sinLat, z * cosLat);
      terms[2 * TERMS + power] = fma(outward, cosLat, z * sinLat);
    }
    terms[TERMS] -= northOfCentre(descriptions, site);
    terms[2 * TERMS] -= upOfCentre(descriptions, site);
  }

  /** Adds a lane for each of the sites in [from, to) of a list. */
  public void addSites(int[] sites, int from, int to) {
    System.arraycopy(sites, from, siteOfLane, size, to - from);
    size += to - from;
  }

  /** Gives every lane the description of its site, which the kernels then pair with an arc. */
  public void describeLanes(double[] descriptions) {
    double[] lanes = rows;
    for (int lane = 0, end = size; lane < end; lane++) {
      int at = siteOfLane[lane] * SITE_SIZE;
      lanes[COS_LON + lane] = descriptions[at];
      lanes[SIN_LON + lane] = descriptions[at + 1];
      lanes[COS_LAT + lane] = descriptions[at + 2];
      lanes[SIN_LAT + lane] = descriptions[at + 3];
      lanes[SITE_NORTH + lane] = descriptions[at + 4];
      lanes[SITE_UP + lane] = descriptions[at + 5];
      lanes[SIN_MASK + lane] = descriptions[at + 6];
    }
  }

  /**
   * Raises the masks of the lanes in [firstLane, endLane) to an elevation below which no satellite
   * can be in view, so that the kernels give shorter intervals.
   *
   * @param leastRadius in metres. A site that is nearer to the Earth's centre keeps its mask
   */
  public void raiseMasks(int firstLane, int endLane, double sinElevation, double leastRadius) {
    for (int lane = firstLane; lane < endLane; lane++) {
      if (rows[SIN_MASK + lane] < sinElevation && rows[SITE_UP + lane] >= leastRadius) {
        rows[SIN_MASK + lane] = sinElevation;
      }
    }
  }

  public int site(int lane) {
    return siteOfLane[lane];
  }

  public int size() {
    return size;
  }

  public void clear() {
    size = 0;
  }

  /** Keeps the lanes that merely fill the last vector from prolonging an iteration. */
  void dropSpareLanes() {
    for (int lane = size; lane % Lanes.MAX_LANES != 0; lane++) {
      rows[PENDING + lane] = 0;
    }
  }

  void doubtPending() {
    for (int lane = 0; lane < size; lane++) {
      rows[DOUBT + lane] += rows[PENDING + lane];
    }
  }

  /**
   * A view of one component of all lines of sight: {@link #EAST}, {@link #NORTH} or {@link #UP}.
   */
  public LanePolynomials polynomials(int axis) {
    return new LanePolynomials(rows, axis, DEGREE);
  }

  public double coefficient(int axis, int power, int lane) {
    return rows[axis + power * ROW + lane];
  }

  /** One component of the line of sight at u, in metres. */
  public double component(int axis, int lane, double u) {
    double value = rows[axis + DEGREE * ROW + lane];
    for (int power = DEGREE - 1; power >= 0; power--) {
      value = fma(value, u, rows[axis + power * ROW + lane]);
    }
    return value;
  }

  /** The range at u, squared, in m². */
  public double rangeSquared(int lane, double u) {
    double east = component(EAST, lane, u);
    double north = component(NORTH, lane, u);
    double up = component(UP, lane, u);
    return fma(east, east, fma(north, north, up * up));
  }

  public double sinMask(int lane) {
    return rows[SIN_MASK + lane];
  }

  /** Whether a lane is {@link #inDoubt}, or {@link #dips} and stays in view. */
  public boolean isUnusual(int lane) {
    return rows[UNUSUAL + lane] != 0;
  }

  /**
   * Whether the rise, the set and the turn cannot be trusted, so that the lane must be solved
   * another way.
   */
  public boolean inDoubt(int lane) {
    return rows[DOUBT + lane] != 0;
  }

  /** Copies every lane's {@link #rise}, {@link #set} and {@link #turn}. */
  public void copyIntervals(double[] rises, double[] sets, double[] turns) {
    System.arraycopy(rows, RISE, rises, 0, size);
    System.arraycopy(rows, SET, sets, 0, size);
    System.arraycopy(rows, TOP, turns, 0, size);
  }

  /**
   * The u at which the one interval in view starts: −1 if the pass is under way at the arc's start.
   * A lane that is never in view has its rise and its set at its turn.
   */
  public double rise(int lane) {
    return rows[RISE + lane];
  }

  /** The u at which the interval in view ends: 1 if the pass goes on past the arc's end. */
  public double set(int lane) {
    return rows[SET + lane];
  }

  /** Whether the elevation falls and then rises, so that {@link #turn} is its lowest point. */
  public boolean dips(int lane) {
    return rows[FIRST + CLIMB + lane] < 0 && rows[LAST + CLIMB + lane] > 0;
  }

  /** The u of the highest elevation, unless the lane {@link #dips}. */
  public double turn(int lane) {
    return rows[TOP + lane];
  }

  /** sin(elevation) × |sin(elevation)| at u. The value at the turn is stored, and costs nothing. */
  public double peakAt(int lane, double u) {
    if (isKnownAt(lane, u)) {
      return rows[PEAK + lane];
    }
    double height = component(UP, lane, u);
    return height * Math.abs(height) / rangeSquared(lane, u);
  }

  /** The squared range that goes with {@link #peakAt}, in m². */
  public double rangeSquaredOfPeakAt(int lane, double u) {
    return isKnownAt(lane, u) ? rows[RANGE_SQUARED + lane] : rangeSquared(lane, u);
  }

  private boolean isKnownAt(int lane, double u) {
    return u == turn(lane) && !isUnusual(lane);
  }

  boolean hasUnusual() {
    long bits = 0;
    for (int lane = 0; lane < size; lane++) {
      bits |= Double.doubleToRawLongBits(rows[UNUSUAL + lane]);
    }
    return bits != 0;
  }

  void markAllPending() {
    Arrays.fill(rows, PENDING, PENDING + size, 1);
    dropSpareLanes();
  }
}
