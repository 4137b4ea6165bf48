package org.orbitsweep.engine.geodesy.gnss;

import java.util.Collections;
import java.util.List;
import org.hipparchus.util.FastMath;
import org.orbitsweep.engine.earth.Ellipsoid;

/**
 * The ionosphere that GPS broadcasts (Klobuchar 1987), which removes about half of the delay.
 *
 * @param alpha the four coefficients of the daytime amplitude, in seconds and semicircles
 * @param beta the four coefficients of the period
 */
public record KlobucharModel(List<Double> alpha, List<Double> beta) {
  /** The model without its daytime part, for when nothing was broadcast. */
  public static final KlobucharModel NIGHT =
      new KlobucharModel(Collections.nCopies(4, 0.0), Collections.nCopies(4, 0.0));

  private static final double DAY = 86400;
  private static final double NIGHT_DELAY = 5e-9;
  private static final double PEAK_TIME = 14 * 3600;
  private static final double SHORTEST_PERIOD = 72000;

  /** The delay of GPS's L1, in seconds, from a direction above the horizon in radians. */
  double delay(Ellipsoid.Geodetic receiver, double azimuth, double elevation, double time) {
    // The model's angles are in semicircles, and refer to the ionospheric pierce point.
    double height = elevation / Math.PI;
    double reach = 0.0137 / (height + 0.11) - 0.022;
    double latitude = receiver.latitude() / Math.PI + reach * FastMath.cos(azimuth);
    latitude = Math.max(-0.416, Math.min(0.416, latitude));
    double longitude =
        receiver.longitude() / Math.PI
            + reach * FastMath.sin(azimuth) / FastMath.cos(latitude * Math.PI);
    double magnetic = latitude + 0.064 * FastMath.cos((longitude - 1.617) * Math.PI);
    double localTime = (DAY / 2 * longitude + time) % DAY;
    double period = Math.max(SHORTEST_PERIOD, cubic(beta, magnetic));
    double phase = 2 * Math.PI * (localTime - PEAK_TIME) / period;
    double square = phase * phase;
    double daytime = Math.abs(phase) < 1.57 ? 1 - square / 2 + square * square / 24 : 0;
    double slant = 1 + 16 * Math.pow(0.53 - height, 3);
    return slant * (NIGHT_DELAY + Math.max(0, cubic(alpha, magnetic)) * daytime);
  }

  private static double cubic(List<Double> terms, double x) {
    return terms.get(0) + x * (terms.get(1) + x * (terms.get(2) + x * terms.get(3)));
  }
}
