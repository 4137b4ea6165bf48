package org.orbitsweep.engine.analysis.coverage;

import static org.orbitsweep.engine.analysis.coverage.CoverageDigest.PAIR_SHIFT;

import java.util.Arrays;
import java.util.BitSet;
import org.orbitsweep.engine.access.Tiling;

/**
 * Which sites of a tile see each satellite during a slab, so that a failure costs work only at
 * those. Satellites whose ids differ by a multiple of {@link #SLOTS} share a set, which only makes
 * it larger.
 */
final class SitesBySatellite {
  private static final int SLOTS = 1024;
  private static final int WORDS = Tiling.LARGEST / Long.SIZE;

  private final long[] sets = new long[SLOTS * WORDS];

  /** Replaces the contents. */
  void load(CoverageDigest digest) {
    Arrays.fill(sets, 0);
    for (int k = 0; k < digest.edgeCount; k++) {
      add((int) digest.edges[k], CoverageDigest.site(digest.edges[k]));
    }
    for (int k = 0; k < digest.underWayCount; k++) {
      add(digest.underWay[k], digest.underWay[k] >>> PAIR_SHIFT);
    }
  }

  /** Takes a number whose low bits are the satellite's id. */
  private void add(int satellite, int site) {
    sets[(satellite & (SLOTS - 1)) * WORDS + site / Long.SIZE] |= 1L << site;
  }

  /** The sites that may see any of some satellites. */
  BitSet seeing(BitSet satellites) {
    long[] sites = new long[WORDS];
    for (int id = satellites.nextSetBit(0); id >= 0; id = satellites.nextSetBit(id + 1)) {
      for (int word = 0; word < WORDS; word++) {
        sites[word] |= sets[(id & (SLOTS - 1)) * WORDS + word];
      }
    }
    return BitSet.valueOf(sites);
  }
}
