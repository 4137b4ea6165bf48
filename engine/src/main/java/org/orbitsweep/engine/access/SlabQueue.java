package org.orbitsweep.engine.access;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.engine.earth.Environment;
import org.orbitsweep.engine.earth.Window;
import org.orbitsweep.engine.propagation.Arcs;
import org.orbitsweep.engine.propagation.Fleet;
import org.orbitsweep.engine.simd.Kernels;
import org.orbitsweep.engine.simd.passes.SightBatch;
import org.orbitsweep.engine.visibility.Conditions;

/**
 * The slab that is being searched, and any later slabs that a short pass has been followed into.
 * Each slab is propagated once, in order.
 */
final class SlabQueue {
  /** The arcs of one slab, with the solvers and the buffer that turn them into passes. */
  static final class Slab {
    final Arcs arcs = new Arcs();
    final PassBuffer passes;
    final PassAssembler assembler;
    final SlabSearch search;

    /** Null if a condition, or the detail of each pass, requires every arc to be solved. */
    final @Nullable ContinuousViews continuousViews;

    /** Null unless only the sites' highest peaks are wanted, and the mask is the only condition. */
    final @Nullable PeakSearch peakSearch;

    private Slab(SlabQueue queue) {
      SightBatch batch =
          new SightBatch(queue.environment.shape().leastCurvatureRadius(), queue.kernels.rows());
      passes = new PassBuffer(queue.detail);
      assembler = new PassAssembler(batch, arcs, passes, queue.conditions.mostSensors());
      search =
          new SlabSearch(arcs, queue.groups, queue.environment, queue.kernels, batch, assembler);
      continuousViews =
          queue.conditions.cutsIntervals() || queue.detail.compareTo(PassDetail.PEAKS) >= 0
              ? null
              : new ContinuousViews(arcs, queue.kernels, assembler);
      peakSearch =
          queue.detail == PassDetail.SITE_PEAKS
                  && continuousViews != null
                  && queue.conditions.visibility().minDurationMicros() == 0
              ? new PeakSearch(arcs, queue.environment, queue.conditions, queue.kernels)
              : null;
    }

    private void fill(Fleet fleet, int slab) {
      fleet.fill(slab, arcs);
      search.beginSlab();
      if (continuousViews != null) {
        continuousViews.beginSlab();
      }
    }
  }

  private final Fleet fleet;
  private final LimitGroups groups;
  private final Environment environment;
  private final Conditions conditions;
  private final PassDetail detail;
  private final Kernels kernels;

  /**
   * The first {@link #filled} entries hold the slabs from {@link #first} on. The other entries are
   * spare.
   */
  private final List<Slab> slabs = new ArrayList<>();

  private int first;
  private int filled;

  SlabQueue(
      Fleet fleet,
      LimitGroups groups,
      Environment environment,
      Conditions conditions,
      PassDetail detail,
      Kernels kernels) {
    this.fleet = fleet;
    this.groups = groups;
    this.environment = environment;
    this.conditions = conditions;
    this.detail = detail;
    this.kernels = kernels;
  }

  /**
   * A slab by its number in the window, propagated if need be. The slab must not have been dropped.
   */
  Slab get(int slab) {
    for (; first + filled <= slab; filled++) {
      if (filled == slabs.size()) {
        slabs.add(new Slab(this));
      }
      slabs.get(filled).fill(fleet, first + filled);
    }
    return slabs.get(slab - first);
  }

  /** Drops the earliest slab, and keeps its memory for a later slab. */
  void dropFirst() {
    slabs.add(slabs.remove(0));
    first++;
    filled--;
  }

  /** Drops all slabs before the given slab, whether or not they were propagated. */
  void skipTo(int slab) {
    if (first == 0 && filled == 0) {
      fleet.moveToStart();
    }

    while (filled > 0 && first < slab) {
      dropFirst();
    }
    first = slab;
  }

  /** The start of the following slab in microseconds, or −1 after the last slab. */
  long nextSlabStart(int slab) {
    Window window = environment.window();
    return slab + 1 < window.slabs() ? window.slabEnd(slab) : -1;
  }
}
