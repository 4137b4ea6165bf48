package org.orbitsweep.engine.plan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.orbitsweep.engine.access.PassBuffer;
import org.orbitsweep.engine.access.PassDetail;
import org.orbitsweep.engine.access.PassSearch;
import org.orbitsweep.engine.access.PassSelection;
import org.orbitsweep.engine.access.Tile;
import org.orbitsweep.engine.analysis.FoldedAnalysis;
import org.orbitsweep.engine.analysis.SearchScope;
import org.orbitsweep.engine.analysis.SlabPaths;
import org.orbitsweep.engine.earth.Environment;
import org.orbitsweep.engine.model.SearchSpec;
import org.orbitsweep.engine.model.SharedResults;
import org.orbitsweep.engine.propagation.Fleet;
import org.orbitsweep.engine.propagation.PropagationSpec;
import org.orbitsweep.engine.propagation.Satellite;
import org.orbitsweep.engine.propagation.ServiceIntervals;
import org.orbitsweep.engine.simd.Kernels;
import org.orbitsweep.engine.simd.platform.Lanes;
import org.orbitsweep.engine.visibility.Conditions;
import org.orbitsweep.engine.visibility.Sensor;
import org.orbitsweep.engine.visibility.ViewLimits;

/**
 * Several searches that differ only in their satellites, flown and searched as one fleet. Small
 * constellations then fill the lanes together, and a satellite that is in several, as many are in a
 * sweep of Walker patterns, is searched once. A satellite's passes do not depend on the rest of its
 * fleet, so each design gets the rows that it would get alone.
 */
final class JointSearch {
  /** A constellation of more than this fills the lanes, and its passes the cache, by itself. */
  private static final int LARGEST_MEMBER = 512;

  private static final int MOST_SATELLITES = 2048;

  /** The most that the analyses of all members may hold. More would crowd the processor's cache. */
  private static final double MOST_BYTES = 16e6;

  /** A satellite with a longer period has views that last, which only a lone search exploits. */
  private static final double LEAST_MEAN_MOTION = 2 * Math.PI / (4 * 3600);

  /** All that decides a satellite's passes, beside what the searches have in common. */
  private record Flyer(
      Satellite satellite,
      ServiceIntervals service,
      List<Sensor> sensors,
      Optional<ViewLimits> ownLimits) {}

  /** One of the searches, and the numbers of its satellites in the joint fleet. */
  private record Member(Work.Search work, int[] numbers) {}

  private final SearchSpec common;
  private final Work.Search firstWork;
  private final SharedResults shared;
  private final Environment environment;
  private final Map<Flyer, Integer> numbers = new HashMap<>();
  private final List<Flyer> flyers = new ArrayList<>();
  private final List<Member> members = new ArrayList<>();
  private double bytes;

  /** Starts empty, for searches that are like the given one. */
  JointSearch(Work.Search work, SearchSpec search, SharedResults shared) {
    firstWork = work;
    common = search;
    this.shared = shared;
    environment = search.propagation(shared, 0, 0).environment();
  }

  /** Adds a search, unless it is unlike the others, or would gain nothing from them. */
  boolean offer(Work.Search work, SearchSpec search) {
    int first = work.firstSatellite();
    int end = work.endSatellite();
    if (end - first > LARGEST_MEMBER
        || bytes + work.heapBytes() > MOST_BYTES
        || !work.sites().equals(firstWork.sites())
        || !search.differsOnlyInSatellites(common)) {
      return false;
    }
    PropagationSpec flight = search.propagation(shared, first, end);
    Conditions conditions = search.conditions(first, end);
    Flyer[] offered = new Flyer[end - first];
    int[] inFleet = new int[offered.length];
    int unknown = 0;
    for (int k = 0; k < offered.length; k++) {
      Satellite satellite = flight.satellites().get(k);
      if (!(satellite.origin().meanMotion() > LEAST_MEAN_MOTION)) {
        return false;
      }
      offered[k] =
          new Flyer(
              satellite, flight.serviceOf(k), conditions.sensorsOf(k), conditions.ownLimitsOf(k));
      inFleet[k] = numbers.getOrDefault(offered[k], -1);
      unknown += inFleet[k] < 0 ? 1 : 0;
    }
    int room = unknown < offered.length || members.isEmpty() ? MOST_SATELLITES : Lanes.CAPACITY;
    if (flyers.size() + unknown > room || !flight.environment().equals(environment)) {
      return false;
    }
    for (int k = 0; k < offered.length; k++) {
      if (inFleet[k] < 0) {
        inFleet[k] = flyers.size();
        numbers.put(offered[k], inFleet[k]);
        flyers.add(offered[k]);
      }
    }
    members.add(new Member(work, inFleet));
    bytes += work.heapBytes();
    return true;
  }

  List<Work.Search> works() {
    return members.stream().map(Member::work).toList();
  }

  PropagationSpec propagation() {
    Map<Integer, ServiceIntervals> service = new HashMap<>();
    for (int number = 0; number < flyers.size(); number++) {
      if (!flyers.get(number).service().equals(ServiceIntervals.ALWAYS)) {
        service.put(number, flyers.get(number).service());
      }
    }
    return new PropagationSpec(
        environment, flyers.stream().map(Flyer::satellite).toList(), service);
  }

  /**
   * Searches the whole window, and finishes every analysis.
   *
   * @param analyses those of each of the {@link #works}
   * @param fleet that of the {@link #propagation}
   */
  void run(
      List<SearchAnalyses> analyses,
      List<Tile> tiles,
      Fleet fleet,
      Kernels kernels,
      DoubleConsumer progress) {
    Map<Object, FoldedAnalysis.Digester<?>> digesters = new HashMap<>();
    List<PassReaders> readers = new ArrayList<>();
    for (int k = 0; k < members.size(); k++) {
      int[] inFleet = members.get(k).numbers();
      Work.Search work = members.get(k).work();
      readers.add(
          new PassReaders(
              analyses.get(k),
              new SearchScope(
                  fleet,
                  satellite -> inFleet[satellite],
                  work.firstSatellite(),
                  work.endSatellite(),
                  tiles,
                  work.sites().index() == 0),
              digesters));
    }
    List<SiteFolds> folds = analyses.stream().map(SiteFolds::new).toList();
    PassDetail detail = detailFor(analyses);
    PassSearch search = new PassSearch(fleet, tiles, environment, conditions(), detail, kernels);
    PassSelection selection = new PassSelection(flyers.size(), detail);
    SlabPaths paths = new SlabPaths(flyers.size());
    double secondsPerStep =
        members.stream().mapToDouble(member -> member.work().seconds()).sum()
            / environment.window().slabs()
            / tiles.size();
    while (search.hasNext()) {
      PassBuffer found = search.next();
      if (found.size() > 0) {
        selection.turnTo(found);
        paths.enter(search);
        for (int k = 0; k < members.size(); k++) {
          PassBuffer own = selection.of(members.get(k).numbers());
          if (own.size() > 0) {
            paths.renumber(members.get(k).numbers());
            folds.get(k).add(readers.get(k).show(own, search, paths));
          }
        }
      }
      progress.accept(secondsPerStep);
    }
    readers.forEach(PassReaders::finish);
    folds.forEach(SiteFolds::finish);
  }

  /** A site's highest pass so far may be another design's, so each pass needs its own peak. */
  private static PassDetail detailFor(List<SearchAnalyses> analyses) {
    PassDetail detail =
        analyses.stream().map(PassReaders::detailFor).reduce(PassDetail.TIMES, PassDetail::and);
    return detail == PassDetail.SITE_PEAKS ? PassDetail.PEAKS : detail;
  }

  private Conditions conditions() {
    boolean hasSensors = flyers.stream().anyMatch(flyer -> !flyer.sensors().isEmpty());
    boolean hasLimits = flyers.stream().anyMatch(flyer -> flyer.ownLimits().isPresent());
    return new Conditions(
        common.visibility(),
        hasLimits ? flyers.stream().map(Flyer::ownLimits).toList() : List.of(),
        hasSensors ? flyers.stream().map(Flyer::sensors).toList() : List.of(),
        common.conditions(0, 0).horizons(),
        Map.of());
  }
}
