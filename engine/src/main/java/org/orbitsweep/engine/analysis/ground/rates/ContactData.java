package org.orbitsweep.engine.analysis.ground.rates;

/** What each contact can carry, by its number. A contact whose link has no rate gives NaN. */
public interface ContactData {
  double BITS_PER_GIGABYTE = 8e9;

  double bits(int contact);

  double peakBitsPerSecond(int contact);

  /** As {@link Throughput#bestMarginDb}, for a contact of a satellite with a radio. */
  double bestMarginDb(int contact);
}
