package org.orbitsweep.engine.visibility;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * All conditions of visibility other than the elevation masks that the tiles hold.
 *
 * @param visibility for the satellites without limits of their own
 * @param ownLimits each satellite's own mask and conditions by its number in the fleet, or an empty
 *     list if no satellite has any
 * @param sensors each satellite's sensors by its number in the fleet, or an empty list if no
 *     satellite has any
 * @param horizons by site id, for the sites that have a horizon
 * @param outages by site id, for the stations that are ever out of use
 */
public record Conditions(
    Visibility visibility,
    List<Optional<ViewLimits>> ownLimits,
    List<List<Sensor>> sensors,
    Map<Integer, Horizon> horizons,
    Map<Integer, Outages> outages) {
  public static final Conditions NONE = new Conditions(Visibility.NONE, List.of(), Map.of());

  /** For sites, which have no outages, and satellites that all have the same limits. */
  public Conditions(
      Visibility visibility, List<List<Sensor>> sensors, Map<Integer, Horizon> horizons) {
    this(visibility, List.of(), sensors, horizons, Map.of());
  }

  /** Empty for a satellite of the fleet that has the scenario's mask and conditions. */
  public Optional<ViewLimits> ownLimitsOf(int satellite) {
    return ownLimits.isEmpty() ? Optional.empty() : ownLimits.get(satellite);
  }

  /** The conditions that hold for a satellite of the fleet. */
  public Visibility visibilityOf(int satellite) {
    return ownLimitsOf(satellite).map(ViewLimits::visibility).orElse(visibility);
  }

  /** The same sensors and places, where no satellite has limits of its own. */
  public Conditions withVisibilityForAll(Visibility common) {
    return new Conditions(common, List.of(), sensors, horizons, outages);
  }

  /** The sensors of a satellite of the fleet. */
  public List<Sensor> sensorsOf(int satellite) {
    return sensors.isEmpty() ? List.of() : sensors.get(satellite);
  }

  /** Whether anything can cut an interval that is above the tiles' masks, or change those. */
  public boolean cutsIntervals() {
    return !visibility.constraints().isEmpty()
        || ownLimits.stream().anyMatch(Optional::isPresent)
        || mostSensors() > 0
        || !horizons.isEmpty()
        || !outages.isEmpty();
  }

  /** The most sensors that one satellite carries. */
  public int mostSensors() {
    return sensors.stream().mapToInt(List::size).max().orElse(0);
  }
}
