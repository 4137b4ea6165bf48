package org.orbitsweep.engine.analysis.ensemble;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.FastMath;
import org.hipparchus.util.SinCos;
import org.orbitsweep.engine.earth.Ellipsoid;
import org.orbitsweep.engine.earth.SphericalGeometry;
import org.orbitsweep.engine.interval.Intervals;
import org.orbitsweep.engine.model.Ensemble;
import org.orbitsweep.engine.orbit.OrbitDefinition;
import org.orbitsweep.engine.propagation.Fleet;
import org.orbitsweep.engine.simd.Kernels;

/**
 * The method of the variable orbit of Labutkina et al. (2012). The sub-satellite point is varied
 * over both branches of the track, the orbit through it is solved, and stations are spread over the
 * part of its footprint in the territory.
 */
final class VariableOrbit {
  static final int STATIONS_PER_ORBIT = 8;

  private VariableOrbit() {}

  static Placement place(SampleBatch batch, Kernels kernels) {
    Ensemble ensemble = batch.ensemble;
    VisibleAnomalies anomalies =
        batch.reaching(ensemble.orbit(), ensemble.south(), ensemble.north());
    List<OrbitDefinition.Keplerian> orbits =
        IntStream.iterate(
                0, sample -> sample < Ensemble.BATCH, sample -> sample + STATIONS_PER_ORBIT)
            .mapToObj(
                sample ->
                    batch.orbitOver(
                        2 * Math.PI * batch.coordinate(sample, 3),
                        anomalies.at(batch.progress(sample, STATIONS_PER_ORBIT))))
            .toList();
    Fleet fleet = batch.fleet(orbits, kernels);
    double weight = 86_400 * anomalies.share() / batch.replicateSize / batch.territoryArea();
    List<Placement.AbstractStation> stations = new ArrayList<>();
    fleet.statesAt(
        batch.micros / 1e6,
        (orbit, gcrf, earthFixed) ->
            spread(
                batch, orbit, batch.environment.shape().toGeodetic(earthFixed), weight, stations));
    return new Placement(orbits, fleet, stations);
  }

  /**
   * Places an orbit's stations. Takes the seconds in view a day that a square metre of its
   * footprint stands for.
   */
  private static void spread(
      SampleBatch batch,
      int orbit,
      Ellipsoid.Geodetic below,
      double weight,
      List<Placement.AbstractStation> stations) {
    Ensemble ensemble = batch.ensemble;
    Ellipsoid shape = batch.environment.shape();
    double nearest =
        Math.max(
            0, Math.max(ensemble.south() - below.latitude(), below.latitude() - ensemble.north()));
    double farthest =
        Ensemble.footprintRadius(below.height(), ensemble.mask(), shape)
            * ensemble.footprintFraction();
    // A whole disc is sampled across its diameter, so that stations crowd at its rim alone.
    Intervals distances = new Intervals().add(nearest > 0 ? nearest : -farthest, farthest);
    double sides = nearest > 0 ? 2 : 1;
    SinCos centre = FastMath.sinCos(below.latitude());
    for (int k = 0; k < STATIONS_PER_ORBIT && distances.size() > 0; k++) {
      int sample = orbit * STATIONS_PER_ORBIT + k;
      Footprint.Spot distance = Footprint.spot(distances, batch.coordinate(sample, 0));
      SinCos far = FastMath.sinCos(Math.abs(distance.value()));
      // The circle at that distance lies in the territory between these azimuths, on either side.
      double northmost =
          Footprint.clampedAngle(
              FastMath.sin(ensemble.north()) - centre.sin() * far.cos(), centre.cos() * far.sin());
      double southmost =
          Footprint.clampedAngle(
              FastMath.sin(ensemble.south()) - centre.sin() * far.cos(), centre.cos() * far.sin());
      double side = 2 * batch.coordinate(sample, 1) - 1;
      Vector3D up =
          SphericalGeometry.destination(
              below.latitude(),
              below.longitude(),
              Math.abs(distance.value()),
              Math.copySign(northmost + Math.abs(side) * (southmost - northmost), side));
      double area =
          distance.length()
              * far.sin()
              * sides
              * (southmost - northmost)
              * Footprint.areaPerSteradian(up.getDelta(), shape);
      if (area > 0) {
        stations.add(
            new Placement.AbstractStation(
                sample, orbit, batch.micros, up.getDelta(), up.getAlpha(), weight * area));
      }
    }
  }
}
