package org.orbitsweep.engine.analysis.ensemble;

import java.util.List;
import org.hipparchus.util.FastMath;
import org.orbitsweep.engine.earth.Ellipsoid;
import org.orbitsweep.engine.earth.Window;
import org.orbitsweep.engine.model.Ensemble;
import org.orbitsweep.engine.orbit.KeplerianElements;
import org.orbitsweep.engine.orbit.OrbitDefinition;
import org.orbitsweep.engine.orbit.SecularRates;
import org.orbitsweep.engine.propagation.Arcs;
import org.orbitsweep.engine.propagation.Fleet;
import org.orbitsweep.engine.simd.Kernels;
import org.orekit.orbits.KeplerianAnomalyUtility;

/**
 * One revolution of an ensemble's orbit, propagated by the scenario's dynamics. The Earth's turning
 * shifts the track evenly over all longitudes in the long run, so the passes that begin in one
 * revolution, over stations at every longitude, are every pass that the orbit can make.
 *
 * <p>Times are seconds since the searched window's start, and positions are in ITRF, in metres.
 */
final class Revolution {
  /**
   * In a revolution or a day, whichever is shorter. A parallel seen only between two adds under
   * 1e-5 of the passes.
   */
  private static final int NODES = 256;

  /** How far, in seconds, the path reaches back before anything that is asked of it. */
  private static final double MARGIN = 60;

  final OrbitDefinition.Keplerian orbit;
  final EarthFixedPath path = new EarthFixedPath();
  final Ellipsoid shape;
  final double period;

  /**
   * When the track turns at its highest latitude on the territory's side. The revolution begins and
   * ends at the other.
   */
  final double apexTime;

  // The nodes, evenly spaced in eccentric anomaly: their times, and the satellite's place in its
  // meridian.
  final double[] times;
  final double[] fromAxis;
  final double[] z;

  private final Fleet fleet;
  private final Window window;
  private final Arcs arcs = new Arcs();
  private int nextSlab;

  /** Takes the batch that sets the revolution's time and longitude. */
  Revolution(SampleBatch batch) {
    Ensemble ensemble = batch.ensemble;
    KeplerianElements elements = ensemble.orbit();
    double e = elements.eccentricity();
    double apex = Math.copySign(Math.PI / 2, ensemble.south() + ensemble.north());
    double apexAnomaly = VisibleAnomalies.meanAnomalyAt(elements, apex);
    orbit = batch.orbitOver(2 * Math.PI * batch.coordinate(0, 3), apexAnomaly);
    // One satellite fills no vector, and the scalar kernels give the same bits without a warm-up.
    fleet = batch.fleet(List.of(orbit), Kernels.scalar());
    window = batch.environment.window();
    shape = batch.environment.shape();

    SecularRates rates =
        ensemble.hasOblateEarth()
            ? SecularRates.firstOrderJ2(elements)
            : SecularRates.twoBody(elements);
    period = period(elements, rates);
    apexTime = batch.micros / 1e6;
    double firstAnomaly = VisibleAnomalies.meanAnomalyAt(elements, apex - Math.PI);
    double firstEccentric = KeplerianAnomalyUtility.ellipticMeanToEccentric(e, firstAnomaly);
    int cells = (int) (NODES * Math.max(1, period / 86_400));
    times = new double[cells + 1];
    for (int k = 0; k <= cells; k++) {
      double eccentric = firstEccentric + 2 * Math.PI * k / cells;
      times[k] =
          apexTime
              + (eccentric - e * FastMath.sin(eccentric) - apexAnomaly) * period / (2 * Math.PI);
    }

    double lookBack =
        ensemble.minPeakElevation() > ensemble.mask() ? ensemble.longestPass(shape) : 0;
    nextSlab = (int) ((times[0] - lookBack - MARGIN) * 1e6 / Window.SLAB_MICROS);
    fromAxis = new double[cells + 1];
    z = new double[cells + 1];
    for (int k = 0; k <= cells; k++) {
      path.moveTo(propagateTo(times[k]));
      fromAxis[k] = Math.sqrt(path.x * path.x + path.y * path.y);
      z[k] = path.z;
    }
  }

  /**
   * The passes of a circular orbit repeat from node to node, and those of an equatorial one from
   * perigee to perigee. Those of any other never quite repeat, and its period is taken in between.
   */
  private static double period(KeplerianElements elements, SecularRates rates) {
    double tilt = FastMath.sin(elements.inclination()) + 1e-12;
    return 2
        * Math.PI
        / (rates.meanAnomaly() + rates.argPerigee() * tilt / (tilt + elements.eccentricity()));
  }

  /**
   * Extends the path to t if it can, and returns the time on it that is nearest to t. Slabs are
   * always filled in order, so the path does not depend on which passes were asked for first.
   */
  double propagateTo(double t) {
    while (t > path.end() && nextSlab < window.slabs()) {
      fleet.fill(nextSlab++, arcs);
      for (int arc = 0; arc < arcs.size(); arc++) {
        path.append(arcs, arc);
      }
    }
    return Math.max(path.start(), Math.min(path.end(), t));
  }

  /**
   * The latitude nearest to a limit, in radians, from which the satellite is ever above an
   * elevation.
   */
  double farthestSeenFrom(double limit, double sinElevation) {
    // Every orbit passes over the equator.
    double seen = 0;
    double unseen = limit;
    if (isSeenFrom(Parallel.at(limit, shape), sinElevation)) {
      return limit;
    }
    while (Math.abs(unseen - seen) > 1e-7) {
      double middle = (seen + unseen) / 2;
      if (isSeenFrom(Parallel.at(middle, shape), sinElevation)) {
        seen = middle;
      } else {
        unseen = middle;
      }
    }
    return unseen;
  }

  private boolean isSeenFrom(Parallel parallel, double sinElevation) {
    for (int k = 0; k < times.length; k++) {
      double along = parallel.cos() * fromAxis[k] + parallel.sin() * (z[k] - parallel.centreZ());
      // A footprint narrower than the nodes' spacing could step over the parallel.
      boolean crosses = k > 0 && (northOf(parallel, k) > 0) != (northOf(parallel, k - 1) > 0);
      if (crosses || along > parallel.leastAlongVertical(fromAxis[k], z[k], sinElevation)) {
        return true;
      }
    }
    return false;
  }

  /** How far north of a parallel's verticals the satellite is at a node. */
  double northOf(Parallel parallel, int node) {
    return parallel.cos() * (z[node] - parallel.centreZ()) - parallel.sin() * fromAxis[node];
  }
}
