package org.orbitsweep.engine.analysis.network;

import java.util.ArrayList;
import java.util.List;
import org.orbitsweep.engine.analysis.AnalysisContext;
import org.orbitsweep.engine.analysis.Cost;
import org.orbitsweep.engine.analysis.StandaloneAnalysis;
import org.orbitsweep.engine.analysis.Workload;
import org.orbitsweep.engine.model.Design;
import org.orbitsweep.engine.table.Figure;
import org.orbitsweep.engine.table.Table;

/**
 * The tables {@code routes} and {@code route_statistics}, and their figures. Its items are spans of
 * samples.
 */
public record RouteAnalysis(Network network, boolean writesRoutes, boolean writesStatistics)
    implements StandaloneAnalysis {
  private static final int MOST_ITEMS = 1 << 20;

  // Processor seconds at one sample, in order: to place a satellite, to make a link, to
  // follow a link from 16 sites at once, and to finish a route.
  private static final double SECONDS_PER_SATELLITE = 100e-9;
  private static final double SECONDS_PER_LINK = 40e-9;
  private static final double SECONDS_PER_LINK_AND_SEARCH = 60e-9;
  private static final double SECONDS_PER_ROUTE = 40e-9;
  private static final double SITES_PER_SEARCH = 16;

  private static final double BYTES_PER_LINK = 80;
  private static final double BYTES_PER_ROUTE = 150;
  private static final double BYTES_PER_NODE = 350;

  @Override
  public List<Table<?>> tables() {
    List<Table<?>> tables = new ArrayList<>();
    if (writesRoutes) {
      tables.add(RouteRows.TABLE);
    }
    if (writesStatistics) {
      tables.add(RouteTotals.TABLE);
    }
    return tables;
  }

  @Override
  public List<Figure> figures() {
    return RouteTotals.FIGURES;
  }

  @Override
  public Cost cost(Workload workload) {
    Design design = workload.design();
    double samples = (double) design.samples(network.stepMicros());
    double pairs = (double) network.pairs(workload.sites());
    double relays = network.relays() ? design.activeStations().cardinality() : 0;
    double links =
        network.crosslinks().roughCount(design.constellation())
            + relays * workload.geometry().secondsInViewPerSite() / design.window().seconds();
    double searches = Math.ceil(Math.min(pairs, workload.sites()) / SITES_PER_SEARCH);
    double perSample =
        workload.satellites() * SECONDS_PER_SATELLITE
            + links * (SECONDS_PER_LINK + searches * SECONDS_PER_LINK_AND_SEARCH)
            + pairs * SECONDS_PER_ROUTE;
    double fleets = relays > 0 ? 2 : 1;
    double flight = fleets * workload.propagationSeconds();
    double passes = workload.searchSeconds() * Math.min(1, (2 * pairs + relays) / workload.sites());
    return Cost.ofSeconds(samples * perSample + flight + passes)
        // Each task propagates up to its first sample, and searches the whole slab that holds it.
        .plusSetup(flight / 2 + (flight + passes) / design.window().slabs())
        .plusRows((writesRoutes ? samples * pairs : 0) + (writesStatistics ? pairs : 0))
        .plusHeap(
            links * BYTES_PER_LINK
                + pairs * BYTES_PER_ROUTE
                + workload.satellites()
                    * (BYTES_PER_NODE + fleets * workload.arcBytesPerSatellite()));
  }

  @Override
  public int items(Design design) {
    return (int) Math.min(MOST_ITEMS, design.samples(network.stepMicros()));
  }

  @Override
  public void run(AnalysisContext context, int first, int end) {
    Design design = context.design();
    long samples = design.samples(network.stepMicros());
    long firstSample = samples * first / items(design);
    long endSample = samples * end / items(design);
    int[] ends = network.ends(design.siteCount());
    RouteSearch search = new RouteSearch(network, ends, context);
    RouteTotals totals = new RouteTotals(ends.length / 2);
    RouteRows rows =
        writesRoutes && context.writesTables()
            ? new RouteRows(design, ends, context.writer(RouteRows.TABLE))
            : null;
    for (long sample = firstSample; sample < endSample; sample++) {
      double[] costs = search.routesAt(sample * network.stepMicros());
      totals.addSample(costs);
      if (rows != null) {
        rows.write(sample * network.stepMicros(), costs);
      }
      context.progress().accept(1.0 / (double) (endSample - firstSample));
    }
    context.totals().accept(totals);
  }
}
