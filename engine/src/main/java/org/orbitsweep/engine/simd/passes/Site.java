package org.orbitsweep.engine.simd.passes;

import static org.orbitsweep.engine.simd.passes.SightBatch.COS_LAT;
import static org.orbitsweep.engine.simd.passes.SightBatch.COS_LON;
import static org.orbitsweep.engine.simd.passes.SightBatch.SIN_LAT;
import static org.orbitsweep.engine.simd.passes.SightBatch.SIN_LON;
import static org.orbitsweep.engine.simd.passes.SightBatch.SITE_NORTH;
import static org.orbitsweep.engine.simd.passes.SightBatch.SITE_UP;
import static org.orbitsweep.engine.simd.platform.FusedMultiplyAdd.fma;

import org.orbitsweep.engine.simd.formula.Formula;
import org.orbitsweep.engine.simd.formula.Xyz;

/**
 * A lane's site: its geodetic longitude and latitude, and its position from the Earth's centre, in
 * metres along its own north and up axes.
 */
@Formula
record Site(double cosLon, double sinLon, double cosLat, double sinLat, double north, double up) {
  static Site read(double[] rows, int lane) {
    return new Site(
        rows[COS_LON + lane],
        rows[SIN_LON + lane],
        rows[COS_LAT + lane],
        rows[SIN_LAT + lane],
        rows[SITE_NORTH + lane],
        rows[SITE_UP + lane]);
  }

  /** An Earth-fixed vector's component away from the polar axis, in the site's meridian. */
  double outward(Xyz r) {
    return fma(r.x(), cosLon, r.y() * sinLon);
  }

  /** The site's Earth-fixed position. */
  Xyz position() {
    double outward = up * cosLat - north * sinLat;
    return new Xyz(outward * cosLon, outward * sinLon, fma(up, sinLat, north * cosLat));
  }
}
