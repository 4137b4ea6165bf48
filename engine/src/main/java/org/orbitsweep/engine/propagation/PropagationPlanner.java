package org.orbitsweep.engine.propagation;

import java.util.List;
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
import org.orbitsweep.engine.simd.Sgp4Terms;
import org.orekit.time.TimeScale;
import org.orekit.time.TimeScales;

/** Turns satellites as they were described into {@link PropagationPlan}s. */
final class PropagationPlanner {
  private final Environment world;
  private final Kernels kernels;
  private @Nullable TimeScales scales;

  PropagationPlanner(Environment world, Kernels kernels) {
    this.world = world;
    this.kernels = kernels;
  }

  PropagationPlan plan(Satellite satellite) {
    Dynamics dynamics = satellite.dynamics();
    if (satellite.origin() instanceof OrbitDefinition.ElementSet set) {
      return fromElementSet(set, dynamics);
    }
    if (satellite.origin() instanceof OrbitDefinition.Ephemeris table) {
      return fromTable(table, dynamics);
    }
    double epoch = world.window().secondsAt(satellite.origin().epoch());
    if (satellite.origin() instanceof OrbitDefinition.Keplerian orbit) {
      KeplerianElements elements =
          orbit.frame() == InertialFrame.TOD
              ? orbit.elements()
              : trueOfDate(orbit.elements().toState(), orbit.frame(), epoch);
      return fromElements(elements, orbit.mean(), epoch, dynamics);
    }
    if (satellite.origin() instanceof OrbitDefinition.EarthFixedState fixed) {
      StateVector state =
          StateVector.fromEarthFixed(fixed.position(), fixed.velocity(), world.rotation(), epoch);
      return fromElements(trueOfDate(state, InertialFrame.GCRF, epoch), false, epoch, dynamics);
    }
    OrbitDefinition.InertialState vector = (OrbitDefinition.InertialState) satellite.origin();
    return fromElements(trueOfDate(vector.state(), vector.frame(), epoch), false, epoch, dynamics);
  }

  private KeplerianElements trueOfDate(StateVector state, InertialFrame frame, double epoch) {
    return KeplerianElements.of(state.rotated(world.rotation().toTrueOfDate(frame, epoch)));
  }

  /** Takes elements in the true equator and equinox of their epoch. */
  private PropagatorSpec course(
      KeplerianElements elements, boolean mean, double epoch, Dynamics dynamics) {
    if (dynamics.model() == Dynamics.Model.RK4) {
      return integrated(elements, mean, epoch, dynamics);
    }
    Rotation toGcrf = toGcrf(epoch);
    if (dynamics.model() == Dynamics.Model.ANALYTIC) {
      BrouwerPropagator orbit =
          new BrouwerPropagator(
              mean ? MeanElements.toOsculatingState(elements, 4) : elements.toState());
      return new PropagatorSpec.Solitary(
          t -> orbit.stateAfter(t - epoch).rotated(toGcrf), InertialFrame.GCRF, List.of());
    }
    SecularRates drift =
        dynamics.model() == Dynamics.Model.SECULAR
            ? SecularRates.firstOrderJ2(elements)
            : SecularRates.twoBody(elements);
    return new PropagatorSpec.Drifting(new DriftingMotion.Ellipse(elements, drift, epoch, toGcrf));
  }

  PropagatorSpec.Integrated integrated(
      KeplerianElements elements, boolean mean, double epoch, Dynamics dynamics) {
    StateVector state =
        mean
            ? MeanElements.toOsculatingState(elements, dynamics.zonalDegree())
            : elements.toState();
    KeplerianElements lowest = lowest(elements, epoch, dynamics);
    LawsonReference roundness = LawsonReference.of(elements, mean, state, lowest, dynamics);
    double step =
        dynamics.step() > 0
            ? dynamics.step()
            : StepRule.step(lowest, span(epoch), dynamics, roundness);
    return new PropagatorSpec.Integrated(
        state.rotated(toGcrf(epoch)),
        roundness.rate(),
        dynamics.body(),
        new PropagatorSpec.Integrated.StepGrid(
            epoch, dynamics.zonalDegree(), dynamics.forces(), step));
  }

  /** From a later epoch the integrator goes back to the start, and then forward again. */
  private double span(double epoch) {
    return Math.abs(epoch) + world.window().seconds();
  }

  /** An orbit of the same shape, as low as forces may bring this one. */
  private KeplerianElements lowest(KeplerianElements orbit, double epoch, Dynamics dynamics) {
    if (dynamics.model() != Dynamics.Model.RK4 || dynamics.forces().equals(PerturbingForces.NONE)) {
      return orbit;
    }
    double perigee = Decay.leastPerigee(orbit, dynamics, span(epoch), world.shape());
    double e = orbit.eccentricity();
    return new KeplerianElements(perigee / (1 - e), e, orbit.inclination(), 0, 0, 0);
  }

  private Rotation toGcrf(double epoch) {
    return world.rotation().toGcrf(InertialFrame.TOD, epoch);
  }

  private PropagationPlan fromElements(
      KeplerianElements elements, boolean mean, double epoch, Dynamics dynamics) {
    PropagatorSpec course = course(elements, mean, epoch, dynamics);
    KeplerianElements lowest = lowest(elements, epoch, dynamics);
    boolean safe =
        Reentry.isSafe(lowest, world.shape())
            && !(course instanceof PropagatorSpec.Integrated integrated
                && integrated.rate() == 0
                && StepRule.drains(elements, span(epoch), integrated.grid().step()));
    Lifetime lifetime = safe ? Lifetime.WHOLE : lifetime(course, epoch);
    boolean meanNow = mean || dynamics.model() == Dynamics.Model.SECULAR;
    StartElements given = epoch == 0 ? new StartElements(elements, meanNow) : null;
    if (given == null && course instanceof PropagatorSpec.Drifting drifting) {
      StateVector then =
          drifting
              .ellipse()
              .drift()
              .elementsAfter(elements, -epoch)
              .toState()
              .rotated(toGcrf(epoch));
      given = new StartElements(trueOfDate(then, InertialFrame.GCRF, 0), meanNow);
    }
    return new PropagationPlan(course, lifetime, Spacing.arcsPerSlab(lowest), given);
  }

  private PropagationPlan fromElementSet(OrbitDefinition.ElementSet set, Dynamics dynamics) {
    double epoch = world.window().secondsAt(set.epoch());
    Sgp4Terms terms = new Sgp4Terms(set, epoch);
    if (terms.isDeepSpace()) {
      DeepSpaceSet deep = new DeepSpaceSet(set, world.window(), utc());
      PropagatorSpec course = new PropagatorSpec.Solitary(deep::at, InertialFrame.TEME, List.of());
      return fromCatalogue(course, lifetime(course, epoch), dynamics);
    }
    PropagatorSpec course = new PropagatorSpec.Catalogued(terms);
    double end = world.window().seconds();
    // Most sets are plainly far from the end of their life, and need no search for it.
    Optional<KeplerianElements> lowest =
        terms
            .lowestUntil(epoch > end / 2 ? 0 : end)
            .filter(orbit -> Reentry.isSafe(orbit, world.shape()));
    if (lowest.isPresent() && dynamics.model() != Dynamics.Model.RK4) {
      return new PropagationPlan(course, Lifetime.WHOLE, Spacing.arcsPerSlab(lowest.get()), null);
    }
    return fromCatalogue(
        course, lowest.isPresent() ? Lifetime.WHOLE : lifetime(course, epoch), dynamics);
  }

  private TimeScale utc() {
    if (scales == null) {
      scales = world.window().leapSeconds().timeScales();
    }
    return scales.getUTC();
  }

  private PropagationPlan fromCatalogue(
      PropagatorSpec course, Lifetime lifetime, Dynamics dynamics) {
    double first = Math.max(0, lifetime.from());
    if (first > Math.min(lifetime.until(), world.window().seconds())) {
      return new PropagationPlan(course, lifetime, 1, null);
    }
    StateVector state =
        Motion.read(course.motion(List.of(course), world, kernels).statesAt(first), 0);
    if (!state.isBound()) {
      return new PropagationPlan(
          course,
          new Lifetime(Double.POSITIVE_INFINITY, first, Lifetime.EndStatus.FAILED),
          1,
          null);
    }
    KeplerianElements elements = trueOfDate(state, InertialFrame.TEME, first);
    if (dynamics.model() == Dynamics.Model.RK4) {
      return fromElements(elements, false, first, dynamics);
    }
    return new PropagationPlan(course, lifetime, Spacing.arcsPerSlab(elements), null);
  }

  private PropagationPlan fromTable(OrbitDefinition.Ephemeris table, Dynamics dynamics) {
    TabulatedPath path = new TabulatedPath(table, world);
    PropagatorSpec course = new PropagatorSpec.Solitary(path::at, InertialFrame.GCRF, path.seams());
    if (dynamics.model() == Dynamics.Model.RK4) {
      StateVector start = path.at(0);
      return start.isBound()
          ? fromElements(trueOfDate(start, InertialFrame.GCRF, 0), false, 0, dynamics)
          : new PropagationPlan(
              course,
              new Lifetime(Double.POSITIVE_INFINITY, 0, Lifetime.EndStatus.FAILED),
              1,
              null);
    }
    // Burns may change the orbit, so the arcs are those of its fastest part.
    int arcs = 1;
    for (int slab = 0; slab <= world.window().slabs(); slab++) {
      StateVector state = path.at(world.window().slabEnd(slab - 1) / 1e6);
      arcs =
          Math.max(
              arcs,
              state.isBound()
                  ? Spacing.arcsPerSlab(KeplerianElements.of(state))
                  : Spacing.ARCS_IN_ESCAPE);
    }
    return new PropagationPlan(course, lifetime(course, 0), arcs, null);
  }

  private Lifetime lifetime(PropagatorSpec course, double epoch) {
    return Reentry.lifetime(() -> course.motion(List.of(course), world, kernels), epoch, world);
  }
}
