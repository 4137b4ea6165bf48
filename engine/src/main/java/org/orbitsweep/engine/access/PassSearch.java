package org.orbitsweep.engine.access;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.engine.earth.Environment;
import org.orbitsweep.engine.earth.Window;
import org.orbitsweep.engine.propagation.Arcs;
import org.orbitsweep.engine.propagation.Fleet;
import org.orbitsweep.engine.simd.Kernels;
import org.orbitsweep.engine.visibility.Conditions;

/**
 * A cursor over the passes of a fleet above some tiles: slab by slab, and within a slab tile by
 * tile. Its memory does not grow with the window.
 */
public final class PassSearch {

  /** With fewer arcs in a slab, a {@link PeakSearch} costs a tile more than it saves. */
  private static final int LEAST_ARCS_FOR_PEAK_SEARCH = 200;

  private final List<Tile> tiles;
  private final Window window;
  private final SlabQueue slabs;
  private final long longestMinDuration;
  private final @Nullable ShortPassFilter shortPasses;
  private final @Nullable SensorUnion union;
  private final @Nullable HighestPeaks highestPeaks;

  /** Each tile's passes that cross from one slab to the next. */
  private final List<PassBuffer> underWay;

  private int slab;
  private int tile = -1;

  /**
   * Starts before the first slab.
   *
   * @param tiles with the scenario's mask. The search applies the satellites' own masks itself
   */
  public PassSearch(
      Fleet fleet,
      List<Tile> tiles,
      Environment environment,
      Conditions conditions,
      PassDetail detail,
      Kernels kernels) {
    this.tiles = tiles;
    window = environment.window();
    LimitGroups groups = new LimitGroups(conditions, tiles);
    slabs = new SlabQueue(fleet, groups, environment, conditions, detail, kernels);
    longestMinDuration = groups.longestMinDuration();
    shortPasses = longestMinDuration > 0 ? new ShortPassFilter(groups, slabs, detail) : null;
    union = conditions.mostSensors() > 1 ? new SensorUnion(detail) : null;
    highestPeaks = detail == PassDetail.SITE_PEAKS ? new HighestPeaks(tiles) : null;
    underWay = tiles.stream().map(each -> new PassBuffer(detail)).toList();
  }

  /**
   * Skips, from the end of a slab, to the first tile of a later slab. The passes within that slab
   * are unchanged, except that a pass already under way may be given a later start.
   */
  public void skipTo(int wanted) {
    // Whether a pass is long enough, and what it is joined to, can depend on the time just before
    // the slab.
    long leadIn = longestMinDuration + PassAssembler.JOIN_MICROS;
    int first = (int) (Math.max(0, window.slabStart(wanted) - leadIn) / Window.SLAB_MICROS);
    int next = tile < 0 ? slab : slab + 1;
    if (first > next) {
      slabs.skipTo(first);
      underWay.forEach(carried -> carried.size = 0);
      slab = first;
      tile = -1;
    }
    for (long k = (long) (wanted - Math.max(first, next)) * tiles.size(); k > 0; k--) {
      next();
    }
  }

  public boolean hasNext() {
    return tile + 1 < tiles.size() || (slab + 1 < window.slabs() && !tiles.isEmpty());
  }

  /** The slab that {@link #next} will search. */
  public int nextSlab() {
    return tile + 1 == tiles.size() ? slab + 1 : slab;
  }

  /** Searches the next tile, and returns its passes, which are valid until the next call. */
  public PassBuffer next() {

    if (++tile == tiles.size()) {
      tile = 0;
      slab++;
      slabs.dropFirst();
    }
    SlabQueue.Slab current = slabs.get(slab);
    ContinuousViews views = current.continuousViews;
    if (views != null && views.hasHighSatellite()) {
      views.beginTile(
          tiles.get(tile),
          highestPeaks == null ? Double.POSITIVE_INFINITY : highestPeaks.reachedByAll(tile));
    } else {
      views = null;
    }
    searchTile(current, views);
    if (shortPasses != null) {
      shortPasses.filter(current.passes, slab, tile);
    }
    if (views != null && highestPeaks != null) {
      highestPeaks.add(tile, current.passes);
    }
    return union == null ? current.passes : union.of(current.passes, window.slabStart(slab));
  }

  private void searchTile(SlabQueue.Slab current, @Nullable ContinuousViews views) {
    boolean isDense = current.arcs.size() >= LEAST_ARCS_FOR_PEAK_SEARCH;
    PeakSearch peaks = views == null && isDense ? current.peakSearch : null;
    double[] sitePeaks = null;
    if (peaks != null && highestPeaks != null) {
      sitePeaks = highestPeaks.of(tile);
      peaks.begin(tiles.get(tile), sitePeaks);
    }
    current.assembler.begin(underWay.get(tile), slabs.nextSlabStart(slab), sitePeaks);
    current.search.search(tile, views, peaks);
    if (peaks != null) {
      peaks.finish();
    }
    current.assembler.finish();
  }

  /** The slab of the passes that {@link #next} last returned. */
  public int slab() {
    return slab;
  }

  /** The index, in the list of tiles, of the passes that {@link #next} last returned. */
  public int tile() {
    return tile;
  }

  /**
   * The arcs of the current slab, valid until the next call of {@link #next}. The object may differ
   * from slab to slab.
   */
  public Arcs arcs() {
    return slabs.get(slab).arcs;
  }
}
