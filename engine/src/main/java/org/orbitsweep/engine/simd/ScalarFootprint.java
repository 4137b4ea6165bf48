package org.orbitsweep.engine.simd;

import static org.orbitsweep.engine.simd.TileDirections.COLUMNS;
import static org.orbitsweep.engine.simd.TileDirections.X;
import static org.orbitsweep.engine.simd.TileDirections.Y;
import static org.orbitsweep.engine.simd.TileDirections.Z;

final class ScalarFootprint extends FootprintKernel {

  @Override
  void markOutside(FootprintBound swath, TileDirections tile) {
    float[] table = tile.table;
    for (int column = 0; column < COLUMNS; column++) {
      int bits = 0;
      for (int at = (tile.rows - 1) * COLUMNS + column; at >= 0; at -= COLUMNS) {
        float x = table[X + at];
        float y = table[Y + at];
        float z = table[Z + at];
        float along = x * swath.axisX + y * swath.axisY + z * swath.axisZ;
        float across = x * swath.normalX + y * swath.normalY + z * swath.normalZ;
        bits += bits + (along < swath.cosCap || Math.abs(across) > swath.sinBand ? 1 : 0);
      }
      swath.outside[column] = bits;
    }
  }
}
