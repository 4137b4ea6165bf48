package org.orbitsweep.jobs.scenario;

import java.io.Serializable;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.orbitsweep.engine.earth.EarthOrientation;
import org.orbitsweep.engine.earth.EarthRotation;
import org.orbitsweep.engine.earth.Ellipsoid;
import org.orbitsweep.engine.earth.Window;
import org.orbitsweep.engine.earth.World;
import org.orbitsweep.engine.orbit.Origin;

/**
 * One system to simulate: all of a scenario but its sites.
 *
 * @param maskDeg the least elevation, at sites without one of their own
 * @param minSatellites how many must be in view for a site to be covered
 */
public record Design(
    int id,
    Window window,
    Ellipsoid shape,
    EarthOrientation orientation,
    List<Member> members,
    double maskDeg,
    int minSatellites,
    long elevationStepMicros,
    long ephemerisStepMicros)
    implements Serializable {

  /** Tabulates the Earth's rotation over the window and out to every epoch that needs it. */
  public World world() {
    DoubleSummaryStatistics epochs =
        members.stream()
            .map(member -> member.satellite().origin())
            .filter(
                origin ->
                    !(origin instanceof Origin.ElementSet || origin instanceof Origin.Tabulated))
            .mapToDouble(origin -> window.secondsAt(origin.epoch()))
            .summaryStatistics();
    return new World(
        window, shape, new EarthRotation(window, orientation, epochs.getMin(), epochs.getMax()));
  }
}
