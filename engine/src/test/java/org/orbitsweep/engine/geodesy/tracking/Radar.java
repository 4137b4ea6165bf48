package org.orbitsweep.engine.geodesy.tracking;

import static java.lang.Math.toRadians;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.CholeskyDecomposition;
import org.hipparchus.linear.RealVector;
import org.hipparchus.ode.nonstiff.DormandPrince853Integrator;
import org.orbitsweep.engine.Reference;
import org.orbitsweep.engine.earth.EarthGravity;
import org.orbitsweep.engine.earth.Environment;
import org.orbitsweep.engine.orbit.KeplerianElements;
import org.orbitsweep.engine.orbit.StateVector;
import org.orbitsweep.engine.propagation.Dynamics;
import org.orekit.attitudes.FrameAlignedProvider;
import org.orekit.forces.gravity.J2OnlyPerturbation;
import org.orekit.frames.Frame;
import org.orekit.frames.TopocentricFrame;
import org.orekit.orbits.OrbitType;
import org.orekit.propagation.BoundedPropagator;
import org.orekit.propagation.EphemerisGenerator;
import org.orekit.propagation.SpacecraftState;
import org.orekit.propagation.numerical.NumericalPropagator;
import org.orekit.utils.PVCoordinates;
import org.orekit.utils.TrackingCoordinates;

/** Gladkova's radar, simulated by Orekit: range to 5 m, and each angle to 20″. */
final class Radar {
  static final double RANGE_SIGMA = 5;
  static final double ANGLE_SIGMA = toRadians(20.0 / 3600);
  static final Frame GCRF = Reference.FRAMES.getGCRF();
  static final TopocentricFrame SITE = Reference.station(59.94, 30.31, 20);
  static final TrackingStation STATION =
      new TrackingStation("radar", SITE.getCartesianPoint(), 0, 0, 0);

  final Environment world;
  private final BoundedPropagator truth;

  /** Flies osculating GCRF elements for some seconds, with J2 or without. */
  Radar(KeplerianElements orbit, double seconds, boolean oblate) {
    world = Reference.world(seconds);
    NumericalPropagator propagator =
        new NumericalPropagator(
            new DormandPrince853Integrator(1e-3, 200, 1e-7, 1e-13), new FrameAlignedProvider(GCRF));
    propagator.setOrbitType(OrbitType.CARTESIAN);
    if (oblate) {
      propagator.addForceModel(
          new J2OnlyPerturbation(
              EarthGravity.GM, EarthGravity.RADIUS, EarthGravity.J2, Reference.TOD));
    }
    propagator.setInitialState(new SpacecraftState(Reference.orbit(orbit, GCRF)));
    EphemerisGenerator generator = propagator.getEphemerisGenerator();
    propagator.propagate(Reference.date(seconds));
    truth = generator.getGeneratedEphemeris();
  }

  static FitSettings settings(boolean oblate, double reject) {
    return new FitSettings(
        new Dynamics(Dynamics.Model.RK4, oblate ? 2 : 0, 1, 0),
        100,
        RANGE_SIGMA,
        ANGLE_SIGMA,
        reject,
        false);
  }

  static Observation.Topocentric look(
      Instant time, double range, double azimuth, double elevation) {
    return new Observation.Topocentric(
        time,
        STATION,
        OptionalDouble.of(range),
        Optional.of(new Observation.AnglePair(Observation.AngleFrame.HORIZON, azimuth, elevation)));
  }

  static List<Observation.Topocentric> noisy(List<Observation.Topocentric> exact, Random random) {
    return exact.stream()
        .map(
            look ->
                look(
                    look.time(),
                    look.range().orElseThrow() + RANGE_SIGMA * random.nextGaussian(),
                    look.angles().orElseThrow().azimuthOrRa() + ANGLE_SIGMA * random.nextGaussian(),
                    look.angles().orElseThrow().elevationOrDec()
                        + ANGLE_SIGMA * random.nextGaussian()))
        .toList();
  }

  /** Exact looks at every step between two times at which the satellite is above a mask. */
  List<Observation.Topocentric> looks(int from, int until, int step, double maskDeg) {
    List<Observation.Topocentric> looks = new ArrayList<>();
    for (int t = from; t <= until; t += step) {
      TrackingCoordinates seen =
          SITE.getTrackingCoordinates(stateAt(t, GCRF).position(), GCRF, Reference.date(t));
      if (seen.getElevation() > toRadians(maskDeg)) {
        looks.add(
            look(
                Reference.START.plusSeconds(t),
                seen.getRange(),
                seen.getAzimuth(),
                seen.getElevation()));
      }
    }
    return looks;
  }

  List<Measurement> measured(List<? extends Observation> looks) {
    return looks.stream().map(look -> Measurement.of(look, world)).toList();
  }

  StateVector stateAt(double t, Frame frame) {
    PVCoordinates pv = truth.getPVCoordinates(Reference.date(t), frame);
    return new StateVector(pv.getPosition(), pv.getVelocity());
  }

  /** The squared error of a fit in units of its own covariance, which is χ² of six degrees. */
  double chiSquared(OrbitFit fit, double epoch) {
    RealVector error =
        new ArrayRealVector(FiniteDifferencePropagator.components(fit.state()))
            .subtract(
                new ArrayRealVector(
                    FiniteDifferencePropagator.components(
                        stateAt(epoch, Reference.FRAMES.getEME2000()))));
    return error.dotProduct(
        new CholeskyDecomposition(fit.covariance(), 1e-9, 0).getSolver().solve(error));
  }

  /** A circular orbit that is right above the radar at a time, going north. */
  static KeplerianElements overheadAt(double t, double heightKm, double inclinationDeg) {
    Vector3D up = SITE.getPosition(Reference.date(t), GCRF);
    double inclination = toRadians(inclinationDeg);
    double latitude = Math.asin(Math.min(1, Math.sin(up.getDelta()) / Math.sin(inclination)));
    double node =
        up.getAlpha() - Math.atan2(Math.cos(inclination) * Math.sin(latitude), Math.cos(latitude));
    KeplerianElements then =
        new KeplerianElements(
            EarthGravity.RADIUS + heightKm * 1e3, 0, inclination, node, 0, latitude);
    return then.advanced(0, 0, -then.meanMotion() * t);
  }
}
