package org.orbitsweep.engine.analysis.imaging;

import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orbitsweep.engine.access.Sites;
import org.orbitsweep.engine.analysis.Cost;
import org.orbitsweep.engine.analysis.SatelliteStage;
import org.orbitsweep.engine.analysis.StageContext;
import org.orbitsweep.engine.analysis.StageSearch;
import org.orbitsweep.engine.analysis.Workload;
import org.orbitsweep.engine.analysis.imaging.planner.Chances;
import org.orbitsweep.engine.analysis.imaging.planner.SatellitePath;
import org.orbitsweep.engine.model.BySatellite;
import org.orbitsweep.engine.model.Design;
import org.orbitsweep.engine.model.ImagingSystem;
import org.orbitsweep.engine.model.SearchSpec;

/**
 * Finds the chances of all satellites, failed ones included. Designs that differ only in weights,
 * agility, batteries, recorders, stations or failures share the product.
 */
public record ChancesStage(
    SearchSpec search, Deck deck, BySatellite<List<String>> sensorNames, boolean findsEclipses)
    implements SatelliteStage<SatelliteChances> {
  private static final double SECONDS_PER_CHANCE = 400e-9;
  private static final double SECONDS_PER_ARC = 500e-9;

  static ChancesStage of(Design design, TaskingRules rules) {
    BySatellite<ImagingSystem> systems = design.constellation().imagingSystems();
    return new ChancesStage(
        design.siteSearch(),
        new Deck(design.window(), rules, design.sites().requests()),
        systems.map(ImagingSystem::sensorNames),
        systems.distinct().stream().anyMatch(system -> system.battery() != null));
  }

  /** A site's Earth-fixed position, in metres. */
  public Vector3D positionOf(int site) {
    Sites sites = search.places().sites();
    return search
        .shape()
        .toCartesian(
            Math.toRadians(sites.latDeg()[site]),
            Math.toRadians(sites.lonDeg()[site]),
            sites.heightM()[site]);
  }

  @Override
  public String activity() {
    return "searching for chances to image";
  }

  /** About how many chances there are. The start of a period within a pass makes one more. */
  double count(Workload workload) {
    double periodStarts = workload.secondsInView() * 1e6 / deck.rules().periodMicros();
    return (workload.passes() + periodStarts) * deck.openShare();
  }

  @Override
  public Cost cost(Workload workload) {
    double count = count(workload);
    return StageSearch.overSites(workload)
        .plus(
            Cost.ofSeconds(
                count * SECONDS_PER_CHANCE + workload.geometry().arcs() * SECONDS_PER_ARC))
        .plusHeap(count * ChanceList.BYTES_EACH + 2 * productBytes(workload));
  }

  @Override
  public double productBytes(Workload workload) {
    double count = count(workload);
    return count * Chances.BYTES_EACH
        + Math.min(4 * count, workload.geometry().arcs()) * SatellitePath.ARC_BYTES;
  }

  @Override
  public int satellites() {
    return search.satellites();
  }

  @Override
  public List<SatelliteChances> makeFor(StageContext context, int first, int end) {
    ChanceFinder finder =
        new ChanceFinder(
            deck,
            IntStream.range(first, end).mapToObj(sensorNames::of).toList(),
            findsEclipses
                ? new EclipseSpans(search.propagation(context.shared(), first, end))
                : null);
    new StageSearch(search).run(context, first, end, finder);
    return finder.finish();
  }
}
