package org.orbitsweep.engine.propagation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.orbitsweep.engine.Reference;
import org.orbitsweep.engine.earth.EarthRotation;
import org.orbitsweep.engine.earth.Environment;
import org.orbitsweep.engine.earth.InertialFrame;
import org.orbitsweep.engine.orbit.OrbitDefinition;
import org.orbitsweep.engine.orbit.StateVector;
import org.orbitsweep.engine.simd.Kernels;
import org.orekit.attitudes.FrameAlignedProvider;
import org.orekit.frames.Frame;
import org.orekit.propagation.analytical.tle.TLE;
import org.orekit.propagation.analytical.tle.TLEPropagator;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.TimeScale;
import org.orekit.utils.PVCoordinates;

class Sgp4Test {
  private static final Environment DAY = Reference.world(86_400);

  @Property(tries = 1500, seed = "31")
  void stateIsOrekitsWithinAMillimetre(@ForAll long seed) {
    Random random = new Random(seed);
    OrbitDefinition.ElementSet set = Reference.randomSet(random);
    Fleet fleet =
        new Fleet(
            new PropagationSpec(DAY, List.of(new Satellite(set, Dynamics.of(Dynamics.Model.SGP4)))),
            Kernels.fastest());
    double t = random.nextDouble(86_400);

    StateVector gcrf = Reference.stateOf(fleet, t);

    if (gcrf == null) {
      assertThat(set.meanMotion()).as("only a low orbit comes down").isGreaterThan(7e-4);
      return;
    }
    StateVector state = gcrf.rotated(DAY.rotation().toGcrf(InertialFrame.TEME, t).revert());
    PVCoordinates expected = orekit(set).getPVCoordinates(Reference.date(t));
    assertThat(state.position().distance(expected.getPosition())).isLessThan(1e-3);
    assertThat(state.velocity().distance(expected.getVelocity())).isLessThan(1e-6);
  }

  @Property(tries = 300, seed = "32")
  void setThatIsSparedTheSearchWouldHaveSurvivedIt(@ForAll long seed) {
    OrbitDefinition.ElementSet set = Reference.randomSet(new Random(seed));
    double epoch = DAY.window().secondsAt(set.epoch());
    Satellite satellite = new Satellite(set, Dynamics.of(Dynamics.Model.SGP4));

    Trajectory planned =
        new PropagationPlanner(DAY, Kernels.fastest()).plan(satellite).trajectory();

    Trajectory searched =
        ReentrySearch.follow(planned.legs().get(0).model(), epoch, DAY, Kernels.fastest());
    assertThat(planned.from()).isEqualTo(searched.from());
    assertThat(planned.until()).isEqualTo(searched.until());
    assertThat(planned.status()).isEqualTo(searched.status());
  }

  private static TLEPropagator orekit(OrbitDefinition.ElementSet set) {
    TimeScale utc = Reference.SCALES.getUTC();
    TLE tle =
        new TLE(
            0,
            'U',
            2000,
            1,
            "A",
            0,
            1,
            new AbsoluteDate(set.epoch(), utc),
            set.meanMotion(),
            0,
            0,
            set.eccentricity(),
            set.inclination(),
            set.argPerigee(),
            set.raan(),
            set.meanAnomaly(),
            0,
            set.bStar(),
            utc);
    return TLEPropagator.selectExtrapolator(
        tle, new FrameAlignedProvider(Frame.getRoot()), 1, Frame.getRoot());
  }

  @Property(tries = 200, seed = "33")
  void resonantOrbitIsOrekitsWithinACentimetreUpToAYearFromItsEpoch(@ForAll long seed) {
    Random random = new Random(seed);
    boolean halfDay = random.nextBoolean();
    OrbitDefinition.ElementSet set =
        new OrbitDefinition.ElementSet(
            Reference.START.plusSeconds(random.nextLong(-31_000_000, 31_000_000)),
            (halfDay ? 2 : 1) * random.nextDouble(0.99, 1.01) * EarthRotation.RATE,
            halfDay ? random.nextDouble(0.45, 0.73) : random.nextDouble(0.001, 0.3),
            random.nextDouble(2),
            random.nextDouble(2 * Math.PI),
            random.nextDouble(2 * Math.PI),
            random.nextDouble(2 * Math.PI),
            1e-5);
    DeepSpaceElementSet deep =
        new DeepSpaceElementSet(set, DAY.window(), Reference.SCALES.getUTC());

    for (double t : new double[] {80_000, 0, random.nextDouble(86_400)}) {
      assertThat(
              deep.at(t)
                  .position()
                  .distance(orekit(set).getPVCoordinates(Reference.date(t)).getPosition()))
          .isLessThan(0.01);
    }
  }
}
