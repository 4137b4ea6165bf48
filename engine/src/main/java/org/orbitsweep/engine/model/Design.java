package org.orbitsweep.engine.model;

import java.util.BitSet;
import org.orbitsweep.engine.earth.EarthOrientation;
import org.orbitsweep.engine.earth.Ellipsoid;
import org.orbitsweep.engine.earth.Window;
import org.orbitsweep.engine.visibility.Visibility;

/**
 * One system to simulate. Its bit set is never changed.
 *
 * @param service when each satellite is in service
 * @param sites what the constellation serves. An ensemble draws its own places, and has none here
 * @param stations where it talks to the ground
 * @param activeStations the ids of the stations that are in use
 * @param maskDeg the least elevation, at sites without one of their own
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
    Visibility visibility) {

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

  /** Whether a satellite is in service at any time. One that has failed is not. */
  public boolean everServes(int satellite) {
    return service.everServes(satellite);
  }

  /** The search for the passes over sites. */
  public SearchSpec siteSearch() {
    return search(subject.sensors(), sites, maskDeg, visibility);
  }

  /**
   * The search for the contacts with all stations, to which only their own masks and horizons
   * apply.
   */
  public SearchSpec stationSearch() {
    return search(SensorSets.NONE, stations.places(), 0, Visibility.NONE);
  }

  /** The links between a constellation's satellites and all stations. */
  public LinkSpec links() {
    return new LinkSpec(constellation().transmitters(), stations.receivers(), stations.sky());
  }

  private SearchSpec search(
      SensorSets sensors, SiteCatalogue places, double mask, Visibility conditions) {
    return new SearchSpec(
        window,
        shape,
        orientation,
        subject.orbits(),
        service.withoutFailures(),
        sensors,
        places.searched(),
        mask,
        conditions);
  }

  /** How many samples, at the start and every step after it, the window holds. */
  public long samples(long stepMicros) {
    return Window.samplesBefore(window.micros(), stepMicros);
  }
}
