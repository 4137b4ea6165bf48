package org.orbitsweep.engine.simd;

import static org.orbitsweep.engine.simd.TileDirections.COLUMNS;
import static org.orbitsweep.engine.simd.TileDirections.X;
import static org.orbitsweep.engine.simd.TileDirections.Y;
import static org.orbitsweep.engine.simd.TileDirections.Z;

final class ScalarFootprint extends FootprintKernel {

  @Override
  void markInside(FootprintBound footprint, TileDirections tile) {
    float[] table = tile.table;
    for (int column = 0; column < COLUMNS; column++) {
      int bits = 0;
      for (int at = (tile.rows - 1) * COLUMNS + column; at >= 0; at -= COLUMNS) {
        float x = table[X + at];
        float y = table[Y + at];
        float z = table[Z + at];
        float along = x * footprint.axisX + y * footprint.axisY + z * footprint.axisZ;
        float across = x * footprint.normalX + y * footprint.normalY + z * footprint.normalZ;
        bits += bits + (along < footprint.cosCap || Math.abs(across) > footprint.sinBand ? 0 : 1);
      }
      footprint.inside[column] = bits;
    }
  }
}
