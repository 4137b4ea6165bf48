package org.orbitsweep.bench;

import static java.lang.Math.toRadians;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.linear.QRDecomposer;
import org.hipparchus.optim.nonlinear.vector.leastsquares.GaussNewtonOptimizer;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.orbitsweep.engine.earth.EarthGravity;
import org.orbitsweep.engine.earth.Ellipsoid;
import org.orbitsweep.engine.earth.Environment;
import org.orbitsweep.engine.earth.InertialFrame;
import org.orbitsweep.engine.earth.LeapSeconds;
import org.orbitsweep.engine.geodesy.tracking.BatchLeastSquares;
import org.orbitsweep.engine.geodesy.tracking.FitSettings;
import org.orbitsweep.engine.geodesy.tracking.Measurement;
import org.orbitsweep.engine.geodesy.tracking.Observation;
import org.orbitsweep.engine.geodesy.tracking.TrackingStation;
import org.orbitsweep.engine.orbit.KeplerianElements;
import org.orbitsweep.engine.orbit.OrbitDefinition;
import org.orbitsweep.engine.orbit.StateVector;
import org.orbitsweep.engine.propagation.Dynamics;
import org.orbitsweep.engine.propagation.Fleet;
import org.orbitsweep.engine.propagation.PropagationSpec;
import org.orbitsweep.engine.propagation.Satellite;
import org.orbitsweep.engine.simd.Kernels;
import org.orekit.attitudes.FrameAlignedProvider;
import org.orekit.bodies.GeodeticPoint;
import org.orekit.bodies.OneAxisEllipsoid;
import org.orekit.estimation.leastsquares.BatchLSEstimator;
import org.orekit.estimation.measurements.AngularAzEl;
import org.orekit.estimation.measurements.GroundStation;
import org.orekit.estimation.measurements.ObservableSatellite;
import org.orekit.estimation.measurements.Range;
import org.orekit.forces.gravity.J2OnlyPerturbation;
import org.orekit.frames.Frame;
import org.orekit.frames.Frames;
import org.orekit.frames.TopocentricFrame;
import org.orekit.orbits.CartesianOrbit;
import org.orekit.orbits.PositionAngleType;
import org.orekit.propagation.conversion.DormandPrince853IntegratorBuilder;
import org.orekit.propagation.conversion.NumericalPropagatorBuilder;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.TimeScales;
import org.orekit.utils.IERSConventions;
import org.orekit.utils.PVCoordinates;
import org.orekit.utils.TrackingCoordinates;

/**
 * A least-squares orbit from a day of one radar's ranges and angles, with J2 and light time. Both
 * sides start 100 m and 0.1 m/s out, keep every row, and give the state at the start of the day.
 */
@org.openjdk.jmh.annotations.State(Scope.Thread)
public class FitBenchmark {
  private static final double RANGE_SIGMA = 5;
  private static final double ANGLE_SIGMA = toRadians(20.0 / 3600);
  private static final int STEP = 10;
  private static final double MASK = toRadians(10);

  private final TimeScales scales = LeapSeconds.BUILT_IN.timeScales();
  private final Frames frames = Frames.of(scales, Frame::getRoot);
  private final Frame eme2000 = frames.getEME2000();
  private final AbsoluteDate start = new AbsoluteDate(Shell.START, scales.getUTC());

  /** An inertial frame about the day's pole, in which Orekit's J2 needs no transform. */
  private final Frame ofTheDay =
      frames
          .getTOD(IERSConventions.IERS_2010, true)
          .getFrozenFrame(frames.getGCRF(), start.shiftedBy(Shell.DAY / 2), "of the day");

  private final TopocentricFrame site =
      new TopocentricFrame(
          new OneAxisEllipsoid(
              Ellipsoid.WGS84.equatorialRadius(),
              Ellipsoid.WGS84.flattening(),
              frames.getITRF(IERSConventions.IERS_2010, true)),
          new GeodeticPoint(toRadians(59.94), toRadians(30.31), 20),
          "radar");
  private final Environment environment = Shell.environment();
  private final Dynamics dynamics = Dynamics.of(Dynamics.Model.RK4);
  private final Kernels kernels = Kernels.fastest();
  private final List<Observation.Topocentric> looks = new ArrayList<>();
  private final StateVector rough;

  public FitBenchmark() {
    StateVector truth =
        new KeplerianElements(EarthGravity.RADIUS + 780e3, 0.001, toRadians(86.4), 1, 2, 3)
            .toState();
    rough =
        new StateVector(
            truth.position().add(100, Vector3D.PLUS_I), truth.velocity().add(0.1, Vector3D.PLUS_J));
    TrackingStation station = new TrackingStation("radar", site.getCartesianPoint(), 0, 0, 0);
    Fleet fleet = new Fleet(new PropagationSpec(environment, List.of(satellite(truth))), kernels);
    Random random = new Random(1);
    for (int t = 0; t < Shell.DAY; t += STEP) {
      Instant time = Shell.START.plusSeconds(t);
      fleet.statesAt(
          t,
          (lane, gcrf, earthFixed) -> {
            TrackingCoordinates seen =
                site.getTrackingCoordinates(earthFixed, site.getParent(), start);
            if (seen.getElevation() > MASK) {
              Observation.AnglePair angles =
                  new Observation.AnglePair(
                      Observation.AngleFrame.HORIZON,
                      random.nextGaussian(seen.getAzimuth(), ANGLE_SIGMA),
                      random.nextGaussian(seen.getElevation(), ANGLE_SIGMA));
              looks.add(
                  new Observation.Topocentric(
                      time,
                      station,
                      OptionalDouble.of(random.nextGaussian(seen.getRange(), RANGE_SIGMA)),
                      Optional.of(angles)));
            }
          });
    }
  }

  static List<Comparison> comparisons(Timer timer) {
    return List.of(
        new Comparison(
            "fit",
            "least squares on a day of radar passes, fits a second, one core, warm",
            () -> timer.warm(FitBenchmark.class, "product"),
            "Orekit",
            () -> timer.warmOrekit(FitBenchmark.class, "orekit", 1)));
  }

  @Benchmark
  public Vector3D product(Work work) {
    work.units++;
    List<Measurement> rows = looks.stream().map(look -> Measurement.of(look, environment)).toList();
    FitSettings settings = new FitSettings(dynamics, 1, RANGE_SIGMA, ANGLE_SIGMA, 0, true);
    return new BatchLeastSquares(environment, settings, kernels)
        .fit(rows, satellite(rough), 0)
        .state()
        .position();
  }

  /**
   * By the Gauss-Newton method, which needs the fewest propagations from so good a start. It stops
   * when a step is under 1 cm.
   */
  @Benchmark
  public Vector3D orekit(Work work) {
    work.units++;
    NumericalPropagatorBuilder builder =
        new NumericalPropagatorBuilder(
            new CartesianOrbit(
                eme2000
                    .getTransformTo(ofTheDay, start)
                    .transformPVCoordinates(new PVCoordinates(rough.position(), rough.velocity())),
                ofTheDay,
                start,
                EarthGravity.GM),
            new DormandPrince853IntegratorBuilder(1e-3, 300, 1e-3),
            PositionAngleType.TRUE,
            1,
            new FrameAlignedProvider(ofTheDay));
    builder.addForceModel(
        new J2OnlyPerturbation(EarthGravity.GM, EarthGravity.RADIUS, EarthGravity.J2, ofTheDay));
    BatchLSEstimator estimator =
        new BatchLSEstimator(new GaussNewtonOptimizer(new QRDecomposer(1e-11), false), builder);
    estimator.setParametersConvergenceThreshold(0.01);
    estimator.setMaxIterations(20);
    estimator.setMaxEvaluations(20);
    GroundStation station = new GroundStation(site);
    ObservableSatellite satellite = new ObservableSatellite(0);
    for (Observation.Topocentric look : looks) {
      AbsoluteDate date = new AbsoluteDate(look.time(), scales.getUTC());
      Observation.AnglePair angles = look.angles().orElseThrow();
      estimator.addMeasurement(
          new Range(station, true, date, look.range().orElseThrow(), RANGE_SIGMA, 1, satellite));
      estimator.addMeasurement(
          new AngularAzEl(
              station,
              date,
              new double[] {angles.azimuthOrRa(), angles.elevationOrDec()},
              new double[] {ANGLE_SIGMA, ANGLE_SIGMA},
              new double[] {1, 1},
              satellite));
    }
    return estimator.estimate()[0].getInitialState().getPosition(eme2000);
  }

  private Satellite satellite(StateVector state) {
    return new Satellite(
        new OrbitDefinition.InertialState(Shell.START, InertialFrame.EME2000, state), dynamics);
  }
}
