package org.orbitsweep.bench;

import java.util.ArrayList;
import java.util.List;
import org.hipparchus.CalculusFieldElement;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.ode.events.Action;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.orbitsweep.engine.access.Sites;
import org.orbitsweep.engine.earth.EarthGravity;
import org.orbitsweep.engine.earth.EarthRotation;
import org.orbitsweep.engine.earth.Sun;
import org.orbitsweep.engine.earth.Window;
import org.orekit.attitudes.Attitude;
import org.orekit.attitudes.AttitudeProvider;
import org.orekit.attitudes.FieldAttitude;
import org.orekit.frames.Frame;
import org.orekit.frames.StaticTransform;
import org.orekit.frames.TopocentricFrame;
import org.orekit.geometry.fov.DoubleDihedraFieldOfView;
import org.orekit.geometry.fov.FieldOfView;
import org.orekit.propagation.SpacecraftState;
import org.orekit.propagation.events.FieldOfViewDetector;
import org.orekit.propagation.events.intervals.AdaptableInterval;
import org.orekit.propagation.numerical.NumericalPropagator;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.FieldAbsoluteDate;
import org.orekit.utils.FieldPVCoordinatesProvider;
import org.orekit.utils.PVCoordinates;
import org.orekit.utils.PVCoordinatesProvider;
import org.orekit.utils.TimeStampedPVCoordinates;

/**
 * Orekit's field-of-view detector on a sample of {@link Imaging}: every site's detector on one
 * propagation, each asleep until the camera could have reached its site.
 */
@org.openjdk.jmh.annotations.State(Scope.Thread)
public class OrekitImagingBenchmark {
  /**
   * Orekit's time grows with the number of sites, so it is given only every n-th site of the
   * sample.
   */
  static final int STRIDE = 40;

  /** Bounds on the footprint's radius and on its speed over the ground, as angles at the centre. */
  private static final double REACH = 25e3 / EarthGravity.RADIUS;

  private static final double SPEED = 1.05 * Imaging.ORBIT.meanMotion();

  /** A site crosses the field in about 3 s. */
  private static final double SHORTEST_CHECK = 1;

  private final OrekitEarth earth = new OrekitEarth();
  private final Window window = Shell.environment().window();
  private final Sites sites = Shell.sites(Imaging.SAMPLE_SITES);
  private final FieldOfView camera =
      new DoubleDihedraFieldOfView(
          Vector3D.PLUS_K,
          Vector3D.PLUS_I,
          Math.toRadians(Imaging.ACROSS_DEG),
          Vector3D.PLUS_J,
          Math.toRadians(Imaging.ALONG_DEG),
          0);

  private AbsoluteDate turnedAt = AbsoluteDate.PAST_INFINITY;
  private StaticTransform turn = StaticTransform.getIdentity();

  @Benchmark
  public List<Agreement.ComparedPass> passes(Work work) {
    List<Agreement.ComparedPass> passes = new ArrayList<>();
    NumericalPropagator propagator = earth.propagator(Imaging.ORBIT, new AlongGroundTrack());
    for (int site = 0; site < sites.size(); site += STRIDE) {
      propagator.addEventDetector(detector(site, passes));
      work.units += Imaging.SAMPLE_DAYS;
    }
    propagator.propagate(earth.start.shiftedBy(Imaging.SAMPLE_DAYS * Shell.DAY));
    return passes;
  }

  private FieldOfViewDetector detector(int site, List<Agreement.ComparedPass> passes) {
    TopocentricFrame station = earth.station(sites, site);
    PVCoordinatesProvider target =
        (date, cirf) -> new TimeStampedPVCoordinates(date, inCirf(station, date), Vector3D.ZERO);
    AdaptableInterval untilInReach =
        (state, forward) ->
            Math.max(
                SHORTEST_CHECK,
                (Vector3D.angle(state.getPosition(), inCirf(station, state.getDate())) - REACH)
                    / SPEED);
    double[] entered = {0};
    return new FieldOfViewDetector(target, camera)
        .withMaxCheck(untilInReach)
        .withThreshold(1e-3)
        .withHandler(
            (state, source, leaving) -> {
              double seconds = state.getDate().durationFrom(earth.start);
              if (!leaving) {
                entered[0] = seconds;
              } else if (isSeenByDay(station, state, seconds)) {
                passes.add(new Agreement.ComparedPass(1, site, entered[0], seconds));
              }
              return Action.CONTINUE;
            });
  }

  /**
   * Every detector is evaluated at the end of each step, so all share one rotation of the Earth.
   */
  private Vector3D inCirf(TopocentricFrame station, AbsoluteDate date) {
    if (!date.equals(turnedAt)) {
      turnedAt = date;
      turn = earth.itrf.getStaticTransformTo(earth.cirf, date);
    }
    return turn.transformPosition(station.getCartesianPoint());
  }

  /** The detector sees through the Earth. Judging that and the Sun once a pass costs least. */
  private boolean isSeenByDay(TopocentricFrame station, SpacecraftState state, double seconds) {
    return station.getElevation(state.getPosition(), earth.cirf, state.getDate()) > 0
        && station.getElevation(Sun.position(window, seconds), Frame.getRoot(), state.getDate())
            >= Math.toRadians(Imaging.LEAST_SUN_DEG);
  }

  /** The attitude of Orekit's YawCompensation, without the rates that make that one slow. */
  private static final class AlongGroundTrack implements AttitudeProvider {
    @Override
    public Attitude getAttitude(PVCoordinatesProvider orbit, AbsoluteDate date, Frame frame) {
      PVCoordinates state = orbit.getPVCoordinates(date, frame);
      Vector3D overGround =
          state
              .getVelocity()
              .subtract(EarthRotation.RATE, Vector3D.PLUS_K.crossProduct(state.getPosition()));
      Rotation turn =
          new Rotation(state.getPosition(), overGround, Vector3D.MINUS_K, Vector3D.PLUS_I);
      return new Attitude(date, frame, turn, Vector3D.ZERO, Vector3D.ZERO);
    }

    @Override
    public <T extends CalculusFieldElement<T>> FieldAttitude<T> getAttitude(
        FieldPVCoordinatesProvider<T> orbit, FieldAbsoluteDate<T> date, Frame frame) {
      throw new UnsupportedOperationException("no derivatives are propagated");
    }
  }
}
