package org.orbitsweep.jobs.scenario;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.orbitsweep.jobs.input.BadInput;
import org.orbitsweep.jobs.input.Range;
import org.orbitsweep.jobs.input.SourceLine;

/** The section {@code sweep}. */
final class SweepKeys {
  static final int MOST_DESIGNS = 1_000_000;
  private static final int MOST_PARAMETERS = 100;

  private static final ValueType<Double> NUMBER = Types.number(Range.of(-1e15, 1e15));
  private static final Key<Double> FROM = Key.of("from", NUMBER);
  private static final Key<Double> TO = Key.of("to", NUMBER);
  private static final Key<Double> STEP = Key.of("step", NUMBER);
  private static final Layout RANGE = Layout.of(FROM, TO, STEP);
  private static final Key<Double> MIN = Key.of("min", NUMBER);
  private static final Key<Double> MAX = Key.of("max", NUMBER);
  private static final Layout BOUNDS = Layout.of(MIN, MAX);

  // The keys within these three are the user's own, so they are read from their nodes.
  private static final Key<Node> PARAMETERS = Key.of("parameters", (key, node) -> node);
  private static final Key<Node> DESIGNS = Key.of("designs", (key, node) -> node);
  private static final Key<Node> REQUIRE = Key.of("require", (key, node) -> node);
  private static final Key<Integer> SAMPLES =
      Key.of("samples", Types.integer(new Range(1, MOST_DESIGNS, "That is the limit on designs.")));
  private static final Key<List<String>> MINIMIZE = Key.list("minimize", Types.TEXT);
  private static final Key<List<String>> MAXIMIZE = Key.list("maximize", Types.TEXT);

  static final Layout LAYOUT = Layout.of(PARAMETERS, DESIGNS, SAMPLES, MINIMIZE, MAXIMIZE, REQUIRE);

  /** The summary's columns that are neither parameters nor figures. */
  private static final List<String> OTHER_COLUMNS =
      List.of("design_id", "error", "meets_requirements", "pareto");

  private final Section section;
  private final Map<String, Node.Entry> nodes;

  private SweepKeys(Node node) {
    section = LAYOUT.read("sweep", node);
    nodes = ((Node.Mapping) node).members();
  }

  /** Takes the names of the summary's figures, which goals may use. */
  static Sweep read(Node node, List<String> figures) {
    return new SweepKeys(node).read(figures);
  }

  private Sweep read(List<String> figures) {
    section.oneOf(PARAMETERS, DESIGNS);
    section.atMostOneOf(DESIGNS, SAMPLES);
    List<Parameter> parameters = section.has(DESIGNS) ? listed() : ranged();
    Set<String> taken = new HashSet<>(figures);
    taken.addAll(OTHER_COLUMNS);
    List<String> columns = new ArrayList<>(figures);
    for (Parameter parameter : parameters) {
      if (!taken.add(parameter.name().toLowerCase(Locale.ROOT))) {
        throw parameter
            .place()
            .error(
                "the parameter "
                    + parameter.name()
                    + " has the name of another column of the summary. Rename it.");
      }
      if (parameter.kind() == Parameter.Kind.INTEGER || parameter.kind() == Parameter.Kind.REAL) {
        columns.add(parameter.name());
      }
    }
    Goals goals = goals(columns);
    if (section.has(DESIGNS)) {
      return new Sweep(Sweep.Order.LISTED, parameters, parameters.get(0).size(), goals);
    }
    if (section.has(SAMPLES)) {
      return new Sweep(Sweep.Order.SOBOL, parameters, section.get(SAMPLES), goals);
    }
    double size = parameters.stream().mapToDouble(Parameter::size).reduce(1, (a, b) -> a * b);
    if (size > MOST_DESIGNS) {
      throw section
          .place(PARAMETERS)
          .error(
              "parameters make "
                  + Range.plain(size)
                  + " designs, over the limit of "
                  + MOST_DESIGNS
                  + ". Use fewer values, or take a sample with samples: N.");
    }
    return new Sweep(Sweep.Order.PRODUCT, parameters, (int) size, goals);
  }

  private List<Parameter> ranged() {
    List<Parameter> parameters = new ArrayList<>();
    names("parameters", node(PARAMETERS))
        .forEach((name, member) -> parameters.add(parameter(name, member)));
    return parameters;
  }

  private Parameter parameter(String name, Node.Entry member) {
    if (member.value() instanceof Node.Items list && !list.items().isEmpty()) {
      return new Parameter(name, member.place(), list.items(), false);
    }
    if (!(member.value() instanceof Node.Mapping)) {
      throw member
          .place()
          .error(
              name
                  + " is "
                  + member.value().describe()
                  + " with no values to sweep. Give [a, b] or {from: a, to: b, step: c}.");
    }
    Section range = RANGE.read(name, member.value());
    // In decimal, so that 0.1 to 0.3 by 0.1 ends exactly on 0.3.
    BigDecimal from = BigDecimal.valueOf(range.get(FROM));
    BigDecimal to = BigDecimal.valueOf(range.get(TO));
    Function<BigDecimal, Node> scalar =
        value -> new Node.Scalar(value.stripTrailingZeros().toPlainString(), member.place());
    if (section.has(SAMPLES) && !range.has(STEP)) {
      return new Parameter(
          name, member.place(), List.of(scalar.apply(from), scalar.apply(to)), true);
    }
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
    return new Parameter(
        name,
        member.place(),
        IntStream.rangeClosed(0, (int) steps)
            .mapToObj(k -> scalar.apply(from.add(step.multiply(BigDecimal.valueOf(k)))))
            .toList(),
        false);
  }

  private List<Parameter> listed() {
    List<Node> designs = Types.<Node>listOf((key, node) -> node).read("designs", node(DESIGNS));
    if (designs.isEmpty()) {
      throw section.error(DESIGNS, "is an empty list. Add a design.");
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
            column ->
                new Parameter(column.getKey(), designs.get(0).place(), column.getValue(), false))
        .toList();
  }

  private Goals goals(List<String> columns) {
    List<Goals.Goal> goals = new ArrayList<>();
    for (Key<List<String>> key : List.of(MINIMIZE, MAXIMIZE)) {
      for (String name : section.get(key)) {
        if (goals.stream().anyMatch(goal -> goal.column().equals(name))) {
          throw section.place(key).error(name + " is a goal twice. Keep one.");
        }
        goals.add(new Goals.Goal(column(name, columns, section.place(key)), key.equals(MAXIMIZE)));
      }
    }
    List<Goals.Requirement> requirements = new ArrayList<>();
    if (section.has(REQUIRE)) {
      names("require", node(REQUIRE))
          .forEach(
              (name, member) -> {
                Section bounds = BOUNDS.read(name, member.value());
                double min = bounds.find(MIN).orElse(Double.NEGATIVE_INFINITY);
                double max = bounds.find(MAX).orElse(Double.POSITIVE_INFINITY);
                if (min > max) {
                  throw bounds.error(MIN, "is above max. Swap them.");
                }
                requirements.add(
                    new Goals.Requirement(column(name, columns, member.place()), min, max));
              });
    }
    return new Goals(goals, requirements);
  }

  private static String column(String name, List<String> columns, SourceLine place) {
    if (!columns.contains(name)) {
      throw place.error(
          BadInput.quote(name)
              + " is not a numeric column of the summary. "
              + Spelling.advice(name, columns));
    }
    return name;
  }

  private Node node(Key<Node> key) {
    return Objects.requireNonNull(nodes.get(key.name())).value();
  }

  private static Map<String, Node.Entry> names(String what, Node node) {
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
