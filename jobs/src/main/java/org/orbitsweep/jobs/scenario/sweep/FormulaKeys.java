package org.orbitsweep.jobs.scenario.sweep;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.orbitsweep.engine.study.Criterion;
import org.orbitsweep.engine.study.SweepFormula;
import org.orbitsweep.engine.study.formula.Expression;
import org.orbitsweep.jobs.input.BadInput;
import org.orbitsweep.jobs.input.SourceLine;
import org.orbitsweep.jobs.input.text.Typography;
import org.orbitsweep.jobs.scenario.schema.Key;
import org.orbitsweep.jobs.scenario.schema.Node;
import org.orbitsweep.jobs.scenario.schema.Section;
import org.orbitsweep.jobs.scenario.schema.Types;

/** The key {@code formulas} of a sweep. */
final class FormulaKeys {
  /** The user chooses the names, so the value is kept as a raw node. */
  static final Key<Node> FORMULAS = Key.of("formulas", (key, node) -> node);

  private static final Pattern NAME = Pattern.compile("[A-Za-z_]\\w*");

  /**
   * A formula as it was written.
   *
   * @param uses the names in it
   */
  record Written(String name, SourceLine place, Set<String> uses, Expression expression) {}

  private final List<Written> formulas = new ArrayList<>();

  /** Every name that is used or defined. A formula comes after all that it uses. */
  private final Map<String, Integer> slots = new LinkedHashMap<>();

  /** Parses the formulas. Their names are resolved later, once a design has been read. */
  FormulaKeys(Section sweep) {
    if (sweep.has(FORMULAS)) {
      Map<String, Node.Entry> members = ParameterKeys.names(FORMULAS.name(), sweep.node(FORMULAS));
      // A comma within { } cuts a formula in two, and its first half is no formula. So look for the
      // second half first.
      members.forEach(FormulaKeys::checkName);
      members.forEach(this::read);
    }
  }

  private static void checkName(String name, Node.Entry member) {
    if (!NAME.matcher(name).matches()) {
      throw member
          .place()
          .error(
              BadInput.quote(name)
                  + " cannot name a formula. Use letters, digits and _, and start with a letter. If it is the end of a formula that has a comma, put that formula in quotes.");
    }
  }

  private void read(String name, Node.Entry member) {
    SourceLine place = member.place();
    String text = Typography.plain(Types.TEXT.read(name, member.value()));
    Set<String> uses = new LinkedHashSet<>();
    Expression expression =
        new FormulaParser(name, text, place)
            .parse(
                used -> {
                  uses.add(used);
                  return slotOf(used);
                });
    if (slots.containsKey(name)) {
      throw place.error(
          "the formula "
              + name
              + " is used before it is defined, or has the name of a parameter or a figure."
              + " Rename it, or move it above the formulas that use it.");
    }
    slotOf(name);
    formulas.add(new Written(name, place, uses, expression));
  }

  private int slotOf(String name) {
    slots.putIfAbsent(name, slots.size());
    return Objects.requireNonNull(slots.get(name));
  }

  List<Written> written() {
    return formulas;
  }

  /** The names that the formulas use. */
  Stream<String> usedNames() {
    return formulas.stream().flatMap(formula -> formula.uses().stream());
  }

  /** Resolves the formulas in their order, and adds each to the criteria that names stand for. */
  List<SweepFormula> resolve(CriterionNames criteria) {
    List<SweepFormula> resolved = new ArrayList<>();
    for (Written formula : formulas) {
      Map<Integer, SweepFormula.Input> inputs = new TreeMap<>();
      Map<Integer, SweepFormula.Step> steps = new TreeMap<>();
      for (String name : formula.uses()) {
        Criterion used = criteria.find(name, formula.place());
        if (used instanceof SweepFormula earlier) {
          earlier.inputs().forEach(input -> inputs.put(input.slot(), input));
          earlier.steps().forEach(step -> steps.put(step.slot(), step));
        } else {
          inputs.put(slotOf(name), new SweepFormula.Input(slotOf(name), used));
        }
      }
      int slot = slotOf(formula.name());
      steps.put(slot, new SweepFormula.Step(slot, formula.expression()));
      SweepFormula made =
          new SweepFormula(
              formula.name(), List.copyOf(inputs.values()), List.copyOf(steps.values()));
      criteria.add(made);
      resolved.add(made);
    }
    return resolved;
  }
}
