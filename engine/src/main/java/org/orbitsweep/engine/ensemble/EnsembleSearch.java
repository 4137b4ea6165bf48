package org.orbitsweep.engine.ensemble;

import static java.lang.Math.toDegrees;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.FastMath;
import org.hipparchus.util.SinCos;
import org.orbitsweep.engine.access.PassTrajectory;
import org.orbitsweep.engine.access.Pointing;
import org.orbitsweep.engine.access.SinglePassSearch;
import org.orbitsweep.engine.access.Sites;
import org.orbitsweep.engine.access.Tile;
import org.orbitsweep.engine.earth.Ellipsoid;
import org.orbitsweep.engine.earth.Environment;
import org.orbitsweep.engine.earth.Window;
import org.orbitsweep.engine.interval.Intervals;
import org.orbitsweep.engine.simd.Kernels;
import org.orbitsweep.engine.visibility.Conditions;

/** Finds and weighs the passes of an ensemble, a block of samples at a time. */
public final class EnsembleSearch {
  private final Ensemble ensemble;
  private final Environment world;
  private final Window scenario;
  private final Conditions conditions;
  private final Kernels kernels;

  /** Takes the world of {@link Ensemble#searched}, and the scenario's own window. */
  public EnsembleSearch(
      Ensemble ensemble,
      Environment world,
      Window scenario,
      Conditions conditions,
      Kernels kernels) {
    this.ensemble = ensemble;
    this.world = world;
    this.scenario = scenario;
    this.conditions = conditions;
    this.kernels = kernels;
  }

  public List<AbstractPass> block(int index) {
    SampleBlock block = new SampleBlock(ensemble, world, scenario, index);
    Placement placed =
        switch (ensemble.method()) {
          case VARIABLE_ORBIT -> VariableOrbit.place(block, kernels);
          case FOLLOWING_STATIONS -> FollowingStations.place(block, scenario.start(), kernels);
          case FOLLOWING_SATELLITES -> FollowingSatellites.place(block, kernels);
        };
    List<Placement.AbstractStation> stations = placed.stations();
    if (stations.isEmpty()) {
      return List.of();
    }
    long longest = (long) (ensemble.longestPass(world.shape()) * 1e6);
    List<Optional<PassTrajectory>> tracks = search(placed, longest);
    List<AbstractPass> passes = new ArrayList<>();
    for (int k = 0; k < stations.size(); k++) {
      Placement.AbstractStation station = stations.get(k);
      PassTrajectory track = tracks.get(k).orElse(null);
      double perDay = track == null ? 0 : weight(station, track);
      if (track != null && perDay > 0) {
        passes.add(
            new AbstractPass(
                (long) index * Ensemble.BLOCK + station.sample(),
                block.replicate,
                station.latitude(),
                station.longitude(),
                placed.orbits().get(station.satellite()),
                track,
                PassKinematics.of(track, ensemble.antenna()),
                perDay / Ensemble.REPLICATES,
                track.start() <= station.micros() - longest,
                track.end() >= station.micros() + longest));
      }
    }
    return passes;
  }

  private List<Optional<PassTrajectory>> search(Placement placed, long longest) {
    Sites.Builder sites = new Sites.Builder();
    placed
        .stations()
        .forEach(
            station ->
                sites.add(
                    toDegrees(station.latitude()),
                    toDegrees(station.longitude()),
                    0,
                    1,
                    Double.NaN));
    Tile tile =
        new Tile(
            sites.build(),
            IntStream.range(0, placed.stations().size()).toArray(),
            world.shape(),
            toDegrees(ensemble.mask()));
    List<SinglePassSearch.Pair> pairs =
        placed.stations().stream()
            .map(station -> new SinglePassSearch.Pair(station.satellite(), station.micros()))
            .toList();
    return new SinglePassSearch(placed.fleet(), tile, pairs, world, conditions, kernels)
        .find(longest);
  }

  /** The passes a day that a pass stands for within its replicate, or 0 if it does not count. */
  private double weight(Placement.AbstractStation station, PassTrajectory track) {
    if (track.at(track.peakTime()).elevation() < ensemble.leastPeak()) {
      return 0;
    }
    double t = station.micros() / 1e6;
    DoubleUnaryOperator inside = insideShareOfFootprint(station, track);
    double seconds = ensemble.footprintShare() < 1 ? secondsWhile(inside, track) : track.seconds();
    if (ensemble.method() == Ensemble.Method.FOLLOWING_STATIONS) {
      // A pass with several turning points is met at each, and counts at its highest.
      boolean highest = Math.abs(track.peakTime() - t) < 2 + 0.02 * track.seconds();
      return highest && seconds > 0 ? station.worth() : 0;
    }
    // The longer a pass, the likelier that a sample falls in it.
    return seconds > 0 && (ensemble.footprintShare() == 1 || inside.applyAsDouble(t) > 0)
        ? station.worth() / seconds
        : 0;
  }

  private DoubleUnaryOperator insideShareOfFootprint(
      Placement.AbstractStation station, PassTrajectory track) {
    return t -> {
      Pointing sight = track.at(t);
      SinCos lat = FastMath.sinCos(station.latitude());
      // The Earth is turned so that the station has longitude 0.
      Vector3D up = new Vector3D(lat.cos(), 0, lat.sin());
      Vector3D offset =
          new Vector3D(
              sight.e(),
              Vector3D.PLUS_J,
              sight.n(),
              up.crossProduct(Vector3D.PLUS_J),
              sight.h(),
              up);
      Ellipsoid.Geodetic below =
          world.shape().toGeodetic(world.shape().toCartesian(station.latitude(), 0, 0).add(offset));
      double radius =
          ensemble.footprintShare()
              * Footprint.radius(below.height(), ensemble.mask(), world.shape());
      return up.dotProduct(new Vector3D(below.longitude(), below.latitude()))
          - FastMath.cos(radius);
    };
  }

  private static double secondsWhile(DoubleUnaryOperator positive, PassTrajectory track) {
    Intervals intervals = new Intervals();
    track
        .legs()
        .forEach(leg -> intervals.addPositive(positive, leg.start() / 1e6, leg.end() / 1e6, 0.01));
    return intervals.length();
  }
}
