package org.orbitsweep.jobs.scenario.sweep;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.orbitsweep.engine.study.Variable;
import org.orbitsweep.jobs.input.Range;
import org.orbitsweep.jobs.input.SourceLine;
import org.orbitsweep.jobs.scenario.schema.Key;
import org.orbitsweep.jobs.scenario.schema.Layout;
import org.orbitsweep.jobs.scenario.schema.Node;
import org.orbitsweep.jobs.scenario.schema.Section;
import org.orbitsweep.jobs.scenario.schema.Types;
import org.orbitsweep.jobs.scenario.schema.ValueType;

/** The values of a sweep's parameters: lists, ranges, choices, and lists of whole designs. */
final class ParameterKeys {
  static final int MOST_DESIGNS = 1_000_000;
  static final ValueType<Double> NUMBER = Types.number(Range.of(-1e15, 1e15));

  private static final int MOST_PARAMETERS = 100;
  private static final Key<Double> FROM = Key.of("from", NUMBER);
  private static final Key<Double> TO = Key.of("to", NUMBER);
  private static final Key<Double> STEP = Key.of("step", NUMBER);
  private static final Key<Integer> CHOOSE =
      Key.of("choose", Types.integer(new Range(1, 10_000, "That is the limit on a choice.")));
  private static final Key<Parameter.Pool> OF =
      Key.of("of", Types.choice(List.of(Parameter.Pool.values())));
  private static final Layout LAYOUT = Layout.of(FROM, TO, STEP, CHOOSE, OF);

  private ParameterKeys() {}

  /**
   * Reads the key {@code parameters}. A choice has no members yet.
   *
   * @param areDrawn whether values are drawn and not listed, so that a range needs no step
   * @param counts the names of the parameters that stand for a count, whose drawn ranges have a
   *     default step of 1
   */
  static List<Parameter> ranged(Node node, boolean areDrawn, Set<String> counts) {
    List<Parameter> parameters = new ArrayList<>();
    names("parameters", node)
        .forEach(
            (name, member) ->
                parameters.add(parameter(name, member, areDrawn, counts.contains(name))));
    return parameters;
  }

  private static Parameter parameter(
      String name, Node.Entry member, boolean areDrawn, boolean isCount) {
    SourceLine place = member.place();
    if (member.value() instanceof Node.Items list && !list.items().isEmpty()) {
      return Parameter.listing(name, place, list.items());
    }
    if (!(member.value() instanceof Node.Mapping)) {
      throw place.error(
          name
              + " is "
              + member.value().describe()
              + " with no values to sweep. Give [a, b] or {from: a, to: b, step: c}.");
    }
    Section keys = LAYOUT.read(name, member.value());
    if (keys.has(CHOOSE) || keys.has(OF)) {
      keys.forbid("a choice", FROM, TO, STEP);
      return new Parameter(
          new Variable.Choice(name, keys.get(CHOOSE), List.of()), place, List.of(), keys.get(OF));
    }
    if (areDrawn && !keys.has(STEP) && isCount) {
      keys.imply(STEP, keys.get(TO) < keys.get(FROM) ? -1.0 : 1.0);
    } else if (areDrawn && !keys.has(STEP)) {
      return new Parameter(
          new Variable.Continuous(name, keys.get(FROM), keys.get(TO)), place, List.of(), null);
    }
    return Parameter.listing(name, place, steps(keys, place));
  }

  /** In decimal, so that 0.1 to 0.3 by 0.1 ends exactly on 0.3. */
  private static List<Node> steps(Section range, SourceLine place) {
    BigDecimal from = BigDecimal.valueOf(range.get(FROM));
    BigDecimal to = BigDecimal.valueOf(range.get(TO));
    BigDecimal step = BigDecimal.valueOf(range.get(STEP));
    if (step.signum() == 0 || step.signum() * to.compareTo(from) < 0) {
      throw range.error(
          STEP,
          "does not lead from "
              + Range.plain(range.get(FROM))
              + " to "
              + Range.plain(range.get(TO))
              + ". Give one that does.");
    }
    double steps = to.subtract(from).divideToIntegralValue(step).doubleValue();
    if (steps >= MOST_DESIGNS) {
      throw range.error(
          STEP, "makes more values than the limit of " + MOST_DESIGNS + ". Use a longer step.");
    }
    return IntStream.rangeClosed(0, (int) steps)
        .mapToObj(k -> from.add(step.multiply(BigDecimal.valueOf(k))))
        .<Node>map(value -> new Node.Scalar(value.stripTrailingZeros().toPlainString(), place))
        .toList();
  }

  /** Reads the key {@code designs}, as parameters that each list a value for every design. */
  static List<Parameter> listed(Node node) {
    List<Node> designs = Types.<Node>listOf((key, item) -> item).read("designs", node);
    if (designs.isEmpty()) {
      throw node.place().error("designs is an empty list. Add a design.");
    }
    Map<String, Node.Entry> first = names("a design", designs.get(0));
    Map<String, List<Node>> columns = new LinkedHashMap<>();
    for (Node design : designs) {
      Map<String, Node.Entry> values = names("a design", design);
      if (!values.keySet().equals(first.keySet())) {
        throw design
            .place()
            .error(
                "this design sets "
                    + values.keySet()
                    + ", and the first "
                    + first.keySet()
                    + ". Set the same in each.");
      }
      values.forEach(
          (name, member) ->
              columns.computeIfAbsent(name, unused -> new ArrayList<>()).add(member.value()));
    }
    return columns.entrySet().stream()
        .map(
            column -> Parameter.listing(column.getKey(), designs.get(0).place(), column.getValue()))
        .toList();
  }

  /** A mapping whose keys are the user's own. */
  static Map<String, Node.Entry> names(String what, Node node) {
    if (!(node instanceof Node.Mapping mapping)
        || mapping.members().isEmpty()
        || mapping.members().size() > MOST_PARAMETERS) {
      throw node.place()
          .error(
              what
                  + " is "
                  + node.describe()
                  + ". Give it from 1 to "
                  + MOST_PARAMETERS
                  + " names, each with a value.");
    }
    return mapping.members();
  }
}
