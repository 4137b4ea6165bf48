package org.orbitsweep.engine.analysis.ensemble;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.FastMath;
import org.hipparchus.util.MathUtils;
import org.orbitsweep.engine.earth.Ellipsoid;
import org.orbitsweep.engine.earth.InertialFrame;
import org.orbitsweep.engine.interval.Intervals;
import org.orbitsweep.engine.model.Ensemble;
import org.orbitsweep.engine.orbit.KeplerianElements;
import org.orbitsweep.engine.orbit.OrbitDefinition;
import org.orbitsweep.engine.propagation.Fleet;
import org.orbitsweep.engine.simd.Kernels;

/**
 * Method 1 of Labutkina et al. (2012). One satellite flies on, and at each of many times stations
 * are put on both sides of its track, where it is culminating just then. A station's weight is the
 * rate at which that line sweeps the ground.
 */
final class FollowingStations {
  private static final int STATIONS_PER_TIME = 8;
  private static final double RESOLUTION = 1e-5;

  private FollowingStations() {}

  /** Takes the start of the scenario's window, from which the satellite flies. */
  static Placement place(SampleBatch batch, Instant start, Kernels kernels) {
    Ensemble ensemble = batch.ensemble;
    OrbitDefinition.Keplerian origin =
        new OrbitDefinition.Keplerian(start, InertialFrame.TOD, ensemble.orbit(), ensemble.mean());
    Fleet fleet = batch.fleet(List.of(origin), kernels);
    double t = batch.micros / 1e6;
    List<KeplerianElements> osculating = new ArrayList<>();
    fleet.statesAt(
        t,
        (only, gcrf, earthFixed) ->
            osculating.add(
                KeplerianElements.of(
                    gcrf.rotated(
                        batch.environment.rotation().toTrueOfDate(InertialFrame.GCRF, t)))));
    List<Placement.AbstractStation> stations = new ArrayList<>();
    for (KeplerianElements now : osculating) {
      VisibleAnomalies anomalies =
          batch.reaching(
              now, ensemble.south() - SampleBatch.SLACK, ensemble.north() + SampleBatch.SLACK);
      double weight = 86_400 * anomalies.share() / batch.replicateSize / batch.territoryArea();
      for (int sample = 0; sample < Ensemble.BATCH && weight > 0; sample += STATIONS_PER_TIME) {
        double ahead =
            MathUtils.normalizeAngle(
                anomalies.at(batch.progress(sample, STATIONS_PER_TIME)) - now.meanAnomaly(),
                Math.PI);
        long micros = batch.micros + Math.round(ahead / now.meanMotion() * 1e6);
        Optional<CulminationLine> line =
            CulminationLine.of(fleet, micros / 1e6, batch.environment.shape());
        if (line.isPresent()) {
          spread(batch, line.get(), sample, micros, weight, stations);
        }
      }
    }
    return new Placement(List.of(origin), fleet, stations);
  }

  /** Takes the weight of a square metre that is swept in a second. */
  private static void spread(
      SampleBatch batch,
      CulminationLine line,
      int first,
      long micros,
      double weight,
      List<Placement.AbstractStation> stations) {
    Ensemble ensemble = batch.ensemble;
    Ellipsoid shape = batch.environment.shape();
    double reach =
        Ensemble.footprintRadius(
            line.height(), Math.max(ensemble.mask(), ensemble.minPeakElevation()), shape);
    // Each offset from the track has its own elevation at culmination, from the mask to the zenith.
    Intervals offsets = new Intervals();
    for (int part = -4; part < 4; part++) {
      offsets.addPositive(line::exists, reach * part / 4, reach * (part + 1) / 4, RESOLUTION);
    }
    offsets.keep(
        offset -> line.station(offset).getZ() - FastMath.sin(ensemble.south()), RESOLUTION);
    offsets.keep(
        offset -> FastMath.sin(ensemble.north()) - line.station(offset).getZ(), RESOLUTION);
    for (int sample = first; sample < first + STATIONS_PER_TIME && offsets.size() > 0; sample++) {
      Footprint.Spot offset = Footprint.spot(offsets, batch.coordinate(sample, 0));
      Vector3D up = line.station(offset.value());
      double swept =
          offset.length()
              * line.sweep(offset.value())
              * Footprint.areaPerSteradian(up.getDelta(), shape);
      if (swept > 0 && Double.isFinite(swept)) {
        stations.add(
            new Placement.AbstractStation(
                sample, 0, micros, up.getDelta(), up.getAlpha(), weight * swept));
      }
    }
  }
}
