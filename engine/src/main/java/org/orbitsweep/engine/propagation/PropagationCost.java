package org.orbitsweep.engine.propagation;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.orbitsweep.engine.earth.Ellipsoid;
import org.orbitsweep.engine.earth.Window;
import org.orbitsweep.engine.orbit.OrbitDefinition;
import org.orbitsweep.engine.simd.propagation.StateBatch;

/**
 * The processor time that a {@link Fleet} takes, in seconds of one core with 256-bit vectors. Every
 * satellite is assumed to fly to the window's end.
 *
 * @param seconds the total, from the satellites' epochs to the window's end
 * @param startSeconds the time spent before the first state in the window, on searches for re-entry
 *     and on integration from distant epochs
 * @param lifetimesSeconds the time if only the ends of the trajectories are asked for
 * @param secondsPerState the time to give all satellites' states at one more instant
 * @param slowestSeconds the time of the slowest satellite alone, which no number of cores shortens
 * @param repeatedSeconds the time that each task spends again when the satellites are split among
 *     tasks
 * @param mayEndEarlySeconds the time that goes to satellites that may re-enter early
 */
public record PropagationCost(
    double seconds,
    double startSeconds,
    double lifetimesSeconds,
    double secondsPerState,
    double slowestSeconds,
    double repeatedSeconds,
    double mayEndEarlySeconds) {
  public static final PropagationCost NONE = new PropagationCost(0, 0, 0, 0, 0, 0, 0);

  // The seconds to fit the arcs of one revolution: by a vector kernel, by scalar code, and under
  // RK4 in addition to its steps.
  private static final double REVOLUTION = 4e-6;
  private static final double LANE_BY_LANE_REVOLUTION = 50e-6;
  private static final double RK4_REVOLUTION = 3e-6;

  /** The share of the arcs' time that goes to setting a fleet up. */
  private static final double SETUP_SHARE = 0.1;

  /** An element set with a period of 225 minutes or more takes SDP4, which is scalar. */
  private static final double DEEP_SPACE_MOTION = 2 * Math.PI / (225 * 60);

  public static PropagationCost of(List<Satellite> satellites, Window window, Ellipsoid shape) {
    PropagationCost sum = NONE;
    Map<Object, Integer> lanesOfGrid = new HashMap<>();
    for (int first = 0, end; first < satellites.size(); first = end) {
      Satellite satellite = satellites.get(first);
      end = first + 1;
      while (end < satellites.size() && areAlike(satellite, satellites.get(end))) {
        end++;
      }
      int count = end - first;
      if (satellite.dynamics().model() == Dynamics.Model.RK4) {
        Rk4Forecast forecast = Rk4Forecast.of(satellite, window, shape);
        int lanes = lanesOfGrid.merge(forecast.grid(), count, Integer::sum);
        int newGroups = groups(lanes) - groups(lanes - count);
        sum = sum.plus(ofIntegrated(satellite, window, forecast, count, newGroups));
      } else {
        double each = arcSeconds(satellite, window);
        sum =
            sum.plus(
                new PropagationCost(count * each, 0, SETUP_SHARE * count * each, 0, each, 0, 0));
      }
    }
    return sum;
  }

  private static boolean areAlike(Satellite one, Satellite other) {
    return one.origin().meanMotion() == other.origin().meanMotion()
        && one.origin().epoch().equals(other.origin().epoch())
        && eccentricity(one.origin()) == eccentricity(other.origin())
        && one.dynamics().equals(other.dynamics());
  }

  /** Only Keplerian elements come in patterns, in which orbits of one size may differ in shape. */
  private static double eccentricity(OrbitDefinition origin) {
    return origin instanceof OrbitDefinition.Keplerian orbit ? orbit.elements().eccentricity() : 0;
  }

  private static int groups(int lanes) {
    return (lanes + StateBatch.CAPACITY - 1) / StateBatch.CAPACITY;
  }

  private static double arcSeconds(Satellite satellite, Window window) {
    double motion = satellite.origin().meanMotion();
    double perRevolution =
        switch (satellite.dynamics().model()) {
          case KEPLER, SECULAR -> REVOLUTION;
          case SGP4 -> motion > DEEP_SPACE_MOTION ? REVOLUTION : LANE_BY_LANE_REVOLUTION;
          case ANALYTIC, INTERPOLATED -> LANE_BY_LANE_REVOLUTION;
          case RK4 -> RK4_REVOLUTION;
        };
    return (1 + window.seconds() * motion / (2 * Math.PI)) * perRevolution;
  }

  /**
   * The cost of {@code count} like satellites, which add {@code groups} lane groups to the fleet.
   */
  private static PropagationCost ofIntegrated(
      Satellite satellite, Window window, Rk4Forecast forecast, int count, int groups) {
    Rk4StepCost step = Rk4StepCost.of(satellite.dynamics());
    double steps = forecast.stepsToStart() + forecast.stepsInWindow();
    double stepOfAll = groups * step.perGroup() + count * step.perSatellite();
    double flightAlone = steps * step.alone();
    double arcs = arcSeconds(satellite, window);
    double reentrySearch = forecast.searchesReentry() ? flightAlone : 0;
    double searchOfAll =
        !forecast.searchesReentry()
            ? 0
            : forecast.grid().epoch() > 0 ? count * flightAlone : steps * stepOfAll;
    double start = searchOfAll + forecast.stepsToStart() * stepOfAll;
    double seconds = start + forecast.stepsInWindow() * stepOfAll + count * arcs;
    // Under perturbing forces, only an integration to the end shows that a satellite does not fail.
    boolean isIntegratedToEnd =
        !forecast.searchesReentry() && !satellite.dynamics().forces().equals(PerturbingForces.NONE);
    return new PropagationCost(
        seconds,
        start,
        start + (isIntegratedToEnd ? steps * stepOfAll : 0) + SETUP_SHARE * count * arcs,
        stepOfAll,
        reentrySearch + flightAlone + arcs,
        steps * step.perGroup(),
        forecast.mayEndEarly() ? seconds : 0);
  }

  private PropagationCost plus(PropagationCost other) {
    return new PropagationCost(
        seconds + other.seconds,
        startSeconds + other.startSeconds,
        lifetimesSeconds + other.lifetimesSeconds,
        secondsPerState + other.secondsPerState,
        Math.max(slowestSeconds, other.slowestSeconds),
        Math.max(repeatedSeconds, other.repeatedSeconds),
        mayEndEarlySeconds + other.mayEndEarlySeconds);
  }

  /** The share of the time that goes to satellites that may re-enter early. */
  public double shareThatMayEndEarly() {
    return seconds > 0 ? mayEndEarlySeconds / seconds : 0;
  }
}
