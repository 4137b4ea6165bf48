package org.orbitsweep.engine.geodesy.gnss;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.DecompositionSolver;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.QRDecomposition;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.orbitsweep.engine.earth.Ellipsoid;
import org.orbitsweep.engine.earth.OrthonormalBasis;
import org.orekit.utils.Constants;

/**
 * Positions a receiver from one epoch of code ranges, with equal weights and a clock for each
 * system (Lupovka and Lupovka, task 6). Every epoch starts afresh from the Earth's centre.
 *
 * @param mask the elevation mask in radians, at least 0
 * @param dualFrequency whether the ionosphere is removed with the L2 code
 * @param ionosphere the model for ranges on L1 alone
 */
public record PointPositioning(
    Set<GnssSystem> systems,
    double mask,
    double maxGdop,
    boolean dualFrequency,
    Optional<KlobucharModel> ionosphere,
    boolean troposphere) {

  private static final int COORDINATES = 3;
  private static final int MOST_ROUNDS = 15;
  private static final double SETTLED = 1e-4;
  private static final double SINGULAR = 1e-7;

  public PositionSolution solve(PseudorangeEpoch epoch, NavigationData broadcasts) {
    List<CorrectedPseudorange> signals = new ArrayList<>();
    boolean anyRecord = epoch.pseudoranges().isEmpty();
    for (PseudorangeEpoch.Pseudorange code : epoch.pseudoranges()) {
      Optional<BroadcastEphemeris> record =
          broadcasts
              .validAt(code.satellite(), epoch.time())
              .filter(r -> systems.contains(r.system()));
      anyRecord |= record.isPresent();
      record
          .flatMap(r -> CorrectedPseudorange.of(code, epoch.time(), r, dualFrequency))
          .ifPresent(signals::add);
    }
    if (!anyRecord) {
      return PositionSolution.Failure.NO_RECORDS;
    }
    // Elevations are undefined until there is a position, so the first solution uses every
    // satellite.
    PositionSolution rough = adjust(signals, Vector3D.ZERO, (signal, position) -> 0);
    if (!(rough instanceof PositionSolution.Located start)) {
      return rough;
    }
    OrthonormalBasis horizon = horizon(Ellipsoid.WGS84.toGeodetic(start.position()));
    signals.removeIf(
        signal -> horizon.components(signal.sightFrom(start.position())).getDelta() < mask);
    PositionSolution fine =
        adjust(
            signals, start.position(), (signal, position) -> delay(signal, position, epoch.time()));
    return fine instanceof PositionSolution.Located found && !(found.gdop() <= maxGdop)
        ? PositionSolution.Failure.WEAK_GEOMETRY
        : fine;
  }

  private double delay(CorrectedPseudorange signal, Vector3D position, double time) {
    Ellipsoid.Geodetic place = Ellipsoid.WGS84.toGeodetic(position);
    Vector3D sight = horizon(place).components(signal.sightFrom(position));
    double elevation = Math.max(0, sight.getDelta());
    double seconds =
        ionosphere.map(model -> model.delay(place, sight.getAlpha(), elevation, time)).orElse(0.0);
    return seconds * Constants.SPEED_OF_LIGHT * signal.ionosphereShare()
        + (troposphere ? SaastamoinenModel.delay(place, elevation) : 0);
  }

  /**
   * The Gauss-Newton iteration. The ranges are linear in the clock offsets, so each round solves
   * for the offsets themselves and not for corrections to them.
   */
  private static PositionSolution adjust(
      List<CorrectedPseudorange> signals,
      Vector3D start,
      ToDoubleBiFunction<CorrectedPseudorange, Vector3D> delay) {
    List<GnssSystem> clocks =
        signals.stream().map(CorrectedPseudorange::system).distinct().sorted().toList();
    int unknowns = COORDINATES + Math.max(1, clocks.size());
    if (signals.size() < unknowns) {
      return PositionSolution.Failure.TOO_FEW_SATELLITES;
    }
    RealMatrix design = MatrixUtils.createRealMatrix(signals.size(), unknowns);
    RealVector misses = new ArrayRealVector(signals.size());
    Vector3D position = start;
    for (int round = 0; round < MOST_ROUNDS; round++) {
      for (int k = 0; k < signals.size(); k++) {
        CorrectedPseudorange signal = signals.get(k);
        Vector3D sight = signal.sightFrom(position);
        double[] row =
            Arrays.copyOf(sight.scalarMultiply(-1 / sight.getNorm()).toArray(), unknowns);
        row[COORDINATES + clocks.indexOf(signal.system())] = 1;
        design.setRow(k, row);
        misses.setEntry(
            k, signal.range() - sight.getNorm() - delay.applyAsDouble(signal, position));
      }
      DecompositionSolver solver = new QRDecomposition(design, SINGULAR).getSolver();
      if (!solver.isNonSingular()) {
        return round == 0
            ? PositionSolution.Failure.WEAK_GEOMETRY
            : PositionSolution.Failure.NO_CONVERGENCE;
      }
      RealVector step = solver.solve(misses);
      Vector3D move = new Vector3D(step.getSubVector(0, COORDINATES).toArray());
      position = position.add(move);
      if (move.getNorm() < SETTLED) {
        RealVector residuals = misses.subtract(design.operate(step));
        return located(position, step.getEntry(COORDINATES), residuals, solver.getInverse());
      }
    }
    return PositionSolution.Failure.NO_CONVERGENCE;
  }

  /** The cofactor of an unknown is the squared length of its row of the pseudo-inverse. */
  private static PositionSolution located(
      Vector3D position, double clock, RealVector residuals, RealMatrix inverse) {
    OrthonormalBasis horizon = horizon(Ellipsoid.WGS84.toGeodetic(position));
    RealMatrix rows = inverse.getSubMatrix(0, COORDINATES - 1, 0, residuals.getDimension() - 1);
    ToDoubleFunction<Vector3D> along =
        axis -> rows.preMultiply(new ArrayRealVector(axis.toArray())).getNorm();
    int spare = residuals.getDimension() - inverse.getRowDimension();
    return new PositionSolution.Located(
        position,
        clock,
        residuals.getDimension(),
        spare > 0
            ? OptionalDouble.of(residuals.getNorm() / Math.sqrt(spare))
            : OptionalDouble.empty(),
        new Vector3D(
            along.applyAsDouble(Vector3D.PLUS_I),
            along.applyAsDouble(Vector3D.PLUS_J),
            along.applyAsDouble(Vector3D.PLUS_K)),
        Math.hypot(along.applyAsDouble(horizon.x()), along.applyAsDouble(horizon.y())),
        along.applyAsDouble(horizon.z()),
        inverse.getRowVector(COORDINATES).getNorm());
  }

  private static OrthonormalBasis horizon(Ellipsoid.Geodetic place) {
    return OrthonormalBasis.northEastUp(place.latitude(), place.longitude());
  }
}
