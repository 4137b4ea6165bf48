package org.orbitsweep.jobs.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.orbitsweep.engine.model.Memo;
import org.orbitsweep.engine.plan.Candidate;
import org.orbitsweep.engine.study.DesignSpace;
import org.orbitsweep.jobs.scenario.schema.Key;
import org.orbitsweep.jobs.scenario.schema.Node;
import org.orbitsweep.jobs.scenario.schema.Section;
import org.orbitsweep.jobs.scenario.sweep.Parameter;
import org.orbitsweep.jobs.scenario.sweep.References;

/**
 * A part of a design that is slow to read, such as its sites, and is read again only when a
 * parameter under its keys changes. Its reader is shown those keys alone, and fails on any other,
 * so a design cannot be given a part that was read with other values.
 */
final class RememberedPart<T> {
  private final Set<String> keyNames;
  private final DesignSpace space;

  /** The indices of the parameters that stand under the keys. */
  private final int[] parametersUsed;

  private final Memo<T> latest = new Memo<>();

  RememberedPart(Node.Mapping written, List<Parameter> parameters, Key<?>... keys) {
    keyNames = Stream.of(keys).map(Key::name).collect(Collectors.toSet());
    space = Parameter.spaceOf(parameters);
    Set<String> names =
        keyNames.stream()
            .map(written.members()::get)
            .filter(Objects::nonNull)
            .flatMap(member -> References.within(member.value()).keySet().stream())
            .collect(Collectors.toSet());
    parametersUsed =
        IntStream.range(0, parameters.size())
            .filter(k -> names.contains(parameters.get(k).name()))
            .toArray();
  }

  /**
   * The part of one design.
   *
   * @param root the scenario, with that design's values in place of its parameters
   * @param given all else of the design that the reader uses, as a value
   */
  <G> T get(Candidate candidate, Section root, G given, BiFunction<Section, G, T> reader) {
    List<Object> key = new ArrayList<>(parametersUsed.length + 2);
    key.add(given);
    key.add(candidate.isConfirming());
    for (int parameter : parametersUsed) {
      key.add(space.text(candidate.point(), parameter));
    }
    return latest.get(key, () -> reader.apply(root.only(keyNames), given));
  }
}
