package org.orbitsweep.engine.plan;

import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * What some designs ask of a machine, from their profiles. The times are for one core.
 *
 * @param solverSeconds the part of the time that goes to schedules
 * @param mayEndEarlySeconds the part that goes to satellites that may re-enter early
 * @param longestSeconds the time of the longest work that cannot be split among cores
 * @param heapBytes what the largest design holds in a task
 */
public record Demand(
    double satellites,
    double passes,
    double diskBytes,
    double seconds,
    double solverSeconds,
    double mayEndEarlySeconds,
    double longestSeconds,
    double heapBytes) {
  public static final Demand NONE = new Demand(0, 0, 0, 0, 0, 0, 0, 0);

  private static final double BYTES_PER_SATELLITE = 300;

  /** That of designs which are run as one batch, and so share what work they can. */
  public static Demand of(List<DesignProfile> designs, int sites) {
    Set<Integer> countedStages = new HashSet<>();
    double seconds = 0;
    double mayEndEarly = 0;
    for (SharedSearch search : SharedSearch.of(designs, sites)) {
      double withStages =
          search.seconds()
              + StageProfile.distinct(search.designs()).stream()
                  .filter(stage -> countedStages.add(stage.id()))
                  .mapToDouble(StageProfile::seconds)
                  .sum();
      seconds += withStages;
      mayEndEarly += withStages * search.designs().get(0).propagation().shareThatMayEndEarly();
    }
    return new Demand(
        designs.stream().mapToDouble(DesignProfile::satellites).sum(),
        designs.stream().mapToDouble(DesignProfile::passes).sum(),
        designs.stream().mapToDouble(DesignProfile::diskBytes).sum(),
        seconds,
        StageProfile.distinct(designs).stream().mapToDouble(StageProfile::solverSeconds).sum(),
        mayEndEarly,
        designs.stream().mapToDouble(DesignProfile::longestSeconds).max().orElse(0),
        designs.stream()
            .mapToDouble(design -> design.heapBytes() + design.satellites() * BYTES_PER_SATELLITE)
            .max()
            .orElse(0));
  }

  public Demand plus(Demand other) {
    return new Demand(
        satellites + other.satellites,
        passes + other.passes,
        diskBytes + other.diskBytes,
        seconds + other.seconds,
        solverSeconds + other.solverSeconds,
        mayEndEarlySeconds + other.mayEndEarlySeconds,
        Math.max(longestSeconds, other.longestSeconds),
        Math.max(heapBytes, other.heapBytes));
  }

  /** That of some multiple of these designs, if no more of them write tables. */
  public Demand timesWithoutTables(double multiple) {
    return new Demand(
        multiple * satellites,
        multiple * passes,
        diskBytes,
        multiple * seconds,
        multiple * solverSeconds,
        multiple * mayEndEarlySeconds,
        longestSeconds,
        heapBytes);
  }
}
