package org.orbitsweep.engine.analysis.imaging.planner;

import java.util.Arrays;
import org.orbitsweep.engine.earth.EarthRotation;

/**
 * Where one satellite must point. The inertial frame is the Earth-fixed frame of the window's
 * start: precession and polar motion change the angle of a slew by under 0.001°.
 */
final class LinesOfSight {
  /** The Earth's turn is tabulated at so many angles, and a short series gives the remainder. */
  private static final int SECTORS = 1024;

  private static final double SECTOR = 2 * Math.PI / SECTORS;
  private static final double SECTORS_PER_MICRO = EarthRotation.RATE / 1e6 / SECTOR;
  private static final double[] COSINES = new double[SECTORS];
  private static final double[] SINES = new double[SECTORS];

  static {
    Arrays.setAll(COSINES, sector -> StrictMath.cos(sector * SECTOR));
    Arrays.setAll(SINES, sector -> StrictMath.sin(sector * SECTOR));
  }

  private final SatellitePath path;
  private final double[] sites;
  private int arc;

  LinesOfSight(SatellitePath path, double[] sitePositions) {
    this.path = path;
    sites = sitePositions;
  }

  void toSite(int site, long micros, InertialSight result) {
    toPoint(sites[3 * site], sites[3 * site + 1], sites[3 * site + 2], micros, result);
  }

  void toNadir(long micros, InertialSight result) {
    toPoint(0, 0, 0, micros, result);
  }

  private void toPoint(
      double pointX, double pointY, double pointZ, long micros, InertialSight result) {
    arc = path.arcAt(micros, arc);
    double u = path.argument(arc, micros);
    double x = pointX - path.coordinate(arc, 0, u);
    double y = pointY - path.coordinate(arc, 1, u);
    double z = pointZ - path.coordinate(arc, 2, u);

    double sectors = micros * SECTORS_PER_MICRO;
    long whole = (long) sectors;
    int sector = (int) (whole & (SECTORS - 1));
    double rest = (sectors - whole) * SECTOR;
    double square = rest * rest;
    double cosRest = 1 - square * (0.5 - square * (1.0 / 24));
    double sinRest = rest * (1 - square * (1.0 / 6 - square * (1.0 / 120)));
    double cos = COSINES[sector] * cosRest - SINES[sector] * sinRest;
    double sin = SINES[sector] * cosRest + COSINES[sector] * sinRest;
    result.set(cos * x - sin * y, sin * x + cos * y, z);
  }
}
