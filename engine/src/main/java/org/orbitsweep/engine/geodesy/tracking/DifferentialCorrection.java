package org.orbitsweep.engine.geodesy.tracking;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.exception.MathIllegalStateException;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.DecompositionSolver;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.QRDecomposition;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LeastSquaresBuilder;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LevenbergMarquardtOptimizer;
import org.hipparchus.util.Pair;
import org.orbitsweep.engine.orbit.StateVector;

/**
 * Finds the GCRF state that best fits some measurements, by the Levenberg-Marquardt method, and
 * rejects outliers. A normalised residual is one divided by its measurement's sigma.
 */
final class DifferentialCorrection {
  private static final int MOST_EVALUATIONS = 200;
  private static final double COST_SETTLED = 1e-8;

  /**
   * The residual given to a state that is unbound or re-enters. It makes the optimizer shorten its
   * step.
   */
  private static final double UNREACHABLE = 1e30;

  /**
   * After this many rounds a rejected measurement stays rejected, so that two sets of outliers
   * cannot alternate for ever.
   */
  private static final int FREE_ROUNDS = 10;

  /**
   * The Jacobian is singular if, with its columns scaled to unit length, its QR decomposition has a
   * pivot under this.
   */
  private static final double SINGULAR = 1e-9;

  /** At a minimum, one more step would move the state by less than this many sigmas. */
  private static final double STEP_SETTLED = 0.1;

  /**
   * A state, compared with every measurement.
   *
   * @param path its position and velocity at each measurement's time
   * @param residuals the normalised residuals of each measurement
   * @param partials their derivatives with respect to the state
   */
  private record EvaluatedState(
      double[] point, List<StateVector> path, double[][] residuals, double[][][] partials) {}

  private final List<Measurement> rows;
  private final double[] times;
  private final FiniteDifferencePropagator propagator;
  private final FitSettings settings;
  private final BitSet rejected = new BitSet();
  private EvaluatedState current;

  /**
   * Creates a fit of measurements in order of time, from a first guess of the state at the
   * propagator's time.
   */
  DifferentialCorrection(
      List<Measurement> rows,
      StateVector start,
      FiniteDifferencePropagator propagator,
      FitSettings settings) {
    this.rows = rows;
    this.times = rows.stream().mapToDouble(Measurement::time).toArray();
    this.propagator = propagator;
    this.settings = settings;
    current =
        trial(FiniteDifferencePropagator.components(start), rows, times, propagator, settings)
            .orElseThrow(
                () ->
                    new NoConvergenceException(
                        "the starting orbit comes down before it reaches every row"));
  }

  /** Fits, and fits again until the set of outliers settles. */
  void solve() {
    for (int round = 0; ; round++) {
      minimise();
      BitSet outliers = outliers();
      if (round >= FREE_ROUNDS) {
        outliers.or(rejected);
      }
      if (outliers.equals(rejected)) {
        return;
      }
      rejected.clear();
      rejected.or(outliers);
      if (usedRows().map(row -> rows.get(row).quantities().size()).sum()
          < FiniteDifferencePropagator.COMPONENTS) {
        throw new NoConvergenceException("too few rows are left once the outliers are rejected");
      }
    }
  }

  StateVector state() {
    return FiniteDifferencePropagator.state(current.point());
  }

  /** The root mean square of the normalised residuals, without the outliers. */
  double rms() {
    RealVector residuals = residuals(current);
    return residuals.getNorm() / Math.sqrt(residuals.getDimension());
  }

  List<OrbitFit.Residuals> rows() {
    return IntStream.range(0, rows.size())
        .mapToObj(
            k ->
                new OrbitFit.Residuals(
                    rows.get(k).residuals(current.path().get(k), settings.lightTime()),
                    !rejected.get(k)))
        .toList();
  }

  /**
   * A matrix whose product with its own transpose is the covariance. Throws if not at a minimum.
   */
  RealMatrix covarianceRoot() {
    RealMatrix partials = partials(current);
    RealMatrix scaling =
        MatrixUtils.createRealDiagonalMatrix(
            IntStream.range(0, FiniteDifferencePropagator.COMPONENTS)
                .mapToDouble(k -> 1 / partials.getColumnVector(k).getNorm())
                .toArray());
    RealMatrix scaled = partials.multiply(scaling);
    QRDecomposition factors = new QRDecomposition(scaled, SINGULAR);
    DecompositionSolver solver = factors.getSolver();
    if (!solver.isNonSingular()) {
      throw new NoConvergenceException("the rows do not determine all six components of the state");
    }
    if (!(scaled.operate(solver.solve(residuals(current))).getNorm()
        < STEP_SETTLED * Math.max(1, rms()))) {
      throw new NoConvergenceException("the iteration stopped short of a minimum");
    }
    int last = FiniteDifferencePropagator.COMPONENTS - 1;
    return scaling.multiply(MatrixUtils.inverse(factors.getR().getSubMatrix(0, last, 0, last)));
  }

  private void minimise() {
    int size = residuals(current).getDimension();
    try {
      new LevenbergMarquardtOptimizer()
          .withCostRelativeTolerance(COST_SETTLED)
          .optimize(
              new LeastSquaresBuilder()
                  .start(current.point())
                  .target(new double[size])
                  .model(point -> evaluate(point.toArray(), size))
                  .maxEvaluations(MOST_EVALUATIONS)
                  .maxIterations(MOST_EVALUATIONS)
                  .build());
    } catch (MathIllegalStateException outOfSteps) {
      // Keep the best state so far. A longer span may yet make it converge, and covarianceRoot
      // refuses it if not.
    }
  }

  /**
   * Also keeps the best state so far, which saves a propagation at the start and the end of each
   * round.
   */
  private Pair<RealVector, RealMatrix> evaluate(double[] point, int size) {
    Optional<EvaluatedState> trial =
        Arrays.equals(point, current.point())
            ? Optional.of(current)
            : trial(point, rows, times, propagator, settings);
    if (trial.isEmpty()) {
      return new Pair<>(
          new ArrayRealVector(size, UNREACHABLE),
          new Array2DRowRealMatrix(size, FiniteDifferencePropagator.COMPONENTS));
    }
    RealVector residuals = residuals(trial.get());
    if (residuals.getNorm() < residuals(current).getNorm()) {
      current = trial.get();
    }
    return new Pair<>(residuals, partials(trial.get()));
  }

  private BitSet outliers() {
    BitSet outliers = new BitSet();
    double limit = settings.rejectionThreshold() * Math.max(1, rms());
    for (int k = 0; k < rows.size() && settings.rejectionThreshold() > 0; k++) {
      outliers.set(k, Arrays.stream(current.residuals()[k]).anyMatch(r -> Math.abs(r) > limit));
    }
    return outliers;
  }

  private IntStream usedRows() {
    return IntStream.range(0, rows.size()).filter(row -> !rejected.get(row));
  }

  private RealVector residuals(EvaluatedState trial) {
    return new ArrayRealVector(
        usedRows().mapToObj(k -> trial.residuals()[k]).flatMapToDouble(Arrays::stream).toArray(),
        false);
  }

  private RealMatrix partials(EvaluatedState trial) {
    return new Array2DRowRealMatrix(
        usedRows()
            .mapToObj(k -> trial.partials()[k])
            .flatMap(Arrays::stream)
            .toArray(double[][]::new),
        false);
  }

  private static Optional<EvaluatedState> trial(
      double[] point,
      List<Measurement> rows,
      double[] times,
      FiniteDifferencePropagator propagator,
      FitSettings settings) {
    return propagator
        .propagate(FiniteDifferencePropagator.state(point), times)
        .map(
            states -> {
              double[][] residuals = new double[rows.size()][];
              double[][][] partials = new double[rows.size()][][];
              for (int k = 0; k < rows.size(); k++) {
                residuals[k] = settings.normalisedResiduals(rows.get(k), states[k][0]);
                partials[k] = partials(rows.get(k), states[k], residuals[k], settings);
              }
              return new EvaluatedState(
                  point, Stream.of(states).map(lanes -> lanes[0]).toList(), residuals, partials);
            });
  }

  private static double[][] partials(
      Measurement row, StateVector[] lanes, double[] residuals, FitSettings settings) {
    double[][] partials = new double[residuals.length][FiniteDifferencePropagator.COMPONENTS];
    for (int component = 0; component < FiniteDifferencePropagator.COMPONENTS; component++) {
      double[] perturbed = settings.normalisedResiduals(row, lanes[component + 1]);
      for (int k = 0; k < residuals.length; k++) {
        partials[k][component] =
            (perturbed[k] - residuals[k]) / FiniteDifferencePropagator.perturbation(component);
      }
    }
    return partials;
  }
}
