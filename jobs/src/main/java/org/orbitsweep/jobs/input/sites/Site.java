package org.orbitsweep.jobs.input.sites;

import org.jspecify.annotations.Nullable;
import org.orbitsweep.jobs.input.Range;

/**
 * A site as a user describes it.
 *
 * @param maskDeg the site's own elevation mask, or NaN where the scenario's mask applies
 */
public record Site(
    @Nullable String name,
    double latDeg,
    double lonDeg,
    double heightM,
    double weight,
    double maskDeg) {

  public static final Range LATITUDE = new Range(-90, 90, "Are latitude and longitude swapped?");
  public static final Range LONGITUDE = new Range(-360, 360, "Give it in degrees, east positive.");
  public static final Range HEIGHT =
      new Range(-12_000, 50_000, "Give it in metres above the ellipsoid.");
  public static final Range WEIGHT = new Range(0, 1e15, "Give a weight that is not negative.");
  public static final Range ELEVATION = new Range(-90, 90, "Give it in degrees above the horizon.");
}
