package org.orbitsweep.engine.analysis.ground.schedule;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;

/**
 * The contacts that are chosen in some subproblems, before those are joined.
 *
 * @param chosen a contact that spans a cut is listed once for each side that has chosen it
 * @param boundWorth a worth that no schedule can exceed in these subproblems, as {@link WorthScale}
 *     counts it
 * @param boundMicros a total time that no schedule can exceed in these subproblems
 */
public record PartialSchedule(int[] chosen, long boundWorth, long boundMicros)
    implements Serializable {

  static PartialSchedule sum(List<PartialSchedule> all) {
    return new PartialSchedule(
        all.stream().flatMapToInt(each -> Arrays.stream(each.chosen)).toArray(),
        all.stream().mapToLong(each -> each.boundWorth).sum(),
        all.stream().mapToLong(each -> each.boundMicros).sum());
  }
}
