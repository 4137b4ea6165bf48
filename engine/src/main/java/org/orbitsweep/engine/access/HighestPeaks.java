package org.orbitsweep.engine.access;

import java.util.Arrays;
import java.util.List;

/** The highest peak that each site has had so far, for {@link PassDetail#SITE_PEAKS}. */
final class HighestPeaks {
  private final List<Tile> tiles;

  /**
   * By tile and site, encoded as {@link PassBuffer#peak(int)}. A tile's array is empty until it is
   * first asked for.
   */
  private final double[][] peaks;

  HighestPeaks(List<Tile> tiles) {
    this.tiles = tiles;
    peaks = new double[tiles.size()][0];
  }

  /** Those of a tile's sites, which the caller may raise. */
  double[] of(int tile) {
    if (peaks[tile].length == 0) {
      peaks[tile] = new double[tiles.get(tile).size()];
      Arrays.fill(peaks[tile], PassBuffer.NO_PEAK);
    }
    return peaks[tile];
  }

  void add(int tile, PassBuffer passes) {
    double[] highest = of(tile);
    for (int pass = 0; pass < passes.size; pass++) {
      if (passes.peak[pass] > highest[passes.site[pass]]) {
        highest[passes.site[pass]] = passes.peak[pass];
      }
    }
  }

  /**
   * The elevation in radians that every site of a tile has reached so far, or −π/2 if some site has
   * had no pass.
   */
  double reachedByAll(int tile) {
    double least = Arrays.stream(peaks[tile]).min().orElse(PassBuffer.NO_PEAK);
    return Math.toRadians(PassBuffer.degrees(least));
  }
}
