package org.orbitsweep.engine.analysis.ground;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import org.orbitsweep.engine.access.PassBuffer;
import org.orbitsweep.engine.access.PassDetail;
import org.orbitsweep.engine.access.PassSearch;
import org.orbitsweep.engine.access.Tile;
import org.orbitsweep.engine.access.Tiling;
import org.orbitsweep.engine.analysis.AnalysisContext;
import org.orbitsweep.engine.analysis.SlabPaths;
import org.orbitsweep.engine.analysis.TilePasses;
import org.orbitsweep.engine.analysis.Workload;
import org.orbitsweep.engine.model.Design;
import org.orbitsweep.engine.model.SiteCatalogue;
import org.orbitsweep.engine.visibility.Conditions;
import org.orbitsweep.engine.visibility.Visibility;

/** The pass search over stations, to which only their own masks and horizons apply. */
final class ContactSearch {
  private static final double SECONDS_PER_CONTACT = 400e-9;
  private static final double SECONDS_PER_ARC = 100e-9;

  private ContactSearch() {}

  /** The time that it takes for all satellites and stations. */
  static double seconds(Workload workload) {
    return workload.propagationSeconds()
        + workload.contacts() * SECONDS_PER_CONTACT
        + workload.geometry().arcs() * SECONDS_PER_ARC;
  }

  /** Searches the satellites from one id to under another over some of the stations. */
  static void run(
      AnalysisContext context,
      int first,
      int end,
      IntPredicate stations,
      PassDetail detail,
      Consumer<TilePasses> contacts) {
    Design design = context.design();
    SiteCatalogue places = design.stations().places();
    List<Tile> tiles =
        Tiling.of(places.sites(), (design.stationCount() + Tiling.LARGEST - 1) / Tiling.LARGEST)
            .stream()
            .map(ids -> Arrays.stream(ids).filter(stations).toArray())
            .filter(ids -> ids.length > 0)
            .map(ids -> new Tile(places.sites(), ids, design.shape(), 0))
            .toList();
    PassSearch search =
        new PassSearch(
            context.fleet(first, end),
            tiles,
            context.environment(),
            new Conditions(Visibility.NONE, List.of(), places.horizons()),
            detail,
            context.kernels());
    SlabPaths paths = new SlabPaths(end - first);
    while (search.hasNext()) {
      PassBuffer found = search.next();
      paths.enter(search);
      contacts.accept(
          new TilePasses(
              found, tiles.get(search.tile()), search.tile(), search.slab(), paths, first, design));
      context.progress().accept(0);
    }
  }
}
