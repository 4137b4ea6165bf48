package org.orbitsweep.engine.simd;

import static org.orbitsweep.engine.simd.Species.FLOATS;
import static org.orbitsweep.engine.simd.TileDirections.COLUMNS;
import static org.orbitsweep.engine.simd.TileDirections.X;
import static org.orbitsweep.engine.simd.TileDirections.Y;
import static org.orbitsweep.engine.simd.TileDirections.Z;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorOperators;

/** Java 17 cannot turn a mask into bits quickly, so this counts them up in floats. */
final class VectorFootprint extends FootprintKernel {

  @Override
  void markInside(FootprintBound footprint, TileDirections tile) {
    float[] table = tile.table;
    FloatVector axisX = FloatVector.broadcast(FLOATS, footprint.axisX);
    FloatVector axisY = FloatVector.broadcast(FLOATS, footprint.axisY);
    FloatVector axisZ = FloatVector.broadcast(FLOATS, footprint.axisZ);
    FloatVector cosCap = FloatVector.broadcast(FLOATS, footprint.cosCap);
    FloatVector normalX = FloatVector.broadcast(FLOATS, footprint.normalX);
    FloatVector normalY = FloatVector.broadcast(FLOATS, footprint.normalY);
    FloatVector normalZ = FloatVector.broadcast(FLOATS, footprint.normalZ);
    FloatVector sinBand = FloatVector.broadcast(FLOATS, footprint.sinBand);
    FloatVector zero = FloatVector.zero(FLOATS);
    FloatVector one = FloatVector.broadcast(FLOATS, 1f);
    for (int column = 0; column < COLUMNS; column += FLOATS.length()) {
      FloatVector bits = zero;
      for (int at = (tile.rows - 1) * COLUMNS + column; at >= 0; at -= COLUMNS) {
        FloatVector x = FloatVector.fromArray(FLOATS, table, X + at);
        FloatVector y = FloatVector.fromArray(FLOATS, table, Y + at);
        FloatVector z = FloatVector.fromArray(FLOATS, table, Z + at);
        VectorMask<Float> inCap =
            x.fma(axisX, y.fma(axisY, z.mul(axisZ))).compare(VectorOperators.GE, cosCap);
        VectorMask<Float> inBand =
            x.fma(normalX, y.fma(normalY, z.mul(normalZ)))
                .abs()
                .compare(VectorOperators.LE, sinBand);
        bits = bits.add(bits).add(zero.blend(one, inCap.and(inBand)));
      }
      bits.intoArray(footprint.inside, column);
    }
  }
}
