package org.orbitsweep.engine.analysis.ensemble;

import static java.lang.Math.toDegrees;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.FastMath;
import org.orbitsweep.engine.access.SinglePassSearch;
import org.orbitsweep.engine.access.Sites;
import org.orbitsweep.engine.access.Tile;
import org.orbitsweep.engine.earth.Ellipsoid;
import org.orbitsweep.engine.interval.Intervals;
import org.orbitsweep.engine.model.Ensemble;
import org.orbitsweep.engine.propagation.Arcs;
import org.orbitsweep.engine.simd.Kernels;
import org.orbitsweep.engine.visibility.Conditions;

/**
 * Finds the passes of a {@link Placement} by the ordinary search, with all its conditions, and
 * weighs them.
 */
final class PlacedPasses {
  /**
   * The longest span, in seconds, over which the distance from the sub-satellite point is taken to
   * have one minimum.
   */
  private static final double SMOOTH_SPAN = 300;

  private final SampleBatch batch;
  private final Ensemble ensemble;
  private final Ellipsoid shape;
  private final Placement placed;

  PlacedPasses(SampleBatch batch, Placement placed) {
    this.batch = batch;
    this.placed = placed;
    ensemble = batch.ensemble;
    shape = batch.environment.shape();
  }

  List<AbstractPass> find(Conditions conditions, Kernels kernels) {
    List<Placement.AbstractStation> stations = placed.stations();
    List<SinglePassSearch.Pair> pairs =
        stations.stream()
            .map(station -> new SinglePassSearch.Pair(station.satellite(), station.micros()))
            .toList();
    long longest = (long) (ensemble.longestPass(shape) * 1e6);
    SinglePassSearch search =
        new SinglePassSearch(placed.fleet(), tile(), pairs, batch.environment, conditions, kernels);
    List<Optional<SinglePassSearch.PassTimes>> found = search.find(longest);
    List<EarthFixedPath> paths = paths(search.searchedSlabs());

    KinematicsSolver kinematics = new KinematicsSolver(ensemble.antenna());
    List<AbstractPass> passes = new ArrayList<>();
    for (int k = 0; k < stations.size(); k++) {
      Placement.AbstractStation station = stations.get(k);
      SinglePassSearch.PassTimes times = found.get(k).orElse(null);
      if (times == null) {
        continue;
      }
      PassTrajectory track =
          new PassTrajectory(
              paths.get(station.satellite()),
              StationFrame.at(Parallel.at(station.latitude(), shape), station.longitude()),
              times.start(),
              times.end(),
              times.peakTime());
      double perDay = weight(station, track);
      if (perDay > 0) {
        passes.add(
            new AbstractPass(
                batch.idOf(station.sample()),
                batch.replicate,
                station.latitude(),
                station.longitude(),
                placed.orbits().get(station.satellite()),
                track,
                kinematics.solve(track),
                perDay / Ensemble.REPLICATES,
                track.start() <= station.micros() - longest,
                track.end() >= station.micros() + longest));
      }
    }
    return passes;
  }

  private Tile tile() {
    Sites.Builder sites = new Sites.Builder();
    for (Placement.AbstractStation station : placed.stations()) {
      sites.add(toDegrees(station.latitude()), toDegrees(station.longitude()), 0, 1, Double.NaN);
    }
    return new Tile(
        sites.build(),
        IntStream.range(0, placed.stations().size()).toArray(),
        shape,
        toDegrees(ensemble.mask()));
  }

  private List<EarthFixedPath> paths(Collection<Arcs> slabs) {
    List<EarthFixedPath> paths =
        Stream.generate(EarthFixedPath::new).limit(placed.orbits().size()).toList();
    for (Arcs arcs : slabs) {
      for (int arc = 0; arc < arcs.size(); arc++) {
        paths.get(arcs.satellite(arc)).append(arcs, arc);
      }
    }
    return paths;
  }

  /** The passes a day that a pass stands for within its replicate, or 0 if it does not count. */
  private double weight(Placement.AbstractStation station, PassTrajectory track) {
    if (track.at(track.peakTime()).elevation() < ensemble.minPeakElevation()) {
      return 0;
    }
    double t = station.micros() / 1e6;
    boolean wholeFootprint = ensemble.footprintFraction() == 1;
    double seconds = wholeFootprint ? track.seconds() : secondsWithinFraction(track);
    if (ensemble.method() == Ensemble.Method.FOLLOWING_STATIONS) {
      // A pass with several turning points is met at each, and counts at its highest.
      boolean highest = Math.abs(track.peakTime() - t) < 2 + 0.02 * track.seconds();
      return highest && seconds > 0 ? station.weight() : 0;
    }
    // The longer a pass, the likelier that a sample falls in it.
    return seconds > 0 && (wholeFootprint || withinFraction(track, t) > 0)
        ? station.weight() / seconds
        : 0;
  }

  private double secondsWithinFraction(PassTrajectory track) {
    Intervals intervals = new Intervals();
    double end = track.end() / 1e6;
    for (double from = track.start() / 1e6; from < end; from += SMOOTH_SPAN) {
      intervals.addPositive(
          t -> withinFraction(track, t), from, Math.min(end, from + SMOOTH_SPAN), 0.01);
    }
    return intervals.length();
  }

  /** Positive while the station is within the ensemble's fraction of the footprint's radius. */
  private double withinFraction(PassTrajectory track, double t) {
    EarthFixedPath path = track.path;
    path.moveTo(t);
    Ellipsoid.Geodetic below = shape.toGeodetic(new Vector3D(path.x, path.y, path.z));
    StationFrame station = track.station;
    Vector3D up =
        new Vector3D(
            station.parallel().cos() * station.cosLongitude(),
            station.parallel().cos() * station.sinLongitude(),
            station.parallel().sin());
    double radius =
        ensemble.footprintFraction()
            * Ensemble.footprintRadius(below.height(), ensemble.mask(), shape);
    return up.dotProduct(new Vector3D(below.longitude(), below.latitude())) - FastMath.cos(radius);
  }
}
