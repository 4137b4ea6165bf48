package org.orbitsweep.engine.analysis.ensemble;

import org.hipparchus.util.FastMath;
import org.hipparchus.util.SinCos;
import org.orbitsweep.engine.access.Pointing;

/** The east, north and up of a station on the Earth's ellipsoid. */
record StationFrame(Parallel parallel, double sinLongitude, double cosLongitude) {
  /** Takes a longitude in radians. */
  static StationFrame at(Parallel parallel, double longitude) {
    SinCos angle = FastMath.sinCos(longitude);
    return new StationFrame(parallel, angle.sin(), angle.cos());
  }

  /**
   * The line of sight to the path's cursor. Kept small, so that the JIT inlines it and allocates
   * nothing.
   */
  Pointing pointingAt(EarthFixedPath path) {
    double outward = cosLongitude * path.x + sinLongitude * path.y;
    double outwardRate = cosLongitude * path.vx + sinLongitude * path.vy;
    double outwardAcceleration = cosLongitude * path.ax + sinLongitude * path.ay;
    double z = path.z - parallel.centreZ();
    double sin = parallel.sin();
    double cos = parallel.cos();
    return new Pointing(
        cosLongitude * path.y - sinLongitude * path.x,
        cos * z - sin * outward,
        cos * outward + sin * z - parallel.normalRadius(),
        cosLongitude * path.vy - sinLongitude * path.vx,
        cos * path.vz - sin * outwardRate,
        cos * outwardRate + sin * path.vz,
        cosLongitude * path.ay - sinLongitude * path.ax,
        cos * path.az - sin * outwardAcceleration,
        cos * outwardAcceleration + sin * path.az);
  }
}
