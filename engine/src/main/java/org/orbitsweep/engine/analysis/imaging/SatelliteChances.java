package org.orbitsweep.engine.analysis.imaging;

import java.io.Serializable;
import org.orbitsweep.engine.analysis.imaging.planner.Chances;
import org.orbitsweep.engine.analysis.imaging.planner.SatellitePath;
import org.orbitsweep.engine.interval.TimeSpans;

/**
 * What the search has found of one satellite, for planning its collects.
 *
 * @param eclipses empty unless the stage looks for them
 */
public record SatelliteChances(Chances chances, SatellitePath path, TimeSpans eclipses)
    implements Serializable {}
