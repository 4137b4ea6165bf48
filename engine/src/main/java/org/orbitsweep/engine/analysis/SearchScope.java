package org.orbitsweep.engine.analysis;

import java.util.List;
import org.orbitsweep.engine.access.Tile;
import org.orbitsweep.engine.propagation.Fleet;

/**
 * What one task searches: a block of satellites over a block of sites.
 *
 * @param fleet the satellites from {@code firstSatellite} to under {@code endSatellite}, which it
 *     numbers from 0
 * @param isFirstSiteBlock true in just one of the searches that have these satellites
 */
public record SearchScope(
    Fleet fleet,
    int firstSatellite,
    int endSatellite,
    List<Tile> tiles,
    boolean isFirstSiteBlock) {}
