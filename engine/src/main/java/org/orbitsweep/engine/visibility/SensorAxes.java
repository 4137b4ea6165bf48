package org.orbitsweep.engine.visibility;

import java.util.Arrays;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orbitsweep.engine.earth.Ellipsoid;
import org.orbitsweep.engine.propagation.Arcs;
import org.orbitsweep.engine.simd.margins.LaneFeatures;
import org.orbitsweep.engine.simd.margins.LanePolynomials;

/**
 * The line of sight from a satellite to a site in a sensor's axes, in metres, as polynomials. A
 * component is linear in the site's position, so the axes are fitted once for each arc.
 */
final class SensorAxes {
  static final int AHEAD = 0;
  static final int RIGHT = 1;
  static final int DOWN = 2;

  private static final int SIZE = 3 * QuinticFit.SIZE;

  /**
   * The most fits that are cached. Consecutive tiles are near on the ground, and so meet the same
   * arcs.
   */
  private static final int MOST_SLOTS = 4096;

  /** The argument near which a fit through evenly spaced nodes errs most. */
  private static final double WORST_ARGUMENT = 0.86;

  /** The error allowed in a fitted unit vector, which is 2 m at the Earth's radius. */
  private static final double TOLERANCE = 3e-7;

  private final SatelliteFrame frame;
  private final boolean geodetic;
  private final boolean steered;
  private final QuinticFit[] fits = {new QuinticFit(), new QuinticFit(), new QuinticFit()};
  private final LaneFeatures positions = new LaneFeatures();

  private double[] table = new double[0];
  private int[] arcOfSlot = new int[0];

  /**
   * Prepares one kind of axes.
   *
   * @param geodetic whether the nadir is the ellipsoid's normal
   * @param steered whether x must follow the Earth-fixed velocity. A cone needs no such axis, and
   *     is fitted better without it, since that velocity can swing round within one arc of a high
   *     orbit
   */
  SensorAxes(Ellipsoid shape, boolean geodetic, boolean steered) {
    frame = new SatelliteFrame(shape);
    this.geodetic = geodetic;
    this.steered = steered;
  }

  void beginSlab(Arcs arcs) {
    int slots = Math.min(MOST_SLOTS, Integer.highestOneBit(2 * arcs.size() + 1));
    if (arcOfSlot.length < slots) {
      arcOfSlot = new int[slots];
      table = new double[slots * SIZE];
    }
    Arrays.fill(arcOfSlot, -1);
  }

  /**
   * Gives the components along consecutive axes from {@code firstAxis} on. They are NaN on an arc
   * whose axes turn too sharply for a polynomial.
   */
  void project(IntervalBatch batch, int firstAxis, LanePolynomials[] components) {
    SiteVectors sites = batch.sites();
    for (int lane = 0; lane < batch.sight().size(); lane++) {
      int site = batch.sight().site(lane);
      positions.set(
          lane, sites.position(site, 0), sites.position(site, 1), sites.position(site, 2), 1);
    }
    ArcLanes arcLanes = batch.arcLanes();
    for (int entry = 0; entry < arcLanes.size(); entry++) {
      int arc = arcLanes.arc(entry);
      int slot = arc & (arcOfSlot.length - 1);
      if (arcOfSlot[slot] != arc) {
        arcOfSlot[slot] = arc;
        fit(batch.arcs(), arc, slot * SIZE);
      }
      for (int k = 0; k < components.length; k++) {
        int at = slot * SIZE + (firstAxis + k) * QuinticFit.SIZE;
        batch
            .kernel()
            .dot(
                table,
                at,
                positions,
                components[k],
                arcLanes.firstLane(entry),
                arcLanes.endLane(entry));
      }
    }
  }

  /**
   * The line of sight of one lane, computed without the fit. x is ahead, y to the right and z down.
   */
  Vector3D exact(IntervalBatch batch, int lane, double u) {
    frame.enter(batch.arcs(), batch.arc(lane));
    orient(u);
    int site = batch.sight().site(lane);
    double x = batch.sites().position(site, 0) - frame.x;
    double y = batch.sites().position(site, 1) - frame.y;
    double z = batch.sites().position(site, 2) - frame.z;
    return new Vector3D(
        x * frame.aheadX + y * frame.aheadY + z * frame.aheadZ,
        x * frame.rightX + y * frame.rightY + z * frame.rightZ,
        x * frame.downX + y * frame.downY + z * frame.downZ);
  }

  private void orient(double u) {
    frame.moveTo(u).lookDown(geodetic);
    if (steered) {
      frame.lookAhead(u);
    } else {
      frame.lookAlongArc();
    }
  }

  private void fit(Arcs arcs, int arc, int at) {
    frame.enter(arcs, arc);
    for (int node = 0; node < QuinticFit.NODES; node++) {
      orient(QuinticFit.argument(node));
      setNode(AHEAD, node, frame.aheadX, frame.aheadY, frame.aheadZ);
      setNode(RIGHT, node, frame.rightX, frame.rightY, frame.rightZ);
      setNode(DOWN, node, frame.downX, frame.downY, frame.downZ);
    }
    for (int axis = AHEAD; axis <= DOWN; axis++) {
      fits[axis].fit(table, at + axis * QuinticFit.SIZE);
    }
    // The axis ahead depends on the nadir and on the velocity, so it is the least smooth.
    orient(WORST_ARGUMENT);
    double x = QuinticFit.value(table, at, 0, WORST_ARGUMENT) - frame.aheadX;
    double y = QuinticFit.value(table, at, 1, WORST_ARGUMENT) - frame.aheadY;
    double z = QuinticFit.value(table, at, 2, WORST_ARGUMENT) - frame.aheadZ;
    if (!(x * x + y * y + z * z < TOLERANCE * TOLERANCE)) {
      Arrays.fill(table, at, at + SIZE, Double.NaN);
    }
  }

  private void setNode(int axis, int node, double x, double y, double z) {
    fits[axis].set(node, x, y, z, -(x * frame.x + y * frame.y + z * frame.z));
  }
}
