package org.orbitsweep.engine.link.atmosphere;

/**
 * The place and the weather statistics of a station. A value that is not given is NaN.
 *
 * @param heightKm above the sea
 * @param rainRateMmH the rate that is exceeded for 0.01% of an average year
 * @param rainHeightKm above the sea
 * @param cloudLiquidKgM2 the column of liquid water, reduced to 0 °C. If not given there is none
 * @param waterVapourKgM2 the column of vapour. If not given it is {@link #USUAL_VAPOUR_KG_M2}
 * @param wetRefractivity the median wet term of the surface's refractivity, in N-units
 */
public record Climate(
    double latitudeDeg,
    double heightKm,
    double rainRateMmH,
    double rainHeightKm,
    double cloudLiquidKgM2,
    double waterVapourKgM2,
    double wetRefractivity) {

  /** The column of the standard atmosphere. */
  public static final double USUAL_VAPOUR_KG_M2 = 15;

  /** The top of the troposphere, in which the temperature falls steadily with height. */
  public static final double GREATEST_HEIGHT_KM = 11;

  public boolean hasRainStatistics() {
    return !Double.isNaN(rainRateMmH) && !Double.isNaN(rainHeightKm);
  }
}
