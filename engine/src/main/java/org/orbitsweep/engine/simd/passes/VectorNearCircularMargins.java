package org.orbitsweep.engine.simd.passes;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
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
import static org.orbitsweep.engine.simd.platform.Species.S;
import static org.orbitsweep.engine.simd.platform.Species.WIDTH;

import jdk.incubator.vector.DoubleVector;
import org.orbitsweep.engine.simd.arcs.ArcBlock;
import org.orbitsweep.engine.simd.arcs.SquaredRadii;

final class VectorNearCircularMargins extends NearCircularMargins {
  @Override
  public void expandMask(
      double[] arcs, double[] radii, int arc, SightBatch batch, int firstLane, int endLane) {
    double[] rows = batch.rows;
    int at = arc * ArcBlock.COEFFICIENTS;
    int square = arc * SquaredRadii.SIZE;
    DoubleVector radius = broadcast(S, batch.innerRadius);
    for (int i = firstLane; i < endLane; i += WIDTH) {
      DoubleVector cosLon = fromArray(S, rows, COS_LON + i);
      DoubleVector sinLon = fromArray(S, rows, SIN_LON + i);
      DoubleVector cosLat = fromArray(S, rows, COS_LAT + i);
      DoubleVector sinLat = fromArray(S, rows, SIN_LAT + i);
      DoubleVector north = fromArray(S, rows, SITE_NORTH + i);
      DoubleVector up = fromArray(S, rows, SITE_UP + i);
      DoubleVector s = fromArray(S, rows, SIN_MASK + i);
      DoubleVector rs = radius.mul(s);
      // The ball's centre c lies in the site's meridian. These are the two components of −2c there.
      DoubleVector depth = radius.sub(up);
      DoubleVector byOutward = depth.fma(cosLat, north.mul(sinLat)).mul(2.0);
      DoubleVector byZ = depth.mul(sinLat).sub(north.mul(cosLat)).mul(2.0);
      DoubleVector constant =
          north
              .fma(north, depth.fma(depth, rs.mul(rs)))
              .add(radii[square] - batch.innerRadius * batch.innerRadius);
      DoubleVector outward = broadcast(S, arcs[at]).fma(cosLon, sinLon.mul(arcs[at + 1]));
      DoubleVector z = broadcast(S, arcs[at + 2]);
      outward.fma(cosLat, z.fma(sinLat, rs.mul(s).sub(up))).intoArray(rows, POLYNOMIAL + i);
      outward.fma(byOutward, z.fma(byZ, constant)).intoArray(rows, RADICAND + i);
      outward = broadcast(S, arcs[at + 3]).fma(cosLon, sinLon.mul(arcs[at + 4]));
      z = broadcast(S, arcs[at + 5]);
      outward.fma(cosLat, z.mul(sinLat)).intoArray(rows, POLYNOMIAL + ROW + i);
      outward
          .fma(byOutward, z.fma(byZ, broadcast(S, radii[square + 1])))
          .intoArray(rows, RADICAND + ROW + i);
      outward = broadcast(S, arcs[at + 6]).fma(cosLon, sinLon.mul(arcs[at + 7]));
      z = broadcast(S, arcs[at + 8]);
      outward.fma(cosLat, z.mul(sinLat)).intoArray(rows, POLYNOMIAL + 2 * ROW + i);
      outward
          .fma(byOutward, z.fma(byZ, broadcast(S, radii[square + 2])))
          .intoArray(rows, RADICAND + 2 * ROW + i);
      outward = broadcast(S, arcs[at + 9]).fma(cosLon, sinLon.mul(arcs[at + 10]));
      z = broadcast(S, arcs[at + 11]);
      outward.fma(cosLat, z.mul(sinLat)).intoArray(rows, POLYNOMIAL + 3 * ROW + i);
      outward
          .fma(byOutward, z.fma(byZ, broadcast(S, radii[square + 3])))
          .intoArray(rows, RADICAND + 3 * ROW + i);
      outward = broadcast(S, arcs[at + 12]).fma(cosLon, sinLon.mul(arcs[at + 13]));
      z = broadcast(S, arcs[at + 14]);
      outward.fma(cosLat, z.mul(sinLat)).intoArray(rows, POLYNOMIAL + 4 * ROW + i);
      outward
          .fma(byOutward, z.fma(byZ, broadcast(S, radii[square + 4])))
          .intoArray(rows, RADICAND + 4 * ROW + i);
      outward = broadcast(S, arcs[at + 15]).fma(cosLon, sinLon.mul(arcs[at + 16]));
      z = broadcast(S, arcs[at + 17]);
      outward.fma(cosLat, z.mul(sinLat)).intoArray(rows, POLYNOMIAL + 5 * ROW + i);
      outward
          .fma(byOutward, z.fma(byZ, broadcast(S, radii[square + 5])))
          .intoArray(rows, RADICAND + 5 * ROW + i);
      broadcast(S, 0.0).intoArray(rows, POLYNOMIAL + 6 * ROW + i);
      broadcast(S, radii[square + 6]).intoArray(rows, RADICAND + 6 * ROW + i);
      s.intoArray(rows, FACTOR + i);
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
    double[] squares = batch.fourthPowerOfRadius;
    int at = arc * ArcBlock.COEFFICIENTS;
    int square = arc * SquaredRadii.SIZE;
    double cosSquared = 1 - sinSquared;
    for (int i = firstLane; i < endLane; i += WIDTH) {
      DoubleVector cosLon = fromArray(S, rows, COS_LON + i);
      DoubleVector sinLon = fromArray(S, rows, SIN_LON + i);
      DoubleVector cosLat = fromArray(S, rows, COS_LAT + i);
      DoubleVector sinLat = fromArray(S, rows, SIN_LAT + i);
      DoubleVector north = fromArray(S, rows, SITE_NORTH + i);
      DoubleVector up = fromArray(S, rows, SITE_UP + i);
      DoubleVector outward = up.mul(cosLat).sub(north.mul(sinLat));
      DoubleVector x = outward.mul(cosLon);
      DoubleVector y = outward.mul(sinLon);
      DoubleVector z = up.fma(sinLat, north.mul(cosLat));
      DoubleVector weight = up.fma(up, north.mul(north)).mul(cosSquared);
      for (int power = 0; power <= DEGREE; power++) {
        int term = at + 3 * power;
        double q = radii[square + power];
        x.fma(
                broadcast(S, arcs[term]),
                y.fma(
                    broadcast(S, arcs[term + 1]),
                    z.fma(broadcast(S, arcs[term + 2]), broadcast(S, -sinSquared * q))))
            .intoArray(rows, POLYNOMIAL + power * ROW + i);
        weight
            .fma(broadcast(S, q), broadcast(S, -sinSquared * cosSquared * squares[power]))
            .intoArray(rows, RADICAND + power * ROW + i);
      }
      broadcast(S, -sinSquared * radii[square + 6]).intoArray(rows, POLYNOMIAL + 6 * ROW + i);
      weight
          .fma(broadcast(S, radii[square + 6]), broadcast(S, -sinSquared * cosSquared * squares[6]))
          .intoArray(rows, RADICAND + 6 * ROW + i);
      broadcast(S, 1.0).intoArray(rows, FACTOR + i);
    }
  }

  @Override
  void subtractRoot(SightBatch batch) {
    double[] rows = batch.rows;
    int size = batch.size;
    DoubleVector half = broadcast(S, 0.5);
    for (int i = 0; i < size; i += WIDTH) {
      DoubleVector g0 = fromArray(S, rows, RADICAND + i).sqrt();
      DoubleVector perTwice = half.div(g0);
      DoubleVector minusPerRoot = perTwice.mul(-2.0);
      DoubleVector g1 = fromArray(S, rows, RADICAND + ROW + i).mul(perTwice);
      DoubleVector by1 = g1.mul(minusPerRoot);
      DoubleVector g2 =
          by1.fma(g1.mul(half), fromArray(S, rows, RADICAND + 2 * ROW + i).mul(perTwice));
      DoubleVector by2 = g2.mul(minusPerRoot);
      DoubleVector g3 = by1.fma(g2, fromArray(S, rows, RADICAND + 3 * ROW + i).mul(perTwice));
      DoubleVector g4 =
          by1.fma(
              g3, by2.fma(g2.mul(half), fromArray(S, rows, RADICAND + 4 * ROW + i).mul(perTwice)));
      DoubleVector g5 =
          by1.fma(g4, by2.fma(g3, fromArray(S, rows, RADICAND + 5 * ROW + i).mul(perTwice)));
      DoubleVector g6 =
          by1.fma(g5, by2.fma(g4, fromArray(S, rows, RADICAND + 6 * ROW + i).mul(perTwice)));
      DoubleVector minusS = fromArray(S, rows, FACTOR + i).neg();
      minusS.fma(g0, fromArray(S, rows, POLYNOMIAL + i)).intoArray(rows, POLYNOMIAL + i);
      minusS
          .fma(g1, fromArray(S, rows, POLYNOMIAL + ROW + i))
          .intoArray(rows, POLYNOMIAL + ROW + i);
      minusS
          .fma(g2, fromArray(S, rows, POLYNOMIAL + 2 * ROW + i))
          .intoArray(rows, POLYNOMIAL + 2 * ROW + i);
      minusS
          .fma(g3, fromArray(S, rows, POLYNOMIAL + 3 * ROW + i))
          .intoArray(rows, POLYNOMIAL + 3 * ROW + i);
      minusS
          .fma(g4, fromArray(S, rows, POLYNOMIAL + 4 * ROW + i))
          .intoArray(rows, POLYNOMIAL + 4 * ROW + i);
      minusS
          .fma(g5, fromArray(S, rows, POLYNOMIAL + 5 * ROW + i))
          .intoArray(rows, POLYNOMIAL + 5 * ROW + i);
      minusS
          .fma(g6, fromArray(S, rows, POLYNOMIAL + 6 * ROW + i))
          .intoArray(rows, POLYNOMIAL + 6 * ROW + i);
    }
  }
}
