package org.orbitsweep.engine.access;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.orbitsweep.engine.earth.Environment;
import org.orbitsweep.engine.earth.Window;
import org.orbitsweep.engine.propagation.Arcs;
import org.orbitsweep.engine.propagation.Fleet;
import org.orbitsweep.engine.simd.Kernels;
import org.orbitsweep.engine.simd.passes.SightBatch;
import org.orbitsweep.engine.visibility.Conditions;
import org.orbitsweep.engine.visibility.LaneIntervals;

/**
 * A pass search in which each site is paired with one satellite and one time, and only the pass
 * under way at that time is wanted.
 */
public final class SinglePassSearch {
  /**
   * A site's satellite, and the time that the pass must include, in microseconds since the window's
   * start.
   */
  public record Pair(int satellite, long micros) {}

  /**
   * A pass, or its piece on one arc. The start and the end are microseconds since the window's
   * start.
   *
   * @param peakTime the time of the highest elevation, in seconds since the window's start
   */
  public record PassTimes(long start, long end, double peakTime, double sinPeak) {}

  private final Fleet fleet;
  private final Tile tile;
  private final List<Pair> pairs;
  private final Window window;
  private final Arcs arcs = new Arcs();
  private final SightBatch batch;
  private final PairSolver solver;

  private final Map<Integer, int[]> sitesOf = new HashMap<>();
  private final List<List<PassTimes>> pieces;
  private final SortedMap<Integer, Arcs> searched = new TreeMap<>();
  private final int[] wanted = new int[Tiling.LARGEST];

  /** Takes a pair for each site of the tile. */
  public SinglePassSearch(
      Fleet fleet,
      Tile tile,
      List<Pair> pairs,
      Environment environment,
      Conditions conditions,
      Kernels kernels) {
    this.fleet = fleet;
    this.tile = tile;
    this.pairs = pairs;
    window = environment.window();
    batch = new SightBatch(environment.shape().leastCurvatureRadius());
    solver = new PairSolver(kernels, batch, arcs, conditions, environment, new Collector());
    pieces = Stream.<List<PassTimes>>generate(ArrayList::new).limit(pairs.size()).toList();
    IntStream.range(0, pairs.size())
        .boxed()
        .collect(Collectors.groupingBy(site -> pairs.get(site).satellite()))
        .forEach(
            (satellite, sites) ->
                sitesOf.put(satellite, sites.stream().mapToInt(site -> site).toArray()));
  }

  /**
   * Each site's pass, or empty if the site's satellite is not in view at the site's time.
   *
   * @param longestMicros how far from that time a pass is followed
   */
  public List<Optional<PassTimes>> find(long longestMicros) {
    int first = (int) (pairs.stream().mapToLong(Pair::micros).min().orElse(0) / Window.SLAB_MICROS);
    int last = (int) (pairs.stream().mapToLong(Pair::micros).max().orElse(0) / Window.SLAB_MICROS);
    for (int slab = first;
        slab <= last || (slab < window.slabs() && goesOn(window.slabStart(slab), false));
        slab++) {
      search(slab, longestMicros);
    }
    for (int slab = first - 1; slab >= 0 && goesOn(window.slabEnd(slab), true); slab--) {
      search(slab, longestMicros);
    }
    return IntStream.range(0, pairs.size()).mapToObj(this::pass).toList();
  }

  /**
   * The arcs that {@link #find} has searched, slab by slab in order of time. They hold every pass.
   */
  public Collection<Arcs> searchedSlabs() {
    return searched.values();
  }

  private boolean goesOn(long slabEdge, boolean backward) {
    return IntStream.range(0, pairs.size())
        .mapToObj(this::pass)
        .flatMap(Optional::stream)
        .anyMatch(pass -> slabEdge == (backward ? pass.start() : pass.end()));
  }

  private void search(int slab, long longestMicros) {
    fleet.fill(slab, arcs);
    searched.put(slab, arcs.copy());
    solver.beginSlab();
    for (int arc = 0; arc < arcs.size(); arc++) {
      int count = 0;
      for (int site : sitesOf.getOrDefault(arcs.satellite(arc), new int[0])) {
        long micros = pairs.get(site).micros();
        if (arcs.end(arc) > micros - longestMicros && arcs.start(arc) < micros + longestMicros) {
          wanted[count++] = site;
        }
      }
      solver.pair(arc, ConstraintFilter.ALL, tile, wanted, count);
    }
    solver.flush();
  }

  private Optional<PassTimes> pass(int site) {
    List<PassTimes> all = pieces.get(site);
    all.sort(Comparator.comparingLong(PassTimes::start));
    long micros = pairs.get(site).micros();
    int first = 0;
    for (int k = 1; k <= all.size(); k++) {
      if (k == all.size()
          || all.get(k).start() - all.get(k - 1).end() > PassAssembler.JOIN_MICROS) {
        if (all.get(first).start() <= micros && micros < all.get(k - 1).end()) {
          PassTimes highest =
              Collections.max(
                  all.subList(first, k), Comparator.comparingDouble(PassTimes::sinPeak));
          return Optional.of(
              new PassTimes(
                  all.get(first).start(),
                  all.get(k - 1).end(),
                  highest.peakTime(),
                  highest.sinPeak()));
        }
        first = k;
      }
    }
    return Optional.empty();
  }

  private final class Collector implements IntervalSink {
    @Override
    public PassDetail detail() {
      return PassDetail.PEAKS;
    }

    @Override
    public void add(int arc, int sensorTag, LaneIntervals intervals, int first, int end) {
      double middle = arcs.middle(arc);
      double half = arcs.half(arc);
      for (int k = first; k < end; k++) {
        if (intervals.from(k) < intervals.to(k)) {
          int lane = intervals.lane(k);
          double top = intervals.highest(k);
          pieces
              .get(batch.site(lane))
              .add(
                  new PassTimes(
                      Math.round(middle + half * intervals.from(k)),
                      Math.round(middle + half * intervals.to(k)),
                      (middle + half * top) / 1e6,
                      PassBuffer.sine(batch.peakAt(lane, top))));
        }
      }
    }
  }
}
