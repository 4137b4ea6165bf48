package org.orbitsweep.engine.simd.margins;

import static org.orbitsweep.engine.simd.arcs.ArcBlock.DEGREE;
import static org.orbitsweep.engine.simd.margins.LanePolynomials.ROW;
import static org.orbitsweep.engine.simd.margins.MarginBatch.AT;
import static org.orbitsweep.engine.simd.margins.MarginBatch.CENTRE;
import static org.orbitsweep.engine.simd.margins.MarginBatch.CURVE;
import static org.orbitsweep.engine.simd.margins.MarginBatch.DIP;
import static org.orbitsweep.engine.simd.margins.MarginBatch.FALL;
import static org.orbitsweep.engine.simd.margins.MarginBatch.FIRST_VALUE;
import static org.orbitsweep.engine.simd.margins.MarginBatch.FROM;
import static org.orbitsweep.engine.simd.margins.MarginBatch.IN_DOUBT;
import static org.orbitsweep.engine.simd.margins.MarginBatch.KIND;
import static org.orbitsweep.engine.simd.margins.MarginBatch.LAST_VALUE;
import static org.orbitsweep.engine.simd.margins.MarginBatch.LEAST_CURVE;
import static org.orbitsweep.engine.simd.margins.MarginBatch.PENDING;
import static org.orbitsweep.engine.simd.margins.MarginBatch.RISE;
import static org.orbitsweep.engine.simd.margins.MarginBatch.SINGLE;
import static org.orbitsweep.engine.simd.margins.MarginBatch.SLOPE;
import static org.orbitsweep.engine.simd.margins.MarginBatch.THIRD;
import static org.orbitsweep.engine.simd.margins.MarginBatch.TO;
import static org.orbitsweep.engine.simd.margins.MarginBatch.UNCERTAINTY;
import static org.orbitsweep.engine.simd.margins.MarginBatch.VALUE;
import static org.orbitsweep.engine.simd.platform.FusedMultiplyAdd.fma;

final class ScalarMargins extends MarginKernel {

  @Override
  public void dot(
      double[] table, int at, LaneFeatures features, LanePolynomials out, int first, int end) {
    double[] rows = features.rows;
    for (int i = first; i < end; i++) {
      for (int power = 0; power <= DEGREE; power++) {
        int term = at + LaneFeatures.COUNT * power;
        double sum = fma(rows[2 * ROW + i], table[term + 2], rows[3 * ROW + i] * table[term + 3]);
        out.rows[out.offset + power * ROW + i] =
            fma(rows[i], table[term], fma(rows[ROW + i], table[term + 1], sum));
      }
    }
  }

  @Override
  public void combine(
      double[] a,
      LanePolynomials p,
      double[] b,
      LanePolynomials q,
      LanePolynomials out,
      int lanes) {
    for (int row = 0; row <= out.degree * ROW; row += ROW) {
      for (int i = 0; i < lanes; i++) {
        out.rows[out.offset + row + i] =
            fma(a[i], p.rows[p.offset + row + i], b[i] * q.rows[q.offset + row + i]);
      }
    }
  }

  @Override
  public void addSquare(double[] weights, LanePolynomials p, LanePolynomials sum, int lanes) {
    for (int i = 0; i < lanes; i++) {
      for (int low = 0; low <= DEGREE; low++) {
        double weighted = weights[i] * p.rows[p.offset + low * ROW + i];
        for (int high = low; high <= DEGREE; high++) {
          int at = sum.offset + (low + high) * ROW + i;
          double factor = high == low ? weighted : weighted + weighted;
          sum.rows[at] = fma(factor, p.rows[p.offset + high * ROW + i], sum.rows[at]);
        }
      }
    }
  }

  @Override
  void measure(MarginBatch batch) {
    double[] rows = batch.rows;
    for (int i = 0; i < batch.size; i++) {
      double first = 0;
      double last = 0;
      double third = 0;
      for (int power = batch.degree; power >= 0; power--) {
        double term = rows[power * ROW + i];
        first = fma(first, rows[FROM + i], term);
        last = fma(last, rows[TO + i], term);
        third = fma(Math.abs(term), THIRD_WEIGHTS[power], third);
      }
      rows[FIRST_VALUE + i] = first;
      rows[LAST_VALUE + i] = last;
      rows[THIRD + i] = third;
      rows[CENTRE + AT + i] = (rows[FROM + i] + rows[TO + i]) * 0.5;
      rows[CENTRE + PENDING + i] = 1;
    }
  }

  @Override
  void probe(MarginBatch batch, int probe) {
    double[] rows = batch.rows;
    for (int i = 0; i < batch.size; i++) {
      if (rows[probe + PENDING + i] == 0) {
        continue;
      }
      double u = rows[probe + AT + i];
      double value = 0;
      double slope = 0;
      double curve = 0;
      for (int power = batch.degree; power >= 0; power--) {
        curve = fma(curve, u, slope);
        slope = fma(slope, u, value);
        value = fma(value, u, rows[power * ROW + i]);
      }
      rows[probe + VALUE + i] = value;
      rows[probe + SLOPE + i] = slope;
      rows[probe + CURVE + i] = curve;
    }
  }

  @Override
  boolean classify(MarginBatch batch) {
    double[] rows = batch.rows;
    boolean anyPending = false;
    for (int i = 0; i < batch.size; i++) {
      double half = (rows[TO + i] - rows[FROM + i]) * 0.5;
      double uncertainty = rows[UNCERTAINTY + i];
      double first = rows[FIRST_VALUE + i];
      double last = rows[LAST_VALUE + i];
      double slope = Math.abs(rows[CENTRE + SLOPE + i]);
      double curve = Math.abs(rows[CENTRE + CURVE + i]);
      double cubic = rows[THIRD + i] * half;
      double drift = cubic * 3;
      boolean clear =
          Math.abs(rows[CENTRE + VALUE + i])
              > fma(half, fma(half, curve + cubic, slope), uncertainty);
      boolean monotonic = slope > half * (curve + curve + drift);
      boolean simple =
          Math.abs(first) > uncertainty
              && Math.abs(last) > uncertainty
              && (monotonic || curve > drift);
      boolean crosses = simple && first * last < 0;
      boolean bulges =
          simple && first * rows[CENTRE + CURVE + i] > 0 && !(crosses || monotonic || clear);
      rows[KIND + i] = simple || clear ? SINGLE : IN_DOUBT;
      rows[LEAST_CURVE + i] = curve - drift;
      rows[RISE + AT + i] = first > 0 ? rows[FROM + i] : rows[TO + i];
      rows[FALL + AT + i] = rows[TO + i];
      rows[RISE + PENDING + i] = crosses && !(first > 0) ? 1 : 0;
      rows[FALL + PENDING + i] = crosses && first > 0 ? 1 : 0;
      rows[CENTRE + PENDING + i] = bulges ? 1 : 0;
      if (bulges) {
        moveToVertex(rows, i);
        anyPending = true;
      }
    }
    return anyPending;
  }

  private static void moveToVertex(double[] rows, int i) {
    double curve = rows[CENTRE + CURVE + i];
    rows[CENTRE + AT + i] =
        clamp(rows, i, rows[CENTRE + AT + i] - rows[CENTRE + SLOPE + i] / (curve + curve));
  }

  private static double clamp(double[] rows, int i, double u) {
    return u > rows[TO + i] ? rows[TO + i] : u < rows[FROM + i] ? rows[FROM + i] : u;
  }

  @Override
  boolean stepToExtremum(MarginBatch batch) {
    double[] rows = batch.rows;
    boolean anyPending = false;
    for (int i = 0; i < batch.size; i++) {
      if (rows[CENTRE + PENDING + i] == 0) {
        continue;
      }
      double side = rows[FIRST_VALUE + i] > 0 ? 1 : -1;
      double u = rows[CENTRE + AT + i];
      double height = side * rows[CENTRE + VALUE + i];
      double slope = side * rows[CENTRE + SLOPE + i];
      double spare = height - rows[UNCERTAINTY + i];
      double downhill = u - (slope > 0 ? rows[FROM + i] : rows[TO + i]);
      if (height + rows[UNCERTAINTY + i] < 0) {
        rows[CENTRE + PENDING + i] = 0;
        rows[RISE + PENDING + i] = 1;
        rows[FALL + PENDING + i] = 1;
        rows[KIND + i] = side > 0 ? DIP : SINGLE;
      } else if (spare > slope * downhill || spare * 4 * rows[LEAST_CURVE + i] > slope * slope) {
        rows[CENTRE + PENDING + i] = 0;
      } else {
        moveToVertex(rows, i);
        anyPending = true;
      }
    }
    return anyPending;
  }

  @Override
  boolean stepToRoot(MarginBatch batch, int source, int root, double sign) {
    double[] rows = batch.rows;
    boolean anyPending = false;
    for (int i = 0; i < batch.size; i++) {
      if (rows[root + PENDING + i] == 0) {
        continue;
      }
      double value = rows[source + VALUE + i] * (-2 * sign);
      double slope = rows[source + SLOPE + i] * sign;
      double curve = rows[source + CURVE + i] * (2 * sign);
      double discriminant = fma(slope, slope, value * curve);
      double steepness = Math.sqrt(Math.abs(discriminant));
      double step = slope > 0 ? value / (steepness + slope) : (steepness - slope) / curve;
      double next = rows[source + AT + i] + step;
      double inside = clamp(rows, i, next);
      rows[root + AT + i] = inside;
      if (discriminant > 0
          && step * step * (Math.abs(step) * rows[THIRD + i]) <= steepness * TOLERANCE
          && Math.abs(next - inside) <= TOLERANCE) {
        rows[root + PENDING + i] = 0;
      } else {
        anyPending = true;
      }
    }
    return anyPending;
  }
}
