package org.orbitsweep.engine.simd;

import static org.orbitsweep.engine.simd.TileDirections.COLUMNS;
import static org.orbitsweep.engine.simd.TileDirections.MOST_ROWS;

/**
 * Picks the sites of a tile that lie in a footprint's bound. It works in floats, which err by under
 * 1e-6, so the twins may differ on a site that near the border. A bound has ten times that to
 * spare.
 */
public abstract sealed class FootprintKernel permits ScalarFootprint, VectorFootprint {
  private static final int COLUMNS_IN_WORD = Long.SIZE / MOST_ROWS;

  /** Lists the sites in order, and returns their count. {@code found} has room for a full tile. */
  public final int sitesWithin(FootprintBound footprint, TileDirections tile, int[] found) {
    float[] inside = footprint.inside;
    markInside(footprint, tile);

    int count = 0;
    for (int column = 0; column < COLUMNS; column += COLUMNS_IN_WORD) {
      long bits = 0;
      for (int k = 0; k < COLUMNS_IN_WORD; k++) {
        bits |= (long) (int) inside[column + k] << (k * tile.rows);
      }
      for (int first = column * tile.rows; bits != 0; bits &= bits - 1) {
        found[count++] = first + Long.numberOfTrailingZeros(bits);
      }
    }
    // The table's last cells may be empty.
    while (count > 0 && found[count - 1] >= tile.sites) {
      count--;
    }
    return count;
  }

  /** Fills {@link FootprintBound#inside}. */
  abstract void markInside(FootprintBound footprint, TileDirections tile);
}
