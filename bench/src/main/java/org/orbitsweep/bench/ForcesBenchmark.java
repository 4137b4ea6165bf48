package org.orbitsweep.bench;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.orbitsweep.engine.earth.EarthGravity;
import org.orbitsweep.engine.earth.GravityField;
import org.orbitsweep.engine.earth.SpaceWeather;
import org.orbitsweep.engine.orbit.KeplerianElements;
import org.orbitsweep.engine.orbit.WalkerPattern;
import org.orbitsweep.engine.propagation.Dynamics;
import org.orbitsweep.engine.propagation.PerturbingForces;
import org.orbitsweep.engine.propagation.SpacecraftProperties;
import org.orekit.orbits.OrbitType;

/** Satellite-days under three sets of forces, beside Orekit in either kind of variables. */
public class ForcesBenchmark {
  /**
   * The forces of Kolodyazhny, Posudevsky and Paltsev (2014), on a satellite of 500 kg and 5 m².
   */
  static final Dynamics PAPER =
      under(
          new PerturbingForces(
              null, true, true, false, PerturbingForces.DragModel.SIMPLE, 1, null));

  static final int DRAG_DAYS = 3;

  /** 48 satellites of 500 kg and 5 m² at 400 km, under J2 and NRLMSISE-00. */
  static EqualErrorPropagation underRealDrag(int days) {
    SpaceWeather weather = new SpaceWeather(List.of(OrekitFlight.STEADY_WEATHER));
    WalkerPattern walker = new WalkerPattern(6, 8, 1, Math.toRadians(60));
    KeplerianElements first =
        new KeplerianElements(EarthGravity.RADIUS + 400e3, 0, Math.toRadians(53), 0, 0, 0);
    return new EqualErrorPropagation(
        under(
            new PerturbingForces(
                null, false, false, false, PerturbingForces.DragModel.NRLMSISE00, 1, weather)),
        IntStream.range(0, 48).mapToObj(k -> walker.elementsOf(first, k % 6, k / 6)).toList(),
        Shell.environment(days));
  }

  static Dynamics under(PerturbingForces forces) {
    return new Dynamics(
        Dynamics.Model.RK4, 2, 1, 0, forces, new SpacecraftProperties(0.022, 0.013));
  }

  static Dynamics under(GravityField field) {
    return under(
        new PerturbingForces(field, false, false, false, PerturbingForces.DragModel.NONE, 1, null));
  }

  /** The Earth's J2, and other terms of the size that Kaula's rule gives. */
  static GravityField field(int degree) {
    double[][] cosines = new double[degree + 1][];
    double[][] sines = new double[degree + 1][];
    Random random = new Random(degree);
    IntFunction<double[]> row =
        n -> random.doubles(n + 1, -1.7e-5, 1.7e-5).map(c -> n < 2 ? 0 : c / (n * n)).toArray();
    Arrays.setAll(cosines, row);
    Arrays.setAll(sines, row);
    cosines[2][0] = -EarthGravity.J2 / Math.sqrt(5);
    return new GravityField(EarthGravity.GM, EarthGravity.RADIUS, cosines, sines);
  }

  /** The comparison under the paper's forces. */
  @org.openjdk.jmh.annotations.State(Scope.Thread)
  public static class PaperForcesCase {
    final EqualErrorPropagation propagation = new EqualErrorPropagation(PAPER);
  }

  /** The comparison under a 20 × 20 field. */
  @org.openjdk.jmh.annotations.State(Scope.Thread)
  public static class GravityFieldCase {
    final EqualErrorPropagation propagation = new EqualErrorPropagation(under(field(20)));
  }

  /** The comparison under NRLMSISE-00. */
  @org.openjdk.jmh.annotations.State(Scope.Thread)
  public static class RealDragCase {
    final EqualErrorPropagation propagation = underRealDrag(DRAG_DAYS);
  }

  @Benchmark
  public void drag(RealDragCase model, Work work) {
    work.units += (long) DRAG_DAYS * model.propagation.product().size();
  }

  @Benchmark
  public void dragCartesian(RealDragCase model, Work work) {
    work.units += (long) DRAG_DAYS * model.propagation.orekit(OrbitType.CARTESIAN).size();
  }

  @Benchmark
  public void dragEquinoctial(RealDragCase model, Work work) {
    work.units += (long) DRAG_DAYS * model.propagation.orekit(OrbitType.EQUINOCTIAL).size();
  }

  @Benchmark
  public void paper(PaperForcesCase model, Work work) {
    work.units += model.propagation.product().size();
  }

  @Benchmark
  public void paperCartesian(PaperForcesCase model, Work work) {
    work.units += model.propagation.orekit(OrbitType.CARTESIAN).size();
  }

  @Benchmark
  public void paperEquinoctial(PaperForcesCase model, Work work) {
    work.units += model.propagation.orekit(OrbitType.EQUINOCTIAL).size();
  }

  @Benchmark
  public void harmonics(GravityFieldCase model, Work work) {
    work.units += model.propagation.product().size();
  }

  @Benchmark
  public void harmonicsCartesian(GravityFieldCase model, Work work) {
    work.units += model.propagation.orekit(OrbitType.CARTESIAN).size();
  }

  @Benchmark
  public void harmonicsEquinoctial(GravityFieldCase model, Work work) {
    work.units += model.propagation.orekit(OrbitType.EQUINOCTIAL).size();
  }
}
