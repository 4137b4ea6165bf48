package org.orbitsweep.engine.geodesy.tracking;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.orbitsweep.engine.earth.Environment;
import org.orbitsweep.engine.earth.InertialFrame;
import org.orbitsweep.engine.orbit.StateVector;
import org.orbitsweep.engine.propagation.Satellite;
import org.orbitsweep.engine.simd.Kernels;

/**
 * Batch least-squares orbit determination, under the same dynamics as a scenario's.
 *
 * <p>An orbit from one pass may be a quarter of a revolution out some days later, and the iteration
 * would not converge from there. So the fitted span grows in steps, each of which starts from the
 * previous solution. The state is solved for in GCRF, at a time among the measurements, and is then
 * propagated with its covariance to the epoch.
 *
 * @param environment the Earth, over a window that spans the measurements and the epoch
 */
public record BatchLeastSquares(Environment environment, FitSettings settings, Kernels kernels) {
  /** Up to this rms the residuals are about as large as the sigmas say. */
  public static final double GOOD_RMS = 3;

  /** Up to this rms a force may be missing, but another start would find the same orbit. */
  private static final double FAIR_RMS = 100;

  /** Past this rms a minimum is not the orbit: with the default sigmas it is 5 km or 5° out. */
  private static final double WORST_RMS = 1000;

  private static final double GROWTH = 3;

  /** The fewest measured values in the first fitted span, unless there are fewer in all. */
  private static final int FEWEST_VALUES = 12;

  /**
   * Fits measurements, given in order of time, from an initial orbit that is found from them. The
   * epoch is in seconds since the window's start.
   */
  public OrbitFit fit(List<Measurement> rows, double epoch) {
    checkEnough(rows);
    return best(rows, new InitialOrbitDetermination(rows, settings).starts(), epoch);
  }

  /** Fits rows from an orbit that is known roughly. */
  public OrbitFit fit(List<Measurement> rows, Satellite initial, double epoch) {
    checkEnough(rows);
    List<Supplier<Optional<InitialGuess>>> starts = new ArrayList<>();
    InitialGuess.from(initial, rows, environment, kernels)
        .forEach(start -> starts.add(() -> Optional.of(start)));
    if (starts.isEmpty()) {
      throw new UnsolvableException(
          "the initial orbit has come down or is unbound at the time of the rows. Give a nearer one, or none.");
    }
    return best(rows, starts, epoch);
  }

  private static void checkEnough(List<Measurement> rows) {
    if (values(rows) < FiniteDifferencePropagator.COMPONENTS) {
      throw new UnsolvableException(
          "too few rows: they hold "
              + values(rows)
              + " values, and an orbit has 6 unknowns. Add more.");
    }
    if (rows.get(0).time() == rows.get(rows.size() - 1).time()) {
      throw new UnsolvableException(
          "all rows have the same time, which says nothing of the velocity. Add others.");
    }
  }

  private static int values(List<Measurement> rows) {
    return rows.stream().mapToInt(row -> row.quantities().size()).sum();
  }

  private OrbitFit best(
      List<Measurement> rows, List<Supplier<Optional<InitialGuess>>> starts, double epoch) {
    // Ranges or angles alone have false minima that fit nearly as well as the true one.
    double enough = rows.stream().anyMatch(row -> row.position().isPresent()) ? FAIR_RMS : GOOD_RMS;
    List<OrbitFit> fits = new ArrayList<>();
    List<NoConvergenceException> failures = new ArrayList<>();
    for (Supplier<Optional<InitialGuess>> start : starts) {
      try {
        start.get().map(found -> fitFrom(found, rows, epoch)).ifPresent(fits::add);
      } catch (NoConvergenceException failure) {
        failures.add(failure);
      }
      if (fits.stream().anyMatch(fit -> fit.rms() <= enough)) {
        break;
      }
    }
    failures.add(
        new NoConvergenceException(
            "no two rows within half a revolution lie on a bound orbit to start from"));
    return fits.stream()
        .min(Comparator.comparingDouble(OrbitFit::rms))
        .orElseThrow(() -> failures.get(0));
  }

  private OrbitFit fitFrom(InitialGuess start, List<Measurement> rows, double epoch) {
    // An orbit's epoch has whole microseconds. Rounding the time does no harm, since the state
    // is only a first guess.
    double time = Math.round(start.time() * 1e6) / 1e6;
    double[] distances =
        rows.stream().mapToDouble(row -> Math.abs(row.time() - time)).sorted().toArray();
    double farthest = distances[distances.length - 1];
    StateVector state = start.state();
    for (double reach = start.reach(); ; reach *= GROWTH) {
      double limit = Math.min(reach, farthest);
      List<Measurement> inSpan =
          rows.stream().filter(row -> Math.abs(row.time() - time) <= limit).toList();
      boolean whole = inSpan.size() == rows.size();
      boolean grown =
          reach == start.reach()
              || (!inSpan.isEmpty() && distances[inSpan.size() - 1] > reach / GROWTH);
      if (whole || (grown && values(inSpan) >= FEWEST_VALUES)) {
        DifferentialCorrection adjustment =
            new DifferentialCorrection(inSpan, state, propagator(state, time, limit), settings);
        adjustment.solve();
        state = adjustment.state();
        if (whole) {
          return carried(adjustment, time, epoch);
        }
      }
    }
  }

  private OrbitFit carried(DifferentialCorrection adjustment, double time, double epoch) {
    if (!(adjustment.rms() <= WORST_RMS)) {
      throw new NoConvergenceException(
          "the best orbit found leaves residuals of "
              + Math.round(adjustment.rms())
              + " times their sigmas");
    }
    RealMatrix root = adjustment.covarianceRoot();
    StateVector[] lanes =
        propagator(adjustment.state(), time, Math.abs(epoch - time))
            .propagate(adjustment.state(), new double[] {epoch})
            .orElseThrow(
                () ->
                    new UnsolvableException(
                        "the fitted orbit is under 100 km on its way to the epoch. Give an epoch nearer the rows."))[
            0];
    Rotation toEme2000 = environment.rotation().toGcrf(InertialFrame.EME2000, epoch).revert();
    double[] centre = FiniteDifferencePropagator.components(lanes[0].rotated(toEme2000));
    RealMatrix transition =
        MatrixUtils.createRealMatrix(
            FiniteDifferencePropagator.COMPONENTS, FiniteDifferencePropagator.COMPONENTS);
    for (int column = 0; column < FiniteDifferencePropagator.COMPONENTS; column++) {
      double[] perturbed =
          FiniteDifferencePropagator.components(lanes[column + 1].rotated(toEme2000));
      for (int row = 0; row < FiniteDifferencePropagator.COMPONENTS; row++) {
        transition.setEntry(
            row,
            column,
            (perturbed[row] - centre[row]) / FiniteDifferencePropagator.perturbation(column));
      }
    }
    RealMatrix moved = transition.multiply(root);
    return new OrbitFit(
        FiniteDifferencePropagator.state(centre),
        moved.multiplyTransposed(moved),
        adjustment.rms(),
        adjustment.rows());
  }

  private FiniteDifferencePropagator propagator(StateVector state, double time, double reach) {
    return FiniteDifferencePropagator.near(
        state, time, reach, settings.dynamics(), environment, kernels);
  }
}
