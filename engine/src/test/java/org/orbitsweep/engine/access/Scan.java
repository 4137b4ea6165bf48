package org.orbitsweep.engine.access;

import static java.lang.Math.toDegrees;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.univariate.BrentOptimizer;
import org.hipparchus.optim.univariate.SearchInterval;
import org.hipparchus.optim.univariate.UnivariateObjectiveFunction;
import org.orbitsweep.engine.Reference;
import org.orbitsweep.engine.earth.Environment;
import org.orbitsweep.engine.earth.InertialFrame;
import org.orbitsweep.engine.orbit.KeplerianElements;
import org.orekit.frames.Frame;
import org.orekit.frames.TopocentricFrame;
import org.orekit.orbits.KeplerianOrbit;

/** The elevation of a two-body orbit at one site, by brute force and with Orekit's geometry. */
final class Scan {
  private static final double STEP = 5;

  /** The arcs' 0.25 m, seen from 150 km. */
  private static final double TOLERANCE_DEG = 1e-4;

  private final KeplerianOrbit orbit;
  private final TopocentricFrame station;
  private final Environment world;

  /** The elevation in degrees at every step and every turning point, by time. */
  final TreeMap<Double, Double> samples = new TreeMap<>();

  final List<Double> peaks = new ArrayList<>();
  final List<Double> troughs = new ArrayList<>();

  Scan(KeplerianElements elements, double latDeg, double lonDeg, Environment world) {
    this.orbit = Reference.orbit(elements, Frame.getRoot());
    this.station = Reference.station(latDeg, lonDeg, 0);
    this.world = world;
    double[] values =
        IntStream.rangeClosed(0, (int) (world.window().seconds() / STEP))
            .mapToDouble(k -> elevation(k * STEP))
            .toArray();
    for (int k = 0; k < values.length; k++) {
      samples.put(k * STEP, values[k]);
      if (k > 0
          && k + 1 < values.length
          && (values[k] - values[k - 1]) * (values[k + 1] - values[k]) < 0) {
        boolean peak = values[k] > values[k - 1];
        double t =
            new BrentOptimizer(1e-12, 1e-6)
                .optimize(
                    new MaxEval(500),
                    new UnivariateObjectiveFunction(this::elevation),
                    peak ? GoalType.MAXIMIZE : GoalType.MINIMIZE,
                    new SearchInterval((k - 1) * STEP, (k + 1) * STEP))
                .getPoint();
        samples.put(t, elevation(t));
        (peak ? peaks : troughs).add(t);
      }
    }
  }

  double elevation(double t) {
    Vector3D fixed =
        world
            .rotation()
            .toEarthFixed(InertialFrame.GCRF, t)
            .applyTo(orbit.shiftedBy(t).getPosition());
    return 90
        - toDegrees(
            Vector3D.angle(fixed.subtract(station.getCartesianPoint()), station.getZenith()));
  }

  /** Asserts that these are all the passes above a mask, with the right edges and peaks. */
  void check(List<Found> passes, double maskDeg) {
    samples.forEach(
        (t, elevation) -> {
          Found pass = passes.stream().filter(found -> found.holds(t)).findAny().orElse(null);
          double ceiling = pass == null ? maskDeg : pass.peakDeg();
          if (!(elevation <= ceiling + TOLERANCE_DEG)
              || (pass != null && elevation < maskDeg - TOLERANCE_DEG)) {
            throw new AssertionError(
                "the elevation is "
                    + elevation
                    + " at "
                    + t
                    + ", in pass "
                    + pass
                    + ", mask "
                    + maskDeg);
          }
        });
    double previousEnd = -1;
    for (Found pass : passes) {
      assertThat(pass.start()).isGreaterThan(previousEnd).isLessThanOrEqualTo(pass.peakTime());
      assertThat(pass.peakTime()).isLessThanOrEqualTo(pass.end());
      assertThat(elevation(pass.peakTime())).isCloseTo(pass.peakDeg(), within(TOLERANCE_DEG));
      for (double edge : List.of(pass.start(), pass.end())) {
        if (edge > 0 && edge < world.window().seconds()) {
          assertThat(elevation(edge)).isCloseTo(maskDeg, within(TOLERANCE_DEG));
        }
      }
      previousEnd = pass.end();
    }
  }
}
