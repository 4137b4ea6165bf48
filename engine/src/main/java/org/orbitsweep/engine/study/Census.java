package org.orbitsweep.engine.study;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.orbitsweep.engine.plan.Candidate;
import org.orbitsweep.engine.plan.Candidates;
import org.orbitsweep.engine.plan.Demand;
import org.orbitsweep.engine.plan.DesignBuffer;

/** Counts the designs of a list that cannot exist, and adds up the demand of the others. */
public final class Census {
  private Demand demand = Demand.NONE;
  private final List<Integer> impossibleIds = new ArrayList<>();
  private int firstImpossible = Integer.MAX_VALUE;
  private String firstReason = "";

  /** Reads and costs a list of designs as a runner would, on all cores, and runs none. */
  static Census of(DesignRunner runner, Candidates candidates) {
    int sites = runner.sites();
    if (!runner.cutsIntoRanges(candidates)) {
      Census census = new Census();
      census.add(Demand.of(runner.profilesOf(candidates, census::addImpossible), sites));
      return census;
    }
    Candidates sorted = runner.sort(candidates).candidates();
    int step = DesignBuffer.FOR_SHARING;
    return IntStream.range(0, (sorted.size() + step - 1) / step)
        .parallel()
        .mapToObj(
            index -> {
              Census census = new Census();
              DesignBuffer.readAll(
                  runner.source(),
                  sorted.subList(index * step, Math.min(sorted.size(), (index + 1) * step)),
                  step,
                  census::addImpossible,
                  buffer -> census.add(Demand.of(buffer.profiles(), sites)));
              return census;
            })
        .toList()
        .stream()
        .reduce(new Census(), Census::add);
  }

  private void add(Demand more) {
    demand = demand.plus(more);
  }

  public void addImpossible(Candidate candidate, String reason) {
    impossibleIds.add(candidate.id());
    noteFirst(candidate.id(), reason);
  }

  private void noteFirst(int firstId, String reason) {
    if (firstId < firstImpossible) {
      firstImpossible = firstId;
      firstReason = reason;
    }
  }

  private Census add(Census other) {
    add(other.demand);
    impossibleIds.addAll(other.impossibleIds);
    noteFirst(other.firstImpossible, other.firstReason);
    return this;
  }

  Demand demand() {
    return demand;
  }

  public int impossible() {
    return impossibleIds.size();
  }

  /** The ids of the designs that can exist, of so many in all. */
  int[] possibleIds(int designs) {
    BitSet possible = new BitSet();
    possible.set(0, designs);
    impossibleIds.forEach(possible::clear);
    return possible.stream().toArray();
  }

  public Optional<String> warning() {
    return impossibleIds.isEmpty()
        ? Optional.empty()
        : Optional.of(
            impossible()
                + " of the designs cannot exist. The summary's column error says why, such as: "
                + firstReason);
  }
}
