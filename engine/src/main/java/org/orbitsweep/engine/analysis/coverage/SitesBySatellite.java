package org.orbitsweep.engine.analysis.coverage;

import static org.orbitsweep.engine.analysis.coverage.CoverageDigest.PAIR_SHIFT;

import java.util.Arrays;
import java.util.BitSet;
import org.orbitsweep.engine.access.Tiling;

/**
 * The sites of a tile that see each satellite during a slab, so that a failure costs work only at
 * the sites that it affects. Satellites whose ids differ by a multiple of {@link #SLOTS} share a
 * set of sites, which is safe because the set only grows.
 */
final class SitesBySatellite {
  private static final int SLOTS = 1024;
  private static final int WORDS = Tiling.LARGEST / Long.SIZE;

  private final long[] sets = new long[SLOTS * WORDS];

  /** Replaces the sets with those of a digest. */
  void load(CoverageDigest digest) {
    Arrays.fill(sets, 0);
    for (int k = 0; k < digest.edgeCount; k++) {
      add((int) digest.edges[k], CoverageDigest.site(digest.edges[k]));
    }
    for (int k = 0; k < digest.underWayCount; k++) {
      add(digest.underWay[k], digest.underWay[k] >>> PAIR_SHIFT);
    }
  }

  /** Reads only the low bits of {@code satellite}, so a packed edge or pair will do. */
  private void add(int satellite, int site) {
    sets[(satellite & (SLOTS - 1)) * WORDS + site / Long.SIZE] |= 1L << site;
  }

  /** A superset of the sites that see any of the given satellites. */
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
