package org.orbitsweep.engine.propagation;

import org.hipparchus.util.FastMath;
import org.orbitsweep.engine.earth.EarthGravity;
import org.orbitsweep.engine.earth.Ellipsoid;
import org.orbitsweep.engine.earth.SimpleAtmosphere;
import org.orbitsweep.engine.orbit.KeplerianElements;

/**
 * A bound on how far the perturbing forces can lower a perigee. A satellite whose bound stays clear
 * of the atmosphere needs no {@link ReentrySearch}. Units are SI.
 */
final class DecayBound {
  /** Drag is bounded in bands of altitude of this height, from the perigee down. */
  private static final double BAND = 10e3;

  /** No periodic term takes a satellite this far below its osculating perigee. */
  private static final double PERIODIC_DIP = 30e3;

  /** GM/d³ of the Sun and of the Moon together, each at its nearest, in 1/s². */
  private static final double TIDE = 1.6e-13;

  /** Beyond this apogee, in metres, the Moon is no longer a small disturbance. */
  private static final double NEAR_THE_MOON = 150e6;

  /** Sunlight at the perihelion, in N/m². */
  static final double SUNLIGHT = 4.72e-6;

  private DecayBound() {}

  /**
   * An orbit of the same shape, as low as the forces may bring {@code orbit} within {@code span}
   * seconds.
   */
  static KeplerianElements lowestOrbit(
      KeplerianElements orbit, Dynamics dynamics, double span, Ellipsoid shape) {
    if (dynamics.model() != Dynamics.Model.RK4 || dynamics.forces().equals(PerturbingForces.NONE)) {
      return orbit;
    }
    double perigee = leastPerigee(orbit, dynamics, span, shape);
    double e = orbit.eccentricity();
    return new KeplerianElements(perigee / (1 - e), e, orbit.inclination(), 0, 0, 0);
  }

  /**
   * The least radius that the osculating perigee may have within {@code span} seconds, or the
   * Earth's radius if the satellite may re-enter.
   */
  static double leastPerigee(
      KeplerianElements orbit, Dynamics dynamics, double span, Ellipsoid shape) {
    PerturbingForces forces = dynamics.forces();
    double ground = Math.min(orbit.perigeeRadius(), shape.equatorialRadius());
    double a = orbit.semiMajorAxis();
    double steady = 0;
    if (forces.sun() || forces.moon()) {
      // Kozai's (1959) rate of the eccentricity is at most 15/4 e TIDE/n, so it grows
      // exponentially.
      double growth = FastMath.expm1(3.75 * TIDE / orbit.meanMotion() * span);
      double periodic = 4 * TIDE / (orbit.meanMotion() * orbit.meanMotion());
      steady += a * ((orbit.eccentricity() + 0.01) * growth + periodic);
      if (a * (1 + orbit.eccentricity()) > NEAR_THE_MOON) {
        return ground;
      }
    }
    if (forces.radiationPressure()) {
      steady += 3 * SUNLIGHT * dynamics.body().radiationAreaToMass() / orbit.meanMotion() * span;
    }
    double perigee = orbit.perigeeRadius() - steady;
    double left = forces.drag() == PerturbingForces.DragModel.NONE ? 0 : span;
    while (left > 0 && perigee > ground) {
      // Bound the decay by twice a circular orbit's rate, at the density of the band's lowest
      // altitude.

      double density =
          greatestDensity(forces, perigee - BAND - PERIODIC_DIP - shape.equatorialRadius());
      double rate =
          2 * density * dynamics.body().dragAreaToMass() * Math.sqrt(EarthGravity.GM * perigee);
      perigee -= Math.min(BAND, rate * left);
      left -= BAND / rate;
    }
    return Math.max(ground, perigee);
  }

  /**
   * A bound on the density in kg/m³, at a height in metres. For NRLMSISE-00 it holds above 120 km,
   * on the day side in a geomagnetic storm at solar maximum.
   */
  static double greatestDensity(PerturbingForces forces, double height) {
    double simple = SimpleAtmosphere.density(height);
    double real =
        2 * simple
            + 2e-8 * FastMath.exp((125e3 - height) / 20e3)
            + 3e-11 * FastMath.exp((400e3 - height) / 150e3);
    return forces.densityScale()
        * (forces.drag() == PerturbingForces.DragModel.SIMPLE ? simple : real);
  }
}
