package org.orbitsweep.engine.analysis;

import java.util.List;
import org.orbitsweep.engine.earth.EarthGravity;
import org.orbitsweep.engine.earth.GravityField;
import org.orbitsweep.engine.model.Design;
import org.orbitsweep.engine.model.SatelliteDefinition;
import org.orbitsweep.engine.propagation.Dynamics;
import org.orbitsweep.engine.propagation.PerturbingForces;
import org.orbitsweep.engine.visibility.Sensor;

/**
 * Rough counts for a design's satellites over its whole window, as if their orbits were circular
 * and the sites lay all over the globe.
 *
 * @param arcs the polynomial arcs of all satellites
 * @param arcsInViewPerSite the time in view of one site, counted in arcs
 */
public record OrbitGeometry(
    double propagationSeconds,
    double arcs,
    double passesPerSite,
    double secondsInViewPerSite,
    double arcsInViewPerSite,
    double contactsPerStation) {
  private static final OrbitGeometry NONE = new OrbitGeometry(0, 0, 0, 0, 0, 0);

  // Processor seconds to propagate one satellite for one revolution, and what the costlier
  // forces add to that.
  private static final double REVOLUTION = 4e-6;
  private static final double LANE_BY_LANE = 50e-6;
  private static final double OTHER_FORCES = 6e-6;
  private static final double HARMONIC = 0.25e-6;
  private static final double NRLMSISE = 10e-3;

  private static final double ARCS_PER_REVOLUTION = 16;
  private static final double STATION_MASK = Math.toRadians(5);

  public static OrbitGeometry of(Design design) {
    OrbitGeometry sum = NONE;
    List<SatelliteDefinition> all = design.constellation().satellites();
    for (int first = 0, end; first < all.size(); first = end) {
      end = first + 1;
      while (end < all.size() && areAlike(all.get(first), all.get(end))) {
        end++;
      }
      sum = sum.plus(end - first, of(all.get(first), design));
    }
    return sum;
  }

  private static boolean areAlike(SatelliteDefinition one, SatelliteDefinition other) {
    return one.satellite().origin().meanMotion() == other.satellite().origin().meanMotion()
        && one.satellite().dynamics().equals(other.satellite().dynamics())
        && one.sensors().equals(other.sensors());
  }

  private static OrbitGeometry of(SatelliteDefinition satellite, Design design) {
    double window = design.window().seconds();
    double motion = satellite.satellite().origin().meanMotion();
    double revolutions = window * motion / (2 * Math.PI);
    double radius =
        Math.max(EarthGravity.RADIUS + 100e3, Math.cbrt(EarthGravity.GM / (motion * motion)));
    double footprint =
        Math.min(
            footprint(radius, Math.toRadians(design.maskDeg())),
            sensorFootprint(radius, satellite.sensors()));
    double inView = (1 - Math.cos(footprint)) / 2;
    double arcs = Math.max(design.window().slabs(), revolutions * ARCS_PER_REVOLUTION);
    return new OrbitGeometry(
        (1 + revolutions) * secondsPerRevolution(satellite.satellite().dynamics()),
        arcs,
        revolutions * Math.sin(footprint) + inView,
        window * inView,
        arcs * inView,
        revolutions * Math.sin(footprint(radius, STATION_MASK)) + 1);
  }

  /** The central angle from the sub-satellite point to where the elevation is the mask. */
  private static double footprint(double radius, double mask) {
    return Math.acos(EarthGravity.RADIUS * Math.cos(mask) / radius) - mask;
  }

  private static double sensorFootprint(double radius, List<Sensor> sensors) {
    double reach = sensors.stream().mapToDouble(Sensor::reach).max().orElse(Math.PI / 2);
    double sine = radius / EarthGravity.RADIUS * Math.sin(reach);
    return sine >= 1 ? Math.PI : Math.asin(sine) - reach;
  }

  private static double secondsPerRevolution(Dynamics dynamics) {
    PerturbingForces forces = dynamics.forces();
    GravityField field = forces.field();
    return switch (dynamics.model()) {
      case KEPLER, SECULAR, SGP4 -> REVOLUTION;
      case ANALYTIC, INTERPOLATED -> LANE_BY_LANE;
      case RK4 ->
          REVOLUTION
              + (forces.equals(PerturbingForces.NONE) ? 0 : OTHER_FORCES)
              + (field == null ? 0 : HARMONIC * field.degree() * (field.order() + 1))
              + (forces.drag() == PerturbingForces.DragModel.NRLMSISE00 ? NRLMSISE : 0);
    };
  }

  private OrbitGeometry plus(int count, OrbitGeometry each) {
    return new OrbitGeometry(
        propagationSeconds + count * each.propagationSeconds,
        arcs + count * each.arcs,
        passesPerSite + count * each.passesPerSite,
        secondsInViewPerSite + count * each.secondsInViewPerSite,
        arcsInViewPerSite + count * each.arcsInViewPerSite,
        contactsPerStation + count * each.contactsPerStation);
  }

  /** The same satellites over sites that have some multiple of the passes. */
  public OrbitGeometry withPassesTimes(double factor) {
    return new OrbitGeometry(
        propagationSeconds,
        arcs,
        factor * passesPerSite,
        factor * secondsInViewPerSite,
        factor * arcsInViewPerSite,
        contactsPerStation);
  }
}
