package org.orbitsweep.bench;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.engine.access.Sites;
import org.orbitsweep.engine.analysis.AnalysisContext;
import org.orbitsweep.engine.analysis.Products;
import org.orbitsweep.engine.analysis.Warnings;
import org.orbitsweep.engine.analysis.network.Crosslinks;
import org.orbitsweep.engine.analysis.network.Network;
import org.orbitsweep.engine.analysis.network.RouteAnalysis;
import org.orbitsweep.engine.earth.EarthOrientation;
import org.orbitsweep.engine.earth.Ellipsoid;
import org.orbitsweep.engine.model.Constellation;
import org.orbitsweep.engine.model.ConstellationService;
import org.orbitsweep.engine.model.Design;
import org.orbitsweep.engine.model.Downlink;
import org.orbitsweep.engine.model.ImagingSystem;
import org.orbitsweep.engine.model.SatelliteDefinition;
import org.orbitsweep.engine.model.SharedResults;
import org.orbitsweep.engine.model.SiteCatalogue;
import org.orbitsweep.engine.model.StationCatalogue;
import org.orbitsweep.engine.propagation.Fleet;
import org.orbitsweep.engine.propagation.PropagationSpec;
import org.orbitsweep.engine.propagation.Satellite;
import org.orbitsweep.engine.simd.Kernels;
import org.orbitsweep.engine.table.Column;
import org.orbitsweep.engine.table.ColumnPage;
import org.orbitsweep.engine.table.RowSink;
import org.orbitsweep.engine.table.RowWriter;
import org.orbitsweep.engine.table.Table;
import org.orbitsweep.engine.visibility.Visibility;

/**
 * Routes between all pairs of 100 sites over `shell` with grid links, beside graph libraries. The
 * product's time includes propagation, the pass search and making each graph. The peers' does not.
 */
final class RouteComparisons {
  private static final int SITES = 100;

  private static final long STEP_MICROS = 60_000_000;
  private static final int SNAPSHOTS = 360;
  private static final int WARM_UPS = 3;

  /** Of a length: the arcs are good to 0.25 m, and no route is under 1,000 km. */
  private static final double TOLERANCE = 1e-6;

  private final PythonPeers python;
  private final ComparisonTable report;
  private @Nullable Rate product;

  RouteComparisons(PythonPeers python, ComparisonTable report) {
    this.python = python;
    this.report = report;
  }

  List<Comparison> comparisons() {
    return List.of(beside("scipy", "SciPy", 20), beside("networkx", "NetworkX", 2));
  }

  private Comparison beside(String peer, String name, int snapshots) {
    return new Comparison(
        "routes/" + peer,
        "routes among 100 sites of `shell`, snapshots a second, one core, warm",
        this::product,
        name,
        () -> peer(peer, name, snapshots));
  }

  private Rate product() {
    if (product == null) {
      Design design = design();
      ThreadMXBean clock = ManagementFactory.getThreadMXBean();
      DoubleSupplier run =
          () -> {
            long began = clock.getCurrentThreadCpuTime();
            route(design, SNAPSHOTS, RowSink.NONE);
            return SNAPSHOTS * 1e9 / (double) (clock.getCurrentThreadCpuTime() - began);
          };
      double[] rates = DoubleStream.generate(run).limit(WARM_UPS + 3).toArray();
      product = Rate.of(Arrays.copyOfRange(rates, WARM_UPS, rates.length));
    }
    return product;
  }

  private Rate peer(String peer, String name, int snapshots) {
    Design design = design();
    try (Scratch folder = new Scratch()) {
      int[] grid = grid();
      folder.writeTable(
          "crosslinks.csv",
          "satellite,other",
          IntStream.range(0, grid.length / 2)
              .mapToObj(k -> new double[] {grid[2 * k], grid[2 * k + 1]}));
      folder.writeTable(
          "sites.csv",
          "x_m,y_m,z_m,up_x,up_y,up_z",
          IntStream.range(0, SITES).mapToObj(site -> place(design.sites().sites(), site)));
      folder.writeTable("positions.csv", "x_m,y_m,z_m", positions(snapshots));
      PythonPeers.Answer answer =
          python.run(
              "routes_" + peer + ".py",
              folder,
              Map.of("satellites", design.constellation().size(), "mask_deg", Shell.MASK_DEG),
              peer,
              "numpy");
      double[] found = answer.rows().stream().mapToDouble(row -> row[0]).toArray();
      report.check(
          "Lengths of routes by " + name,
          Agreement.ofValues(lengths(design, snapshots), found, TOLERANCE));
      return answer.rate();
    }
  }

  private static void route(Design design, int snapshots, RowSink sink) {
    Network network =
        new Network(
            new Crosslinks(grid(), Double.POSITIVE_INFINITY, 80e3), false, null, STEP_MICROS);
    AnalysisContext context =
        new AnalysisContext(
            design,
            Kernels.fastest(),
            new SharedResults(),
            Products.NONE,
            sink,
            true,
            new Warnings(),
            totals -> {},
            share -> {});
    new RouteAnalysis(network, true, false).run(context, 0, snapshots);
  }

  /** The product's routes in metres, by snapshot and then by pair. */
  private static double[] lengths(Design design, int snapshots) {
    DoubleStream.Builder metres = DoubleStream.builder();
    route(
        design,
        snapshots,
        new RowSink() {
          @Override
          public <B> RowWriter<B> writer(Table<B> table) {
            Column<B> length =
                table.columns().stream()
                    .filter(column -> column.name().equals("length_km"))
                    .findFirst()
                    .orElseThrow();
            return (batch, rows, shelf) -> {
              ColumnPage page = new ColumnPage(length);
              length.append(batch, 0, rows, page);
              Arrays.stream(page.reals, 0, rows).forEach(km -> metres.add(1e3 * km));
            };
          }
        });
    return metres.build().toArray();
  }

  /** Straight from the integrator, and not from the arcs that the product's routes use. */
  private static Stream<double[]> positions(int snapshots) {
    List<Satellite> satellites = Shell.satellites();
    Fleet fleet =
        new Fleet(new PropagationSpec(Shell.environment(), satellites), Kernels.fastest());
    double[][] positions = new double[snapshots * satellites.size()][];
    for (int snapshot = 0; snapshot < snapshots; snapshot++) {
      int first = snapshot * satellites.size();
      fleet.statesAt(
          snapshot * (STEP_MICROS / 1e6),
          (satellite, gcrf, earthFixed) -> positions[first + satellite] = earthFixed.toArray());
    }
    return Stream.of(positions);
  }

  private static double[] place(Sites sites, int site) {
    double lat = Math.toRadians(sites.latDeg()[site]);
    double lon = Math.toRadians(sites.lonDeg()[site]);
    return Stream.of(Ellipsoid.WGS84.toCartesian(lat, lon, 0), new Vector3D(lon, lat))
        .flatMapToDouble(vector -> Arrays.stream(vector.toArray()))
        .toArray();
  }

  private static int[] grid() {
    return Crosslinks.grid(0, Shell.WALKER, true).toArray();
  }

  /** The sites lie on a spiral between 53° S and 53° N, where all are served. */
  private static Design design() {
    Sites.Builder sites = new Sites.Builder();
    for (int k = 0; k < SITES; k++) {
      sites.add(
          Math.toDegrees(Math.asin(0.8 * (1 - (2.0 * k + 1) / SITES))),
          137.5 * k,
          0,
          1,
          Double.NaN);
    }
    int[] groups = new int[SITES];
    Arrays.fill(groups, SiteCatalogue.NO_GROUP);
    return new Design(
        0,
        Shell.environment().window(),
        Ellipsoid.WGS84,
        EarthOrientation.NONE,
        new Constellation(
            Shell.satellites().stream()
                .map(
                    satellite ->
                        new SatelliteDefinition(
                            satellite,
                            "",
                            null,
                            null,
                            null,
                            List.of(),
                            Downlink.UNSTATED,
                            ImagingSystem.UNSTATED))
                .toList()),
        ConstellationService.ALWAYS,
        new SiteCatalogue(
            sites.build(), Collections.nCopies(SITES, ""), Map.of(), List.of(), groups),
        StationCatalogue.NONE,
        new BitSet(),
        Shell.MASK_DEG,
        Visibility.NONE);
  }
}
