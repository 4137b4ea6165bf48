package org.orbitsweep.engine.access;

import java.util.List;
import org.hipparchus.util.FastMath;
import org.orbitsweep.engine.earth.Environment;
import org.orbitsweep.engine.earth.Window;
import org.orbitsweep.engine.propagation.ArcBounds;
import org.orbitsweep.engine.propagation.Arcs;
import org.orbitsweep.engine.propagation.Fleet;
import org.orbitsweep.engine.simd.FootprintBound;
import org.orbitsweep.engine.simd.FootprintKernel;
import org.orbitsweep.engine.simd.Kernels;
import org.orbitsweep.engine.simd.SightBatch;
import org.orbitsweep.engine.visibility.Conditions;
import org.orbitsweep.engine.visibility.Sensor;

/**
 * A cursor over the passes of a fleet above some tiles: slab by slab, and within a slab tile by
 * tile. Its memory does not grow with the window.
 */
public final class PassSearch {

  /**
   * What is asked beyond the times and the peak elevation of each pass above the mask.
   *
   * @param geometry the peak's time and range, and the directions of the ends
   */
  public record Detail(boolean geometry, Conditions conditions, List<SightSampler> samplers) {
    public static Detail plain(boolean geometry) {
      return new Detail(geometry, Conditions.NONE, List.of());
    }
  }

  /** In radians: the most by which the two kinds of nadir differ. */
  private static final double NADIR_SLACK = 0.004;

  private final Fleet fleet;
  private final List<Tile> tiles;
  private final Window window;
  private final Detail detail;
  private final FootprintKernel kernel;
  private final Arcs arcs = new Arcs();
  private final PassBuffer passes;
  private final PassAssembler assembler;
  private final PairSolver solver;

  /** Each tile's passes that cross from one slab to the next. */
  private final List<PassBuffer> underWay;

  private final FootprintBound swath = new FootprintBound();
  private final int[] candidates = new int[Tiling.LARGEST];

  /** For each arc, the sine of the largest angle from the nadir at which its satellite sees. */
  private double[] sinReach = new double[0];

  private long step = -1;

  public PassSearch(
      Fleet fleet, List<Tile> tiles, Environment world, Detail detail, Kernels kernels) {
    this.fleet = fleet;
    this.tiles = tiles;
    this.window = world.window();
    this.detail = detail;
    kernel = kernels.footprint();
    passes = new PassBuffer(detail.geometry());
    SightBatch batch = new SightBatch(world.shape().leastCurvatureRadius());
    assembler = new PassAssembler(batch, arcs, passes, detail.samplers());
    solver = new PairSolver(kernels, batch, arcs, detail.conditions(), world, assembler);
    underWay = tiles.stream().map(tile -> new PassBuffer(detail.geometry())).toList();
  }

  /**
   * Prepares a search.
   *
   * @param withGeometry whether to find the peak's time and range, and the directions of the ends
   */
  public PassSearch(
      Fleet fleet,
      List<Tile> tiles,
      Environment environment,
      Conditions conditions,
      boolean withGeometry,
      Kernels kernels) {
    this(fleet, tiles, environment, new Detail(withGeometry, conditions, List.of()), kernels);
  }

  /** The arcs of the slab of the latest passes, which are valid until the next call. */
  public Arcs arcs() {
    return arcs;
  }

  public boolean hasNext() {
    return step + 1 < (long) window.slabs() * tiles.size();
  }

  /** Searches the next tile, and returns its passes, which are valid until the next call. */
  public PassBuffer next() {
    step++;
    int slab = slab();
    if (tile() == 0) {
      fleet.fill(slab, arcs);
      measureReach();
    }
    Tile tile = tiles.get(tile());
    detail
        .samplers()
        .forEach(sampler -> sampler.begin(tile, window.slabStart(slab), window.slabEnd(slab)));
    assembler.begin(underWay.get(tile()), slab + 1 < window.slabs() ? window.slabEnd(slab) : -1);
    search(tile);
    assembler.finish();
    return passes;
  }

  private void measureReach() {
    if (sinReach.length < arcs.size()) {
      sinReach = new double[arcs.size()];
    }
    for (int arc = 0; arc < arcs.size(); arc++) {
      boolean same = arc > 0 && arcs.satellite(arc) == arcs.satellite(arc - 1);
      sinReach[arc] =
          same ? sinReach[arc - 1] : sinReach(detail.conditions().sensorsOf(arcs.satellite(arc)));
    }
  }

  private static double sinReach(List<Sensor> sensors) {
    double reach = sensors.isEmpty() ? Math.PI / 2 : 0;
    for (Sensor sensor : sensors) {
      reach = Math.max(reach, sensor.reach() + NADIR_SLACK);
    }
    return reach < Math.PI / 2 ? FastMath.sin(reach) : 1;
  }

  private void search(Tile tile) {
    solver.begin(tile);
    double[] hulls = arcs.hulls();
    for (int arc = 0; arc < arcs.size(); arc++) {
      if (tile.maySee(hulls, arc * ArcBounds.SIZE, sinReach[arc], swath)) {
        solver.pair(arc, tile, candidates, kernel.sitesWithin(swath, tile.directions, candidates));
      }
    }
    solver.flush();
  }

  /** The slab of the latest passes. */
  public int slab() {
    return (int) (step / tiles.size());
  }

  /** The place in the list of tiles of the latest passes. */
  public int tile() {
    return (int) (step % tiles.size());
  }
}
