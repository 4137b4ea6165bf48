package org.orbitsweep.engine.model;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.engine.propagation.ServiceIntervals;

/**
 * When each satellite of a design is in service, by id. It is immutable and equal by value. Designs
 * that differ in their failures share the dates, and each holds only a bit for each satellite.
 *
 * <p>The two ways of being out of service reach the results differently. Dates cut a satellite's
 * arcs before the search. A satellite that never serves is flown and searched all the same, and its
 * passes are dropped afterwards, so that designs that differ only in failures share one search.
 */
public final class ConstellationService {
  /** Every satellite serves throughout. */
  public static final ConstellationService ALWAYS =
      new ConstellationService(Map.of(), new BitSet());

  /** The intervals of the satellites that have dates. None is always or never. */
  private final Map<Integer, ServiceIntervals> dates;

  private final BitSet neverServing;

  private ConstellationService(Map<Integer, ServiceIntervals> dates, BitSet neverServing) {
    this.dates = dates;
    this.neverServing = neverServing;
  }

  /** Takes the intervals of some satellites, by id. The other satellites always serve. */
  public static ConstellationService of(Map<Integer, ServiceIntervals> intervalsById) {
    Map<Integer, ServiceIntervals> dates = new HashMap<>();
    BitSet neverServing = new BitSet();
    intervalsById.forEach(
        (id, intervals) -> {
          if (intervals.isEmpty()) {
            neverServing.set(id);
          } else if (!intervals.equals(ServiceIntervals.ALWAYS)) {
            dates.put(id, intervals);
          }
        });
    return new ConstellationService(Map.copyOf(dates), neverServing);
  }

  /** This service, except that the satellites with these ids never serve. */
  public ConstellationService withFailures(BitSet ids) {
    BitSet all = neverServingIds();
    all.or(ids);
    return all.equals(neverServing) ? this : new ConstellationService(dates, all);
  }

  public ServiceIntervals intervalsOf(int id) {
    return everServes(id)
        ? dates.getOrDefault(id, ServiceIntervals.ALWAYS)
        : ServiceIntervals.NEVER;
  }

  /** Whether a satellite has any interval of service. If not, its passes must be dropped. */
  public boolean everServes(int id) {
    return !neverServing.get(id);
  }

  /** Whether every satellite {@link #everServes}. */
  public boolean allServe() {
    return neverServing.isEmpty();
  }

  /** A new set of the ids of the satellites that never serve. */
  public BitSet neverServingIds() {
    return (BitSet) neverServing.clone();
  }

  /**
   * The intervals to which the arcs of the satellites in [first, end) are cut, numbered from 0.
   * Failures do not change them.
   */
  public Map<Integer, ServiceIntervals> datesOf(int first, int end) {
    Map<Integer, ServiceIntervals> renumbered = new HashMap<>();
    dates.forEach(
        (id, intervals) -> {
          if (first <= id && id < end) {
            renumbered.put(id - first, intervals);
          }
        });
    return renumbered;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ConstellationService that
        && neverServing.equals(that.neverServing)
        && dates.equals(that.dates);
  }

  @Override
  public int hashCode() {
    // A catalogue's dates are slow to hash, and the designs of one sweep mostly share them.
    return 31 * neverServing.hashCode() + dates.size();
  }

  /** The service that the satellites would have if none failed. */
  ConstellationService withoutFailures() {
    return allServe() ? this : new ConstellationService(dates, new BitSet());
  }
}
