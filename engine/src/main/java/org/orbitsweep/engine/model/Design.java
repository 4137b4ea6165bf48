package org.orbitsweep.engine.model;

import java.util.BitSet;
import java.util.List;
import org.orbitsweep.engine.earth.EarthOrientation;
import org.orbitsweep.engine.earth.Ellipsoid;
import org.orbitsweep.engine.earth.Environment;
import org.orbitsweep.engine.earth.Window;
import org.orbitsweep.engine.propagation.PropagationSpec;
import org.orbitsweep.engine.visibility.Conditions;
import org.orbitsweep.engine.visibility.Sensor;
import org.orbitsweep.engine.visibility.Visibility;

/**
 * One system to simulate. Its bit set is never changed.
 *
 * @param service when each satellite is in service
 * @param sites what the constellation serves
 * @param stations where it talks to the ground
 * @param activeStations the ids of the stations that are in use
 * @param maskDeg the least elevation, at sites without one of their own
 */
public record Design(
    int id,
    Window window,
    Ellipsoid shape,
    EarthOrientation orientation,
    Constellation constellation,
    ConstellationService service,
    SiteCatalogue sites,
    StationCatalogue stations,
    BitSet activeStations,
    double maskDeg,
    Visibility visibility) {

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

  /** What to fly for the satellites in [first, end). Failures do not change it. */
  public PropagationSpec propagation(Environment environment, int first, int end) {
    return new PropagationSpec(
        environment, constellation.toPropagate(first, end), service.datesOf(first, end));
  }

  /** What must hold at sites beside the mask, for the satellites from one id to under another. */
  public Conditions conditions(int firstSatellite, int endSatellite) {
    List<List<Sensor>> sensors =
        constellation.hasSensors()
            ? constellation.satellites().subList(firstSatellite, endSatellite).stream()
                .map(SatelliteDefinition::sensors)
                .toList()
            : List.of();
    return new Conditions(visibility, sensors, sites.horizons());
  }

  /** How many samples, at the start and every step after it, the window holds. */
  public long samples(long stepMicros) {
    return Window.samplesBefore(window.micros(), stepMicros);
  }
}
