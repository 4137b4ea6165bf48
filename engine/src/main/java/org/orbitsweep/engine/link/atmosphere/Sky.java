package org.orbitsweep.engine.link.atmosphere;

/**
 * The weather under which links are budgeted.
 *
 * @param exceededPercent the fade is that which is exceeded for this share of an average year. NaN
 *     for a clear sky, in which only gas counts
 */
public record Sky(boolean hasAir, double exceededPercent) {
  public static final Sky VACUUM = new Sky(false, Double.NaN);
  public static final Sky CLEAR = new Sky(true, Double.NaN);

  /** The models start here. The air takes next to nothing from a lower frequency. */
  public static final double LOWEST_GHZ = 1;

  /** Takes the share of the year for which the fade is not exceeded, such as 0.995. */
  public static Sky atAvailability(double availability) {
    return new Sky(true, 100 - 100 * availability);
  }

  public boolean hasWeather() {
    return !Double.isNaN(exceededPercent);
  }

  public boolean attenuates(double frequencyGhz) {
    return hasAir && frequencyGhz >= LOWEST_GHZ;
  }
}
