package org.orbitsweep.engine.model;

import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.engine.access.Sites;
import org.orbitsweep.engine.visibility.Horizon;
import org.orbitsweep.engine.visibility.Outages;

/**
 * What a pass search reads of some sites or stations: their positions, masks, horizons and outages.
 * It is equal by value, and quick to hash again.
 */
public final class SearchedPlaces {
  private final Sites sites;
  private final Map<Integer, Horizon> horizons;
  private final Map<Integer, Outages> outages;

  /** Worked out when it is first needed. Threads that race to do so get the same value. */
  private int hash;

  SearchedPlaces(Sites sites, Map<Integer, Horizon> horizons, Map<Integer, Outages> outages) {
    this.sites =
        new Sites(sites.latDeg(), sites.lonDeg(), sites.heightM(), new double[0], sites.maskDeg());
    this.horizons = horizons;
    this.outages = outages;
  }

  /** The places without their weights, which no pass depends on. */
  public Sites sites() {
    return sites;
  }

  Map<Integer, Horizon> horizons() {
    return horizons;
  }

  Map<Integer, Outages> outages() {
    return outages;
  }

  private double[][] columns() {
    return new double[][] {sites.latDeg(), sites.lonDeg(), sites.heightM(), sites.maskDeg()};
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof SearchedPlaces that
            && Arrays.deepEquals(columns(), that.columns())
            && horizons.equals(that.horizons)
            && outages.equals(that.outages));
  }

  @Override
  public int hashCode() {
    if (hash == 0) {
      hash = Objects.hash(Arrays.deepHashCode(columns()), horizons, outages);
    }
    return hash;
  }
}
