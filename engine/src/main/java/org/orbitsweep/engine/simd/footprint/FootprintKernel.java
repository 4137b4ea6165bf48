package org.orbitsweep.engine.simd.footprint;

import static org.orbitsweep.engine.simd.footprint.TileDirections.GROUP;

import org.orbitsweep.engine.simd.platform.Form;

/**
 * Picks the sites of a tile that lie in a footprint's bound: first the groups whose caps meet it,
 * and then the sites of those. It works in floats, which err by under 1e-6, so the twins may differ
 * on a site that near the border. A bound has ten times that to spare.
 */
public abstract sealed class FootprintKernel permits ScalarFootprint, VectorFootprint {
  public static FootprintKernel of(Form form) {
    return form == Form.VECTOR ? new VectorFootprint() : new ScalarFootprint();
  }

  /** A bit for each group of sites, which is set if its cap may meet the bound. */
  public final int groupsWithin(FootprintBound footprint, TileDirections tile) {
    return groupsNear(footprint, tile) & (-1 >>> (Integer.SIZE - tile.groups));
  }

  /**
   * Lists in order the sites of those groups that lie in the bound, and returns their count. {@code
   * found} has room for a full tile.
   */
  public final int sitesWithin(
      FootprintBound footprint, TileDirections tile, int groups, int[] found) {
    int count = groups == 0 ? 0 : listInside(footprint, tile, groups, found);
    // The last group may have empty places.
    while (tile.sites % GROUP != 0 && count > 0 && found[count - 1] >= tile.sites) {
      count--;
    }
    return count;
  }

  /**
   * Makes the mark of each site negative unless it lies in a ring about an axis, and leaves the
   * others. {@code marks} has room for a full tile.
   */
  public abstract void markOutsideRing(
      float axisX,
      float axisY,
      float axisZ,
      float cosInner,
      float cosOuter,
      TileDirections tile,
      int[] marks);

  /**
   * A bit for each group, which is set if its cap may meet the bound. Those past the last mean
   * nothing.
   */
  abstract int groupsNear(FootprintBound footprint, TileDirections tile);

  /**
   * Lists the places within the bound, of the groups whose bits are set, and returns their count.
   */
  abstract int listInside(FootprintBound footprint, TileDirections tile, int groups, int[] found);
}
