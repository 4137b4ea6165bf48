package org.orbitsweep.engine.visibility;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.FastMath;
import org.orbitsweep.engine.earth.EarthRotation;
import org.orbitsweep.engine.earth.Environment;
import org.orbitsweep.engine.earth.Window;
import org.orbitsweep.engine.propagation.Arcs;
import org.orbitsweep.engine.simd.LaneFeatures;
import org.orbitsweep.engine.simd.LanePolynomials;

/**
 * Settles day and night for whole tiles, and solves for the Sun's elevation near the terminator.
 *
 * <p>With e the unit vector from the Earth's centre to the Sun, D its distance, s the site, n its
 * vertical and σ the sine of a limit, the margin is (n + σs/D)·e − σ − n·s/D. That holds the
 * parallax to first order, and the rest is under 1e-9 rad.
 */
final class SunElevationSolver implements ConstraintSolver {
  /** In radians: more than a vertical's tilt from the radius, and the parallax, together. */
  private static final double SLACK = 0.004;

  /** The Sun's direction is kept for one arc in each of this many equal parts of a slab. */
  private static final int SLOTS = 64;

  private final SunEphemeris sun;
  private final double sinLowest;
  private final double sinHighest;
  private final QuinticFit fit = new QuinticFit();
  private final double[] directions = new double[SLOTS * QuinticFit.SIZE];
  private final long[] startOfSlot = new long[SLOTS];
  private final long[] endOfSlot = new long[SLOTS];
  private final LaneFeatures features = new LaneFeatures();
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
      // Both differences have no sign bit for a site that stays. A branch could not be predicted.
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
  public void cut(IntervalBatch batch) {
    if (Double.isFinite(sinLowest)) {
      keep(batch, sinLowest, 1);
    }
    if (Double.isFinite(sinHighest)) {
      keep(batch, sinHighest, -1);
    }
  }

  /** Keeps where the Sun is above a limit, or below it if {@code side} is −1. */
  private void keep(IntervalBatch batch, double sine, int side) {
    SiteVectors sites = batch.sites();
    double parallax = sine * perDistance;
    for (int lane = 0; lane < batch.sight().size(); lane++) {
      int site = batch.sight().site(lane);
      double x = sites.position(site, 0);
      double y = sites.position(site, 1);
      double z = sites.position(site, 2);
      double upX = sites.vertical(site, 0);
      double upY = sites.vertical(site, 1);
      double upZ = sites.vertical(site, 2);
      features.set(
          lane,
          side * (upX + parallax * x),
          side * (upY + parallax * y),
          side * (upZ + parallax * z),
          -side * (sine + (x * upX + y * upY + z * upZ) * perDistance));
    }
    ArcRuns runs = batch.runs();
    for (int run = 0; run < runs.size(); run++) {
      batch
          .kernel()
          .dot(
              directions,
              direction(runs.arc(run)),
              features,
              margin,
              runs.firstLane(run),
              runs.endLane(run));
    }
    batch.keepPositive(margin, margin::value);
  }

  /**
   * Where the polynomials of the Sun's direction over an arc start. Many arcs share their times.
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
