package org.orbitsweep.jobs.scenario;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.orbitsweep.engine.access.Sites;
import org.orbitsweep.engine.earth.EarthOrientation;
import org.orbitsweep.engine.earth.Ellipsoid;
import org.orbitsweep.engine.earth.Window;
import org.orbitsweep.engine.orbit.Origin;

/**
 * One system to simulate.
 *
 * @param maskDeg the least elevation, at sites without one of their own
 * @param minSatellites how many must be in view for a site to be covered
 * @param steps the step of each table of samples, in microseconds
 */
public record Design(
    int id,
    Window window,
    Ellipsoid shape,
    EarthOrientation orientation,
    List<Member> members,
    Ground ground,
    double maskDeg,
    int minSatellites,
    Set<Output> outputs,
    Map<Output, Long> steps) {

  public Sites sites() {
    return ground.sites();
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
                    !(origin instanceof Origin.ElementSet || origin instanceof Origin.Tabulated))
            .mapToDouble(origin -> window.secondsAt(origin.epoch()))
            .summaryStatistics();
    return List.of(Math.min(0, epochs.getMin()), Math.max(0, epochs.getMax()));
  }
}
