package org.orbitsweep.engine.analysis.ensemble;

import java.util.ArrayList;
import java.util.List;
import org.hipparchus.util.FastMath;
import org.orbitsweep.engine.earth.Ellipsoid;
import org.orbitsweep.engine.interval.Intervals;
import org.orbitsweep.engine.model.Ensemble;
import org.orbitsweep.engine.orbit.KeplerianElements;
import org.orbitsweep.engine.orbit.OrbitDefinition;
import org.orbitsweep.engine.simd.Kernels;

/**
 * Method 2 of Labutkina et al. (2012). The station moves over the territory's latitudes, and for
 * each place a satellite is put in its sky: on a track that is shifted to its left or right, at a
 * point along that track.
 */
final class FollowingSatellites {
  private FollowingSatellites() {}

  static Placement place(SampleBatch batch, Kernels kernels) {
    Ensemble ensemble = batch.ensemble;
    Ellipsoid shape = batch.environment.shape();
    double sinSouth = FastMath.sin(ensemble.south());
    double sinSpan = FastMath.sin(ensemble.north()) - sinSouth;
    List<OrbitDefinition.Keplerian> orbits = new ArrayList<>();
    List<Placement.AbstractStation> stations = new ArrayList<>();
    for (int sample = 0; sample < Ensemble.BATCH; sample++) {
      double latitude = FastMath.asin(sinSouth + batch.progress(sample, 1) * sinSpan);
      double longitude = Math.PI * (2 * batch.coordinate(sample, 3) - 1);
      VisibleAnomalies anomalies = batch.reaching(ensemble.orbit(), latitude, latitude);
      double anomaly = anomalies.at(batch.coordinate(sample, 0));
      double spread = spread(ensemble, shape, latitude, anomaly);
      if (spread > 0 && anomalies.share() > 0) {
        Footprint.Spot shift =
            Footprint.spot(new Intervals().add(-spread, spread), batch.coordinate(sample, 1));
        double ground =
            2
                * Math.PI
                * sinSpan
                * Footprint.areaPerSteradian(latitude, shape)
                / batch.territoryArea();
        double weight =
            86_400
                * ground
                * anomalies.share()
                * shift.length()
                / (2 * Math.PI)
                / batch.replicateSize;
        stations.add(
            new Placement.AbstractStation(
                sample, orbits.size(), batch.micros, latitude, longitude, weight));
        orbits.add(batch.orbitOver(longitude + shift.value(), anomaly));
      }
    }
    return new Placement(orbits, batch.fleet(orbits, kernels), stations);
  }

  /** How far east or west of a station the satellite at an anomaly can be and still be seen. */
  private static double spread(
      Ensemble ensemble, Ellipsoid shape, double latitude, double anomaly) {
    KeplerianElements orbit = ensemble.orbit().advanced(0, 0, anomaly);
    Ellipsoid.Geodetic below = shape.toGeodetic(orbit.toState().position());
    double height = below.height() + 15e3 + 1e-3 * below.height();
    double reach =
        Math.min(
            Math.PI,
            Ensemble.footprintRadius(height, ensemble.mask(), shape) * ensemble.footprintFraction()
                + SampleBatch.SLACK / 3);
    return Footprint.clampedAngle(
        FastMath.cos(reach) - FastMath.sin(latitude) * FastMath.sin(below.latitude()),
        FastMath.cos(latitude) * FastMath.cos(below.latitude()));
  }
}
