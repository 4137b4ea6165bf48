package org.orbitsweep.bench;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.CalculusFieldElement;
import org.hipparchus.geometry.euclidean.threed.FieldVector3D;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.ode.nonstiff.DormandPrince853Integrator;
import org.orbitsweep.engine.earth.EarthGravity;
import org.orbitsweep.engine.earth.Ellipsoid;
import org.orbitsweep.engine.earth.GravityField;
import org.orbitsweep.engine.earth.Moon;
import org.orbitsweep.engine.earth.SpaceWeather;
import org.orbitsweep.engine.earth.Sun;
import org.orbitsweep.engine.earth.Window;
import org.orbitsweep.engine.orbit.StateVector;
import org.orbitsweep.engine.propagation.Dynamics;
import org.orbitsweep.engine.propagation.PerturbingForces;
import org.orekit.attitudes.FrameAlignedProvider;
import org.orekit.bodies.OneAxisEllipsoid;
import org.orekit.forces.ForceModel;
import org.orekit.forces.drag.DragForce;
import org.orekit.forces.drag.IsotropicDrag;
import org.orekit.forces.gravity.HolmesFeatherstoneAttractionModel;
import org.orekit.forces.gravity.J2OnlyPerturbation;
import org.orekit.forces.gravity.ThirdBodyAttraction;
import org.orekit.forces.gravity.potential.GravityFieldFactory;
import org.orekit.forces.gravity.potential.TideSystem;
import org.orekit.forces.radiation.IsotropicRadiationSingleCoefficient;
import org.orekit.forces.radiation.SolarRadiationPressure;
import org.orekit.frames.Frame;
import org.orekit.frames.Frames;
import org.orekit.models.earth.atmosphere.NRLMSISE00;
import org.orekit.models.earth.atmosphere.NRLMSISE00InputParameters;
import org.orekit.models.earth.atmosphere.SimpleExponentialAtmosphere;
import org.orekit.orbits.CartesianOrbit;
import org.orekit.orbits.Orbit;
import org.orekit.orbits.OrbitType;
import org.orekit.propagation.SpacecraftState;
import org.orekit.propagation.ToleranceProvider;
import org.orekit.propagation.numerical.NumericalPropagator;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.FieldAbsoluteDate;
import org.orekit.time.TimeScales;
import org.orekit.utils.ExtendedPositionProvider;
import org.orekit.utils.IERSConventions;
import org.orekit.utils.PVCoordinates;

/** Orekit's numerical propagator under the forces of a {@link Dynamics}, through a window. */
final class OrekitFlight {
  private static final Frame GCRF = Frame.getRoot();

  /** Steady indices, which spare Orekit's integrator the changes from day to day. */
  static final SpaceWeather.DailyIndices STEADY_WEATHER =
      new SpaceWeather.DailyIndices(LocalDate.EPOCH, 160, 150, 12);

  private final Window window;
  private final AbsoluteDate start;
  private final List<ForceModel> models = new ArrayList<>();
  private final double gm;
  private final Frame frame;
  private final Rotation toFrame;

  /**
   * In GCRF, for the right answer. It takes a field or J2, and under NRLMSISE-00 {@link
   * #STEADY_WEATHER}.
   */
  OrekitFlight(Dynamics dynamics, Window window) {
    this(dynamics, window, false);
  }

  /**
   * In CIRF, for speed: the Earth's forces need the least turning there. The frame is not quite
   * inertial, so such a flight can be compared only with another in it.
   */
  static OrekitFlight inCirf(Dynamics dynamics, Window window) {
    return new OrekitFlight(dynamics, window, true);
  }

  private OrekitFlight(Dynamics dynamics, Window window, boolean inCirf) {
    this.window = window;
    TimeScales scales = window.leapSeconds().timeScales();
    start = new AbsoluteDate(window.start(), scales.getUTC());
    Frames frames = Frames.of(scales, Frame::getRoot);
    frame = inCirf ? frames.getCIRF(IERSConventions.IERS_2010, true) : GCRF;
    toFrame = GCRF.getStaticTransformTo(frame, start).getRotation();
    Frame ofDate = inCirf ? frame : frames.getTOD(IERSConventions.IERS_2010, true);
    PerturbingForces forces = dynamics.forces();
    GravityField field = forces.field();
    gm = field == null ? EarthGravity.GM : field.gm();
    models.add(
        field == null
            ? new J2OnlyPerturbation(gm, EarthGravity.RADIUS, EarthGravity.J2, ofDate)
            : harmonics(field, frames.getITRF(IERSConventions.IERS_2010, true)));
    ExtendedPositionProvider sun = new Tabulated(t -> Sun.position(window, t));
    if (forces.sun()) {
      models.add(new ThirdBodyAttraction(sun, "Sun", Sun.GM));
    }
    if (forces.moon()) {
      models.add(
          new ThirdBodyAttraction(new Tabulated(t -> Moon.position(window, t)), "Moon", Moon.GM));
    }
    if (forces.radiationPressure()) {
      models.add(
          new SolarRadiationPressure(
              sun,
              new OneAxisEllipsoid(EarthGravity.RADIUS, 0, frame),
              new IsotropicRadiationSingleCoefficient(dynamics.body().radiationAreaToMass(), 1)));
    }
    if (forces.drag() == PerturbingForces.DragModel.SIMPLE) {
      OneAxisEllipsoid still =
          new OneAxisEllipsoid(
              EarthGravity.RADIUS,
              Ellipsoid.WGS84.flattening(),
              inCirf ? frame : ofDate.getFrozenFrame(GCRF, start, "still"));
      models.add(
          new DragForce(
              new SimpleExponentialAtmosphere(still, 2e-10 * forces.densityScale(), 200e3, 60e3),
              new IsotropicDrag(dynamics.body().dragAreaToMass(), 1)));
    }
    if (forces.drag() == PerturbingForces.DragModel.NRLMSISE00) {
      // Without polar motion this frame is ITRF, and one transform nearer.
      Frame earthFixed = frames.getTIRF(IERSConventions.IERS_2010, true);
      OneAxisEllipsoid earth =
          new OneAxisEllipsoid(EarthGravity.RADIUS, Ellipsoid.WGS84.flattening(), earthFixed);
      models.add(
          new DragForce(
              new NRLMSISE00(new SteadyIndices(), sun, earth, scales.getUTC())
                  .withLocalSolarTimeMode(NRLMSISE00.LocalSolarTimeMode.MEAN),
              new IsotropicDrag(dynamics.body().dragAreaToMass(), 1)));
    }
  }

  /**
   * The GCRF position at the window's end, under Dormand-Prince with a local tolerance in metres.
   */
  Vector3D end(StateVector first, OrbitType variables, double tolerance) {
    Orbit orbit =
        new CartesianOrbit(
            new PVCoordinates(toFrame.applyTo(first.position()), toFrame.applyTo(first.velocity())),
            frame,
            start,
            gm);
    double[][] bounds =
        ToleranceProvider.getDefaultToleranceProvider(tolerance).getTolerances(orbit, variables);
    NumericalPropagator propagator =
        new NumericalPropagator(
            new DormandPrince853Integrator(1e-4, 3600, bounds[0], bounds[1]),
            new FrameAlignedProvider(frame));
    propagator.setOrbitType(variables);
    models.forEach(propagator::addForceModel);
    propagator.setInitialState(new SpacecraftState(orbit).withMass(1));
    return toFrame.applyInverseTo(
        propagator.propagate(start.shiftedBy(window.seconds())).getPosition());
  }

  /** Good to about a millimetre after a day. */
  Vector3D exactEnd(StateVector first) {
    return end(first, OrbitType.CARTESIAN, 1e-8);
  }

  private static ForceModel harmonics(GravityField field, Frame earthFixed) {
    double[][] cosines = new double[field.degree() + 1][];
    double[][] sines = new double[field.degree() + 1][];
    Arrays.setAll(
        cosines, n -> IntStream.rangeClosed(0, n).mapToDouble(m -> field.cosine(n, m)).toArray());
    Arrays.setAll(
        sines, n -> IntStream.rangeClosed(0, n).mapToDouble(m -> field.sine(n, m)).toArray());
    return new HolmesFeatherstoneAttractionModel(
        earthFixed,
        GravityFieldFactory.getNormalizedProvider(
            field.radius(), field.gm(), TideSystem.UNKNOWN, cosines, sines));
  }

  private static final class SteadyIndices implements NRLMSISE00InputParameters {
    private final double[] ap = {STEADY_WEATHER.ap(), 0, 0, 0, 0, 0, 0};

    @Override
    public AbsoluteDate getMinDate() {
      return AbsoluteDate.PAST_INFINITY;
    }

    @Override
    public AbsoluteDate getMaxDate() {
      return AbsoluteDate.FUTURE_INFINITY;
    }

    @Override
    public double getDailyFlux(AbsoluteDate date) {
      return STEADY_WEATHER.flux();
    }

    @Override
    public double getAverageFlux(AbsoluteDate date) {
      return STEADY_WEATHER.meanFlux();
    }

    @Override
    public double[] getAp(AbsoluteDate date) {
      return ap;
    }
  }

  /** A body from a table, which costs Orekit less than its own reader of JPL's files would. */
  private final class Tabulated implements ExtendedPositionProvider {
    private static final double STEP = 10;

    private final Vector3D[] table = new Vector3D[(int) (window.seconds() / STEP) + 2];

    Tabulated(DoubleFunction<Vector3D> path) {
      Arrays.setAll(table, k -> toFrame.applyTo(path.apply(k * STEP)));
    }

    @Override
    public Vector3D getPosition(AbsoluteDate date, Frame frame) {
      double at = date.durationFrom(start) / STEP;
      int k = Math.max(0, Math.min(table.length - 2, (int) at));
      return new Vector3D(k + 1 - at, table[k], at - k, table[k + 1]);
    }

    @Override
    public <T extends CalculusFieldElement<T>> FieldVector3D<T> getPosition(
        FieldAbsoluteDate<T> date, Frame frame) {
      return new FieldVector3D<>(date.getField(), getPosition(date.toAbsoluteDate(), frame));
    }
  }
}
