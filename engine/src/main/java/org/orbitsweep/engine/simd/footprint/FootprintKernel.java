package org.orbitsweep.engine.simd.footprint;

import static org.orbitsweep.engine.simd.footprint.TileDirections.GROUP;

import org.orbitsweep.engine.simd.platform.Form;

/**
 * Picks the sites of a tile that lie in a footprint's bound: first the groups whose caps meet the
 * bound, and then the sites within those groups. The arithmetic is in floats, which err by under
 * 1e-6, so the twins may differ on a site that close to the border. Every bound is widened by ten
 * times that error.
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
   * Lists in order the sites that lie in the bound, among the groups whose bits are set, and
   * returns their count. {@code found} has room for all the tile's groups, in full.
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
   * Makes the mark negative for each site outside a ring about an axis, and leaves the other marks
   * as they are. {@code marks} has room for a full tile.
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
   * A bit for each group, which is set if its cap may meet the bound. The bits past the last group
   * mean nothing.
   */
  abstract int groupsNear(FootprintBound footprint, TileDirections tile);

  /** As {@link #sitesWithin}, but may also list the empty places of the last group. */
  abstract int listInside(FootprintBound footprint, TileDirections tile, int groups, int[] found);
}
