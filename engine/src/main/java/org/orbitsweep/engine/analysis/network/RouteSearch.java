package org.orbitsweep.engine.analysis.network;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.engine.access.PassDetail;
import org.orbitsweep.engine.access.PassSearch;
import org.orbitsweep.engine.analysis.AnalysisContext;
import org.orbitsweep.engine.earth.Window;
import org.orbitsweep.engine.model.Design;
import org.orbitsweep.engine.model.SiteCatalogue;
import org.orbitsweep.engine.propagation.Fleet;
import org.orbitsweep.engine.visibility.Conditions;

/** Finds a design's routes at rising times, in memory that does not grow with the window. */
final class RouteSearch {
  private final int satellites;
  private final PassSearch siteSearch;
  private final GroundLinks siteLinks;
  private final @Nullable GroundLinks relayLinks;
  private final SatellitePositions positions;
  private final LinkGraph graph;
  private final CrosslinkFinder crosslinks;
  private final Router router;
  private int slab = -1;

  /** Takes the ids of the sites at the two ends of each route, one route after another. */
  RouteSearch(Network network, int[] ends, AnalysisContext context) {
    Design design = context.design();
    satellites = design.constellation().size();
    Terminals sites =
        Terminals.of(
            design.sites().sites(),
            Arrays.stream(ends).distinct().toArray(),
            design.shape(),
            design.maskDeg());
    siteSearch = search(context, sites, design.siteSearch().conditions(0, satellites));
    siteLinks = new GroundLinks(sites, siteSearch);
    int[] relayIds = network.relays() ? design.activeStations().stream().toArray() : new int[0];
    relayLinks = relayIds.length == 0 ? null : relayLinks(context, relayIds);
    positions = new SatellitePositions(satellites, design.service());
    graph = new LinkGraph(satellites + relayIds.length);
    crosslinks = new CrosslinkFinder(network.crosslinks(), positions, graph);
    router =
        new Router(
            Arrays.stream(ends).map(sites::numberOf).toArray(),
            sites.size(),
            siteLinks,
            new ShortestPaths(graph, context.kernels().paths()));
  }

  private static GroundLinks relayLinks(AnalysisContext context, int[] ids) {
    SiteCatalogue stations = context.design().stations().places();
    Terminals relays = Terminals.of(stations.sites(), ids, context.design().shape(), 0);
    return new GroundLinks(
        relays, search(context, relays, context.design().stationSearch().conditions(0, 0)));
  }

  private static PassSearch search(
      AnalysisContext context, Terminals terminals, Conditions conditions) {
    Fleet fleet = context.fleet(0, context.design().constellation().size());
    return new PassSearch(
        fleet,
        terminals.tiles(),
        context.environment(),
        conditions,
        PassDetail.TIMES,
        context.kernels());
  }

  /** By pair, the {@link PathCost} of its route. The array is reused. */
  double[] routesAt(long micros) {
    if (micros / Window.SLAB_MICROS != slab) {
      slab = (int) (micros / Window.SLAB_MICROS);
      siteLinks.enter(slab);
      if (relayLinks != null) {
        relayLinks.enter(slab);
      }
    }
    positions.moveTo(siteSearch.arcs(), micros);
    siteLinks.moveTo(micros, positions);
    crosslinks.addLinks();
    if (relayLinks != null) {
      relayLinks.moveTo(micros, positions);
      for (int relay = 0; satellites + relay < graph.nodes(); relay++) {
        for (int link = relayLinks.offset[relay]; link < relayLinks.offset[relay + 1]; link++) {
          graph.add(satellites + relay, relayLinks.satellite[link], relayLinks.cost[link]);
        }
      }
    }
    graph.build();
    return router.route();
  }
}
