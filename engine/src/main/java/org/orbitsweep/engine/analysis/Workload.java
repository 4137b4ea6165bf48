package org.orbitsweep.engine.analysis;

import org.orbitsweep.engine.model.Design;
import org.orbitsweep.engine.model.OwnLimits;
import org.orbitsweep.engine.visibility.Sensor;

/**
 * The size of a design's work, from which analyses state their costs.
 *
 * @param geometry what its satellites give for each site and station
 */
public record Workload(Design design, OrbitGeometry geometry) {
  /** Solving one arc over one site, with the sorting of the edges that it gives. */
  private static final double SECONDS_PER_PAIR = 50e-9;

  /** Testing one arc against the tiles, for each doubling of their number. */
  private static final double SECONDS_PER_ARC = 60e-9;

  // A cone mostly takes the mask's place in the kernel. Other sensors cut what that has found.
  private static final double SECONDS_PER_CONE_PASS = 100e-9;
  private static final double SECONDS_PER_SENSOR_PASS = 400e-9;

  private static final double BYTES_PER_ARC = 400;
  private static final double TILE_BYTES_PER_SITE = 160;

  public int satellites() {
    return design.subject().satellites().size();
  }

  public int sites() {
    return design.siteCount();
  }

  /** The passes over all sites. */
  public double passes() {
    return geometry.passesPerSite() * sites();
  }

  /** The time in view, summed over all pairs of a satellite and a site. */
  public double secondsInView() {
    return geometry.secondsInViewPerSite() * sites();
  }

  /** The contacts with all stations, active or not. */
  public double contacts() {
    return geometry.contactsPerStation() * design.stationCount();
  }

  /** The contacts with the active stations. */
  public double activeContacts() {
    return geometry.contactsPerStation() * design.activeStations().cardinality();
  }

  /** The time to fly all satellites through the window once. */
  public double propagationSeconds() {
    return geometry.propagation().seconds();
  }

  /** The time to find the passes over all sites, beyond the propagation. */
  public double searchSeconds() {
    double perPass = design.subject().sensors().isEmpty() ? 0 : secondsPerSensorPass();
    double common = design.visibility().secondsPerPass();
    perPass += common;
    for (OwnLimits.Range own : design.ownLimits().ranges()) {
      perPass +=
          (own.limits().visibility().secondsPerPass() - common)
              * (own.end() - own.first())
              / satellites();
    }
    double doublings = Math.log1p(sites() / 16.0) / Math.log(2);
    return (passes() + geometry.arcsInViewPerSite() * sites()) * SECONDS_PER_PAIR
        + passes() * perPass
        + geometry.arcs() * doublings * SECONDS_PER_ARC;
  }

  private double secondsPerSensorPass() {
    boolean allCones =
        design.subject().satellites().stream()
            .flatMap(satellite -> satellite.sensors().stream())
            .allMatch(Sensor.Cone.class::isInstance);
    return allCones ? SECONDS_PER_CONE_PASS : SECONDS_PER_SENSOR_PASS;
  }

  /**
   * The heap, for each site of a task, of the copies of the tiles that satellites' own masks need.
   */
  public double ownMaskBytesPerSite() {
    return design.ownLimits().maskCount() * TILE_BYTES_PER_SITE;
  }

  /** The heap that the arcs of one slab take, for each satellite of a task. */
  public double arcBytesPerSatellite() {
    return satellites() == 0
        ? 0
        : BYTES_PER_ARC * geometry.arcs() / satellites() / design.window().slabs();
  }
}
