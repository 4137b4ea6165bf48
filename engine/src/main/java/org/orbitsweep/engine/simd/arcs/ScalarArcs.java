package org.orbitsweep.engine.simd.arcs;

import static org.orbitsweep.engine.simd.arcs.ArcBlock.ALONG;
import static org.orbitsweep.engine.simd.arcs.ArcBlock.AXIS;
import static org.orbitsweep.engine.simd.arcs.ArcBlock.BOUNDS;
import static org.orbitsweep.engine.simd.arcs.ArcBlock.CROSS;
import static org.orbitsweep.engine.simd.arcs.ArcBlock.NODES;
import static org.orbitsweep.engine.simd.arcs.ArcBlock.NORMAL;
import static org.orbitsweep.engine.simd.arcs.ArcBlock.ONWARD;
import static org.orbitsweep.engine.simd.arcs.ArcBlock.RADIAL;
import static org.orbitsweep.engine.simd.arcs.ArcBlock.RADII;
import static org.orbitsweep.engine.simd.arcs.ArcBlock.RADIUS;
import static org.orbitsweep.engine.simd.arcs.ArcBlock.TERMS;
import static org.orbitsweep.engine.simd.arcs.ArcBlock.VECTOR;
import static org.orbitsweep.engine.simd.platform.FusedMultiplyAdd.fma;
import static org.orbitsweep.engine.simd.propagation.StateBlock.ROW;

final class ScalarArcs extends ArcKernel {
  @Override
  void interpolate(double[] rows, int axis, int parity, int lanes) {
    double sign = 1 - 2 * parity;
    int term = TERMS + parity * VECTOR;
    for (int i = axis; i < axis + lanes; i++) {
      double inner =
          (rows[NODES + 3 * VECTOR + i] + sign * rows[NODES + 2 * VECTOR + i])
              * (parity == 0 ? 0.5 : 2.5);
      double middle =
          (rows[NODES + 4 * VECTOR + i] + sign * rows[NODES + VECTOR + i])
              * (parity == 0 ? 0.5 : 1 / 1.2);
      double outer = (rows[NODES + 5 * VECTOR + i] + sign * rows[NODES + i]) * 0.5;
      double slope = (middle - inner) * (1 / 0.32);
      double curvature = ((outer - middle) * (1 / 0.64) - slope) * (1 / 0.96);
      rows[term + i] = inner - 0.04 * (slope - 0.36 * curvature);
      rows[term + 2 * VECTOR + i] = slope - 0.4 * curvature;
      rows[term + 4 * VECTOR + i] = curvature;
    }
  }

  @Override
  void orient(double[] rows, int lanes) {
    for (int i = 0; i < lanes; i++) {
      cross(rows, TERMS + i, TERMS + VECTOR + i, NORMAL + i);
      double square = dot(rows, TERMS + i, TERMS + i);
      if (dot(rows, NORMAL + i, NORMAL + i) < square) {
        double x = rows[TERMS + i];
        double y = rows[TERMS + ROW + i];
        double z = rows[TERMS + 2 * ROW + i];
        boolean isPolar = x * x < z * z;
        rows[NORMAL + i] = isPolar ? 0 : y;
        rows[NORMAL + ROW + i] = isPolar ? z : 0 - x;
        rows[NORMAL + 2 * ROW + i] = isPolar ? 0 - y : 0;
      }
      double radius = Math.sqrt(square);
      double momentum = Math.sqrt(dot(rows, NORMAL + i, NORMAL + i));
      double perProduct = 1 / (radius * momentum);
      rows[RADIUS + i] = radius;
      for (int at = i; at < VECTOR; at += ROW) {
        rows[AXIS + at] = rows[TERMS + at] * (momentum * perProduct);
        rows[NORMAL + at] *= radius * perProduct;
      }
      cross(rows, NORMAL + i, AXIS + i, ONWARD + i);
    }
  }

  @Override
  void resolve(double[] rows, int direction, int part, int lanes) {
    for (int i = 0; i < lanes; i++) {
      rows[part + i] = dot(rows, direction + i, TERMS + VECTOR + i);
      rows[part + ROW + i] = dot(rows, direction + i, TERMS + 2 * VECTOR + i);
      double rest = 0;
      for (int power = 3; power <= ArcBlock.DEGREE; power++) {
        rest += Math.abs(dot(rows, direction + i, TERMS + power * VECTOR + i));
      }
      rows[part + 2 * ROW + i] = rest;
    }
  }

  @Override
  void enclose(double[] rows, int lanes) {
    for (int i = 0; i < lanes; i++) {
      double radius = rows[RADIUS + i];
      double radial2 = rows[RADIAL + ROW + i];
      double radialRest = Math.abs(rows[RADIAL + i]) + rows[RADIAL + 2 * ROW + i];
      double along1 = Math.abs(rows[ALONG + i]);
      double alongRest = Math.abs(rows[ALONG + ROW + i]) + rows[ALONG + 2 * ROW + i];
      double cross =
          Math.abs(rows[CROSS + i]) + Math.abs(rows[CROSS + ROW + i]) + rows[CROSS + 2 * ROW + i];
      double radial = Math.abs(radial2) + radialRest;
      double along = along1 + alongRest;
      double secondOrder = fma(radius + radius, radial2, along1 * along1);
      double rest = fma(radial, radial, fma(cross, cross, secondOrder > 0 ? secondOrder : 0));
      double greatestSquare =
          fma(radius, radialRest + radialRest + radius, fma(alongRest, along + along1, rest));
      double least = radius - radial;
      double offAxisSquared = fma(along, along, cross * cross);
      double perSlant = 1 / Math.sqrt(fma(least, least, offAxisSquared));
      rows[BOUNDS + ArcBounds.INVERSE_MAX_RADIUS * ROW + i] = 1 / Math.sqrt(greatestSquare);
      rows[BOUNDS + ArcBounds.COS_CAP * ROW + i] = least > 0 ? least * perSlant : -1;
      rows[BOUNDS + ArcBounds.SIN_CAP * ROW + i] =
          least > 0 ? Math.sqrt(offAxisSquared) * perSlant : 0;
      rows[BOUNDS + ArcBounds.SIN_BAND * ROW + i] = least > cross ? cross / least : 1;
    }
  }

  @Override
  void squareRadius(double[] rows, int lanes) {
    for (int i = 0; i < lanes; i++) {
      for (int power = 0; power < SquaredRadii.TERMS; power++) {
        rows[RADII + power * ROW + i] = termOfSquare(rows, i, power);
      }
      double seventh = termOfSquare(rows, i, 7);
      double eighth = termOfSquare(rows, i, 8);
      rows[RADII + 3 * ROW + i] += seventh * SquaredRadii.SEVENTH_IN_THIRD;
      rows[RADII + 4 * ROW + i] += eighth * SquaredRadii.EIGHTH_IN_FOURTH;
      rows[RADII + 5 * ROW + i] += seventh * (1 - SquaredRadii.SEVENTH_IN_THIRD);
      rows[RADII + 6 * ROW + i] += eighth * (1 - SquaredRadii.EIGHTH_IN_FOURTH);
      double travelSquared = 0;
      for (int at = TERMS + VECTOR + i; at < TERMS + 2 * VECTOR; at += ROW) {
        travelSquared = fma(rows[at], rows[at], travelSquared);
      }
      double square = rows[RADII + i];
      double bend =
          Math.abs(rows[RADII + 2 * ROW + i])
              + 3 * Math.abs(rows[RADII + 3 * ROW + i])
              + 6 * Math.abs(rows[RADII + 4 * ROW + i]);
      double variation = Math.abs(rows[RADII + ROW + i]) + bend;
      boolean admitted =
          square > SquaredRadii.LEAST
              && square < SquaredRadii.GREATEST
              && variation < (square - SquaredRadii.GROUND) * SquaredRadii.GREATEST_CHANGE
              && bend < travelSquared * SquaredRadii.GREATEST_ACCELERATION;
      rows[RADII + SquaredRadii.VARIATION * ROW + i] =
          admitted ? variation : Double.POSITIVE_INFINITY;
    }
  }

  /** One coefficient of a lane's squared radius, summed in the order of the vector twin. */
  private static double termOfSquare(double[] rows, int lane, int power) {
    double sum = 0;
    for (int at = TERMS + lane; at < TERMS + VECTOR; at += ROW) {
      for (int low = power / 2; low >= Math.max(0, power - ArcBlock.DEGREE); low--) {
        double factor = rows[at + low * VECTOR] * (2 * low == power ? 1 : 2);
        sum = fma(factor, rows[at + (power - low) * VECTOR], sum);
      }
    }
    return sum;
  }

  private static double dot(double[] rows, int a, int b) {
    return fma(
        rows[a], rows[b], fma(rows[a + ROW], rows[b + ROW], rows[a + 2 * ROW] * rows[b + 2 * ROW]));
  }

  private static void cross(double[] rows, int a, int b, int product) {
    rows[product] = rows[a + ROW] * rows[b + 2 * ROW] - rows[a + 2 * ROW] * rows[b + ROW];
    rows[product + ROW] = rows[a + 2 * ROW] * rows[b] - rows[a] * rows[b + 2 * ROW];
    rows[product + 2 * ROW] = rows[a] * rows[b + ROW] - rows[a + ROW] * rows[b];
  }
}
