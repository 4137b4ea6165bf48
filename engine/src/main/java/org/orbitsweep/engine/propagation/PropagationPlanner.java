package org.orbitsweep.engine.propagation;

import java.util.Optional;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.engine.earth.Environment;
import org.orbitsweep.engine.earth.InertialFrame;
import org.orbitsweep.engine.orbit.BrouwerPropagator;
import org.orbitsweep.engine.orbit.KeplerianElements;
import org.orbitsweep.engine.orbit.MeanElements;
import org.orbitsweep.engine.orbit.OrbitDefinition;
import org.orbitsweep.engine.orbit.SecularRates;
import org.orbitsweep.engine.orbit.StateVector;
import org.orbitsweep.engine.simd.Kernels;
import org.orbitsweep.engine.simd.propagation.Sgp4Terms;
import org.orekit.time.TimeScale;
import org.orekit.time.TimeScales;

/**
 * Turns a satellite's orbit and dynamics into a {@link PropagationPlan}: the models, the length of
 * the arcs and any re-entry.
 */
final class PropagationPlanner {
  private final Environment environment;
  private final Kernels kernels;
  private @Nullable TimeScales scales;

  // The satellites of a Walker pattern follow one another, and have one energy.
  private @Nullable MeanShape latestShape;
  private double latestEnergy;

  /** All that a mean orbit's energy depends on. */
  private record MeanShape(
      double axis, double eccentricity, double inclination, double argPerigee, int zonalDegree) {}

  PropagationPlanner(Environment environment, Kernels kernels) {
    this.environment = environment;
    this.kernels = kernels;
  }

  PropagationPlan plan(Satellite satellite) {
    Dynamics dynamics = satellite.dynamics();
    if (satellite.origin() instanceof OrbitDefinition.ElementSet set) {
      return fromElementSet(set, dynamics);
    }
    if (satellite.origin() instanceof OrbitDefinition.Ephemeris table) {
      return fromEphemeris(table, dynamics);
    }
    double epoch = environment.window().secondsAt(satellite.origin().epoch());
    if (satellite.origin() instanceof OrbitDefinition.Keplerian orbit) {
      KeplerianElements elements =
          orbit.frame() == InertialFrame.TOD
              ? orbit.elements()
              : trueOfDate(orbit.elements().toState(), orbit.frame(), epoch);
      return fromElements(elements, orbit.mean(), epoch, dynamics);
    }
    if (satellite.origin() instanceof OrbitDefinition.EarthFixedState fixed) {
      StateVector state =
          StateVector.fromEarthFixed(
              fixed.position(), fixed.velocity(), environment.rotation(), epoch);
      return fromElements(trueOfDate(state, InertialFrame.GCRF, epoch), false, epoch, dynamics);
    }
    OrbitDefinition.InertialState vector = (OrbitDefinition.InertialState) satellite.origin();
    return fromElements(trueOfDate(vector.state(), vector.frame(), epoch), false, epoch, dynamics);
  }

  private KeplerianElements trueOfDate(StateVector state, InertialFrame frame, double epoch) {
    return KeplerianElements.of(state.rotated(environment.rotation().toTrueOfDate(frame, epoch)));
  }

  /** The model for elements in the true equator and equinox of their epoch. */
  private MotionModel model(
      KeplerianElements elements, boolean mean, double epoch, Dynamics dynamics) {
    if (dynamics.model() == Dynamics.Model.RK4) {
      return integrated(elements, mean, epoch, dynamics);
    }
    Rotation toGcrf = toGcrf(epoch);
    if (dynamics.model() == Dynamics.Model.ANALYTIC) {
      BrouwerPropagator orbit =
          new BrouwerPropagator(
              mean ? MeanElements.toOsculatingState(elements, 4) : elements.toState());
      return new MotionModel.StateFunction(
          t -> orbit.stateAfter(t - epoch).rotated(toGcrf), InertialFrame.GCRF);
    }
    SecularRates drift =
        dynamics.model() == Dynamics.Model.SECULAR
            ? SecularRates.firstOrderJ2(elements)
            : SecularRates.twoBody(elements);
    return new MotionModel.Drifting(new DriftingMotion.Ellipse(elements, drift, epoch, toGcrf));
  }

  MotionModel.Integrated integrated(
      KeplerianElements elements, boolean mean, double epoch, Dynamics dynamics) {
    StateVector state =
        mean && dynamics.zonalDegree() >= 2
            ? osculating(elements, dynamics.zonalDegree())
            : elements.toState();
    KeplerianElements lowest = lowest(elements, epoch, dynamics);
    LawsonReference reference =
        LawsonReference.of(elements, mean, state, dynamics, span(epoch), environment.shape());
    double step = Rk4StepSize.step(lowest, span(epoch), dynamics, reference);
    return new MotionModel.Integrated(
        state.rotated(toGcrf(epoch)),
        reference.rate(),
        dynamics.body(),
        new MotionModel.Integrated.StepGrid(
            epoch, dynamics.zonalDegree(), dynamics.forces(), step));
  }

  /**
   * The seconds that are integrated. From a later epoch the integrator goes back to the start, and
   * then forward again.
   */
  private double span(double epoch) {
    return Math.abs(epoch) + environment.window().seconds();
  }

  private KeplerianElements lowest(KeplerianElements orbit, double epoch, Dynamics dynamics) {
    return DecayBound.lowestOrbit(orbit, dynamics, span(epoch), environment.shape());
  }

  private Rotation toGcrf(double epoch) {
    return environment.rotation().toGcrf(InertialFrame.TOD, epoch);
  }

  private PropagationPlan fromElements(
      KeplerianElements elements, boolean mean, double epoch, Dynamics dynamics) {
    MotionModel model = model(elements, mean, epoch, dynamics);
    KeplerianElements lowest = lowest(elements, epoch, dynamics);
    boolean safe =
        ReentrySearch.isSafe(lowest, environment.shape())
            && !(model instanceof MotionModel.Integrated integrated
                && integrated.rate() == 0
                && Rk4StepSize.losesKilometres(elements, span(epoch), integrated.grid().step()));
    int arcs = ArcLength.arcsPerSlab(lowest);
    boolean awaitsScreen = !safe && ReentryScreen.takes(model);
    Trajectory trajectory =
        safe || awaitsScreen
            ? Trajectory.endless(model, arcs)
            : follow(model, epoch).withArcsPerSlab(arcs);
    boolean meanNow = mean || dynamics.model() == Dynamics.Model.SECULAR;
    StartElements given = epoch == 0 ? new StartElements(elements, meanNow) : null;
    if (given == null && model instanceof MotionModel.Drifting drifting) {
      StateVector then =
          drifting
              .ellipse()
              .drift()
              .elementsAfter(elements, -epoch)
              .toState()
              .rotated(toGcrf(epoch));
      given = new StartElements(trueOfDate(then, InertialFrame.GCRF, 0), meanNow);
    }
    return new PropagationPlan(trajectory, given, awaitsScreen);
  }

  private PropagationPlan fromElementSet(OrbitDefinition.ElementSet set, Dynamics dynamics) {
    double epoch = environment.window().secondsAt(set.epoch());
    Sgp4Terms terms = new Sgp4Terms(set, epoch);
    if (terms.isDeepSpace()) {
      DeepSpaceElementSet deep = new DeepSpaceElementSet(set, environment.window(), utc());
      MotionModel model = new MotionModel.StateFunction(deep::at, InertialFrame.TEME);
      return fromSgp4(model, follow(model, epoch), dynamics);
    }
    MotionModel model = new MotionModel.NearEarthSet(terms);
    double end = environment.window().seconds();
    // Most element sets are plainly far from re-entry, and need no search for it.
    Optional<KeplerianElements> lowest =
        terms
            .lowestUntil(epoch > end / 2 ? 0 : end)
            .filter(orbit -> ReentrySearch.isSafe(orbit, environment.shape()));
    if (lowest.isEmpty()) {
      return fromSgp4(model, follow(model, epoch), dynamics);
    }
    Trajectory endless = Trajectory.endless(model, ArcLength.arcsPerSlab(lowest.get()));
    return dynamics.model() == Dynamics.Model.RK4
        ? fromSgp4(model, endless, dynamics)
        : new PropagationPlan(endless, null);
  }

  private TimeScale utc() {
    if (scales == null) {
      scales = environment.window().leapSeconds().timeScales();
    }
    return scales.getUTC();
  }

  /** Takes the trajectory that SGP4 or SDP4 gives. RK4 may take over from its first state. */
  private PropagationPlan fromSgp4(MotionModel model, Trajectory trajectory, Dynamics dynamics) {
    double first = Math.max(0, trajectory.from());
    if (first > Math.min(trajectory.until(), environment.window().seconds())) {
      return new PropagationPlan(trajectory, null);
    }
    StateVector state = Motion.read(model.motion(environment, kernels).statesAt(first), 0);
    if (!state.isBound()) {
      return failedAt(first, model);
    }
    KeplerianElements elements = trueOfDate(state, InertialFrame.TEME, first);
    if (dynamics.model() == Dynamics.Model.RK4) {
      return fromElements(elements, false, first, dynamics);
    }
    return new PropagationPlan(trajectory.withArcsPerSlab(ArcLength.arcsPerSlab(elements)), null);
  }

  private PropagationPlan fromEphemeris(OrbitDefinition.Ephemeris table, Dynamics dynamics) {
    TabulatedPath path = new TabulatedPath(table, environment);
    MotionModel model = new MotionModel.StateFunction(path::at, InertialFrame.GCRF);
    if (dynamics.model() == Dynamics.Model.RK4) {
      StateVector start = path.at(0);
      return start.isBound()
          ? fromElements(trueOfDate(start, InertialFrame.GCRF, 0), false, 0, dynamics)
          : failedAt(0, model);
    }
    // Burns may change the orbit, so use the shortest arcs that any hour of the ephemeris needs.
    int arcs = 1;
    for (int slab = 0; slab <= environment.window().slabs(); slab++) {
      StateVector state = path.at(environment.window().slabEnd(slab - 1) / 1e6);
      arcs =
          Math.max(
              arcs,
              state.isBound()
                  ? ArcLength.arcsPerSlab(KeplerianElements.of(state))
                  : ArcLength.ARCS_IN_ESCAPE);
    }
    // Each segment is a leg. All legs read the whole path, so that the arcs on either side of a
    // change of segment end on one point, that of the later segment.
    double[] changes = path.segmentChanges();
    return new PropagationPlan(follow(model, 0).withArcsPerSlab(arcs).split(leg -> changes), null);
  }

  private Trajectory follow(MotionModel model, double epoch) {
    return ReentrySearch.follow(model, epoch, environment, kernels);
  }

  private static PropagationPlan failedAt(double t, MotionModel model) {
    return new PropagationPlan(Trajectory.neverFlying(model, t, Trajectory.EndStatus.FAILED), null);
  }

  private StateVector osculating(KeplerianElements mean, int zonalDegree) {
    MeanShape shape =
        new MeanShape(
            mean.semiMajorAxis(),
            mean.eccentricity(),
            mean.inclination(),
            mean.argPerigee(),
            zonalDegree);
    if (!shape.equals(latestShape)) {
      latestShape = shape;
      latestEnergy = MeanElements.energy(mean, zonalDegree);
    }
    return MeanElements.toOsculatingState(mean, zonalDegree, latestEnergy);
  }
}
