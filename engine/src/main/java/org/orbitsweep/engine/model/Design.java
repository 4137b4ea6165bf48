package org.orbitsweep.engine.model;

import java.util.BitSet;
import org.orbitsweep.engine.earth.EarthOrientation;
import org.orbitsweep.engine.earth.Ellipsoid;
import org.orbitsweep.engine.earth.Window;
import org.orbitsweep.engine.visibility.Constraint;
import org.orbitsweep.engine.visibility.Visibility;

/**
 * One system to simulate. Its bit set is never changed.
 *
 * @param service when each satellite is in service
 * @param sites what the constellation serves. An ensemble draws its own places, and has none here
 * @param stations where it talks to the ground
 * @param activeStations the ids of the stations that are in use
 * @param maskDeg the least elevation, at sites without one of their own
 * @param ownLimits what some satellites have in place of that mask and of {@code visibility}
 */
public record Design(
    int id,
    Window window,
    Ellipsoid shape,
    EarthOrientation orientation,
    Subject subject,
    ConstellationService service,
    SiteCatalogue sites,
    StationCatalogue stations,
    BitSet activeStations,
    double maskDeg,
    Visibility visibility,
    OwnLimits ownLimits) {

  /** A design in which all satellites have the same mask and conditions. */
  public Design(
      int id,
      Window window,
      Ellipsoid shape,
      EarthOrientation orientation,
      Subject subject,
      ConstellationService service,
      SiteCatalogue sites,
      StationCatalogue stations,
      BitSet activeStations,
      double maskDeg,
      Visibility visibility) {
    this(
        id,
        window,
        shape,
        orientation,
        subject,
        service,
        sites,
        stations,
        activeStations,
        maskDeg,
        visibility,
        OwnLimits.NONE);
  }

  /** The subject, for an analysis that suits only constellations. */
  public Constellation constellation() {
    return (Constellation) subject;
  }

  /** The subject, for an analysis that suits only ensembles. */
  public Ensemble ensemble() {
    return (Ensemble) subject;
  }

  public int siteCount() {
    return sites.sites().size();
  }

  public int stationCount() {
    return stations.places().sites().size();
  }

  /** Whether any site or station has a chance of a clear sky of its own. */
  public boolean hasClouds() {
    return sites.hasClouds() || stations.places().hasClouds();
  }

  /** Whether a satellite is in service at any time. One that has failed is not. */
  public boolean everServes(int satellite) {
    return service.everServes(satellite);
  }

  /** Whether the scenario's conditions, or those of some satellite, include one of a kind. */
  public boolean hasConstraint(Class<? extends Constraint> kind) {
    boolean has = visibility.has(kind);
    for (OwnLimits.Range range : ownLimits.ranges()) {
      has |= range.limits().visibility().has(kind);
    }
    return has;
  }

  /** The search for the passes over sites. */
  public SearchSpec siteSearch() {
    return search(subject.sensors(), sites, maskDeg, visibility, ownLimits);
  }

  /**
   * The search for the contacts with all stations, to which only their own masks and horizons
   * apply.
   */
  public SearchSpec stationSearch() {
    return search(SensorSets.NONE, stations.places(), 0, Visibility.NONE, OwnLimits.NONE);
  }

  /** The links between a constellation's satellites and all stations. */
  public LinkSpec links() {
    return new LinkSpec(constellation().transmitters(), stations.receivers(), stations.sky());
  }

  private SearchSpec search(
      SensorSets sensors, SiteCatalogue places, double mask, Visibility conditions, OwnLimits own) {
    return new SearchSpec(
        window,
        shape,
        orientation,
        subject.orbits(),
        service.withoutFailures(),
        sensors,
        places.searched(),
        mask,
        conditions,
        own);
  }

  /** How many samples, at the start and every step after it, the window holds. */
  public long samples(long stepMicros) {
    return Window.samplesBefore(window.micros(), stepMicros);
  }
}
