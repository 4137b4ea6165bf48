package org.orbitsweep.engine.model;

/**
 * The ground stations of a design.
 *
 * @param places every station has a mask of its own, which is never NaN
 * @param antennas by id
 * @param rateBitsPerSecond the downlink's rate by id, or NaN for a station that has none
 */
public record StationCatalogue(SiteCatalogue places, int[] antennas, double[] rateBitsPerSecond) {
  public static final StationCatalogue NONE =
      new StationCatalogue(SiteCatalogue.NONE, new int[0], new double[0]);
}
