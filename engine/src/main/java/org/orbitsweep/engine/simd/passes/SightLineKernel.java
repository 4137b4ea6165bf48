package org.orbitsweep.engine.simd.passes;

import static org.orbitsweep.engine.simd.formula.Arithmetic.twice;
import static org.orbitsweep.engine.simd.formula.Loops.anyLane;
import static org.orbitsweep.engine.simd.formula.Loops.lanes;
import static org.orbitsweep.engine.simd.passes.SightBatch.AT;
import static org.orbitsweep.engine.simd.passes.SightBatch.DEGREE;
import static org.orbitsweep.engine.simd.passes.SightBatch.EAST;
import static org.orbitsweep.engine.simd.passes.SightBatch.NORTH;
import static org.orbitsweep.engine.simd.passes.SightBatch.ROW;
import static org.orbitsweep.engine.simd.passes.SightBatch.SPARE;
import static org.orbitsweep.engine.simd.passes.SightBatch.TAYLOR;
import static org.orbitsweep.engine.simd.passes.SightBatch.TURN;
import static org.orbitsweep.engine.simd.passes.SightBatch.UP;
import static org.orbitsweep.engine.simd.platform.FusedMultiplyAdd.fma;

import org.orbitsweep.engine.simd.formula.Formula;
import org.orbitsweep.engine.simd.formula.Polynomial;
import org.orbitsweep.engine.simd.formula.Taylor;
import org.orbitsweep.engine.simd.formula.Twins;
import org.orbitsweep.engine.simd.formula.Xyz;
import org.orbitsweep.engine.simd.platform.Form;

/** Makes the lines of sight of a batch, and evaluates them for the kernels that find passes. */
@Twins("SightLines")
sealed class SightLineKernel permits ScalarSightLines, VectorSightLines {
  SightLineKernel() {}

  static SightLineKernel of(Form form) {
    return form == Form.VECTOR ? new VectorSightLines() : new ScalarSightLines();
  }

  /** See {@link CulminationKernel#project}. */
  void project(double[] arcs, int arc, SightBatch batch, int firstLane, int endLane) {
    double[] rows = batch.rows;
    for (int i : lanes(firstLane, endLane)) {
      Site site = Site.read(rows, i);
      double minusSinLon = -site.sinLon();
      double minusSinLat = -site.sinLat();
      for (int power = 0; power <= DEGREE; power++) {
        Xyz r = Xyz.of(arcs, arc + 3 * power);
        double outward = site.outward(r);
        double north = fma(outward, minusSinLat, r.z() * site.cosLat());
        double up = fma(outward, site.cosLat(), r.z() * site.sinLat());
        rows[EAST + power * ROW + i] = fma(r.x(), minusSinLon, r.y() * site.cosLon());
        // The site stands still, so it shifts the constant term alone.
        rows[NORTH + power * ROW + i] = power == 0 ? north - site.north() : north;
        rows[UP + power * ROW + i] = power == 0 ? up - site.up() : up;
      }
    }
  }

  /**
   * Writes the {@link Expansion} at the arc's start to {@link SightBatch#TAYLOR}, and the expansion
   * at the arc's end to {@link SightBatch#SPARE}.
   */
  void expandAtEnds(SightBatch batch) {
    double[] rows = batch.rows;
    for (int i : lanes(batch.size)) {
      Ends east = Ends.of(Polynomial.read(rows, EAST + i, DEGREE).terms());
      Expansion first = alongOneAxis(east.first());
      Expansion last = alongOneAxis(east.last());
      for (int axis = NORTH; axis <= UP; axis += UP - NORTH) {
        Ends ends = Ends.of(Polynomial.read(rows, axis + i, DEGREE).terms());
        first = withAxis(first, ends.first());
        last = withAxis(last, ends.last());
      }
      first.write(rows, TAYLOR + i);
      last.write(rows, SPARE + i);
    }
  }

  /** A quintic at u = −1 and u = 1, which share the sums of the even and of the odd terms. */
  @Formula
  private record Ends(Taylor first, Taylor last) {
    static Ends of(double[] a) {
      Taylor even =
          new Taylor(a[0] + a[2] + a[4], fma(a[5], 5, fma(a[3], 3, a[1])), fma(a[4], 6, a[2]));
      Taylor odd =
          new Taylor(a[1] + a[3] + a[5], twice(twice(a[4]) + a[2]), fma(a[5], 10, a[3] * 3));
      return new Ends(
          new Taylor(
              even.value() - odd.value(), even.slope() - odd.slope(), even.curve() - odd.curve()),
          new Taylor(
              even.value() + odd.value(), even.slope() + odd.slope(), even.curve() + odd.curve()));
    }
  }

  private static Expansion alongOneAxis(Taylor x) {
    return new Expansion(
        x,
        x.value() * x.value(),
        x.value() * x.slope(),
        fma(x.value(), twice(x.curve()), x.slope() * x.slope()));
  }

  /** Adds a component to the range. The last component to be added is taken as up. */
  private static Expansion withAxis(Expansion sum, Taylor x) {
    return new Expansion(
        x,
        fma(x.value(), x.value(), sum.rangeSquared()),
        fma(x.value(), x.slope(), sum.recession()),
        fma(x.value(), twice(x.curve()), fma(x.slope(), x.slope(), sum.recessionRate())));
  }

  /**
   * Writes the {@link Expansion} at the turn to {@link SightBatch#TAYLOR}, at least in the lanes in
   * which the row {@code wanted} is positive.
   */
  void expandAtTurn(SightBatch batch, int wanted) {
    double[] rows = batch.rows;
    for (int i : lanes(batch.size)) {
      if (!anyLane(rows[wanted + i] > 0)) {
        continue;
      }
      double u = rows[TURN + AT + i];
      Taylor east = Polynomial.read(rows, EAST + i, DEGREE).about(u);
      Taylor north = Polynomial.read(rows, NORTH + i, DEGREE).about(u);
      Taylor up = Polynomial.read(rows, UP + i, DEGREE).about(u);
      Xyz sight = new Xyz(east.value(), north.value(), up.value());
      Xyz rate = new Xyz(east.slope(), north.slope(), up.slope());
      Xyz curve = new Xyz(east.curve(), north.curve(), up.curve());
      new Expansion(
              up,
              sight.squaredNorm(),
              sight.dot(rate),
              rate.squaredNorm() + twice(sight.dot(curve)))
          .write(rows, TAYLOR + i);
    }
  }
}
