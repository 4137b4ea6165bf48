package org.orbitsweep.engine.model;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.orbitsweep.engine.visibility.ViewLimits;

/**
 * The satellites of a constellation that have a mask and conditions of their own.
 *
 * @param ranges in order of id, without overlap
 */
public record OwnLimits(List<OwnLimits.Range> ranges) {
  public static final OwnLimits NONE = new OwnLimits(List.of());

  /** The limits of the satellites in [first, end). */
  public record Range(int first, int end, ViewLimits limits) {}

  public OwnLimits {
    ranges = List.copyOf(ranges);
  }

  /** Those of one satellite, or empty if it has the scenario's. */
  public Optional<ViewLimits> of(int satellite) {
    for (Range range : ranges) {
      if (range.first() <= satellite && satellite < range.end()) {
        return Optional.of(range.limits());
      }
    }
    return Optional.empty();
  }

  /**
   * Those of each satellite in [first, end), or an empty list if no satellite of the constellation
   * has any.
   */
  List<Optional<ViewLimits>> of(int first, int end) {
    return ranges.isEmpty() ? List.of() : IntStream.range(first, end).mapToObj(this::of).toList();
  }

  /** How many different masks they have. */
  public long maskCount() {
    return ranges.isEmpty()
        ? 0
        : ranges.stream().map(range -> range.limits().maskDeg()).distinct().count();
  }
}
