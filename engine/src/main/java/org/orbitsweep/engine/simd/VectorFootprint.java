package org.orbitsweep.engine.simd;

import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static org.orbitsweep.engine.simd.Species.FLOATS;
import static org.orbitsweep.engine.simd.Species.INTS;
import static org.orbitsweep.engine.simd.TileDirections.COLUMNS;
import static org.orbitsweep.engine.simd.TileDirections.X;
import static org.orbitsweep.engine.simd.TileDirections.Y;
import static org.orbitsweep.engine.simd.TileDirections.Z;

import java.util.Arrays;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;

/** Java 17 cannot turn a mask into bits quickly, so this gathers the signs of differences. */
final class VectorFootprint extends FootprintKernel {

  @Override
  void markOutside(FootprintBound swath, TileDirections tile) {
    float[] table = tile.table;
    FloatVector axisX = FloatVector.broadcast(FLOATS, swath.axisX);
    FloatVector axisY = FloatVector.broadcast(FLOATS, swath.axisY);
    FloatVector axisZ = FloatVector.broadcast(FLOATS, swath.axisZ);
    FloatVector cosCap = FloatVector.broadcast(FLOATS, swath.cosCap);
    FloatVector normalX = FloatVector.broadcast(FLOATS, swath.normalX);
    FloatVector normalY = FloatVector.broadcast(FLOATS, swath.normalY);
    FloatVector normalZ = FloatVector.broadcast(FLOATS, swath.normalZ);
    FloatVector sinBand = FloatVector.broadcast(FLOATS, swath.sinBand);
    int[] outside = swath.outside;
    Arrays.fill(outside, 0);
    for (int at = 0; at < tile.rows * COLUMNS; at += FLOATS.length()) {
      FloatVector x = FloatVector.fromArray(FLOATS, table, X + at);
      FloatVector y = FloatVector.fromArray(FLOATS, table, Y + at);
      FloatVector z = FloatVector.fromArray(FLOATS, table, Z + at);
      FloatVector inCap = x.fma(axisX, y.fma(axisY, z.mul(axisZ))).sub(cosCap);
      FloatVector inBand = sinBand.sub(x.fma(normalX, y.fma(normalY, z.mul(normalZ))).abs());
      // The bits gather in memory, since the JIT may box a vector of ints that a loop carries.
      inCap
          .reinterpretAsInts()
          .or(inBand.reinterpretAsInts())
          .lanewise(LSHR, Integer.SIZE - 1)
          .lanewise(LSHL, at / COLUMNS)
          .or(IntVector.fromArray(INTS, outside, at % COLUMNS))
          .intoArray(outside, at % COLUMNS);
    }
  }
}
