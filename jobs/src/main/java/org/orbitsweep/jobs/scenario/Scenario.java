package org.orbitsweep.jobs.scenario;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * A scenario that has passed every check, and has a design that can exist.
 *
 * @param first the first such design. The sites of all are in the same places
 * @param impossible why each of the others cannot exist, by id
 * @param figures the numeric columns of its summary
 * @param outputs what any design asks for
 * @param resolved the scenario with its defaults filled in
 * @param inputHashes the SHA-256 of each file that was read, by the name that it was given
 */
public record Scenario(
    Designs designs,
    Sweep sweep,
    Design first,
    Map<Integer, String> impossible,
    List<Figure> figures,
    Set<Output> outputs,
    boolean hasSensors,
    Map<String, Object> resolved,
    Map<String, String> inputHashes,
    List<String> warnings) {

  public boolean isEnsemble() {
    return first.ensemble() != null;
  }

  public boolean isSweep() {
    return !sweep.parameters().isEmpty();
  }

  /** The ids of the designs that can exist. */
  public IntStream possible() {
    return IntStream.range(0, sweep.size()).filter(id -> !impossible.containsKey(id));
  }
}
