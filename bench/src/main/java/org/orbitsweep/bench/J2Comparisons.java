package org.orbitsweep.bench;

import static org.orbitsweep.bench.J2Benchmark.ERROR;

import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orbitsweep.engine.earth.EarthGravity;

/**
 * Numerical propagation under J2: beside RK4 step for step, and beside heyoka at an equal error.
 */
final class J2Comparisons {
  /** In metres after a day, between two codes of the same method. */
  private static final double ROUNDING = 1e-3;

  private final Timer timer;
  private final PythonPeers python;
  private final ComparisonTable report;
  private final Rk4Benchmark benchmark = new Rk4Benchmark();

  J2Comparisons(Timer timer, PythonPeers python, ComparisonTable report) {
    this.timer = timer;
    this.python = python;
    this.report = report;
  }

  List<Comparison> comparisons() {
    return List.of(
        stepForStep("Hipparchus", "hipparchus", Rk4Benchmark::hipparchus),
        stepForStep("Orekit", "orekit", Rk4Benchmark::orekit),
        new Comparison(
            "j2",
            "J2 at 1 m after a day, satellite-days a second, one core",
            this::productDays,
            "`heyoka`",
            this::heyokaDays));
  }

  private Comparison stepForStep(
      String peer, String method, BiFunction<Rk4Benchmark, Work, Vector3D> end) {
    return new Comparison(
        "rk4",
        "RK4 with J2, steps a second, one core",
        this::productSteps,
        peer,
        () -> {
          List<Vector3D> ours = List.of(benchmark.product(new Work()));
          List<Vector3D> theirs = List.of(end.apply(benchmark, new Work()));
          report.check("RK4 by " + peer, Agreement.ofPositions(ours, theirs, ROUNDING));
          return timer.warm(Rk4Benchmark.class, method);
        });
  }

  private Rate productSteps() {
    return timer.warm(Rk4Benchmark.class, "product");
  }

  private Rate productDays() {
    J2Benchmark days = new J2Benchmark();
    report.check(
        "J2 by Orbitsweep at a tolerance of " + Rate.round(days.tolerance) + " m, against Orekit",
        days.agreementAt(days.tolerance));
    return timer.warm(J2Benchmark.class, "product");
  }

  private Rate heyokaDays() {
    List<Vector3D> exact = benchmark.exactEnds();
    try (Scratch folder = new Scratch()) {
      folder.writeTable("states.csv", "x_m,y_m,z_m,vx_m_s,vy_m_s,vz_m_s", benchmark.firstStates());
      folder.writeTable("exact.csv", "x_m,y_m,z_m", exact.stream().map(Vector3D::toArray));
      Map<String, ?> settings =
          Map.of(
              "gm",
              EarthGravity.GM,
              "radius_m",
              EarthGravity.RADIUS,
              "j2",
              EarthGravity.J2,
              "duration_s",
              Shell.DAY,
              "error_m",
              ERROR);
      PythonPeers.Answer answer = python.run("j2_heyoka.py", folder, settings, "heyoka");
      report.check(
          "J2 by `heyoka` " + answer.remark() + ", against Dormand-Prince",
          Agreement.ofPositions(exact, answer.positions(), ERROR));
      return answer.rate();
    }
  }
}
