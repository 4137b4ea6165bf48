package org.orbitsweep.engine.propagation;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.hipparchus.CalculusFieldElement;
import org.hipparchus.geometry.euclidean.threed.FieldVector3D;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.ode.nonstiff.DormandPrince853Integrator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orbitsweep.engine.Reference;
import org.orbitsweep.engine.earth.Environment;
import org.orbitsweep.engine.earth.GravityField;
import org.orbitsweep.engine.earth.Moon;
import org.orbitsweep.engine.earth.SpaceWeather;
import org.orbitsweep.engine.earth.Sun;
import org.orbitsweep.engine.earth.Window;
import org.orbitsweep.engine.orbit.KeplerianElements;
import org.orbitsweep.engine.simd.Kernels;
import org.orekit.attitudes.FrameAlignedProvider;
import org.orekit.bodies.OneAxisEllipsoid;
import org.orekit.forces.ForceModel;
import org.orekit.forces.drag.DragForce;
import org.orekit.forces.drag.IsotropicDrag;
import org.orekit.forces.gravity.HolmesFeatherstoneAttractionModel;
import org.orekit.forces.gravity.ThirdBodyAttraction;
import org.orekit.forces.gravity.potential.GravityFieldFactory;
import org.orekit.forces.gravity.potential.TideSystem;
import org.orekit.forces.radiation.IsotropicRadiationSingleCoefficient;
import org.orekit.forces.radiation.SolarRadiationPressure;
import org.orekit.frames.Frame;
import org.orekit.models.earth.atmosphere.NRLMSISE00;
import org.orekit.models.earth.atmosphere.NRLMSISE00InputParameters;
import org.orekit.models.earth.atmosphere.SimpleExponentialAtmosphere;
import org.orekit.orbits.CartesianOrbit;
import org.orekit.orbits.OrbitType;
import org.orekit.propagation.SpacecraftState;
import org.orekit.propagation.numerical.NumericalPropagator;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.FieldAbsoluteDate;
import org.orekit.utils.ExtendedPositionProvider;

/** Each force alone on a two-body orbit, beside Orekit's under Dormand-Prince. */
class ForcesTest {
  private static final double SPAN = 21_600;
  private static final Environment WORLD = Reference.world(SPAN);
  private static final KeplerianElements LOW = Reference.elements(350, 0.01, 67, 10, 20, 30);
  private static final KeplerianElements HIGH = Reference.elements(35_786, 0.01, 3, 10, 20, 110);

  /** 500 kg and 10 m², with coefficients of 2.2 and 1.3. */
  private static final SpacecraftProperties BODY =
      new SpacecraftProperties(2.2 * 10 / 500, 1.3 * 10 / 500);

  /** Holds the difference to a share of what the force does, plus 5 mm of integration. */
  private static void assertAgree(
      KeplerianElements orbit, PerturbingForces forces, ForceModel model, double share) {
    NumericalPropagator orekit =
        new NumericalPropagator(
            new DormandPrince853Integrator(1e-3, 60, 1e-10, 1e-14),
            new FrameAlignedProvider(Frame.getRoot()));
    orekit.setOrbitType(OrbitType.CARTESIAN);
    orekit.addForceModel(model);
    orekit.setInitialState(
        new SpacecraftState(new CartesianOrbit(Reference.orbit(orbit, Frame.getRoot())))
            .withMass(500));
    Vector3D expected = orekit.propagate(Reference.date(SPAN)).getPosition();
    double effect =
        expected.distance(Reference.orbit(orbit, Frame.getRoot()).shiftedBy(SPAN).getPosition());
    Satellite satellite =
        Reference.satellite(orbit, new Dynamics(Dynamics.Model.RK4, 0, 0.002, 0, forces, BODY));

    Vector3D position =
        Reference.stateOf(
                new Fleet(new PropagationSpec(WORLD, List.of(satellite)), Kernels.fastest()), SPAN)
            .position();

    assertThat(effect).isGreaterThan(1);
    assertThat(position.distance(expected)).isLessThan(0.005 + share * effect);
  }

  @ParameterizedTest
  @CsvSource({"2, 0, 67", "8, 3, 0", "20, 20, 90", "70, 70, 67"})
  void gravityFieldIsThatOfHolmesAndFeatherstone(int degree, int order, double inclination) {
    GravityField field = Reference.randomField(degree, new Random(degree)).truncated(degree, order);
    double[][] cosines = new double[degree + 1][];
    double[][] sines = new double[degree + 1][];
    for (int row = 0; row <= degree; row++) {
      int n = row;
      cosines[n] = IntStream.rangeClosed(0, n).mapToDouble(m -> field.cosine(n, m)).toArray();
      sines[n] = IntStream.rangeClosed(0, n).mapToDouble(m -> field.sine(n, m)).toArray();
    }

    assertAgree(
        Reference.elements(350, 0.01, inclination, 10, 20, 30),
        new PerturbingForces(field, false, false, false, PerturbingForces.DragModel.NONE, 1, null),
        new HolmesFeatherstoneAttractionModel(
            Reference.ITRF,
            GravityFieldFactory.getNormalizedProvider(
                field.radius(), field.gm(), TideSystem.UNKNOWN, cosines, sines)),
        1e-7);
  }

  @Test
  void sunPullsAsOrekitsThirdBody() {
    assertAgree(
        HIGH,
        new PerturbingForces(null, true, false, false, PerturbingForces.DragModel.NONE, 1, null),
        new ThirdBodyAttraction(body(Sun::position), "Sun", 1.32712440018e20),
        1e-6);
  }

  @Test
  void moonPullsAsOrekitsThirdBody() {
    assertAgree(
        HIGH,
        new PerturbingForces(null, false, true, false, PerturbingForces.DragModel.NONE, 1, null),
        new ThirdBodyAttraction(body(Moon::position), "Moon", 4902.800066e9),
        1e-6);
  }

  @Test
  void sunlightPushesAsOrekitsThroughTheShadow() {
    OneAxisEllipsoid sphere = new OneAxisEllipsoid(6378137, 0, Frame.getRoot());
    for (KeplerianElements orbit : List.of(LOW, HIGH)) {
      assertAgree(
          orbit,
          new PerturbingForces(null, false, false, true, PerturbingForces.DragModel.NONE, 1, null),
          new SolarRadiationPressure(
              body(Sun::position), sphere, new IsotropicRadiationSingleCoefficient(10, 1.3)),
          1e-4);
    }
  }

  @Test
  void simpleDragIsOrekitsInAirThatDoesNotTurn() {
    Frame still = Reference.TOD.getFrozenFrame(Frame.getRoot(), Reference.date(0), "still");
    OneAxisEllipsoid earth = new OneAxisEllipsoid(6378137, 1 / 298.257223563, still);

    assertAgree(
        LOW,
        new PerturbingForces(
            null, false, false, false, PerturbingForces.DragModel.SIMPLE, 1.5, null),
        new DragForce(
            new SimpleExponentialAtmosphere(earth, 3e-10, 200e3, 60e3), new IsotropicDrag(10, 2.2)),
        1e-5);
  }

  @Test
  void nrlmsiseDragIsOrekitsWithYesterdaysFlux() {
    LocalDate today = LocalDate.ofInstant(Reference.START, ZoneOffset.UTC);
    SpaceWeather weather =
        new SpaceWeather(
            List.of(
                new SpaceWeather.DailyIndices(today.minusDays(2), 180, 150, 20),
                new SpaceWeather.DailyIndices(today.minusDays(1), 180, 150, 20),
                new SpaceWeather.DailyIndices(today, 90, 150, 20)));
    NRLMSISE00 air =
        new NRLMSISE00(
                new SteadyWeather(),
                body(Sun::position),
                Reference.WGS84,
                Reference.SCALES.getUTC())
            .withLocalSolarTimeMode(NRLMSISE00.LocalSolarTimeMode.MEAN);

    assertAgree(
        LOW,
        new PerturbingForces(
            null, false, false, false, PerturbingForces.DragModel.NRLMSISE00, 1, weather),
        new DragForce(air, new IsotropicDrag(10, 2.2)),
        1e-4);
  }

  /** Orekit has no Moon of its own without a data file, so SunAndMoonTest checks the places. */
  private static ExtendedPositionProvider body(BiFunction<Window, Double, Vector3D> path) {
    return new ExtendedPositionProvider() {
      @Override
      public Vector3D getPosition(AbsoluteDate date, Frame frame) {
        return path.apply(WORLD.window(), date.durationFrom(Reference.date(0)));
      }

      @Override
      public <T extends CalculusFieldElement<T>> FieldVector3D<T> getPosition(
          FieldAbsoluteDate<T> date, Frame frame) {
        return new FieldVector3D<>(date.getField(), getPosition(date.toAbsoluteDate(), frame));
      }
    };
  }

  private static final class SteadyWeather implements NRLMSISE00InputParameters {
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
      return 180;
    }

    @Override
    public double getAverageFlux(AbsoluteDate date) {
      return 150;
    }

    @Override
    public double[] getAp(AbsoluteDate date) {
      return new double[] {20, 20, 20, 20, 20, 20, 20};
    }
  }
}
