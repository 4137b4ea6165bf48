package org.orbitsweep.engine.simd.margins;

import static java.lang.Math.abs;
import static java.lang.Math.sqrt;
import static org.orbitsweep.engine.simd.arcs.ArcBatch.DEGREE;
import static org.orbitsweep.engine.simd.formula.Arithmetic.clamp;
import static org.orbitsweep.engine.simd.formula.Arithmetic.twice;
import static org.orbitsweep.engine.simd.formula.Loops.anyLane;
import static org.orbitsweep.engine.simd.formula.Loops.lanes;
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

import org.orbitsweep.engine.simd.formula.Polynomial;
import org.orbitsweep.engine.simd.formula.Taylor;
import org.orbitsweep.engine.simd.formula.Twins;
import org.orbitsweep.engine.simd.formula.Xyz;
import org.orbitsweep.engine.simd.platform.Form;

/**
 * Builds and solves <i>margins</i>: polynomials of the arc's argument that are positive while a
 * condition holds. Every smooth condition of a site and a satellite uses this one kernel.
 *
 * <p>On its interval a margin differs from its Taylor parabola by no more than its third derivative
 * allows, and the coefficients bound that derivative. The bound mostly proves that the margin keeps
 * its sign, or is monotonic, or bends one way and so has at most two roots. Each root is then
 * approached by solving the parabola, which triples the correct digits. A margin of which nothing
 * can be proved is left {@link MarginBatch#IN_DOUBT}.
 */
@Twins("Margins")
public sealed class MarginKernel permits ScalarMargins, VectorMargins {
  /** The error left in a root, as a length of the argument. That is 10 µs in low orbit. */
  static final double TOLERANCE = 5e-8;

  /** For each power k, k choose 3: the most that a sixth of the third derivative of uᵏ reaches. */
  static final double[] THIRD_WEIGHTS = {0, 0, 0, 1, 4, 10, 20, 35, 56, 84, 120};

  private static final int MOST_STEPS = 6;

  MarginKernel() {}

  public static MarginKernel of(Form form) {
    return form == Form.VECTOR ? new VectorMargins() : new ScalarMargins();
  }

  /**
   * Sets each lane in [first, end) to a weighted sum of four shared polynomials. The weights are
   * the lane's features. The next few lanes may be overwritten.
   *
   * @param at where the polynomials start in {@code table}: the four coefficients of each power
   */
  public void dot(
      double[] table, int at, LaneFeatures features, LanePolynomials out, int first, int end) {
    double[] rows = features.rows;
    double[] sums = out.rows;
    int offset = out.offset;
    for (int i : lanes(first, end)) {
      Xyz xyz = Xyz.read(rows, i);
      double w = rows[3 * ROW + i];
      for (int power = 0; power <= DEGREE; power++) {
        int term = at + LaneFeatures.COUNT * power;
        sums[offset + power * ROW + i] = xyz.dotPlus(Xyz.of(table, term), w * table[term + 3]);
      }
    }
  }

  /**
   * Sets {@code out} to a × p + b × q, with weights for each lane. All three have the same degree.
   */
  public void combine(
      double[] a, LanePolynomials p, double[] b, LanePolynomials q, LanePolynomials out, int size) {
    double[] first = p.rows;
    double[] second = q.rows;
    double[] sums = out.rows;
    for (int row = 0; row <= out.degree * ROW; row += ROW) {
      int firstRow = p.offset + row;
      int secondRow = q.offset + row;
      int sumRow = out.offset + row;
      for (int i : lanes(size)) {
        sums[sumRow + i] = fma(a[i], first[firstRow + i], b[i] * second[secondRow + i]);
      }
    }
  }

  /** Adds weight × p² to {@code sum}, for a polynomial p of an arc's degree. */
  public void addSquare(double[] weights, LanePolynomials p, LanePolynomials sum, int size) {
    double[] source = p.rows;
    int from = p.offset;
    // Polynomials of the squared degree have an array to themselves, so their offset is 0.
    double[] rows = sum.rows;
    for (int i : lanes(size)) {
      double weight = weights[i];
      double[] terms = Polynomial.read(source, from + i, DEGREE).terms();
      double[] weighted = new double[DEGREE + 1];
      double[] doubled = new double[DEGREE + 1];
      for (int power = 0; power <= DEGREE; power++) {
        weighted[power] = weight * terms[power];
        doubled[power] = twice(weighted[power]);
      }
      for (int power = 0; power <= 2 * DEGREE; power++) {
        double term = rows[power * ROW + i];
        for (int low = power > DEGREE ? power - DEGREE : 0; 2 * low <= power; low++) {
          term = fma(2 * low == power ? weighted[low] : doubled[low], terms[power - low], term);
        }
        rows[power * ROW + i] = term;
      }
    }
  }

  /** Finds where each margin of a batch is positive. */
  public final void solve(MarginBatch batch) {
    measure(batch);
    probe(batch, CENTRE);
    boolean pending = classify(batch);
    for (int steps = 0; pending && steps < MOST_STEPS; steps++) {
      probe(batch, CENTRE);
      pending = stepToExtremum(batch);
    }
    if (pending) {
      batch.doubtPending(CENTRE);
    }
    solveRoot(batch, RISE, 1);
    solveRoot(batch, FALL, -1);
  }

  private void solveRoot(MarginBatch batch, int root, double sign) {
    for (int steps = 0; stepToRoot(batch, steps == 0 ? CENTRE : root, root, sign); steps++) {
      if (steps == MOST_STEPS) {
        batch.doubtPending(root);
        return;
      }
      probe(batch, root);
    }
  }

  /** Evaluates the ends, bounds the third derivative, and puts the centre probe in the middle. */
  void measure(MarginBatch batch) {
    double[] rows = batch.rows;
    int degree = batch.degree;
    for (int i : lanes(batch.size)) {
      double from = rows[FROM + i];
      double to = rows[TO + i];
      double first = 0;
      double last = 0;
      double third = 0;
      for (int power = degree; power >= 0; power--) {
        double term = rows[power * ROW + i];
        first = fma(first, from, term);
        last = fma(last, to, term);
        third = fma(abs(term), THIRD_WEIGHTS[power], third);
      }
      rows[FIRST_VALUE + i] = first;
      rows[LAST_VALUE + i] = last;
      rows[THIRD + i] = third;
      rows[CENTRE + AT + i] = (from + to) * 0.5;
      rows[CENTRE + PENDING + i] = 1;
    }
  }

  /** Evaluates Taylor's first three terms at a probe, at least in the lanes that are pending. */
  void probe(MarginBatch batch, int probe) {
    double[] rows = batch.rows;
    int degree = batch.degree;
    for (int i : lanes(batch.size)) {
      if (!anyLane(rows[probe + PENDING + i] > 0)) {
        continue;
      }
      double u = rows[probe + AT + i];
      double value = rows[degree * ROW + i];
      double slope = 0;
      double curve = 0;
      // Horner's rule. The degree is 5 or 10, so five powers at a time can be unrolled.
      for (int lowest = (degree - DEGREE) * ROW; lowest >= 0; lowest -= DEGREE * ROW) {
        for (int power = DEGREE - 1; power >= 0; power--) {
          curve = fma(curve, u, slope);
          slope = fma(slope, u, value);
          value = fma(value, u, rows[lowest + i + power * ROW]);
        }
      }
      new Taylor(value, slope, curve).write(rows, probe + VALUE + i);
    }
  }

  /**
   * Settles which roots each margin has. A margin that bends towards zero between ends of the same
   * sign stays pending, with the centre probe near its extremum. Tells whether any lane is pending.
   */
  boolean classify(MarginBatch batch) {
    double[] rows = batch.rows;
    boolean anyPending = false;
    for (int i : lanes(batch.size)) {
      double from = rows[FROM + i];
      double to = rows[TO + i];
      double half = (to - from) * 0.5;
      double uncertainty = rows[UNCERTAINTY + i];
      double first = rows[FIRST_VALUE + i];
      double last = rows[LAST_VALUE + i];
      Taylor centre = Taylor.read(rows, CENTRE + VALUE + i);
      double steepness = abs(centre.slope());
      double bend = abs(centre.curve());
      double cubic = rows[THIRD + i] * half;
      double drift = cubic * 3;
      boolean keepsSign =
          abs(centre.value()) > fma(half, fma(half, bend + cubic, steepness), uncertainty);
      boolean monotonic = steepness > half * (twice(bend) + drift);
      boolean simple =
          abs(first) > uncertainty && abs(last) > uncertainty && (monotonic || bend > drift);
      boolean crosses = simple && first * last < 0;
      boolean startsPositive = first > 0;
      double crossing = crosses ? 1.0 : 0.0;
      double bulges = simple && first * centre.curve() > 0 ? 1.0 : 0.0;
      double pending = crosses || monotonic || keepsSign ? 0 : bulges;
      rows[KIND + i] = simple || keepsSign ? (double) SINGLE : IN_DOUBT;
      rows[LEAST_CURVE + i] = bend - drift;
      rows[RISE + AT + i] = startsPositive ? from : to;
      rows[FALL + AT + i] = to;
      rows[RISE + PENDING + i] = startsPositive ? 0 : crossing;
      rows[FALL + PENDING + i] = startsPositive ? crossing : 0;
      rows[CENTRE + PENDING + i] = pending;
      boolean goesOn = pending > 0;
      double u = rows[CENTRE + AT + i];
      rows[CENTRE + AT + i] = goesOn ? clamp(vertex(centre, u), from, to) : u;
      anyPending |= anyLane(goesOn);
    }
    return anyPending;
  }

  private static double vertex(Taylor parabola, double about) {
    return about - parabola.slope() / twice(parabola.curve());
  }

  /**
   * Settles each pending margin as having two roots or none, or else moves its centre probe by a
   * Newton step. Tells whether any lane is still pending.
   */
  boolean stepToExtremum(MarginBatch batch) {
    double[] rows = batch.rows;
    boolean anyPending = false;
    for (int i : lanes(batch.size)) {
      double pending = rows[CENTRE + PENDING + i];
      if (!anyLane(pending > 0)) {
        continue;
      }
      double from = rows[FROM + i];
      double to = rows[TO + i];
      double uncertainty = rows[UNCERTAINTY + i];
      boolean startsPositive = rows[FIRST_VALUE + i] > 0;
      double side = startsPositive ? 1.0 : -1.0;
      double u = rows[CENTRE + AT + i];
      Taylor centre = Taylor.read(rows, CENTRE + VALUE + i);
      double height = side * centre.value();
      double slope = side * centre.slope();
      double spare = height - uncertainty;
      double downhill = u - (slope > 0 ? from : to);
      boolean twoRoots = pending > 0 && height + uncertainty < 0;
      // The rest of the way down is bounded both by the tangent and by the least curvature.
      boolean noRoot =
          spare > slope * downhill || spare * 4 * rows[LEAST_CURVE + i] > slope * slope;
      rows[RISE + PENDING + i] = twoRoots ? 1 : rows[RISE + PENDING + i];
      rows[FALL + PENDING + i] = twoRoots ? 1 : rows[FALL + PENDING + i];
      rows[KIND + i] = twoRoots && startsPositive ? DIP : rows[KIND + i];
      pending = twoRoots || noRoot ? 0 : pending;
      rows[CENTRE + PENDING + i] = pending;
      boolean goesOn = pending > 0;
      rows[CENTRE + AT + i] = goesOn ? clamp(vertex(centre, u), from, to) : u;
      anyPending |= anyLane(goesOn);
    }
    return anyPending;
  }

  /**
   * Moves each pending root to the root of the parabola at the probe {@code source}, and tells
   * whether any lane is still pending.
   *
   * @param sign the sign of the margin's slope at the root
   */
  boolean stepToRoot(MarginBatch batch, int source, int root, double sign) {
    double[] rows = batch.rows;
    boolean anyPending = false;
    for (int i : lanes(batch.size)) {
      double pending = rows[root + PENDING + i];
      if (!anyLane(pending > 0)) {
        continue;
      }
      double value = rows[source + VALUE + i] * (-2 * sign);
      double slope = rows[source + SLOPE + i] * sign;
      double curve = rows[source + CURVE + i] * (2 * sign);
      double discriminant = fma(slope, slope, value * curve);
      double steepness = sqrt(abs(discriminant));
      // Of the two forms of a quadratic's root, take the form in which nothing cancels.
      boolean onBranch = slope > 0;
      double step = (onBranch ? value : steepness - slope) / (onBranch ? steepness + slope : curve);
      double next = rows[source + AT + i] + step;
      double inside = clamp(next, rows[FROM + i], rows[TO + i]);
      double error = step * step * (abs(step) * rows[THIRD + i]);
      boolean found =
          discriminant > 0 && error <= steepness * TOLERANCE && abs(next - inside) <= TOLERANCE;
      rows[root + AT + i] = pending > 0 ? inside : rows[root + AT + i];
      pending = found ? 0 : pending;
      rows[root + PENDING + i] = pending;
      anyPending |= anyLane(pending > 0);
    }
    return anyPending;
  }
}
