package org.orbitsweep.engine.analysis;

import java.util.List;
import org.orbitsweep.engine.access.Tile;
import org.orbitsweep.engine.propagation.Fleet;

/**
 * What one task searches: some satellites over a share of the sites.
 *
 * @param fleet the satellites in [firstSatellite, endSatellite), which it numbers from 0
 * @param isFirstSiteShare true in just one of the searches that have these satellites
 */
public record SearchScope(
    Fleet fleet,
    int firstSatellite,
    int endSatellite,
    List<Tile> tiles,
    boolean isFirstSiteShare) {}
