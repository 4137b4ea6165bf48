package org.orbitsweep.engine.simd.arcs;

import static java.lang.Math.abs;
import static java.lang.Math.sqrt;
import static org.orbitsweep.engine.simd.arcs.ArcBatch.ALONG;
import static org.orbitsweep.engine.simd.arcs.ArcBatch.AXIS;
import static org.orbitsweep.engine.simd.arcs.ArcBatch.BOUNDS;
import static org.orbitsweep.engine.simd.arcs.ArcBatch.CROSS;
import static org.orbitsweep.engine.simd.arcs.ArcBatch.DEGREE;
import static org.orbitsweep.engine.simd.arcs.ArcBatch.NODES;
import static org.orbitsweep.engine.simd.arcs.ArcBatch.NORMAL;
import static org.orbitsweep.engine.simd.arcs.ArcBatch.ONWARD;
import static org.orbitsweep.engine.simd.arcs.ArcBatch.RADIAL;
import static org.orbitsweep.engine.simd.arcs.ArcBatch.RADII;
import static org.orbitsweep.engine.simd.arcs.ArcBatch.RADIUS;
import static org.orbitsweep.engine.simd.arcs.ArcBatch.TERMS;
import static org.orbitsweep.engine.simd.arcs.ArcBatch.VECTOR;
import static org.orbitsweep.engine.simd.formula.Arithmetic.twice;
import static org.orbitsweep.engine.simd.formula.Loops.lanes;
import static org.orbitsweep.engine.simd.formula.Loops.rolled;
import static org.orbitsweep.engine.simd.platform.FusedMultiplyAdd.fma;
import static org.orbitsweep.engine.simd.platform.Lanes.ROW;

import org.orbitsweep.engine.simd.formula.Twins;
import org.orbitsweep.engine.simd.formula.Xyz;
import org.orbitsweep.engine.simd.platform.Form;

/**
 * Fits the quintic through six evenly spaced positions of each satellite, and gives that arc's
 * {@link ArcBounds} and {@link SquaredRadii}.
 *
 * <p>For the bounds, the terms are resolved into radial, along-track and cross-track components at
 * the arc's middle. No power of the argument exceeds 1, so the sum of the terms' magnitudes bounds
 * each component.
 */
@Twins("Arcs")
public sealed class ArcKernel permits ScalarArcs, VectorArcs {
  /** The highest power of the squared radius that is kept; see {@link SquaredRadii}. */
  private static final int HIGHEST_POWER = 8;

  ArcKernel() {}

  public static ArcKernel of(Form form) {
    return form == Form.VECTOR ? new VectorArcs() : new ScalarArcs();
  }

  /** Fits the lanes in [0, size), whose nodes must be set. */
  public final void fit(ArcBatch block, int size) {
    double[] rows = block.rows;
    for (int axis = 0; axis < VECTOR; axis += ROW) {
      interpolate(rows, axis, 0, size);
      interpolate(rows, axis, 1, size);
    }
    orient(rows, size);
    resolve(rows, AXIS, RADIAL, size);
    resolve(rows, ONWARD, ALONG, size);
    resolve(rows, NORMAL, CROSS, size);
    enclose(rows, size);
    squareRadius(rows, size);
  }

  /**
   * Gives the even or the odd terms of one axis. The nodes lie at u = ±0.2, ±0.6 and ±1, so either
   * set of terms is a quadratic in u², by Newton's divided differences through 0.04, 0.36 and 1.
   *
   * @param parity 0 for the even terms, and 1 for the odd
   */
  void interpolate(double[] rows, int axis, int parity, int size) {
    double sign = 1 - 2 * parity;
    double innerScale = parity == 0 ? 0.5 : 2.5;
    double middleScale = parity == 0 ? 0.5 : 1 / 1.2;
    int term = TERMS + parity * VECTOR;
    for (int i : lanes(axis, axis + size)) {
      double inner =
          fma(rows[NODES + 2 * VECTOR + i], sign, rows[NODES + 3 * VECTOR + i]) * innerScale;
      double middle =
          fma(rows[NODES + VECTOR + i], sign, rows[NODES + 4 * VECTOR + i]) * middleScale;
      double outer = fma(rows[NODES + i], sign, rows[NODES + 5 * VECTOR + i]) * 0.5;
      double slope = (middle - inner) * (1 / 0.32);
      double curvature = ((outer - middle) * (1 / 0.64) - slope) * (1 / 0.96);
      rows[term + i] = inner - (slope - curvature * 0.36) * 0.04;
      rows[term + 2 * VECTOR + i] = slope - curvature * 0.4;
      rows[term + 4 * VECTOR + i] = curvature;
    }
  }

  /**
   * Gives the radius and the three unit vectors at the arc's middle. If the satellite moves across
   * the sky by under a metre, as a geostationary satellite does, any plane will do for the band.
   */
  void orient(double[] rows, int size) {
    for (int i : lanes(size)) {
      Xyz r = term(rows, 0, i);
      Xyz h = r.cross(term(rows, 1, i));
      double r2 = r.squaredNorm();
      boolean isPolar = r.x() * r.x() < r.z() * r.z();
      Xyz anyNormal = isPolar ? new Xyz(0, r.z(), 0 - r.y()) : new Xyz(r.y(), 0 - r.x(), 0);
      h = h.squaredNorm() < r2 ? anyNormal : h;
      double radius = sqrt(r2);
      double momentum = h.norm();
      double perProduct = 1 / (radius * momentum);
      Xyz axis = r.times(momentum * perProduct);
      Xyz normal = h.times(radius * perProduct);
      rows[RADIUS + i] = radius;
      axis.write(rows, AXIS + i);
      normal.write(rows, NORMAL + i);
      normal.cross(axis).write(rows, ONWARD + i);
    }
  }

  /** Gives the arc's component along a unit vector. */
  void resolve(double[] rows, int direction, int component, int size) {
    for (int i : lanes(size)) {
      Xyz unit = Xyz.read(rows, direction + i);
      rows[component + i] = unit.dot(term(rows, 1, i));
      rows[component + ROW + i] = unit.dot(term(rows, 2, i));
      double rest = 0;
      for (int power = 3; power <= DEGREE; power++) {
        rest += abs(unit.dot(term(rows, power, i)));
      }
      rows[component + 2 * ROW + i] = rest;
    }
  }

  private static Xyz term(double[] rows, int power, int lane) {
    return Xyz.read(rows, TERMS + power * VECTOR + lane);
  }

  /** Gives the greatest radius, the cap and the band. */
  void enclose(double[] rows, int size) {
    for (int i : lanes(size)) {
      double radius = rows[RADIUS + i];
      double radial2 = rows[RADIAL + ROW + i];
      double radialRest = abs(rows[RADIAL + i]) + rows[RADIAL + 2 * ROW + i];
      double along1 = abs(rows[ALONG + i]);
      double alongRest = abs(rows[ALONG + ROW + i]) + rows[ALONG + 2 * ROW + i];
      double cross = abs(rows[CROSS + i]) + abs(rows[CROSS + ROW + i]) + rows[CROSS + 2 * ROW + i];
      double radial = abs(radial2) + radialRest;
      double along = along1 + alongRest;
      // On a circular orbit the two second-order terms of the squared radius cancel.
      double secondOrder = fma(twice(radius), radial2, along1 * along1);
      double rest = fma(radial, radial, fma(cross, cross, secondOrder > 0 ? secondOrder : 0));
      double greatestSquare =
          fma(radius, twice(radialRest) + radius, fma(alongRest, along + along1, rest));
      double least = radius - radial;
      double offAxisSquared = fma(along, along, cross * cross);
      double perSlant = 1 / sqrt(fma(least, least, offAxisSquared));
      boolean clearsCentre = least > 0;
      rows[BOUNDS + ArcBounds.INVERSE_MAX_RADIUS * ROW + i] = 1 / sqrt(greatestSquare);
      rows[BOUNDS + ArcBounds.COS_CAP * ROW + i] = clearsCentre ? least * perSlant : -1;
      rows[BOUNDS + ArcBounds.SIN_CAP * ROW + i] =
          clearsCentre ? sqrt(offAxisSquared) * perSlant : 0;
      rows[BOUNDS + ArcBounds.SIN_BAND * ROW + i] = least > cross ? cross / least : 1;
    }
  }

  /** Gives the squared radius q, and decides whether the arc is near-circular. */
  void squareRadius(double[] rows, int size) {
    for (int i : lanes(size)) {
      double[] q = new double[HIGHEST_POWER + 1];
      double travelSquared = 0;
      for (int axis = 0; axis < rolled(VECTOR); axis += ROW) {
        double[] r = new double[DEGREE + 1];
        double[] doubled = new double[DEGREE + 1];
        for (int power = 0; power <= DEGREE; power++) {
          r[power] = rows[TERMS + power * VECTOR + axis + i];
          doubled[power] = twice(r[power]);
        }
        travelSquared = fma(r[1], r[1], travelSquared);
        for (int power = 0; power <= HIGHEST_POWER; power++) {
          for (int low = power / 2; low >= 0 && power - low <= DEGREE; low--) {
            q[power] = fma(2 * low == power ? r[low] : doubled[low], r[power - low], q[power]);
          }
        }
      }
      q[3] += q[7] * SquaredRadii.SEVENTH_IN_THIRD;
      q[4] += q[8] * SquaredRadii.EIGHTH_IN_FOURTH;
      q[5] += q[7] * (1 - SquaredRadii.SEVENTH_IN_THIRD);
      q[6] += q[8] * (1 - SquaredRadii.EIGHTH_IN_FOURTH);
      for (int power = 0; power < SquaredRadii.TERMS; power++) {
        rows[RADII + power * ROW + i] = q[power];
      }
      double bend = abs(q[2]) + abs(q[3]) * 3 + abs(q[4]) * 6;
      double variation = abs(q[1]) + bend;
      boolean admitted =
          q[0] > SquaredRadii.LEAST
              && q[0] < SquaredRadii.GREATEST
              && variation < (q[0] - SquaredRadii.GROUND) * SquaredRadii.GREATEST_CHANGE
              && bend < travelSquared * SquaredRadii.GREATEST_ACCELERATION;
      rows[RADII + SquaredRadii.VARIATION * ROW + i] =
          admitted ? variation : Double.POSITIVE_INFINITY;
    }
  }
}
