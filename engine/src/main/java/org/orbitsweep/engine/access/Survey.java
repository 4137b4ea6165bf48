package org.orbitsweep.engine.access;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.engine.earth.Window;
import org.orbitsweep.engine.earth.World;
import org.orbitsweep.engine.propagation.Arcs;
import org.orbitsweep.engine.propagation.Fleet;
import org.orbitsweep.engine.simd.Kernels;

/**
 * A cursor over the passes of a fleet above some tiles: slab by slab, and within a slab tile by
 * tile. Its memory does not grow with the window.
 */
public final class Survey {

  /**
   * What is wanted beyond the times and the peak elevation of each pass.
   *
   * @param geometry the peak's time and range, and the directions of the ends
   * @param elevationStepMicros the spacing of the samples of elevation, or 0 for none
   */
  public record Detail(boolean geometry, long elevationStepMicros) implements Serializable {}

  private final Fleet fleet;
  private final List<Tile> tiles;
  private final Window window;
  private final Arcs arcs = new Arcs();
  private final Passes passes;
  private final @Nullable HighestElevations elevations;
  private final PassSearch search;
  private final List<Passes> underWay;

  private long step = -1;

  public Survey(Fleet fleet, List<Tile> tiles, World world, Detail detail, Kernels kernels) {
    this.fleet = fleet;
    this.tiles = tiles;
    this.window = world.window();
    passes = new Passes(detail.geometry());
    elevations =
        detail.elevationStepMicros() > 0
            ? new HighestElevations(detail.elevationStepMicros())
            : null;
    search = new PassSearch(kernels.passes(), world.shape(), arcs, passes, elevations);
    underWay = tiles.stream().map(tile -> new Passes(detail.geometry())).toList();
  }

  public boolean hasNext() {
    return step + 1 < (long) window.slabs() * tiles.size();
  }

  /** Searches the next tile, and returns its passes, which are valid until the next call. */
  public Passes next() {
    step++;
    int slab = slab();
    if (tile() == 0) {
      fleet.fill(slab, arcs);
    }
    Tile tile = tiles.get(tile());
    if (elevations != null) {
      elevations.reset(tile.size(), window.slabStart(slab), window.slabEnd(slab));
    }
    search.search(
        tile, underWay.get(tile()), slab + 1 < window.slabs() ? window.slabEnd(slab) : -1);
    return passes;
  }

  /** The slab of the latest passes. */
  public int slab() {
    return (int) (step / tiles.size());
  }

  /** The place in the list of tiles of the latest passes. */
  public int tile() {
    return (int) (step % tiles.size());
  }

  /** The samples that go with the latest passes, if they were asked for. */
  public @Nullable HighestElevations elevations() {
    return elevations;
  }
}
