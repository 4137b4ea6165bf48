package org.orbitsweep.bench;

import org.hipparchus.ode.nonstiff.DormandPrince853Integrator;
import org.orbitsweep.engine.access.Sites;
import org.orbitsweep.engine.earth.EarthGravity;
import org.orbitsweep.engine.earth.Ellipsoid;
import org.orbitsweep.engine.earth.LeapSeconds;
import org.orbitsweep.engine.orbit.KeplerianElements;
import org.orbitsweep.engine.orbit.MeanElements;
import org.orbitsweep.engine.orbit.StateVector;
import org.orekit.attitudes.AttitudeProvider;
import org.orekit.bodies.GeodeticPoint;
import org.orekit.bodies.OneAxisEllipsoid;
import org.orekit.forces.gravity.J2OnlyPerturbation;
import org.orekit.frames.Frame;
import org.orekit.frames.Frames;
import org.orekit.frames.TopocentricFrame;
import org.orekit.orbits.CartesianOrbit;
import org.orekit.orbits.Orbit;
import org.orekit.orbits.OrbitType;
import org.orekit.propagation.SpacecraftState;
import org.orekit.propagation.numerical.NumericalPropagator;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.TimeScales;
import org.orekit.utils.IERSConventions;
import org.orekit.utils.PVCoordinates;

/**
 * Orekit's frames and its propagator, set up as someone who wants speed would. It integrates in
 * CIRF, the inertial frame nearest to the Earth's, where J2 needs no transform at all.
 */
final class OrekitEarth {
  private final TimeScales scales = LeapSeconds.BUILT_IN.timeScales();

  final Frames frames = Frames.of(scales, Frame::getRoot);
  final Frame cirf = frames.getCIRF(IERSConventions.IERS_2010, true);
  final Frame itrf = frames.getITRF(IERSConventions.IERS_2010, true);
  final OneAxisEllipsoid shape =
      new OneAxisEllipsoid(Ellipsoid.WGS84.equatorialRadius(), Ellipsoid.WGS84.flattening(), itrf);
  final AbsoluteDate start = new AbsoluteDate(Shell.START, scales.getUTC());

  static GeodeticPoint place(Sites sites, int site) {
    return new GeodeticPoint(
        Math.toRadians(sites.latDeg()[site]), Math.toRadians(sites.lonDeg()[site]), 0);
  }

  TopocentricFrame station(Sites sites, int site) {
    return new TopocentricFrame(shape, place(sites, site), "site");
  }

  /** Dormand-Prince with J2, from mean elements of date at the start, as a scenario's orbit has. */
  NumericalPropagator propagator(KeplerianElements orbit, AttitudeProvider attitude) {
    Frame ofDate = frames.getTOD(IERSConventions.IERS_2010, true);
    StateVector state =
        MeanElements.toOsculatingState(orbit, 2)
            .rotated(ofDate.getTransformTo(cirf, start).getRotation());
    NumericalPropagator propagator =
        new NumericalPropagator(new DormandPrince853Integrator(1e-3, 300, 1e-3, 1e-10), attitude);
    propagator.setOrbitType(OrbitType.CARTESIAN);
    propagator.addForceModel(
        new J2OnlyPerturbation(EarthGravity.GM, EarthGravity.RADIUS, EarthGravity.J2, cirf));
    Orbit first =
        new CartesianOrbit(
            new PVCoordinates(state.position(), state.velocity()), cirf, start, EarthGravity.GM);
    propagator.setInitialState(
        new SpacecraftState(first, attitude.getAttitude(first, start, cirf)));
    return propagator;
  }
}
