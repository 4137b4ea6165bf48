package org.orbitsweep.engine.propagation;

import java.util.List;
import java.util.Optional;
import org.orbitsweep.engine.earth.EarthGravity;
import org.orbitsweep.engine.earth.Ellipsoid;
import org.orbitsweep.engine.earth.SimpleAtmosphere;
import org.orbitsweep.engine.earth.Window;
import org.orbitsweep.engine.orbit.KeplerianElements;

/**
 * A looser tolerance for a long flight under drag. The integration's error is then still far under
 * that of any model of the air.
 *
 * @param metres the looser tolerance
 * @param secondsAsGiven the processor time of the satellites under their own tolerance, if none
 *     re-enters
 * @param seconds the same under the looser tolerance
 */
public record DragTolerance(double metres, double secondsAsGiven, double seconds) {
  /** A flight that takes less processor time than this, in seconds, needs no advice. */
  private static final double NOTABLE_SECONDS = 60;

  /** The integration's error may be this share of the distance by which drag moves a satellite. */
  private static final double SHARE_OF_DRAG = 1e-4;

  private static final double LOOSEST = 10_000;

  /** Takes satellites with the same dynamics. Empty unless it saves half of a notable time. */
  public static Optional<DragTolerance> suggest(List<Satellite> satellites, Window window) {
    Dynamics given = satellites.get(0).dynamics();
    if (given.model() != Dynamics.Model.RK4
        || given.step() > 0
        || given.forces().drag() == PerturbingForces.DragModel.NONE) {
      return Optional.empty();
    }
    double asGiven = PropagationCost.of(satellites, window, Ellipsoid.WGS84).seconds();
    if (asGiven < NOTABLE_SECONDS) {
      return Optional.empty();
    }
    double shift =
        satellites.stream().mapToDouble(one -> shiftByDrag(one, window)).min().orElseThrow();
    double metres = Math.min(LOOSEST, Math.pow(10, Math.floor(Math.log10(SHARE_OF_DRAG * shift))));
    if (!(metres > given.tolerance())) {
      return Optional.empty();
    }
    List<Satellite> looser =
        satellites.stream()
            .map(one -> new Satellite(one.origin(), one.dynamics().withTolerance(metres)))
            .toList();
    double seconds = PropagationCost.of(looser, window, Ellipsoid.WGS84).seconds();
    return seconds < asGiven / 2
        ? Optional.of(new DragTolerance(metres, asGiven, seconds))
        : Optional.empty();
  }

  /**
   * Roughly how far drag moves a satellite along its track, in metres: 3/2 of its deceleration
   * times the square of the time. An eccentric orbit feels the air of its perigee for a part of
   * each revolution.
   */
  private static double shiftByDrag(Satellite satellite, Window window) {
    KeplerianElements orbit = Rk4Forecast.roughElements(satellite.origin());
    Dynamics dynamics = satellite.dynamics();
    double perigee = orbit.perigeeRadius();
    double rise = orbit.semiMajorAxis() * orbit.eccentricity() / SimpleAtmosphere.SCALE_HEIGHT;
    double density =
        dynamics.forces().densityScale()
            * SimpleAtmosphere.density(perigee - EarthGravity.RADIUS)
            / Math.sqrt(1 + 2 * Math.PI * rise);
    double braking = 0.5 * density * dynamics.body().dragAreaToMass() * EarthGravity.GM / perigee;
    return 1.5 * braking * window.seconds() * window.seconds();
  }
}
