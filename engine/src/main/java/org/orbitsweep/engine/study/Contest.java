package org.orbitsweep.engine.study;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;

/**
 * The finished designs that meet the requirements, while they compete for the front. A design
 * leaves the contest when it fails its confirmation.
 */
public final class Contest {
  /**
   * What would follow if the designs of the front went on failing their confirmation.
   *
   * @param inLine the designs that would be confirmed, in that order
   * @param frontAfter the front once those had failed
   */
  public record Succession(List<Trial> inLine, List<Trial> frontAfter) {}

  private record Entrant(Trial trial, Standing[] standings) {}

  private final Goals goals;
  private final List<Entrant> entrants = new ArrayList<>();
  private final BitSet staying = new BitSet();
  private final BitSet rejected = new BitSet();

  public Contest(Goals goals) {
    this.goals = goals;
  }

  /** Lets a design compete, if it is finished and meets the requirements. */
  public void offer(Trial trial) {
    if (goals.areMetBy(trial)) {
      entrants.add(new Entrant(trial, goals.standings(trial)));
    }
  }

  /** Notes that a design has passed its confirmation, or cannot be given one. */
  void keep(int id) {
    staying.set(id);
  }

  void reject(int id) {
    rejected.set(id);
  }

  boolean isTried(int id) {
    return staying.get(id) || rejected.get(id);
  }

  /** Sorted by the goals, and then by id. */
  public List<Trial> front() {
    return frontWithout(rejected);
  }

  /**
   * Looks ahead by as many further failures as there have been. Work that is done ahead in this way
   * takes few jobs, and at most about doubles.
   */
  public Succession succession() {
    BitSet out = (BitSet) rejected.clone();
    List<Trial> inLine = new ArrayList<>();
    List<Trial> front = frontWithout(out);
    while (inLine.size() < rejected.cardinality()) {
      List<Trial> untried = front.stream().filter(trial -> !staying.get(trial.id())).toList();
      if (untried.isEmpty()) {
        break;
      }
      inLine.addAll(untried);
      untried.forEach(trial -> out.set(trial.id()));
      front = frontWithout(out);
    }
    return new Succession(inLine, front);
  }

  private List<Trial> frontWithout(BitSet out) {
    entrants.sort(Comparator.comparingInt(entrant -> entrant.trial().id()));
    List<Entrant> front =
        goals.goals().isEmpty()
            ? entrants.stream().filter(entrant -> !out.get(entrant.trial().id())).toList()
            : Pareto.front(
                entrants, entrant -> out.get(entrant.trial().id()) ? null : entrant.standings());
    return front.stream().map(Entrant::trial).toList();
  }
}
