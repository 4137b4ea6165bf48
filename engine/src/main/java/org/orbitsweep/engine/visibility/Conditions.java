package org.orbitsweep.engine.visibility;

import java.util.List;
import java.util.Map;

/**
 * All conditions of visibility other than the elevation mask.
 *
 * @param sensors each satellite's sensors by its number in the fleet, or an empty list if no
 *     satellite has any
 * @param horizons by site id, for the sites that have a horizon
 * @param outages by site id, for the stations that are ever out of use
 */
public record Conditions(
    Visibility visibility,
    List<List<Sensor>> sensors,
    Map<Integer, Horizon> horizons,
    Map<Integer, Outages> outages) {
  public static final Conditions NONE = new Conditions(Visibility.NONE, List.of(), Map.of());

  /** For sites, which have no outages. */
  public Conditions(
      Visibility visibility, List<List<Sensor>> sensors, Map<Integer, Horizon> horizons) {
    this(visibility, sensors, horizons, Map.of());
  }

  /** The sensors of a satellite of the fleet. */
  public List<Sensor> sensorsOf(int satellite) {
    return sensors.isEmpty() ? List.of() : sensors.get(satellite);
  }

  /** Whether anything can cut an interval that is above the mask. */
  public boolean cutsIntervals() {
    return !visibility.constraints().isEmpty()
        || mostSensors() > 0
        || !horizons.isEmpty()
        || !outages.isEmpty();
  }

  /** The most sensors that one satellite carries. */
  public int mostSensors() {
    return sensors.stream().mapToInt(List::size).max().orElse(0);
  }
}
