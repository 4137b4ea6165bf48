package org.orbitsweep.engine.access;

import static java.lang.Math.toDegrees;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.orbitsweep.engine.earth.Environment;
import org.orbitsweep.engine.propagation.Fleet;
import org.orbitsweep.engine.propagation.PropagationSpec;
import org.orbitsweep.engine.propagation.Satellite;
import org.orbitsweep.engine.simd.Kernels;
import org.orbitsweep.engine.visibility.Conditions;

/** A pass as a test wants it: in seconds, degrees and metres. */
public record Found(
    int satellite,
    int site,
    int sensor,
    double start,
    double end,
    double peakTime,
    double peakDeg,
    double peakRange,
    double startAzimuth,
    double endAzimuth) {

  /** All passes, by satellite, site and time. Sites without a mask of their own have 0°. */
  public static List<Found> passes(
      List<Satellite> satellites, Sites sites, Environment world, Kernels kernels) {
    return passes(satellites, sites, world, Conditions.NONE, kernels);
  }

  public static List<Found> passes(
      List<Satellite> satellites,
      Sites sites,
      Environment world,
      Conditions conditions,
      Kernels kernels) {
    return passes(
        new Fleet(new PropagationSpec(world, satellites), kernels),
        sites,
        world,
        conditions,
        kernels);
  }

  public static List<Found> passes(
      Fleet fleet, Sites sites, Environment world, Conditions conditions, Kernels kernels) {
    List<Tile> tiles =
        Tiling.of(sites, 1 + sites.size() / 100).stream()
            .map(ids -> new Tile(sites, ids, world.shape(), 0))
            .toList();
    PassSearch survey =
        new PassSearch(fleet, tiles, world, conditions, PassDetail.GEOMETRY, kernels);
    List<Found> found = new ArrayList<>();
    while (survey.hasNext()) {
      PassBuffer passes = survey.next();
      for (int k = 0; k < passes.size(); k++) {
        if (passes.isWhole(k)) {
          found.add(
              new Found(
                  passes.satellite(k),
                  tiles.get(survey.tile()).siteId(passes.site(k)),
                  passes.sensor(k),
                  passes.start(k) / 1e6,
                  passes.end(k) / 1e6,
                  passes.peakTime(k) / 1e6,
                  PassBuffer.degrees(passes.peak(k)),
                  Math.sqrt(passes.peakRangeSquared(k)),
                  toDegrees(Math.atan2(passes.startEast(k), passes.startNorth(k))),
                  toDegrees(Math.atan2(passes.endEast(k), passes.endNorth(k)))));
        }
      }
    }
    found.sort(
        Comparator.comparing(Found::satellite)
            .thenComparing(Found::site)
            .thenComparing(Found::sensor)
            .thenComparing(Found::start));
    return found;
  }

  public static List<Found> passes(
      Satellite satellite, double latDeg, double lonDeg, double maskDeg, Environment world) {
    Sites.Builder site = new Sites.Builder();
    site.add(latDeg, lonDeg, 0, 1, maskDeg);
    return passes(List.of(satellite), site.build(), world, Kernels.fastest());
  }

  public double duration() {
    return end - start;
  }

  boolean holds(double t) {
    return start <= t && t <= end;
  }
}
