package org.orbitsweep.engine.access;

import java.util.BitSet;
import java.util.HashSet;
import java.util.Set;
import org.orbitsweep.engine.propagation.Arcs;
import org.orbitsweep.engine.visibility.Sensor;

/**
 * Drops the passes that are shorter than their satellite's least duration. A pass that is still too
 * short at the end of its slab is followed alone into later slabs, until it ends or is long enough.
 * So a pass is in the buffer of every slab that it touches, or of none.
 */
final class ShortPassFilter {
  private final LimitGroups groups;

  /** A pass of this length is long enough, whichever satellite makes it. */
  private final long surelyEnough;

  private final SlabQueue slabs;
  private final PassBuffer undecided;

  /** The {@link #key} of each followed pass that has turned out to be long enough. */
  private final Set<Long> longEnough = new HashSet<>();

  private final int[] sites = new int[Tiling.LARGEST];
  private final BitSet isListed = new BitSet();

  ShortPassFilter(LimitGroups groups, SlabQueue slabs, PassDetail detail) {
    this.groups = groups;
    surelyEnough = groups.longestMinDuration();
    this.slabs = slabs;
    undecided = new PassBuffer(detail);
  }

  /** Removes the short passes from the buffer of a slab and a tile. */
  void filter(PassBuffer passes, int slab, int tile) {
    longEnough.clear();
    listUndecided(passes, passes.nextSlabStart);
    for (int later = slab + 1; undecided.size > 0; later++) {
      PassBuffer followed = follow(later, tile);
      for (int pass = 0; pass < followed.size; pass++) {
        if (followed.start[pass] <= passes.nextSlabStart && lasts(followed, pass)) {
          longEnough.add(key(followed, pass));
        }
      }
      listUndecided(followed, passes.nextSlabStart);
    }
    int count = passes.size;
    passes.size = 0;
    for (int pass = 0; pass < count; pass++) {
      if (lasts(passes, pass)
          || (passes.end[pass] == passes.nextSlabStart && longEnough.contains(key(passes, pass)))) {
        passes.add(passes, pass);
      }
    }
  }

  private boolean lasts(PassBuffer passes, int pass) {
    long duration = passes.end[pass] - passes.start[pass];
    return duration >= surelyEnough || duration >= groups.minDurationOf(passes.satellite[pass]);
  }

  /** A key that distinguishes the passes of a tile that are under way at the same time. */
  private static long key(PassBuffer passes, int pass) {
    return ((long) passes.rank[pass] * (IntervalSink.FIRST_SENSOR + Sensor.MOST)
                + passes.sensorTag[pass])
            * Tiling.LARGEST
        + passes.site[pass];
  }

  private void listUndecided(PassBuffer passes, long latestStart) {
    undecided.size = 0;
    for (int pass = 0; pass < passes.size; pass++) {
      if (passes.end[pass] == passes.nextSlabStart
          && passes.start[pass] <= latestStart
          && !lasts(passes, pass)) {
        undecided.add(passes, pass);
      }
    }
  }

  /** Searches a later slab for the satellites and sites of the undecided passes. */
  private PassBuffer follow(int slab, int tile) {
    SlabQueue.Slab later = slabs.get(slab);
    Arcs arcs = later.arcs;
    later.assembler.begin(undecided, slabs.nextSlabStart(slab), null);
    for (int first = 0, end = 0; first < undecided.size; first = end) {
      int rank = undecided.rank[first];
      while (end < undecided.size && undecided.rank[end] == rank) {
        end++;
      }
      for (int arc = firstArc(arcs, rank); arc < arcs.size() && arcs.rank(arc) == rank; arc++) {
        int count = listSites(first, end, arcs.start(arc));
        if (count == 0) {
          break;
        }
        later.search.pair(arc, tile, sites, count);
      }
    }
    later.search.flush();
    later.assembler.finish();
    return later.passes;
  }

  /**
   * Lists, without repeats, the sites of the undecided passes in [first, end) that are still too
   * short at a time. Returns their count.
   */
  private int listSites(int first, int end, long micros) {
    long leastMicros = groups.minDurationOf(undecided.satellite[first]);
    isListed.clear();
    int count = 0;
    for (int pass = first; pass < end; pass++) {
      int site = undecided.site[pass];
      if (micros - undecided.start[pass] <= leastMicros + PassAssembler.JOIN_MICROS
          && !isListed.get(site)) {
        isListed.set(site);
        sites[count++] = site;
      }
    }
    return count;
  }

  /** The first arc whose rank is at least that given. */
  private static int firstArc(Arcs arcs, int rank) {
    int low = 0;
    int high = arcs.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (arcs.rank(middle) < rank) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
