package org.orbitsweep.engine.simd.passes;

import static org.orbitsweep.engine.simd.passes.NearCircularKernel.FACTOR;
import static org.orbitsweep.engine.simd.passes.NearCircularKernel.POLYNOMIAL;
import static org.orbitsweep.engine.simd.passes.NearCircularKernel.RADICAND;
import static org.orbitsweep.engine.simd.passes.SightBatch.COS_LAT;
import static org.orbitsweep.engine.simd.passes.SightBatch.COS_LON;
import static org.orbitsweep.engine.simd.passes.SightBatch.DEGREE;
import static org.orbitsweep.engine.simd.passes.SightBatch.ROW;
import static org.orbitsweep.engine.simd.passes.SightBatch.SIN_LAT;
import static org.orbitsweep.engine.simd.passes.SightBatch.SIN_LON;
import static org.orbitsweep.engine.simd.passes.SightBatch.SIN_MASK;
import static org.orbitsweep.engine.simd.passes.SightBatch.SITE_NORTH;
import static org.orbitsweep.engine.simd.passes.SightBatch.SITE_UP;
import static org.orbitsweep.engine.simd.platform.FusedMultiplyAdd.fma;

import org.orbitsweep.engine.simd.arcs.ArcBlock;
import org.orbitsweep.engine.simd.arcs.SquaredRadii;

final class ScalarNearCircularMargins extends NearCircularMargins {
  @Override
  public void expandMask(
      double[] arcs, double[] radii, int arc, SightBatch batch, int firstLane, int endLane) {
    double[] rows = batch.rows;
    int square = arc * SquaredRadii.SIZE;
    double radius = batch.innerRadius;
    for (int i = firstLane; i < endLane; i++) {
      double cosLat = rows[COS_LAT + i];
      double sinLat = rows[SIN_LAT + i];
      double north = rows[SITE_NORTH + i];
      double s = rows[SIN_MASK + i];
      double rs = radius * s;
      double depth = radius - rows[SITE_UP + i];
      double byOutward = fma(depth, cosLat, north * sinLat) * 2;
      double byZ = (depth * sinLat - north * cosLat) * 2;
      double constant =
          fma(north, north, fma(depth, depth, rs * rs)) + (radii[square] - radius * radius);
      for (int power = 0; power <= DEGREE; power++) {
        int term = arc * ArcBlock.COEFFICIENTS + 3 * power;
        double outward = fma(arcs[term], rows[COS_LON + i], rows[SIN_LON + i] * arcs[term + 1]);
        double z = arcs[term + 2];
        rows[POLYNOMIAL + power * ROW + i] =
            fma(
                outward,
                cosLat,
                power == 0 ? fma(z, sinLat, rs * s - rows[SITE_UP + i]) : z * sinLat);
        rows[RADICAND + power * ROW + i] =
            fma(outward, byOutward, fma(z, byZ, power == 0 ? constant : radii[square + power]));
      }
      rows[POLYNOMIAL + 6 * ROW + i] = 0;
      rows[RADICAND + 6 * ROW + i] = radii[square + 6];
      rows[FACTOR + i] = s;
    }
  }

  @Override
  void expandConeLanes(
      double[] arcs,
      double[] radii,
      int arc,
      double sinSquared,
      SightBatch batch,
      int firstLane,
      int endLane) {
    double[] rows = batch.rows;
    double cosSquared = 1 - sinSquared;
    for (int i = firstLane; i < endLane; i++) {
      double north = rows[SITE_NORTH + i];
      double up = rows[SITE_UP + i];
      double outward = up * rows[COS_LAT + i] - north * rows[SIN_LAT + i];
      double x = outward * rows[COS_LON + i];
      double y = outward * rows[SIN_LON + i];
      double z = fma(up, rows[SIN_LAT + i], north * rows[COS_LAT + i]);
      double weight = fma(up, up, north * north) * cosSquared;
      for (int power = 0; power < SquaredRadii.TERMS; power++) {
        int term = arc * ArcBlock.COEFFICIENTS + 3 * power;
        double q = radii[arc * SquaredRadii.SIZE + power];
        rows[POLYNOMIAL + power * ROW + i] =
            power > DEGREE
                ? -sinSquared * q
                : fma(
                    x, arcs[term], fma(y, arcs[term + 1], fma(z, arcs[term + 2], -sinSquared * q)));
        rows[RADICAND + power * ROW + i] =
            fma(weight, q, -sinSquared * cosSquared * batch.fourthPowerOfRadius[power]);
      }
      rows[FACTOR + i] = 1;
    }
  }

  @Override
  void subtractRoot(SightBatch batch) {
    double[] rows = batch.rows;
    for (int i = 0; i < batch.size; i++) {
      double g0 = Math.sqrt(rows[RADICAND + i]);
      double perTwice = 0.5 / g0;
      double g1 = rows[RADICAND + ROW + i] * perTwice;
      double by1 = g1 * (perTwice * -2);
      double g2 = fma(by1, g1 * 0.5, rows[RADICAND + 2 * ROW + i] * perTwice);
      double by2 = g2 * (perTwice * -2);
      double g3 = fma(by1, g2, rows[RADICAND + 3 * ROW + i] * perTwice);
      double g4 = fma(by1, g3, fma(by2, g2 * 0.5, rows[RADICAND + 4 * ROW + i] * perTwice));
      double g5 = fma(by1, g4, fma(by2, g3, rows[RADICAND + 5 * ROW + i] * perTwice));
      double g6 = fma(by1, g5, fma(by2, g4, rows[RADICAND + 6 * ROW + i] * perTwice));
      double minusS = -rows[FACTOR + i];
      rows[POLYNOMIAL + i] = fma(minusS, g0, rows[POLYNOMIAL + i]);
      rows[POLYNOMIAL + ROW + i] = fma(minusS, g1, rows[POLYNOMIAL + ROW + i]);
      rows[POLYNOMIAL + 2 * ROW + i] = fma(minusS, g2, rows[POLYNOMIAL + 2 * ROW + i]);
      rows[POLYNOMIAL + 3 * ROW + i] = fma(minusS, g3, rows[POLYNOMIAL + 3 * ROW + i]);
      rows[POLYNOMIAL + 4 * ROW + i] = fma(minusS, g4, rows[POLYNOMIAL + 4 * ROW + i]);
      rows[POLYNOMIAL + 5 * ROW + i] = fma(minusS, g5, rows[POLYNOMIAL + 5 * ROW + i]);
      rows[POLYNOMIAL + 6 * ROW + i] = fma(minusS, g6, rows[POLYNOMIAL + 6 * ROW + i]);
    }
  }
}
