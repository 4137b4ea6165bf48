package org.orbitsweep.engine.earth;

import static java.lang.Math.toRadians;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.FastMath;
import org.hipparchus.util.SinCos;

/** The Moon as seen from the Earth's centre, without a data file. */
public final class Moon {
  /** In m³/s². */
  public static final double GM = 4902.800066e9;

  // Multiples of the elongation, the Sun's anomaly, the Moon's anomaly and its argument of
  // latitude; then the amplitudes in longitude (millionths of a degree) and in distance (m).
  private static final int[][] IN_PLANE = {
    {0, 0, 1, 0, 6288774, -20905355}, {2, 0, -1, 0, 1274027, -3699111},
    {2, 0, 0, 0, 658314, -2955968}, {0, 0, 2, 0, 213618, -569925},
    {0, 1, 0, 0, -185116, 48888}, {0, 0, 0, 2, -114332, -3149},
    {2, 0, -2, 0, 58793, 246158}, {2, -1, -1, 0, 57066, -152138},
    {2, 0, 1, 0, 53322, -170733}, {2, -1, 0, 0, 45758, -204586},
    {0, 1, -1, 0, -40923, -129620}, {1, 0, 0, 0, -34720, 108743},
    {0, 1, 1, 0, -30383, 104755}, {2, 0, 0, -2, 15327, 10321},
    {0, 0, 1, 2, -12528, 0}, {0, 0, 1, -2, 10980, 79661},
    {4, 0, -1, 0, 10675, -34782}, {0, 0, 3, 0, 10034, -23210},
    {4, 0, -2, 0, 8548, -21636}, {2, 1, -1, 0, -7888, 24208},
    {2, 1, 0, 0, -6766, 30824}, {1, 0, -1, 0, -5163, -8379},
    {1, 1, 0, 0, 4987, -16675}, {2, -1, 1, 0, 4036, -12831},
    {2, 0, 2, 0, 3994, -10445}, {4, 0, 0, 0, 3861, -11650},
    {2, 0, -3, 0, 3665, 14403}, {0, 1, -2, 0, -2689, -7003}
  };

  // The same multiples, and the amplitude in latitude.
  private static final int[][] OUT_OF_PLANE = {
    {0, 0, 0, 1, 5128122}, {0, 0, 1, 1, 280602}, {0, 0, 1, -1, 277693},
    {2, 0, 0, -1, 173237}, {2, 0, -1, 1, 55413}, {2, 0, -1, -1, 46271},
    {2, 0, 0, 1, 32573}, {0, 0, 2, 1, 17198}, {2, 0, 1, -1, 9266},
    {0, 0, 2, -1, 8822}, {2, -1, 0, -1, 8216}, {2, 0, -2, -1, 4324},
    {2, 0, 1, 1, 4200}, {2, 1, 0, -1, -3359}, {2, -1, -1, 1, 2463}
  };

  private Moon() {}

  /**
   * The geometric position in GCRF, in metres, t seconds after the window's start. These are the
   * largest terms of ELP-2000/82 (Chapront-Touzé and Chapront 1983), good to 0.03° and 80 km from
   * 1972 to 2200.
   */
  public static Vector3D position(Window window, double t) {
    double c = Ecliptic.centuries(window, t);
    double[] arguments = {
      elongation(c),
      toRadians(357.5291092 + 35999.0502909 * c),
      toRadians(134.9633964 + (477198.8675055 + 0.0087414 * c) * c),
      toRadians(93.2720950 + (483202.0175233 - 0.0036539 * c) * c)
    };
    // The mean longitude of date, less the precession since J2000.
    double longitude = 218.3164477 + (481267.88123421 - 1.3969713 - 0.0018873 * c) * c;
    double distance = 385_000_560;
    for (int[] term : IN_PLANE) {
      SinCos wave = FastMath.sinCos(angle(term, arguments));
      longitude += term[4] * 1e-6 * wave.sin();
      distance += term[5] * wave.cos();
    }
    double latitude = 0;
    for (int[] term : OUT_OF_PLANE) {
      latitude += term[4] * 1e-6 * FastMath.sin(angle(term, arguments));
    }
    return Ecliptic.toGcrf(toRadians(longitude), toRadians(latitude), distance, c);
  }

  /** The mean angle from the Sun to the Moon, in radians. */
  static double elongation(double centuries) {
    return toRadians(297.8501921 + (445267.1114034 - 0.0018819 * centuries) * centuries);
  }

  private static double angle(int[] term, double[] arguments) {
    double sum = 0;
    for (int k = 0; k < arguments.length; k++) {
      sum += term[k] * arguments[k];
    }
    return sum;
  }
}
