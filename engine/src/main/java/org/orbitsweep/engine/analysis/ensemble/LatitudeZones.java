package org.orbitsweep.engine.analysis.ensemble;

import java.util.Arrays;
import org.hipparchus.util.FastMath;
import org.hipparchus.util.SinCos;
import org.orbitsweep.engine.model.Ensemble;

/**
 * Cuts the part of a territory that can see an orbit into thin zones of latitude, each of which
 * gets the same number of samples. No zone reaches across the border of a band, unless there are
 * more bands than zones, so each band's figures are as well stratified as the territory's.
 *
 * <p>A satellite lingers where its track turns, so passes crowd towards the farthest latitudes that
 * see it. Zones are therefore even in a phase, whose sine runs from the southernmost of those to
 * the northernmost as the sine of the latitude does. For a point-like footprint it is the argument
 * of latitude.
 */
final class LatitudeZones {
  /**
   * A latitude in radians, and the height that it stands for if it is its zone's only one.
   *
   * @param height in the sine of the latitude
   */
  record Sample(double latitude, double height) {}

  // The sine of the latitude is middle + amplitude × the sine of the phase.
  private final double middle;
  private final double amplitude;

  /** The phases between the bands, and the number of the first zone north of each. */
  private final double[] borders;

  private final int[] firstZones;

  /** Takes the farthest latitudes, in radians, from which the orbit is seen. */
  LatitudeZones(Ensemble ensemble, double southernmost, double northernmost, int zones) {
    middle = (FastMath.sin(northernmost) + FastMath.sin(southernmost)) / 2;
    amplitude = FastMath.sin(northernmost) - middle;
    double south = Math.max(ensemble.south(), southernmost);
    double north = Math.max(south, Math.min(ensemble.north(), northernmost));
    int firstBand = ensemble.bandOf(south);
    int bands = ensemble.bandOf(Math.max(south, north - 1e-9)) - firstBand + 1;
    int parts = bands <= zones ? bands : 1;
    borders = new double[parts + 1];
    firstZones = new int[parts + 1];
    for (int k = 0; k <= parts; k++) {
      double latitude = k == 0 ? south : k == parts ? north : ensemble.bandSouth(firstBand + k);
      borders[k] =
          FastMath.asin(Math.max(-1, Math.min(1, (FastMath.sin(latitude) - middle) / amplitude)));
    }
    for (int k = 1; k <= parts; k++) {
      double share = k == parts ? 1 : (borders[k] - borders[0]) / (borders[parts] - borders[0]);
      firstZones[k] = k + (int) Math.round((zones - parts) * share);
    }
  }

  /** Whether no part of the territory sees the orbit. */
  boolean isEmpty() {
    return !(borders[borders.length - 1] > borders[0]);
  }

  /** The sample that lies a share of the way north through a zone. */
  Sample at(int zone, double share) {
    int found = Arrays.binarySearch(firstZones, zone);
    int part = found >= 0 ? found : -found - 2;
    double width = (borders[part + 1] - borders[part]) / (firstZones[part + 1] - firstZones[part]);
    SinCos phase = FastMath.sinCos(borders[part] + (zone - firstZones[part] + share) * width);
    return new Sample(
        FastMath.asin(Math.max(-1, Math.min(1, middle + amplitude * phase.sin()))),
        amplitude * phase.cos() * width);
  }
}
