package org.orbitsweep.engine.propagation;

import static org.orbitsweep.engine.propagation.Arcs.DEGREE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.orbitsweep.engine.earth.Environment;
import org.orbitsweep.engine.earth.RotationSamples;
import org.orbitsweep.engine.earth.Window;
import org.orbitsweep.engine.simd.Kernels;
import org.orbitsweep.engine.simd.arcs.ArcBatch;
import org.orbitsweep.engine.simd.arcs.ArcKernel;
import org.orbitsweep.engine.simd.propagation.StateBatch;

/**
 * Fits the arcs of a slab, wherever a satellite both flies and serves. Each arc is the quintic
 * through six evenly spaced ITRF positions, in metres. Velocities are not used, because SGP4's are
 * not the rate of its positions.
 */
final class ArcFitter {
  /** The microseconds in [start, end) of one group's motion, cut into equal arcs. */
  private record Span(LaneGroup group, long start, long end, int arcs) {
    /** The start of arc k, which is the end of the arc before. */
    long boundary(int k) {
      return start + (end - start) * k / arcs;
    }
  }

  private final Environment environment;
  private final ArcKernel kernel;
  private final ArcBatch block;

  /** In order of their start, so that each satellite's arcs are fitted in order of time. */
  private final List<LaneGroup> groups;

  private final int[] satellitesByRank;

  /** Scratch, by satellite: the index of its next arc to be fitted. */
  private final int[] nextArc;

  ArcFitter(LaneGrouping grouping, Environment environment, Kernels kernels) {
    this.environment = environment;
    kernel = kernels.arcs();
    block = new ArcBatch(kernels.rows());
    groups = new ArrayList<>(grouping.groups());
    groups.sort(Comparator.comparingLong(group -> group.key().startMicros()));
    satellitesByRank = grouping.satellitesByRank();
    nextArc = new int[satellitesByRank.length];
  }

  /** The number of arcs in the whole window, or a little more. */
  long arcsInWindow() {
    long arcs = 0;
    for (LaneGroup group : groups) {
      for (Span span : spansOf(group, 0, environment.window().micros())) {
        arcs += (long) group.lanes() * (span.arcs() + group.key().arcsPerSlab());
      }
    }
    return arcs;
  }

  /** Replaces the contents of {@code arcs}. An arc is not finite where its model fails. */
  void fit(int slab, Arcs arcs) {
    long start = environment.window().slabStart(slab);
    long end = environment.window().slabEnd(slab);
    List<Span> spans = new ArrayList<>();
    for (LaneGroup group : groups) {
      if (group.key().startMicros() >= end) {
        break;
      }
      group.releaseIfOver(start / 1e6);
      spans.addAll(spansOf(group, start, end));
    }
    reserve(spans, arcs);
    for (Span span : spans) {
      fit(span, arcs);
    }
  }

  /** The spans within [from, until) in which a group's legs hold and its satellites serve. */
  private static List<Span> spansOf(LaneGroup group, long from, long until) {
    LaneGroup.Key key = group.key();
    long flownFrom = Math.max(from, key.startMicros());
    long flownUntil = Math.min(until, key.endMicros());
    if (flownFrom >= flownUntil) {
      return List.of();
    }
    List<Span> spans = new ArrayList<>(1);
    for (ServiceIntervals.Interval serving : key.service().intervals()) {
      long start = Math.max(flownFrom, serving.from());
      long end = Math.min(flownUntil, serving.until());
      if (start < end) {
        long arcs = Window.samplesBefore(end - start, Window.SLAB_MICROS / key.arcsPerSlab());
        spans.add(new Span(group, start, end, Math.toIntExact(arcs)));
      }
    }
    return spans;
  }

  /**
   * Sets aside each satellite's arcs in order of rank, and points {@link #nextArc} at the first.
   */
  private void reserve(List<Span> spans, Arcs arcs) {
    Arrays.fill(nextArc, 0);
    int total = 0;
    for (Span span : spans) {
      total += span.group().lanes() * span.arcs();
      for (int lane = 0; lane < span.group().lanes(); lane++) {
        nextArc[span.group().satellite(lane)] += span.arcs();
      }
    }
    arcs.resize(total);
    for (int rank = 0, first = 0; rank < satellitesByRank.length; rank++) {
      int satellite = satellitesByRank[rank];
      int end = first + nextArc[satellite];
      arcs.assign(first, end, satellite, rank);
      nextArc[satellite] = first;
      first = end;
    }
  }

  private void fit(Span span, Arcs arcs) {
    LaneGroup group = span.group();
    Motion motion = group.motionForArcs();
    RotationSamples toItrf =
        environment
            .rotation()
            .toEarthFixed(
                new RotationSamples.Grid(
                    motion.frame(), span.start(), span.end(), span.arcs(), DEGREE));
    int lanes = group.lanes();
    // A small group leaves most lanes empty, so its consecutive arcs are fitted side by side. The
    // motion writes whole vectors, and needs room for the last one.
    int arcsAtOnce = Math.max(1, (StateBatch.CAPACITY - Kernels.MAX_LANES) / lanes);
    motion.earthFixedAt(toItrf, 0, block.rows, ArcBatch.node(DEGREE));
    int previousLane = 0;
    for (int first = 0; first < span.arcs(); first += arcsAtOnce) {
      int count = Math.min(arcsAtOnce, span.arcs() - first);
      for (int k = 0; k < count; k++) {
        block.carryLastNode(previousLane, k * lanes, lanes);
        previousLane = k * lanes;
        for (int node = 1; node <= DEGREE; node++) {
          motion.earthFixedAt(
              toItrf, (first + k) * DEGREE + node, block.rows, ArcBatch.node(node) + k * lanes);
        }
      }
      kernel.fit(block, count * lanes);
      for (int k = 0; k < count; k++) {
        long start = span.boundary(first + k);
        long end = span.boundary(first + k + 1);
        for (int lane = 0; lane < lanes; lane++) {
          arcs.set(nextArc[group.satellite(lane)]++, start, end, block, k * lanes + lane);
        }
      }
    }
  }
}
