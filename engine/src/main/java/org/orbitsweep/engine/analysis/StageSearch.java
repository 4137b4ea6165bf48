package org.orbitsweep.engine.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.orbitsweep.engine.access.PassBuffer;
import org.orbitsweep.engine.access.PassDetail;
import org.orbitsweep.engine.access.PassSearch;
import org.orbitsweep.engine.access.Sites;
import org.orbitsweep.engine.access.Tile;
import org.orbitsweep.engine.access.Tiling;
import org.orbitsweep.engine.model.SearchSpec;
import org.orbitsweep.engine.model.SharedResults;
import org.orbitsweep.engine.propagation.Arcs;
import org.orbitsweep.engine.propagation.Fleet;
import org.orbitsweep.engine.propagation.PropagationSpec;
import org.orbitsweep.engine.simd.Kernels;

/** A pass search that a stage runs for itself, of some satellites over all places. */
public record StageSearch(SearchSpec spec) {
  /** Takes the passes over one tile in one slab, which are valid during the call. */
  public interface Visitor {
    void visit(PassBuffer found, Tile tile);

    /** Is called after the slab's last tile. */
    default void endSlab(Arcs arcs) {}
  }

  /** The tiles of the places whose ids pass a test. */
  public List<Tile> tiles(IntPredicate isWanted) {
    Sites places = spec.places().sites();
    return Tiling.of(places, (places.size() + Tiling.LARGEST - 1) / Tiling.LARGEST).stream()
        .map(ids -> Arrays.stream(ids).filter(isWanted).toArray())
        .filter(ids -> ids.length > 0)
        .map(spec::tile)
        .toList();
  }

  /** Starts to search the satellites in [first, end). */
  public PassSearch begin(
      SharedResults shared,
      Kernels kernels,
      int first,
      int end,
      List<Tile> tiles,
      PassDetail detail) {
    PropagationSpec flight = spec.propagation(shared, first, end);
    return new PassSearch(
        new Fleet(flight, kernels),
        tiles,
        flight.environment(),
        spec.conditions(first, end),
        detail,
        kernels);
  }

  /** Finds the times of all passes of the satellites in [first, end), and reports its progress. */
  public void run(StageContext context, int first, int end, Visitor visitor) {
    List<Tile> tiles = tiles(place -> true);
    PassSearch passes =
        begin(context.shared(), context.kernels(), first, end, tiles, PassDetail.TIMES);
    while (passes.hasNext()) {
      PassBuffer found = passes.next();
      visitor.visit(found, tiles.get(passes.tile()));
      if (passes.tile() == tiles.size() - 1) {
        visitor.endSlab(passes.arcs());
      }
      context.progress().accept(1.0 / tiles.size() / spec.window().slabs());
    }
  }

  /** What such a search over a design's sites takes. */
  public static Cost overSites(Workload workload) {
    return Cost.ofSeconds(workload.propagationSeconds() + workload.searchSeconds())
        .plusSetup(workload.geometry().propagation().repeatedSeconds() + workload.sites() * 1e-6)
        .plusHeap(workload.sites() * 200.0);
  }
}
