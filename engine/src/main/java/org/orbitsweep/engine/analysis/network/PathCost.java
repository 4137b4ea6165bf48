package org.orbitsweep.engine.analysis.network;

/**
 * The length and the links of a path in one double: whole centimetres, and 2⁻¹⁵ for each link.
 *
 * <p>Sums are exact up to 2.7 million km and 32,767 links. So a route does not depend on the order
 * of the search, and of two equal lengths the one of fewer links is taken.
 */
final class PathCost {
  static final double NO_PATH = Double.POSITIVE_INFINITY;
  static final double UNITS_PER_METRE = 100;

  private static final double PER_LINK = 0x1p-15;
  private static final double LIGHT_SPEED = 299_792_458;

  private PathCost() {}

  static double ofLink(double metres) {
    return Math.rint(metres * UNITS_PER_METRE) + PER_LINK;
  }

  static long centimetres(double cost) {
    return (long) cost;
  }

  static int links(double cost) {
    return (int) ((cost - Math.floor(cost)) / PER_LINK);
  }

  /** In milliseconds, the time that light takes there and back. */
  static double roundTripMs(double centimetres) {
    return centimetres * (2e3 / UNITS_PER_METRE / LIGHT_SPEED);
  }
}
