package org.orbitsweep.engine.simd;

import static org.orbitsweep.engine.simd.Fused.fma;

import java.util.Arrays;

/**
 * Lines of sight, one a lane, each from one site to one arc of one satellite.
 *
 * <p>A line of sight is three polynomials, east, north and up, in metres. Their argument u runs
 * from −1 to 1 along the arc. Lanes carry their own coefficients, so any mix of sites, satellites
 * and times fills a vector.
 */
public final class SightBatch {
  public static final int CAPACITY = 64;
  public static final int DEGREE = 5;
  public static final int TERMS = DEGREE + 1;

  /** The doubles that describe a site; see {@link #describeSite}. */
  public static final int SITE_SIZE = 7;

  static final int ROW = CAPACITY + Kernels.MAX_LANES;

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

  // The rows of a probe: where it is, and what was found there.
  static final int AT = 0;
  static final int MARGIN = ROW;
  static final int CLIMB = 2 * ROW;
  static final int CLIMB_RATE = 3 * ROW;

  // Three probes: the ends of the arc, and its highest point or its turning point.
  static final int FIRST = SIN_MASK + ROW;
  static final int LAST = FIRST + 4 * ROW;
  static final int TURN = LAST + 4 * ROW;

  // Kept for the latest probe alone.
  static final int MARGIN_RATE = TURN + 4 * ROW;
  static final int HEIGHT = MARGIN_RATE + ROW;
  static final int RANGE_SQUARED = HEIGHT + ROW;

  static final int RISE = RANGE_SQUARED + ROW;
  static final int SET = RISE + ROW;

  /** 1 while the current iteration must go on, else 0. */
  static final int PENDING = SET + ROW;

  /** Above 0 where the kernel cannot vouch for its answer. */
  static final int DOUBT = PENDING + ROW;

  final double[] rows = new double[DOUBT + ROW];

  /** The radius of a ball that touches any site from below and holds no satellite, in metres. */
  final double innerRadius;

  int size;

  public SightBatch(double innerRadius) {
    this.innerRadius = innerRadius;
    Arrays.fill(rows, FIRST + AT, FIRST + AT + ROW, -1);
    Arrays.fill(rows, LAST + AT, LAST + AT + ROW, 1);
  }

  /**
   * Packs a site for {@link #addSite}. Angles are geodetic, in radians.
   *
   * @param axisDistance the site's distance from the polar axis, in metres
   * @param z its distance north of the equator's plane
   */
  public static void describeSite(
      double latitude,
      double longitude,
      double axisDistance,
      double z,
      double mask,
      double[] sites,
      int index) {
    double cosLat = StrictMath.cos(latitude);
    double sinLat = StrictMath.sin(latitude);
    int at = index * SITE_SIZE;
    sites[at] = StrictMath.cos(longitude);
    sites[at + 1] = StrictMath.sin(longitude);
    sites[at + 2] = cosLat;
    sites[at + 3] = sinLat;
    sites[at + 4] = z * cosLat - axisDistance * sinLat;
    sites[at + 5] = z * sinLat + axisDistance * cosLat;
    sites[at + 6] = StrictMath.sin(mask);
  }

  /** Opens a lane for a site, and returns it. {@link PassKernel#project} completes it. */
  public int addSite(double[] sites, int index) {
    int lane = size++;
    int at = index * SITE_SIZE;
    for (int k = 0; k < SITE_SIZE; k++) {
      rows[COS_LON + k * ROW + lane] = sites[at + k];
    }
    return lane;
  }

  public int size() {
    return size;
  }

  public void clear() {
    size = 0;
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

  /** Whether the answers below are void, so that the lane must be solved another way. */
  public boolean inDoubt(int lane) {
    return rows[DOUBT + lane] != 0;
  }

  /** Whether the satellite is in view at any point of the arc. If so, it is for one interval. */
  public boolean seen(int lane) {
    return rows[TURN + MARGIN + lane] > 0;
  }

  /** The u at which the interval in view starts: −1 if it is under way. */
  public double rise(int lane) {
    return rows[RISE + lane];
  }

  /** The u at which the interval in view ends: 1 if it goes on. */
  public double set(int lane) {
    return rows[SET + lane];
  }

  /** Whether the elevation falls and then rises, so that {@link #turn} is its lowest point. */
  public boolean dips(int lane) {
    return rows[FIRST + CLIMB + lane] < 0 && rows[LAST + CLIMB + lane] > 0;
  }

  /** The u of the highest elevation, unless the lane {@link #dips}. */
  public double turn(int lane) {
    return rows[TURN + AT + lane];
  }

  /** The up component at the turn, in metres. */
  public double heightAtTurn(int lane) {
    return rows[HEIGHT + lane];
  }

  public double rangeSquaredAtTurn(int lane) {
    return rows[RANGE_SQUARED + lane];
  }
}
