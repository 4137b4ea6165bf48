package org.orbitsweep.jobs.scenario;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.engine.access.Sites;
import org.orbitsweep.engine.earth.EarthOrientation;
import org.orbitsweep.engine.earth.Ellipsoid;
import org.orbitsweep.engine.earth.Window;
import org.orbitsweep.engine.ensemble.Ensemble;
import org.orbitsweep.engine.model.SatelliteDefinition;
import org.orbitsweep.engine.model.SiteCatalogue;
import org.orbitsweep.engine.orbit.OrbitDefinition;
import org.orbitsweep.engine.visibility.Conditions;
import org.orbitsweep.engine.visibility.Visibility;

/**
 * One system to simulate.
 *
 * @param ensemble what stands in place of the members and the ground, if anything
 * @param maskDeg the least elevation, at sites without one of their own
 * @param minSatellites how many must be in view for a site to be covered
 * @param steps the step of each table of samples, in microseconds
 */
public record Design(
    int id,
    Window window,
    Ellipsoid shape,
    EarthOrientation orientation,
    List<SatelliteDefinition> members,
    SiteCatalogue ground,
    @Nullable Ensemble ensemble,
    double maskDeg,
    Visibility limits,
    int minSatellites,
    Set<Output> outputs,
    Map<Output, Long> steps) {

  public Sites sites() {
    return ground.sites();
  }

  public boolean hasSensors() {
    return members.stream().anyMatch(member -> !member.sensors().isEmpty());
  }

  /** What must hold beside the mask, for a fleet that starts with the given satellite. */
  public Conditions conditions(int firstSatellite) {
    if (!hasSensors()) {
      return new Conditions(limits, List.of(), ground.horizons());
    }
    return new Conditions(
        limits,
        members.stream().skip(firstSatellite).map(SatelliteDefinition::sensors).toList(),
        ground.horizons());
  }

  public boolean wants(Output output) {
    return outputs.contains(output);
  }

  public long stepMicros(Output output) {
    return Objects.requireNonNull(steps.get(output));
  }

  /** How many samples of a table the window holds. */
  public long samples(Output output) {
    return Window.samplesBefore(window.micros(), stepMicros(output));
  }

  /** The earliest and the latest time at which the Earth's rotation is needed. */
  List<Double> reach() {
    DoubleSummaryStatistics epochs =
        members.stream()
            .map(member -> member.satellite().origin())
            .filter(
                origin ->
                    !(origin instanceof OrbitDefinition.ElementSet
                        || origin instanceof OrbitDefinition.Ephemeris))
            .mapToDouble(origin -> window.secondsAt(origin.epoch()))
            .summaryStatistics();
    return List.of(Math.min(0, epochs.getMin()), Math.max(0, epochs.getMax()));
  }
}
