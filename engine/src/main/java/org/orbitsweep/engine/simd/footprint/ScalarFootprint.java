package org.orbitsweep.engine.simd.footprint;

import static org.orbitsweep.engine.simd.footprint.TileDirections.COS_RADIUS;
import static org.orbitsweep.engine.simd.footprint.TileDirections.GROUP;
import static org.orbitsweep.engine.simd.footprint.TileDirections.GROUP_X;
import static org.orbitsweep.engine.simd.footprint.TileDirections.GROUP_Y;
import static org.orbitsweep.engine.simd.footprint.TileDirections.GROUP_Z;
import static org.orbitsweep.engine.simd.footprint.TileDirections.REACH;
import static org.orbitsweep.engine.simd.footprint.TileDirections.SIN_RADIUS;
import static org.orbitsweep.engine.simd.footprint.TileDirections.X;
import static org.orbitsweep.engine.simd.footprint.TileDirections.Y;
import static org.orbitsweep.engine.simd.footprint.TileDirections.Z;

final class ScalarFootprint extends FootprintKernel {
  @Override
  int groupsNear(FootprintBound footprint, TileDirections tile) {
    float[] table = tile.table;
    int bits = 0;
    for (int group = 0; group < tile.groups; group++) {
      float cosRadius = table[COS_RADIUS + group];
      // Two radii that add up to more than half a turn always meet.
      float cosSum =
          footprint.cosCap + cosRadius < 0
              ? -2
              : footprint.cosCap * cosRadius - footprint.sinCap * table[SIN_RADIUS + group];
      if (isWithin(
          footprint,
          table[GROUP_X + group],
          table[GROUP_Y + group],
          table[GROUP_Z + group],
          cosSum,
          footprint.sinBand + table[REACH + group])) {
        bits |= 1 << group;
      }
    }
    return bits;
  }

  @Override
  int listInside(FootprintBound footprint, TileDirections tile, int groups, int[] found) {
    float[] table = tile.table;
    int count = 0;
    for (int left = groups; left != 0; left &= left - 1) {
      int first = GROUP * Integer.numberOfTrailingZeros(left);
      for (int site = first; site < first + GROUP; site++) {
        found[count] = site;
        count +=
            isWithin(
                    footprint,
                    table[X + site],
                    table[Y + site],
                    table[Z + site],
                    footprint.cosCap,
                    footprint.sinBand)
                ? 1
                : 0;
      }
    }
    return count;
  }

  @Override
  public void markOutsideRing(
      float axisX,
      float axisY,
      float axisZ,
      float cosInner,
      float cosOuter,
      TileDirections tile,
      int[] marks) {
    float[] table = tile.table;
    for (int site = 0; site < tile.sites; site++) {
      float along = table[X + site] * axisX + table[Y + site] * axisY + table[Z + site] * axisZ;
      marks[site] |= along >= cosOuter && along <= cosInner ? 0 : -1;
    }
  }

  private static boolean isWithin(
      FootprintBound footprint, float x, float y, float z, float cosCap, float sinBand) {
    return x * footprint.axisX + y * footprint.axisY + z * footprint.axisZ >= cosCap
        && Math.abs(x * footprint.normalX + y * footprint.normalY + z * footprint.normalZ)
            <= sinBand;
  }
}
