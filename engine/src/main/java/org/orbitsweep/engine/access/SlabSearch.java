package org.orbitsweep.engine.access;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.engine.earth.Environment;
import org.orbitsweep.engine.propagation.Arcs;
import org.orbitsweep.engine.simd.Kernels;
import org.orbitsweep.engine.simd.footprint.FootprintBound;
import org.orbitsweep.engine.simd.footprint.FootprintKernel;
import org.orbitsweep.engine.simd.footprint.TileDirections;
import org.orbitsweep.engine.simd.passes.SightBatch;
import org.orbitsweep.engine.visibility.Conditions;
import org.orbitsweep.engine.visibility.SphericalCap;

/** Finds the intervals in view between the arcs of one slab and the sites of each tile. */
final class SlabSearch {
  /**
   * How many arcs go through each step of the culling together. Each step ends in a count on which
   * the next step branches, and the processor can overlap the arcs within a step.
   */
  private static final int CULLED_TOGETHER = 32;

  /** An arc whose footprint meets the tile, with the results of the culling so far. */
  private static final class NearArc {
    final FootprintBound bound = new FootprintBound();
    final int[] sites;
    int arc;
    int cutting;
    int groups;
    int count;

    NearArc(int mostSites) {
      sites = new int[mostSites];
    }
  }

  /**
   * What culls and solves the arcs of one of the {@link LimitGroups}.
   *
   * @param extent that of all the tiles
   */
  private record GroupSearch(
      Tile[] tiles,
      SiteExtent extent,
      PairSolver solver,
      Footprints footprints,
      boolean hasConstraints) {}

  private final Arcs arcs;
  private final LimitGroups groups;
  private final GroupSearch[] searches;

  /** The solvers share one batch, so only this one may have pairs waiting. */
  private PairSolver solver;

  /** For their directions, which are the same in every group. */
  private final List<Tile> tiles;

  private final FootprintKernel kernel;
  private final TileIndex index;

  /** The largest tile's sites, and room for the empty places of its last group. */
  private final int mostSites;

  /** Made as they are needed, since a small design needs few. */
  private final List<NearArc> near = new ArrayList<>();

  private boolean isIndexed;

  /** Needs at least one tile. The sink may read the lines of sight from {@code batch}. */
  SlabSearch(
      Arcs arcs,
      LimitGroups groups,
      Environment environment,
      Kernels kernels,
      SightBatch batch,
      IntervalSink sink) {
    this.arcs = arcs;
    this.groups = groups;
    searches = new GroupSearch[groups.all().size()];
    for (int k = 0; k < searches.length; k++) {
      LimitGroups.Group group = groups.all().get(k);
      Conditions conditions = group.conditions();
      PairSolver ofGroup = new PairSolver(kernels, batch, arcs, conditions, environment, sink);
      searches[k] =
          new GroupSearch(
              group.tiles().toArray(Tile[]::new),
              SiteExtent.around(group.tiles().stream().map(tile -> tile.extent).toList()),
              ofGroup,
              new Footprints(arcs, conditions.sensors(), ofGroup.maxRange()),
              !conditions.visibility().constraints().isEmpty());
    }
    solver = searches[0].solver();
    tiles = groups.all().get(0).tiles();
    kernel = kernels.footprint();
    index = new TileIndex(tiles.stream().map(tile -> tile.extent.cap()).toList());
    mostSites = tiles.stream().mapToInt(Tile::size).max().orElseThrow() + TileDirections.GROUP;
    near.add(new NearArc(mostSites));
  }

  /** Prepares for the slab that {@code arcs} now holds. */
  void beginSlab() {
    for (GroupSearch search : searches) {
      search.solver().beginSlab();
      search.footprints().beginSlab();
    }
    isIndexed = false;
  }

  /**
   * Gives the sink all intervals of a tile. Taking the tiles in their order is fastest.
   *
   * @param views the continuous views, which need no solving, or null to solve every pair
   * @param peaks is given every pair too, unless it is null
   */
  void search(int tile, @Nullable ContinuousViews views, @Nullable PeakSearch peaks) {
    Tile searched = tiles.get(tile);
    boolean usesIndex = tiles.size() > 1;
    if (usesIndex && !isIndexed) {
      indexArcs();
    }
    int count = usesIndex ? index.visit(tile) : arcs.size();
    for (int first = 0; first < count; first += CULLED_TOGETHER) {
      int nearCount =
          findNearArcs(first, Math.min(count, first + CULLED_TOGETHER), usesIndex, tile);
      listSites(nearCount, searched);
      for (int k = 0; peaks != null && k < nearCount; k++) {
        peaks.pair(near.get(k).arc, searched, near.get(k).sites, near.get(k).count);
      }
      pairSites(nearCount, tile, views);
    }
    solver.flush();
  }

  /**
   * Pairs an arc with chosen sites of a tile. The sink has their intervals after the next {@link
   * #flush}.
   */
  void pair(int arc, int tile, int[] sites, int count) {
    pair(arc, ConstraintFilter.ALL, tile, sites, count);
  }

  private void pair(int arc, int cutting, int tile, int[] sites, int count) {
    GroupSearch search = searchOf(arc);
    if (search.solver() != solver) {
      solver.flush();
      solver = search.solver();
    }
    solver.pair(arc, cutting, search.tiles()[tile], sites, count);
  }

  private GroupSearch searchOf(int arc) {
    return searches[searches.length == 1 ? 0 : groups.indexOf(arcs.satellite(arc))];
  }

  void flush() {
    solver.flush();
  }

  private void indexArcs() {
    index.beginSlab(arcs.size());
    for (int arc = 0; arc < arcs.size(); arc++) {
      GroupSearch search = searchOf(arc);
      if (mayBeSeen(arc, search, search.extent(), near.get(0))) {
        index.add(arc, near.get(0).bound);
      }
    }
    isIndexed = true;
  }

  /**
   * Puts into {@link #near} the arcs in [first, end), of the slab or of the index, that the tile
   * may see. Returns their count.
   */
  private int findNearArcs(int first, int end, boolean usesIndex, int tile) {
    int nearCount = 0;
    for (int k = first; k < end; k++) {
      int arc = usesIndex ? index.arc(k) : k;
      GroupSearch search = searchOf(arc);
      if (mayBeSeen(arc, search, search.tiles()[tile].extent, near.get(nearCount))) {
        nearCount++;
        if (nearCount == near.size()) {
          near.add(new NearArc(mostSites));
        }
      }
    }
    return nearCount;
  }

  private void listSites(int nearCount, Tile tile) {
    for (int k = 0; k < nearCount; k++) {
      NearArc each = near.get(k);
      each.groups = kernel.groupsWithin(each.bound, tile.directions);
    }
    for (int k = 0; k < nearCount; k++) {
      NearArc each = near.get(k);
      each.count = kernel.sitesWithin(each.bound, tile.directions, each.groups, each.sites);
    }
  }

  private void pairSites(int nearCount, int tile, @Nullable ContinuousViews views) {
    for (int k = 0; k < nearCount; k++) {
      NearArc each = near.get(k);
      int count = each.count;
      if (views != null && count > 0) {
        if (views.find(each.arc, tiles.get(tile))) {
          solver.flush();
          views.report();
        }
        count = views.removeFrom(each.arc, each.sites, count);
      }
      pair(each.arc, each.cutting, tile, each.sites, count);
    }
  }

  /** Bounds an arc's footprint, and asks the constraints about the sites that lie in it. */
  private boolean mayBeSeen(int arc, GroupSearch search, SiteExtent sites, NearArc found) {
    if (!search.footprints().bound(arc, sites, found.bound)
        || !TileIndex.meets(found.bound, sites.cap())) {
      return false;
    }
    found.arc = arc;
    found.cutting =
        search.hasConstraints()
            ? search.solver().judge(arc, smallerCap(sites.cap(), found.bound))
            : 0;
    return found.cutting != ConstraintFilter.NEVER;
  }

  private static SphericalCap smallerCap(SphericalCap sites, FootprintBound bound) {
    if (sites.cosRadius() >= bound.cosCap) {
      return sites;
    }
    double cosCap = bound.cosCap - Footprints.SLACK;
    return new SphericalCap(
        bound.axisX, bound.axisY, bound.axisZ, cosCap, Math.sqrt(Math.max(0, 1 - cosCap * cosCap)));
  }
}
