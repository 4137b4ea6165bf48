package org.orbitsweep.engine.analysis;

import java.util.List;
import java.util.function.IntUnaryOperator;
import org.orbitsweep.engine.access.Tile;
import org.orbitsweep.engine.propagation.Fleet;

/**
 * What one task searches: some satellites over a share of the sites.
 *
 * @param fleet it holds the satellites in [firstSatellite, endSatellite), and perhaps others
 * @param numberInFleet for each of those satellites, counted from 0
 * @param isFirstSiteShare true in just one of the searches that have these satellites
 */
public record SearchScope(
    Fleet fleet,
    IntUnaryOperator numberInFleet,
    int firstSatellite,
    int endSatellite,
    List<Tile> tiles,
    boolean isFirstSiteShare) {}
