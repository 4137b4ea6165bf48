package org.orbitsweep.engine.visibility;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.FastMath;
import org.orbitsweep.engine.earth.EarthRotation;
import org.orbitsweep.engine.earth.Environment;
import org.orbitsweep.engine.earth.Window;
import org.orbitsweep.engine.propagation.Arcs;
import org.orbitsweep.engine.simd.margins.LaneFeatures;
import org.orbitsweep.engine.simd.margins.LanePolynomials;
import org.orbitsweep.engine.simd.passes.SightBatch;

/**
 * Settles day and night for whole tiles, and solves for the Sun's elevation near the terminator.
 *
 * <p>With e the unit vector from the Earth's centre to the Sun, D the Sun's distance, s the site, n
 * the site's vertical and σ the sine of a limit, the margin is (n + σs/D)·e − σ − n·s/D. The
 * formula includes the parallax to first order, and its error is under 1e-9 rad.
 */
final class SunElevationSolver implements ConstraintSolver {
  /**
   * A margin in radians that exceeds the sum of the vertical's tilt from the radius and the Sun's
   * parallax.
   */
  private static final double SLACK = 0.004;

  /**
   * The size of the cache of the Sun's direction, which holds one arc for each of this many equal
   * spans of a slab.
   */
  private static final int SLOTS = 64;

  private final SunEphemeris sun;
  private final double sinLowest;
  private final double sinHighest;
  private final QuinticFit fit = new QuinticFit();
  private final double[] directions = new double[SLOTS * QuinticFit.SIZE];
  private final long[] startOfSlot = new long[SLOTS];
  private final long[] endOfSlot = new long[SLOTS];
  private int[] nearLimit = new int[0];
  private final LanePolynomials margin = LanePolynomials.linear();

  private Arcs arcs = new Arcs();
  private long slabStart;
  private double perDistance;

  SunElevationSolver(SunElevation limits, Environment environment) {
    sun = new SunEphemeris(environment);
    sinLowest =
        limits.lowest() > -Math.PI / 2 ? FastMath.sin(limits.lowest()) : Double.NEGATIVE_INFINITY;
    sinHighest =
        limits.highest() < Math.PI / 2 ? FastMath.sin(limits.highest()) : Double.POSITIVE_INFINITY;
  }

  @Override
  public void beginSlab(Arcs slab) {
    arcs = slab;
    if (arcs.size() > 0) {
      slabStart = arcs.start(0) - arcs.start(0) % Window.SLAB_MICROS;
      sun.enter(slabStart);
      perDistance = 1 / sun.position((double) slabStart).getNorm();
    }
  }

  @Override
  public Verdict judge(int arc, SphericalCap sites) {
    int at = direction(arc);
    double cosine =
        sites.x() * directions[at]
            + sites.y() * directions[at + 1]
            + sites.z() * directions[at + 2];
    double slack = slack(arc);
    double least = sites.leastCosine(cosine) - slack;
    double greatest = sites.greatestCosine(cosine) + slack;
    if (greatest < sinLowest || least > sinHighest) {
      return Verdict.NEVER;
    }
    return least > sinLowest && greatest < sinHighest ? Verdict.ALWAYS : Verdict.PARTLY;
  }

  @Override
  public int cull(int arc, SiteVectors tile, int[] sites, int count) {
    int at = direction(arc);
    double x = directions[at];
    double y = directions[at + 1];
    double z = directions[at + 2];
    double least = sinLowest - slack(arc);
    double greatest = sinHighest + slack(arc);
    int left = 0;
    for (int k = 0; k < count; k++) {
      int site = sites[k];
      double sine =
          x * tile.vertical(site, 0) + y * tile.vertical(site, 1) + z * tile.vertical(site, 2);
      sites[left] = site;
      // A site stays if neither difference is negative. A branch would be unpredictable.
      left +=
          (int)
              (~(Double.doubleToRawLongBits(sine - least)
                      | Double.doubleToRawLongBits(greatest - sine))
                  >>> 63);
    }
    return left;
  }

  /** How far the Sun's elevation anywhere on an arc may be from its rough value at the middle. */
  private double slack(int arc) {
    return SLACK + EarthRotation.RATE / 1e6 * arcs.half(arc);
  }

  @Override
  public boolean needsLinesOfSight() {
    return false;
  }

  @Override
  public void cut(IntervalBatch batch) {
    if (Double.isFinite(sinLowest)) {
      keep(batch, sinLowest, 1);
    }
    if (Double.isFinite(sinHighest)) {
      keep(batch, sinHighest, -1);
    }
  }

  /**
   * Keeps the times at which the Sun is above a limit, or below the limit if {@code side} is −1.
   */
  private void keep(IntervalBatch batch, double sine, int side) {
    int count = listNearLimit(batch, sine, side);
    if (count > 0) {
      for (int k = 0; k < count; k++) {
        setMargin(batch, batch.intervals().lane(nearLimit[k]), sine, side);
      }
      batch.keepPositive(nearLimit, count, margin, margin::value);
    }
  }

  /**
   * Lists the intervals whose sites may be on the wrong side of a limit during their arcs, which
   * are a few in a hundred.
   */
  private int listNearLimit(IntervalBatch batch, double sine, int side) {
    LaneIntervals all = batch.intervals();
    if (nearLimit.length <= all.size()) {
      nearLimit = new int[2 * all.size() + 1];
    }
    SiteVectors sites = batch.sites();
    ArcLanes arcLanes = batch.arcLanes();
    int count = 0;
    for (int entry = 0, k = 0; entry < arcLanes.size(); entry++) {
      int at = direction(arcLanes.arc(entry));
      double x = side * directions[at];
      double y = side * directions[at + 1];
      double z = side * directions[at + 2];
      double clear = side * sine + slack(arcLanes.arc(entry));
      for (; k < all.size() && all.lane(k) < arcLanes.endLane(entry); k++) {
        int site = batch.sight().site(all.lane(k));
        double excess =
            x * sites.vertical(site, 0)
                + y * sites.vertical(site, 1)
                + z * sites.vertical(site, 2)
                - clear;
        nearLimit[count] = k;
        count += (int) (Double.doubleToRawLongBits(excess) >>> 63);
      }
    }
    return count;
  }

  private void setMargin(IntervalBatch batch, int lane, double sine, int side) {
    SiteVectors sites = batch.sites();
    int site = batch.sight().site(lane);
    double parallax = sine * perDistance;
    double x = sites.vertical(site, 0) + parallax * sites.position(site, 0);
    double y = sites.vertical(site, 1) + parallax * sites.position(site, 1);
    double z = sites.vertical(site, 2) + parallax * sites.position(site, 2);
    double offset = sine;
    for (int axis = 0; axis < 3; axis++) {
      offset += sites.position(site, axis) * sites.vertical(site, axis) * perDistance;
    }
    int at = direction(batch.arc(lane));
    for (int power = 0; power <= SightBatch.DEGREE; power++, at += LaneFeatures.COUNT) {
      double term = x * directions[at] + y * directions[at + 1] + z * directions[at + 2];
      margin.set(lane, power, side * (power == 0 ? term - offset : term));
    }
  }

  /**
   * The offset of the polynomials of the Sun's direction over an arc. They are cached, since many
   * arcs have the same times.
   */
  private int direction(int arc) {
    int slot = (int) ((arcs.start(arc) - slabStart) * SLOTS / Window.SLAB_MICROS);
    if (startOfSlot[slot] != arcs.start(arc) || endOfSlot[slot] != arcs.end(arc)) {
      startOfSlot[slot] = arcs.start(arc);
      endOfSlot[slot] = arcs.end(arc);
      fitDirection(arc, slot * QuinticFit.SIZE);
    }
    return slot * QuinticFit.SIZE;
  }

  private void fitDirection(int arc, int at) {
    for (int node = 0; node < QuinticFit.NODES; node++) {
      Vector3D unit =
          sun.position(arcs.middle(arc) + arcs.half(arc) * QuinticFit.argument(node)).normalize();
      fit.set(node, unit.getX(), unit.getY(), unit.getZ(), 1);
    }
    fit.fit(directions, at);
  }
}
